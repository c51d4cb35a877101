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

func TestTypingAfterTabReplacesAnEntrysText(t *testing.T) {
	entry := NewEntry()
	entry.SetText("24")
	canvas := test.NewTempWindow(t, container.NewVBox(entry, NewButton("", nil, nil))).Canvas()
	canvas.FocusNext()
	entry.TypedRune('4')
	assert.Equal(t, "4", entry.Text)

	entry.FocusLost() // to another window, and back
	entry.FocusGained()
	entry.TypedRune('0')
	assert.Equal(t, "40", entry.Text)

	entry.KeyDown(&fyne.KeyEvent{Name: fyne.KeyTab})
	canvas.FocusNext()
	canvas.FocusPrevious()
	entry.TypedRune('8')
	assert.Equal(t, "8", entry.Text)
}

func TestTheArrowsScrollAWidePageBothWays(t *testing.T) {
	page := NewWidePage(Sized(100, 100, widget.NewLabel("")))
	test.NewTempWindow(t, page).Resize(fyne.NewSize(200, 200))
	for _, key := range []fyne.KeyName{fyne.KeyRight, fyne.KeyDown} {
		page.TypedKey(&fyne.KeyEvent{Name: key})
	}
	assert.Positive(t, page.scroll.Offset.X)
	assert.Positive(t, page.scroll.Offset.Y)
	for _, key := range []fyne.KeyName{fyne.KeyLeft, fyne.KeyLeft, fyne.KeyHome} {
		page.TypedKey(&fyne.KeyEvent{Name: key})
	}
	assert.Zero(t, page.scroll.Offset)
}
