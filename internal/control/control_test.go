package control

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
)

func TestEveryControlPassesEscapeAndFunctionKeysOn(t *testing.T) {
	list := NewList(func() int { return 0 }, func() fyne.CanvasObject { return Line("") }, func(int, fyne.CanvasObject) {})
	controls := []fyne.CanvasObject{NewButton("", nil, nil), NewEntry(), NewSelect(nil, nil), NewCheck("", nil), list, NewPage(Line(""))}
	window := test.NewTempWindow(t, container.NewVBox(controls...))
	var heard []fyne.KeyName
	window.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) { heard = append(heard, key.Name) })
	for _, c := range controls {
		heard = nil
		window.Canvas().Focus(c.(fyne.Focusable))
		for _, key := range []fyne.KeyName{fyne.KeyEscape, fyne.KeyF, fyne.KeyF12} {
			c.(fyne.Focusable).TypedKey(&fyne.KeyEvent{Name: key})
		}
		assert.Equal(t, []fyne.KeyName{fyne.KeyEscape, fyne.KeyF12}, heard, "%T", c)
	}
}

func TestAPageKeepsTheFocusedControlInView(t *testing.T) {
	last := NewEntry()
	page := NewPage(container.NewVBox(Sized(0, 100, widget.NewLabel("")), last))
	window := test.NewTempWindow(t, page)
	window.Resize(fyne.NewSize(200, 200))
	window.Canvas().Focus(last)
	top := fyne.CurrentApp().Driver().AbsolutePositionForObject(last).Y
	assert.LessOrEqual(t, top+last.Size().Height, float32(200))
}

func TestSentenceLeavesNamesAlone(t *testing.T) {
	for phrase, want := range map[string]string{"it is full": "It is full.", "r4c7 is 5.": "r4c7 is 5.", "été.txt is empty": "été.txt is empty.", "which one?": "Which one?", "": ""} {
		assert.Equal(t, want, Sentence(phrase))
	}
}
