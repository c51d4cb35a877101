package model

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/problems"
)

func TestOutputThatLagsIsNotCalledTheBest(t *testing.T) {
	ui, v := uitest.NewApp(t), newOutputView(func() string { return "" })
	built := &Built{Problem: problems.Graph{Vertices: 2, Colours: 2}}
	show := func(values ...int) { v.show(printing{"Best", built, values}) }
	isBest := func() bool { return v.heading.Text == "Best" }
	show(1, 2)
	ui.Until(t, "the first is printed", isBest)
	show(1, 1)
	assert.Equal(t, "Output of an earlier solution", v.heading.Text)
	ui.Until(t, "the second is printed", isBest)
	assert.Contains(t, v.text, "1 2")
}

func TestALongListWrapsButATableDoesNot(t *testing.T) {
	uitest.NewApp(t)
	v := newOutputView(nil)
	v.display(printing{}, printout{text: strings.Repeat("12, ", 36)})
	assert.Equal(t, fyne.TextWrapWord, v.body.Wrapping)
	v.display(printing{}, printout{text: strings.Repeat(strings.Repeat("1 ", 25)+"\n", 25)})
	assert.Equal(t, fyne.TextWrapOff, v.body.Wrapping)
}

func TestAnEmptyOutputDoesNotSayThatTheModelHasNoSolution(t *testing.T) {
	uitest.NewApp(t)
	assert.Equal(t, "No solution is on show.", newOutputView(nil).note.Text)
}
