//go:build linux

package journey

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// drag drags through some points of the screen, each given as x and y.
func (d *desktop) drag(points ...[2]int) {
	var args []string
	for i, at := range points {
		if args = append(args, "mousemove", strconv.Itoa(at[0]), strconv.Itoa(at[1])); i == 0 {
			args = append(args, "sleep", "0.2", "mousedown", "1")
		}
		args = append(args, "sleep", "0.2")
	}
	d.xdotool(append(args, "mouseup", "1")...)
}

// untilRules waits for the very rules, not their number: a line is saved at every
// cell that it grows by.
func (p *program) untilRules(what string, want []rule.Rule) {
	p.t.Helper()
	p.untilSaved(what, func(s storage.Session) bool { return slices.EqualFunc(s.Sheet().Puzzle.Rules, want, rule.Rule.Equal) })
}

func TestASetterTakesThermometersAndArrowsFromNothingToUnique(t *testing.T) {
	rules := []rule.Rule{
		rule.New(rule.Thermometer, 9, 0, 1, 2, 3, 13), rule.New(rule.Thermometer, 9, 0, 1, 2, 11, 10),
		rule.New(rule.Arrow, 9, 72, 64, 56), rule.New(rule.Arrow, 9, 40, 50, 60),
	}
	p := newDesktop(t).launch()
	p.press("ctrl+n", "Return")
	p.untilTitle("Sudoku 9×9") // the sample is a 9×9 too

	// A thermometer with a bend, and a branch from its third cell, by the keys.
	p.answer("alt+6", "thermo")
	p.press(strings.Fields("space Right Right Right space Right Down Return")...)
	p.press(strings.Fields("Up Left Left shift+Down shift+Left Return")...)
	p.untilRules("the thermometer has a branch", rules[:2])

	// An arrow from the middle of the grid, by the mouse, and one by the keys.
	p.answer("alt+6", "arrow")
	p.press(strings.Fields("Next Home space Right Right Up Up space Return")...)
	p.untilRules("there is an arrow", rules[:3])
	p.drag([2]int{middleX, middleY}, [2]int{middleX + cellSize, middleY + cellSize}, [2]int{middleX + 2*cellSize, middleY + 2*cellSize})
	p.untilRules("the drag has made two diagonal steps", rules)
	p.press("ctrl+z")
	p.untilRules("the drag is undone", rules[:3])
	p.press("ctrl+y")
	p.untilRules("it is redone", rules)

	p.press("ctrl+l")
	p.write("Mercury\tA setter")
	p.press("Return")
	p.untilTitle("Mercury")

	p.untilSaved("the suggested givens make it unique", func(s storage.Session) bool {
		finding, err := sudoku.Check(t.Context(), s.Sheet().Puzzle, solver.Config{})
		require.NoError(t, err)
		require.Contains(t, []solver.Verdict{solver.Several, solver.Unique}, finding.Verdict)
		if finding.Verdict == solver.Several {
			p.press("ctrl+shift+g")
		}
		return finding.Verdict == solver.Unique
	})
	saved := p.read(p.export("ctrl+s", "mercury.json"))
	assert.Len(t, saved.Puzzle.Rules, 4)
	assert.Equal(t, "A setter", saved.Author)
	p.quit()
}

// The middle of a 9×9 in the Set view, and the side of its cells, in pixels of the
// screen. A drag may miss by a third of a cell.
const middleX, middleY, cellSize = 677, 385, 70
