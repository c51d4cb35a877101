package gesture

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// path is the gesture for a line. Its first step decides whether it extends the
// selected line, branches from it, or starts another.
type path struct {
	// head is the square that the next step leaves.
	head    Square
	stepped bool
}

// hasBulb reports whether a line has a direction, so that a branch repeats its stem.
func hasBulb(kind rule.Kind) bool {
	return kind == rule.Thermometer || kind == rule.SlowThermometer || kind == rule.Arrow
}

// bulb is the number of a line's first cells that a step back does not take away.
func bulb(r rule.Rule) int {
	if r.Kind == rule.Arrow {
		return r.Number
	}
	return 1
}

func (g *path) press(t *Tool, _ sudoku.Point, fresh bool) {
	if fresh || !t.takeNext(t.atCursor()) {
		t.start(t.cell(t.cursor))
	}
	t.open, g.head, g.stepped = true, t.cursor, false
}

func (*path) drag(t *Tool, to sudoku.Point) {
	if t.open {
		t.stretchTo(to)
	}
}

func (g *path) release(t *Tool) {
	if t.open = false; t.placed {
		return
	}
	if len(t.clue.Cells) > bulb(t.clue) {
		t.explain(t.clue)
	}
	t.Drop()
}

func (g *path) mark(t *Tool, fresh bool) {
	if !t.open || fresh || g.head == t.cursor && !g.stepped {
		g.press(t, t.cursor.Centre(), fresh)
	}
	for g.head != t.cursor {
		if !g.step(t, g.head.towards(t.cursor)) {
			return
		}
	}
}

// enter ends an open line at the cursor.
func (g *path) enter(t *Tool) {
	if t.open && g.head != t.cursor {
		g.mark(t, false)
	}
}

func (g *path) stretch(t *Tool, to Square) {
	switch {
	case t.pointer != nil && g.head != t.cursor:
		// The drag has run past a step that was refused, and has yet to come back.
	case !t.open || g.head != t.cursor:
		g.press(t, t.cursor.Centre(), false)
		fallthrough
	default:
		g.step(t, to)
	}
}

// resume readies the selected line to go on from the head.
func (g *path) resume(t *Tool) {
	cells, head := t.clue.Cells, t.cell(g.head)
	switch at := slices.Index(cells, head); {
	case cells[len(cells)-1] == head:
	case hasBulb(t.kind):
		t.selection = selection{clue: t.withCells(cells[:max(at+1, bulb(t.clue))]), open: true}
	case at == 0:
		t.clue.Cells = slices.Clone(cells)
		slices.Reverse(t.clue.Cells)
	default:
		t.selection = selection{clue: t.withCells([]int{head}), open: true}
	}
}

// step goes on to a neighbouring cell, or back if the line came from there.
func (g *path) step(t *Tool, to Square) bool {
	if t.clue.Kind == "" {
		return false
	}
	if !g.stepped {
		g.resume(t)
	}
	g.stepped = true
	cells, cell := t.clue.Cells, t.cell(to)
	last, inBulb := len(cells)-1, slices.Contains(cells[:bulb(t.clue)], cell)
	switch {
	case inBulb && len(cells) <= bulb(t.clue)+1:
		cells = cells[:bulb(t.clue)]
	case last > 0 && cells[last-1] == cell:
		cells = cells[:last]
	default:
		cells = append(slices.Clone(cells), cell)
		if err := t.check(t.withCells(cells)); err != nil && t.placed {
			t.say(err.Error())
			return false
		}
	}
	g.head = to
	g.setCells(t, cells)
	return true
}

// setCells gives the line its cells. It stays a draft while it only retraces another,
// under which it could not be seen.
func (*path) setCells(t *Tool, cells []int) {
	r := t.withCells(cells)
	retraces := slices.ContainsFunc(t.rules, func(other rule.Rule) bool {
		return other.Kind == r.Kind && len(other.Cells) >= len(cells) && slices.Equal(other.Cells[:len(cells)], cells) &&
			!other.Equal(t.old) && (!t.placed || !other.Equal(t.clue))
	})
	t.put(r, len(cells) > 1 && !retraces && t.check(r) == nil)
}

// back takes back the last step of a line that is being drawn.
func (g *path) back(t *Tool) bool {
	cells := t.clue.Cells
	if !t.open || !g.stepped || len(cells) <= bulb(t.clue) {
		return false
	}
	t.cursor = t.square(cells[len(cells)-2])
	return g.step(t, t.cursor)
}

func (*path) hint(kind rule.Kind) (mouse, keys string) {
	mouse = "Drag along cells, or on from a line."
	if kind == rule.Arrow {
		mouse = "Drag from the circle, or on from a line."
	} else if hasBulb(kind) {
		mouse = "Drag from the bulb, or on from a line."
	}
	return mouse, "Keys: Space starts, bends; Enter ends."
}
