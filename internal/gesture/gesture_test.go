package gesture

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A hand uses a tool on a 9×9, and keeps the history that its changes make.
type hand struct {
	*Tool
	history []sudoku.Puzzle
	said    string
}

func newHand(kind rule.Kind, rules ...rule.Rule) *hand {
	return newHandOn(sudoku.New(sudoku.Box{Rows: 3, Columns: 3}).Adding(rules...), kind)
}

func newHandOn(p sudoku.Puzzle, kind rule.Kind) *hand {
	h := &hand{history: []sudoku.Puzzle{p}}
	h.Tool = New(kind, p, h.change, func(reason string) { h.said = reason })
	return h
}

func (h *hand) change(c Change) {
	if c.Revises {
		h.history = h.history[:len(h.history)-1]
	}
	p := h.history[len(h.history)-1]
	p = p.WithRules(append(slices.DeleteFunc(p.AllRules(), c.Old.Equal), c.New...))
	h.history = append(h.history, p)
	h.Show(p)
}

func (h *hand) steps() int { return len(h.history) - 1 }

func (h *hand) cells() (all [][]int) {
	for _, r := range h.rules {
		all = append(all, r.Cells)
	}
	return all
}

func point(x, y float64) sudoku.Point { return sudoku.Point{X: x, Y: y} }

func (h *hand) sweep(fresh bool, points ...sudoku.Point) {
	h.Press(points[0], fresh)
	for _, at := range points[1:] {
		h.Drag(at)
	}
	h.Release()
}

// over drags through the middles of some cells, or clicks one.
func (h *hand) over(cells ...int) {
	var points []sudoku.Point
	for _, cell := range cells {
		points = append(points, h.square(cell).Centre())
	}
	h.sweep(false, points...)
}

// space presses Space on each of some cells.
func (h *hand) space(cells ...int) {
	for _, cell := range cells {
		h.MoveTo(h.square(cell))
		h.Mark(false)
	}
}

func (h *hand) write(digits ...int) {
	for _, digit := range digits {
		h.Digit(digit)
	}
}

func TestADiagonalDragMayStrayAQuarterOfACell(t *testing.T) {
	for _, stray := range []float64{-0.24, 0, 0.24} {
		h := newHand(rule.Whispers)
		h.sweep(false, point(0.5+stray, 0.5-stray), point(3.5+stray, 3.5-stray))
		assert.Equal(t, [][]int{{0, 10, 20, 30}}, h.cells(), stray)
		assert.Equal(t, 1, h.steps())
	}
	h := newHand(rule.Whispers)
	h.sweep(false, point(0.5, 0.9), point(3.5, 0.9))
	assert.Equal(t, [][]int{{0, 1, 2, 3}}, h.cells(), "a straight drag may run beside the edge")
}

func TestDraggingBackUndoesSteps(t *testing.T) {
	h := newHand(rule.Thermometer)
	h.over(0, 3, 1, 10)
	assert.Equal(t, [][]int{{0, 1, 10}}, h.cells())
	h.over(40, 42, 40)
	h.over(10, 1)
	assert.Equal(t, [][]int{{0, 1}}, h.cells())
}

func TestALineIsExtendedOrBranched(t *testing.T) {
	h := newHand(rule.Thermometer)
	h.over(0, 2)
	h.over(2, 3)
	h.over(1, 19)
	h.over(0, 1)
	assert.Equal(t, [][]int{{0, 1, 2, 3}, {0, 1, 10, 19}}, h.cells(), "a branch repeats its stem, and retracing adds nothing")
	h.sweep(true, h.square(3).Centre(), h.square(4).Centre())
	assert.Equal(t, []int{3, 4}, h.cells()[2], "a modifier starts a new line on an old one")

	h = newHand(rule.Renban)
	h.over(1, 3)
	h.over(1, 0)
	h.over(2, 11)
	assert.Equal(t, [][]int{{3, 2, 1, 0}, {2, 11}}, h.cells(), "a line without a bulb grows at either end")
}

func TestALineCanCloseALoop(t *testing.T) {
	h := newHand(rule.Whispers)
	h.over(0, 1, 10, 9, 0)
	assert.Equal(t, [][]int{{0, 1, 10, 9, 0}}, h.cells())
}

func TestALineByKeys(t *testing.T) {
	h := newHand(rule.Thermometer)
	h.space(0, 20, 22)
	h.Backspace()
	h.Stretch(Square{3, 3})
	h.Enter()
	h.space(80, 79)
	assert.Equal(t, [][]int{{0, 10, 20, 21, 30}, {80, 79}}, h.cells())
	assert.Equal(t, 2, h.steps())
}

func TestALineThatCannotBeSaysWhy(t *testing.T) {
	h := newHand(rule.Renban)
	h.over(0, 8, 26)
	assert.Len(t, h.cells()[0], 9)
	assert.Contains(t, h.said, "only 9 values")

	h = newHand(rule.DoubleArrow)
	h.over(0, 1)
	assert.Empty(t, h.cells())
	assert.Contains(t, h.said, "no cell between its circles")

	h = newHandOn(sudoku.NewLatin(9), rule.RegionSum)
	h.over(0, 4)
	assert.Empty(t, h.cells())
	assert.Contains(t, h.said, "needs boxes or regions")
}

func TestAnArrowGetsAPillAndASecondShaft(t *testing.T) {
	h := newHand(rule.Arrow)
	h.over(0, 4)
	h.write(2)
	h.over(0, 18)
	assert.Equal(t, []rule.Rule{{Kind: rule.Arrow, Cells: []int{0, 1, 2, 3, 4}, Number: 2}, {Kind: rule.Arrow, Cells: []int{0, 1, 9, 18}, Number: 2}}, h.rules)
	h.write(4)
	assert.Contains(t, h.said, "no cell beyond its bulb")
	assert.Equal(t, 2, h.rules[1].Number)
}

func TestAClickOnAnEdgeAddsSelectsAndRemoves(t *testing.T) {
	h := newHand(rule.Difference)
	h.sweep(false, point(0.9, 0.4))
	h.write(3)
	h.sweep(false, point(8.95, 1.1)) // the grid's own edge takes no dot
	assert.Equal(t, []rule.Rule{{Kind: rule.Difference, Cells: []int{0, 1}, Number: 3}, rule.New(rule.Difference, 9, 8, 17)}, h.rules)
	h.sweep(false, point(1.1, 0.5))
	assert.Len(t, h.rules, 2)
	h.sweep(false, point(1.1, 0.5))
	assert.Equal(t, [][]int{{8, 17}}, h.cells())

	h = newHand(rule.XV)
	h.Stretch(Square{1, 0})
	h.Letter('v')
	assert.Equal(t, []rule.Rule{{Kind: rule.XV, Cells: []int{0, 9}, Number: 5}}, h.rules)
	h.write(1, 0)
	assert.Equal(t, 10, h.rules[0].Number)
}

func TestValuesAreTypedAtACornerOrInACell(t *testing.T) {
	h := newHand(rule.Quadruple)
	h.sweep(false, point(2.1, 0.9))
	assert.Empty(t, h.rules, "it is a draft until it has a value")
	h.write(7, 1, 1, 9)
	h.Backspace()
	assert.Equal(t, []rule.Rule{{Kind: rule.Quadruple, Cells: []int{1, 2, 10, 11}, Values: []int{1, 1, 7}}}, h.rules)
	assert.Equal(t, 1, h.steps())

	h = newHandOn(sudoku.NewLatin(16), rule.PencilMarks)
	h.write(1, 2, 1)
	h.EndValue()
	h.write(3, 3)
	assert.Equal(t, []int{1, 3, 12}, h.rules[0].Values)
}

func TestADragMarksEachCellInOneStep(t *testing.T) {
	h := newHand(rule.Odd, rule.New(rule.Odd, 9, 2))
	h.over(0, 3)
	assert.ElementsMatch(t, [][]int{{0}, {1}, {2}, {3}}, h.cells())
	assert.Equal(t, 1, h.steps())
}

func TestACloneIsAnAreaAndItsCopy(t *testing.T) {
	h := newHand(rule.Clone)
	h.over(0, 1, 10)
	h.over(8)
	assert.Contains(t, h.said, "within the grid")
	h.over(40, 41, 50)
	assert.Equal(t, [][]int{{0, 1, 10, 40, 41, 50}}, h.cells())
	h.over(50, 59)
	assert.Equal(t, [][]int{{0, 1, 10, 49, 50, 59}}, h.cells(), "the copy can be dragged")

	h.space(72, 73)
	h.MoveTo(Square{8, 6})
	h.Enter()
	assert.Equal(t, []int{72, 73, 78, 79}, h.cells()[1])
}

func TestEnterEndsALineAtTheCursor(t *testing.T) {
	for _, marked := range [][]int{{0}, {0, 1}, {0, 3}} {
		h := newHand(rule.Arrow)
		h.space(marked...)
		h.MoveTo(Square{0, 3})
		h.Enter()
		assert.Equal(t, [][]int{{0, 1, 2, 3}}, h.cells(), marked)
		assert.Equal(t, 1, h.steps())
		assert.Empty(t, h.said)
	}
}

func TestSpaceSaysHowToCrossAnEdge(t *testing.T) {
	h := newHand(rule.Ratio)
	h.space(0)
	assert.Contains(t, h.said, "Shift")
}

func TestAClueIsTypedInTheMargin(t *testing.T) {
	h := newHand(rule.Sandwich)
	h.sweep(false, point(9.5, 0.5))
	assert.Empty(t, h.rules)
	h.write(3, 5)
	h.MoveTo(Square{-1, 0})
	h.write(0)
	assert.Equal(t, []rule.Rule{
		{Kind: rule.Sandwich, Cells: []int{8, 7, 6, 5, 4, 3, 2, 1, 0}, Number: 35},
		{Kind: rule.Sandwich, Cells: []int{0, 9, 18, 27, 36, 45, 54, 63, 72}},
	}, h.rules)
	h.MoveTo(Square{4, 4})
	h.write(1)
	assert.Contains(t, h.said, "margin")

	h = newHand(rule.LittleKiller)
	h.sweep(false, point(2.5, -0.5), point(1.5, 0.5))
	h.write(9)
	assert.Equal(t, []rule.Rule{{Kind: rule.LittleKiller, Cells: []int{1, 9}, Number: 9}}, h.rules)
	h.Mark(false)
	assert.Equal(t, [][]int{{3, 13, 23, 33, 43, 53}}, h.cells())
	h.Mark(true)
	h.write(5)
	assert.Equal(t, []int{1, 9}, h.cells()[1], "a square holds a clue for each direction")
}

func TestWithoutAKindAnyClueIsSelected(t *testing.T) {
	h := newHand("", rule.New(rule.Cage, 9, 0, 1), rule.New(rule.Ratio, 9, 0, 1), rule.New(rule.Renban, 9, 0, 9),
		rule.New(rule.XSum, 9, rule.Ray{Row: -1, Down: 1}.Cells(9)...))
	for _, click := range []struct {
		at   sudoku.Point
		want int
	}{{point(0.95, 0.5), 1}, {point(0.5, 0.5), 2}, {point(0.5, 0.5), 0}, {point(5, 5), -1}, {point(0.5, -0.5), 3}} {
		h.sweep(false, click.at)
		index, _ := h.Selected()
		require.Equal(t, click.want, index, click.at)
	}
	h.write(2, 1)
	assert.Equal(t, 21, h.rules[3].Number)
	h.Remove()
	assert.Len(t, h.rules, 3)
	assert.Equal(t, 2, h.steps())
}

// act does one thing at random, on the grid or off it.
func (h *hand) act(r *rand.Rand) {
	at := point(r.Float64()*7-1.5, r.Float64()*7-1.5)
	actions := []func(){
		func() { h.Press(at, r.IntN(5) == 0) }, func() { h.Drag(at) }, h.Release, func() { h.sweep(false, at) },
		func() { h.MoveTo(squareAt(at)) }, func() { h.Stretch(squareAt(at)) }, func() { h.Mark(r.IntN(5) == 0) },
		func() { h.Digit(r.IntN(10)) }, func() { h.Digit(1 + r.IntN(3)) }, func() { h.Value(r.IntN(6)) }, func() { h.Letter('v') },
		h.Enter, h.Backspace, h.Remove, h.Drop, h.Interrupt, func() { h.EndValue() },
	}
	actions[r.IntN(len(actions))]()
}

func TestEveryKindCanBeDrawnAndNoUseMakesABadPuzzle(t *testing.T) {
	for _, kind := range rule.Kinds() {
		if kind.Shape() == rule.Switch {
			continue
		}
		r := rand.New(rand.NewPCG(1, 0))
		h, drawn := newHandOn(sudoku.New(sudoku.Box{Rows: 2, Columns: 2}).Adding(ruletest.Random(r, kind, 4)), kind), false
		mouse, keys := h.Hint()
		require.NotEmpty(t, mouse, kind)
		require.NotEmpty(t, keys, kind)
		for step := 0; step < 1000 || !drawn && step < 50_000; step++ {
			h.act(r)
			for _, clue := range h.rules {
				require.NoError(t, clue.Validate(4), "%s, step %d", kind, step)
			}
			drawn = drawn || len(h.rules) > 1
		}
		require.True(t, drawn, kind)
	}
}

func TestTypingOutlivesARefusal(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 4, Columns: 4})
	for _, kind := range rule.Kinds() {
		var tool *Tool
		tool = New(kind, p, func(Change) { tool.Show(p) }, func(string) {})
		tool.Digit(1)
		assert.False(t, tool.EndValue(), kind)
		tool.Digit(1)
		tool.Backspace()
	}
}
