package gesture

import (
	"cmp"
	"math"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A Square is a cell, or a place in the margin: row or column -1, or the side.
type Square struct{ Row, Column int }

func squareAt(at sudoku.Point) Square { return Square{int(math.Floor(at.Y)), int(math.Floor(at.X))} }

// Centre returns the middle of the square.
func (s Square) Centre() sudoku.Point {
	return sudoku.Point{X: float64(s.Column) + 0.5, Y: float64(s.Row) + 0.5}
}

// towards returns the square that is one king's move nearer to another.
func (s Square) towards(goal Square) Square {
	return Square{s.Row + cmp.Compare(goal.Row, s.Row), s.Column + cmp.Compare(goal.Column, s.Column)}
}

func (s Square) within(least, most int) Square {
	return Square{min(max(s.Row, least), most), min(max(s.Column, least), most)}
}

func (t *Tool) onGrid(s Square) bool { return s == s.within(0, t.side()-1) }

func (t *Tool) cell(s Square) int { return s.Row*t.side() + s.Column }

func (t *Tool) square(cell int) Square { return Square{cell / t.side(), cell % t.side()} }

// home is where a clue is written, or where it starts.
func (t *Tool) home(r rule.Rule) Square {
	if r.Kind.Shape().InMargin() {
		ray := r.Ray(t.side())
		return Square{ray.Row, ray.Column}
	}
	return t.square(r.Cells[0])
}

// UsesMargin reports whether the tool's clues stand outside the grid.
func (t *Tool) UsesMargin() bool { return t.kind.Shape().InMargin() }

// reach returns the nearest square that the cursor can be on.
func (t *Tool) reach(s Square) Square {
	if t.UsesMargin() {
		return s.within(-1, t.side())
	}
	return s.within(0, t.side()-1)
}

// Cursor returns the square that the keys act on.
func (t *Tool) Cursor() Square { return t.cursor }

// MoveTo moves the cursor, as far as it can go. That lets go of a finished clue.
func (t *Tool) MoveTo(to Square) {
	if t.cursor = t.reach(to); !t.open {
		t.Drop()
	}
}

// Stretch moves the cursor, and draws on the way.
func (t *Tool) Stretch(to Square) {
	for to = t.reach(to); t.cursor != to; {
		next := t.cursor.towards(to)
		t.gesture.stretch(t, next)
		t.cursor = next
	}
}

// Mark acts at the cursor, much as a click does.
func (t *Tool) Mark(fresh bool) { t.gesture.mark(t, fresh) }

// Enter finishes the selected clue.
func (t *Tool) Enter() {
	t.gesture.enter(t)
	if draft, ok := t.Draft(); ok {
		t.explain(draft)
	}
	t.Drop()
}

func (t *Tool) explain(r rule.Rule) {
	if err := t.check(r); err != nil {
		t.say(err.Error())
	}
}

// Press begins a click or a drag. Fresh says that a modifier key is held.
func (t *Tool) Press(at sudoku.Point, fresh bool) {
	square := squareAt(at)
	if t.cursor = t.reach(square); square != t.cursor && t.gesture != (selector{}) {
		t.Drop()
		return
	}
	t.pointer = &at
	t.gesture.press(t, at, fresh)
}

// Drag continues a drag.
func (t *Tool) Drag(to sudoku.Point) {
	if t.pointer == nil {
		return
	}
	// A quick hand crosses several cells between two events.
	const stride = 0.125
	from := *t.pointer
	t.pointer = &to
	steps := math.Ceil(math.Hypot(to.X-from.X, to.Y-from.Y) / stride)
	for step := 1.0; step <= steps && t.pointer != nil; step++ {
		share := step / steps
		t.gesture.drag(t, sudoku.Point{X: from.X + (to.X-from.X)*share, Y: from.Y + (to.Y-from.Y)*share})
	}
}

// Release ends a click or a drag.
func (t *Tool) Release() {
	if t.pointer != nil {
		t.pointer = nil
		t.gesture.release(t)
	}
}

// Dragging reports whether the button is down.
func (t *Tool) Dragging() bool { return t.pointer != nil }

// entered returns the cell that a drag has newly reached. Only the diamond in
// the middle of a cell counts, so that a diagonal drag misses the cells beside it.
func (t *Tool) entered(at sudoku.Point) (square Square, ok bool) {
	square = squareAt(at)
	centre := square.Centre()
	return square, square != t.cursor && t.onGrid(square) && math.Abs(at.X-centre.X)+math.Abs(at.Y-centre.Y) <= 0.5
}

// stretchTo makes a drag do what Shift and the arrows do.
func (t *Tool) stretchTo(at sudoku.Point) {
	if square, ok := t.entered(at); ok {
		t.Stretch(square)
	}
}
