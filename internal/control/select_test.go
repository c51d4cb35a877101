package control

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTypingChoosesInASelect(t *testing.T) {
	test.NewTempApp(t)
	list := NewSelect([]string{"descent", "descent-tabu", "Tabu"}, nil)
	test.Type(list, "descent-")
	assert.Equal(t, "descent-tabu", list.Selected)
	list.FocusLost()
	test.Type(list, "t")
	assert.Equal(t, "Tabu", list.Selected)
	test.Type(list, "d")
	assert.Equal(t, "descent", list.Selected)
}

func TestALetterAgainGoesToTheNextOptionThatItStarts(t *testing.T) {
	test.NewTempApp(t)
	list := NewSelect([]string{"PNG", "SVG", "PDF"}, nil)
	for _, want := range []string{"PNG", "PDF", "PNG"} {
		test.Type(list, "p")
		assert.Equal(t, want, list.Selected)
	}
}

// openList opens the list of a Select with the keyboard.
func openList(t *testing.T, s *Select) (*dropDown, fyne.Canvas) {
	t.Helper()
	window := test.NewTempWindow(t, container.NewVBox(s))
	window.Resize(fyne.NewSize(300, 300))
	window.Canvas().Focus(s)
	s.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	require.IsType(t, &dropDown{}, window.Canvas().Focused())
	return window.Canvas().Focused().(*dropDown), window.Canvas()
}

func TestKeysInAnOpenList(t *testing.T) {
	for _, c := range []struct {
		typed string
		keys  []fyne.KeyName
		want  []string
	}{
		{" ta", []fyne.KeyName{fyne.KeyReturn}, []string{"Tabu"}},
		{"descent-", []fyne.KeyName{fyne.KeySpace}, []string{"descent-tabu"}},
		{"d", []fyne.KeyName{fyne.KeyDown, fyne.KeyDown, fyne.KeyReturn}, []string{"walk"}},
		{"q", []fyne.KeyName{fyne.KeyUp, fyne.KeyReturn}, []string{"Tabu"}},
		{"", []fyne.KeyName{fyne.KeyHome, fyne.KeyUp, fyne.KeyReturn}, []string{"descent"}},
		{"ta", []fyne.KeyName{fyne.KeyEscape}, nil},
	} {
		var chosen []string
		s := NewSelect([]string{"descent", "descent-tabu", "walk", "Tabu", "zigzag"}, func(o string) { chosen = append(chosen, o) })
		s.Display("zigzag")
		list, canvas := openList(t, s)
		for _, r := range c.typed {
			list.TypedRune(r)
		}
		assert.Empty(t, chosen, "typing only moves the cursor")
		for _, key := range c.keys {
			list.TypedKey(&fyne.KeyEvent{Name: key})
		}
		assert.Equal(t, c.want, chosen, "%q %v", c.typed, c.keys)
		assert.Nil(t, canvas.Overlays().Top())
		assert.Equal(t, s, canvas.Focused())
	}
}

func TestASpaceInANameIsPartOfIt(t *testing.T) {
	s := NewSelect([]string{"The chart", "The report", "Runs"}, nil)
	write := func(text string, on fyne.Canvas) {
		for _, r := range text {
			if r == ' ' {
				on.Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
			}
			on.Focused().TypedRune(r)
		}
	}
	_, canvas := openList(t, s)
	write("the rep ", canvas)
	assert.Equal(t, "The report", s.Selected)
	write("the c", canvas)
	assert.Equal(t, "The chart", s.Selected)
	assert.Nil(t, canvas.Overlays().Top())
}

func TestALongListFitsTheWindowAndScrollsToItsCursor(t *testing.T) {
	s := NewSelect(nil, nil)
	for i := range 50 {
		s.Options = append(s.Options, fmt.Sprint("data ", i))
	}
	list, canvas := openList(t, s)
	assert.LessOrEqual(t, list.Size().Height, canvas.Size().Height)
	list.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(list)
	test.TapCanvas(canvas, corner.AddXY(20, list.Size().Height-5))
	assert.Equal(t, "data 49", s.Selected)
}
