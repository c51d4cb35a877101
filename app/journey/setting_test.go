//go:build linux

package journey

import (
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

func (p *program) untilRules(what string, count int) []rule.Rule {
	p.t.Helper()
	return p.untilSaved(what, func(s storage.Session) bool { return len(s.Sheet().Puzzle.Rules) == count }).Sheet().Puzzle.Rules
}

func TestASetterTakesThermometersAndArrowsFromNothingToUnique(t *testing.T) {
	p := newDesktop(t).launch()
	p.press("ctrl+n", "Return")
	p.untilTitle("Sudoku 9×9") // the sample is a 9×9 too

	// A thermometer with a bend, and a branch from its third cell, by the keys.
	p.answer("alt+6", "thermo")
	p.press(strings.Fields("space Right Right Right space Right Down Return")...)
	p.press(strings.Fields("Up Left Left shift+Down shift+Left Return")...)
	assert.Equal(t, []rule.Rule{rule.New(rule.Thermometer, 9, 0, 1, 2, 3, 13), rule.New(rule.Thermometer, 9, 0, 1, 2, 11, 10)},
		p.untilRules("the thermometer has a branch", 2))

	// An arrow from the middle of the grid, by the mouse, and one by the keys.
	p.answer("alt+6", "arrow")
	p.press(strings.Fields("Next Home space Right Right Up Up space Return")...)
	p.untilRules("there is an arrow", 3)
	p.drag([2]int{middleX, middleY}, [2]int{middleX + cellSize, middleY + cellSize}, [2]int{middleX + 2*cellSize, middleY + 2*cellSize})
	p.untilSaved("the drag has made two diagonal steps", func(s storage.Session) bool {
		rules := s.Sheet().Puzzle.Rules
		return len(rules) == 4 && rules[3].Equal(rule.New(rule.Arrow, 9, 40, 50, 60))
	})
	p.press("ctrl+z")
	p.untilRules("the drag is undone", 3)
	p.press("ctrl+y")
	p.untilRules("it is redone", 4)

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
