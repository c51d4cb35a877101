package render

import (
	"fixpoint/solver/sudoku/rule"
)

// Margins are the room on each side of a grid, in cells.
type Margins struct{ Left, Top, Right, Bottom float64 }

// Margins returns the room that the outside clues and the drawings need.
func (g Grid) Margins() Margins {
	var m Margins
	if g.OpenMargin {
		m = Margins{1, 1, 1, 1}
	}
	for _, r := range g.Puzzle.Rules {
		if isOutside(r) {
			ray := r.Ray(g.Puzzle.Side)
			m.include(Rect{float64(ray.Column), float64(ray.Row), 1, 1}, g.Puzzle.Side)
		}
	}
	for _, d := range g.Puzzle.Drawings {
		m.include(drawingBounds(d), g.Puzzle.Side)
	}
	return m
}

func isOutside(r rule.Rule) bool { return r.Kind.Shape().InMargin() && len(r.Cells) > 0 }

// include grows the margins to hold an area, given in cells.
func (m *Margins) include(area Rect, side int) {
	n := float64(side)
	*m = Margins{max(m.Left, -area.X), max(m.Top, -area.Y), max(m.Right, area.X+area.W-n), max(m.Bottom, area.Y+area.H-n)}
}

// around returns a grid with its margins, in cells from the grid's corner.
func (m Margins) around(side int) Rect {
	return Rect{-m.Left, -m.Top, m.Left + float64(side) + m.Right, m.Top + float64(side) + m.Bottom}
}
