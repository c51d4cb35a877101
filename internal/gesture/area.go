package gesture

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// toggled returns a list with a cell added at its end, or taken out.
func toggled(cells []int, cell int) []int {
	if at := slices.Index(cells, cell); at >= 0 {
		return slices.Delete(slices.Clone(cells), at, at+1)
	}
	return append(slices.Clone(cells), cell)
}

// group is the gesture for any set of cells. The set stays open to more until
// its number is typed.
type group struct {
	idle
	// taken is the cell by which the clue was selected. Until something changes,
	// that cell leads on to its other clues.
	taken Square
}

func (g *group) press(t *Tool, _ sudoku.Point, fresh bool) { g.mark(t, fresh) }

func (*group) drag(t *Tool, to sudoku.Point) {
	if t.open {
		t.stretchTo(to)
	}
}

func (g *group) mark(t *Tool, fresh bool) {
	there := t.atCursor()
	cycling := !t.revising && t.cursor == g.taken && len(there) > 1
	switch {
	case t.open && !cycling:
		g.toggle(t, t.cursor)
	case !fresh && t.takeNext(there):
		t.open, g.taken = true, t.cursor
	default:
		g.begin(t)
	}
}

func (g *group) begin(t *Tool) {
	t.start()
	t.open = true
	g.toggle(t, t.cursor)
}

func (*group) toggle(t *Tool, square Square) {
	cells := toggled(t.clue.Cells, t.cell(square))
	slices.Sort(cells)
	if t.set(t.withCells(cells)); len(cells) == 0 {
		t.Drop()
	}
}

func (g *group) stretch(t *Tool, to Square) {
	if !t.open {
		g.begin(t)
	}
	for _, square := range []Square{t.cursor, to} {
		if t.open && !slices.Contains(t.clue.Cells, t.cell(square)) {
			g.toggle(t, square)
		}
	}
}

func (*group) hint(rule.Kind) (mouse, keys string) {
	return "Click or drag over the cells.", "Keys: Space or Shift+arrows; Enter ends it."
}

// copies is the gesture for a clone: an area, and then the place of its copy.
// Until that is known, the draft has the area as both its halves.
type copies struct {
	idle
	// picking says that the drag adds to the area. Otherwise it moves the copy by
	// its cell number grip, unless that is -1.
	picking bool
	grip    int
}

func areaOf(r rule.Rule) []int { return r.Cells[:len(r.Cells)/2] }

func (g *copies) press(t *Tool, _ sudoku.Point, fresh bool) {
	g.picking, g.grip = false, -1
	switch cell := t.cell(t.cursor); {
	case t.open && !fresh:
		if g.grip = slices.Index(t.clue.Cells, cell); g.grip < 0 {
			g.enter(t)
		}
	case !t.open && !fresh && t.takeNext(t.atCursor()):
		g.grip = slices.Index(t.clue.Cells[len(areaOf(t.clue)):], cell)
	default:
		g.picking = true
		g.mark(t, true)
	}
}

func (g *copies) drag(t *Tool, to sudoku.Point) {
	if g.picking {
		t.stretchTo(to)
	} else if square, ok := t.entered(to); ok && g.grip >= 0 {
		t.cursor = square
		g.place(t, g.grip)
	}
}

func (*copies) mark(t *Tool, fresh bool) {
	if !t.open {
		if !fresh && t.takeNext(t.atCursor()) {
			return
		}
		t.start()
	}
	area := toggled(areaOf(t.clue), t.cell(t.cursor))
	if t.clue.Cells, t.open = slices.Concat(area, area), true; len(area) == 0 {
		t.Drop()
	}
}

func (g *copies) stretch(t *Tool, to Square) {
	for _, square := range []Square{t.cursor, to} {
		if t.cursor = square; !t.open || !slices.Contains(t.clue.Cells, t.cell(square)) {
			g.mark(t, true)
		}
	}
}

func (g *copies) enter(t *Tool) {
	if t.open && !g.place(t, 0) {
		t.say("the copy must lie within the grid, and not just where the area is")
	}
}

// place puts the copy where one of its cells is under the cursor, if it fits there.
func (*copies) place(t *Tool, grip int) bool {
	area := areaOf(t.clue)
	cells, from := slices.Clone(area), t.square(area[grip])
	for _, cell := range area {
		s := t.square(cell)
		moved := Square{s.Row + t.cursor.Row - from.Row, s.Column + t.cursor.Column - from.Column}
		if !t.onGrid(moved) || moved == s {
			return false
		}
		cells = append(cells, t.cell(moved))
	}
	t.open = false
	t.set(t.withCells(cells))
	return true
}

func (*copies) hint(rule.Kind) (mouse, keys string) {
	return "Drag over an area, then click where its copy starts.", "Keys: Space or Shift+arrows, then Enter at the copy."
}
