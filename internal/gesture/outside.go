package gesture

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// outside is the gesture for a clue in the margin. It is a draft until its number
// is typed.
type outside struct{ idle }

// rays lists the ways in which a clue at the cursor can look into the grid.
func (t *Tool) rays() (rays []rule.Ray) {
	steps := []Square{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}
	if t.kind.Shape() == rule.OutsideDiagonal {
		steps = []Square{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}
	}
	for _, step := range steps {
		ray := rule.Ray{Row: t.cursor.Row, Column: t.cursor.Column, Down: step.Row, Right: step.Column}
		// A lone corner cell can be seen from two squares, and has its clue in one.
		if cells := ray.Cells(t.side()); !t.onGrid(t.cursor) && len(cells) > 0 && (rule.Rule{Cells: cells}).Ray(t.side()) == ray {
			rays = append(rays, ray)
		}
	}
	return rays
}

// nearestRay returns the cells of the ray that leaves nearest to a point.
func (t *Tool) nearestRay(at sudoku.Point) []int {
	rays := t.rays()
	away := func(ray rule.Ray) float64 {
		return distance(at, Square{ray.Row + ray.Down, ray.Column + ray.Right}.Centre())
	}
	nearest := rays[0]
	for _, ray := range rays {
		if away(ray) < away(nearest) {
			nearest = ray
		}
	}
	return nearest.Cells(t.side())
}

func (outside) press(t *Tool, at sudoku.Point, fresh bool) {
	switch {
	case len(t.rays()) == 0:
		t.Drop()
		t.say("this clue stands in the margin, facing its cells")
	case fresh || !t.takeNext(t.atCursor()):
		t.start(t.nearestRay(at)...)
		if len(t.atCursor()) > 0 {
			outside{}.turn(t)
		}
		t.clue.Number = 0
	}
}

// drag turns the clue towards the pointer, once that has left its square.
func (g outside) drag(t *Tool, to sudoku.Point) {
	if cells := t.nearestRay(to); squareAt(to) != t.cursor && !g.taken(t, cells) {
		t.put(t.withCells(cells), t.placed)
	}
}

func (outside) taken(t *Tool, cells []int) bool {
	return slices.ContainsFunc(t.atCursor(), func(r rule.Rule) bool { return slices.Equal(r.Cells, cells) })
}

// turn points the clue along another ray that is free, if there is one.
func (g outside) turn(t *Tool) bool {
	for _, ray := range t.rays() {
		if cells := ray.Cells(t.side()); !slices.Equal(cells, t.clue.Cells) && !g.taken(t, cells) {
			t.put(t.withCells(cells), t.placed)
			return true
		}
	}
	return false
}

func (g outside) mark(t *Tool, fresh bool) {
	if t.clue.Kind == "" || fresh || !g.turn(t) {
		g.press(t, t.cursor.Centre(), fresh)
	}
}

func (outside) stretch(t *Tool, _ Square) { t.Drop() }

// enter drops a clue that was given no number, without complaint.
func (outside) enter(t *Tool) { t.Drop() }

func (outside) hint(kind rule.Kind) (mouse, keys string) {
	if kind.Shape() == rule.OutsideDiagonal {
		return "Drag in from the margin.", "Keys: type in the margin; Space turns it."
	}
	return "Click in the margin.", "Keys: move into the margin, and type."
}
