package gesture

import (
	"math"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// on lists the tool's clues that have just these cells, in any order.
func (t *Tool) on(cells ...int) []rule.Rule {
	slices.Sort(cells)
	return t.find(func(r rule.Rule) bool { return slices.Equal(slices.Sorted(slices.Values(r.Cells)), cells) })
}

// toggle puts a clue on some cells, or selects the one that is there, or removes
// that if it is selected already. An X becomes a V on the way.
func (t *Tool) toggle(cells ...int) {
	switch there := t.on(cells...); {
	case len(there) == 0:
		t.start(cells...)
		if t.set(t.clue); !t.kind.HasValues() {
			t.explain(t.clue)
		}
	case !t.placed || !slices.ContainsFunc(there, t.clue.Equal):
		t.take(there[0])
	case t.kind == rule.XV && t.clue.Number == 10:
		t.Letter('V')
	default:
		t.Remove()
	}
}

// single is the gesture for a clue in one cell.
type single struct{ idle }

func (g single) press(t *Tool, _ sudoku.Point, fresh bool) { g.mark(t, fresh) }

func (single) drag(t *Tool, to sudoku.Point) { t.stretchTo(to) }

func (single) mark(t *Tool, _ bool) { t.toggle(t.cell(t.cursor)) }

// stretch gives the next cell the same clue, in the same step.
func (g single) stretch(t *Tool, to Square) {
	if t.clue.Kind == "" && !t.takeNext(t.atCursor()) {
		g.mark(t, false)
	}
	if !t.placed {
		t.Drop()
	} else if len(t.on(t.cell(to))) == 0 {
		t.stroke = append(t.stroke, t.clue)
		t.set(t.withCells([]int{t.cell(to)}))
	}
}

func (single) hint(kind rule.Kind) (mouse, keys string) {
	if kind.HasValues() {
		return "Click a cell.", "Keys: move to a cell, and type."
	}
	return "Click or drag over cells. Click again to remove.", "Keys: Space, or Shift+arrows."
}

// edge is the gesture for a clue between two cells.
type edge struct{ idle }

// press takes the nearest edge of the cell that has a cell beyond it.
func (edge) press(t *Tool, at sudoku.Point, _ bool) {
	here, nearest, least := t.cursor, t.cursor, math.Inf(1)
	for _, step := range []Square{{0, 1}, {1, 0}, {0, -1}, {-1, 0}} {
		next := Square{here.Row + step.Row, here.Column + step.Column}
		if d := distance(at, next.Centre()); t.onGrid(next) && d < least {
			nearest, least = next, d
		}
	}
	t.toggle(t.cell(here), t.cell(nearest))
}

func (edge) mark(t *Tool, _ bool) {
	if !t.takeNext(t.atCursor()) {
		t.say("hold Shift, and press the arrow that crosses the edge")
	}
}

func (edge) stretch(t *Tool, to Square) { t.toggle(t.cell(t.cursor), t.cell(to)) }

func (edge) hint(rule.Kind) (mouse, keys string) {
	return "Click the edge between two cells.", "Keys: Shift+arrow across the edge."
}

// corner is the gesture for a clue where four cells meet.
type corner struct{ idle }

func (g corner) press(t *Tool, at sudoku.Point, _ bool) {
	t.cursor = squareAt(sudoku.Point{X: at.X - 0.5, Y: at.Y - 0.5}).within(0, t.side()-2)
	g.mark(t, false)
}

func (corner) mark(t *Tool, _ bool) { t.toggle(t.cornerCells()...) }

// cornerCells lists the cells around the cursor's bottom right corner.
func (t *Tool) cornerCells() []int {
	first := t.cell(t.cursor.within(0, t.side()-2))
	return []int{first, first + 1, first + t.side(), first + t.side() + 1}
}

func (corner) hint(rule.Kind) (mouse, keys string) {
	return "Click a corner.", "Keys: type in the cell above and left of the corner."
}

// selector is the gesture of the tool that has no kind.
type selector struct{ idle }

func (selector) press(t *Tool, at sudoku.Point, _ bool) {
	// A dot or a circle lies over the other clues of its cells.
	const radius = 0.3
	small := func(r rule.Rule) bool { return r.Kind.Shape() == rule.Pair || r.Kind.Shape() == rule.Corner }
	square := squareAt(at)
	clues := t.find(func(r rule.Rule) bool { return small(r) && distance(at, t.middle(r.Cells)) < radius })
	clues = append(clues, t.find(func(r rule.Rule) bool {
		if r.Kind.Shape().InMargin() {
			return t.home(r) == square
		}
		return !small(r) && t.onGrid(square) && slices.Contains(r.Cells, t.cell(square))
	})...)
	if !t.takeNext(clues) {
		t.Drop()
	}
}

func (selector) mark(t *Tool, _ bool) { t.takeNext(t.atCursor()) }

func (selector) hint(rule.Kind) (mouse, keys string) {
	return "Click a clue, and again for the one beneath.", "Keys: Space selects, Delete removes."
}

func (t *Tool) middle(cells []int) (middle sudoku.Point) {
	for _, cell := range cells {
		centre := t.square(cell).Centre()
		middle.X += centre.X / float64(len(cells))
		middle.Y += centre.Y / float64(len(cells))
	}
	return middle
}

func distance(a, b sudoku.Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }
