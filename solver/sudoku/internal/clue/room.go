package clue

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// A point is the middle of a cell, of an edge or of a corner, in half cells.
// Two clues overlap or cross just when they share one.
type point struct{ row, column int }

func (d *drawing) centre(cell int) point { return d.between(cell, cell) }

func (d *drawing) between(a, b int) point { return point{a/d.Side + b/d.Side, a%d.Side + b%d.Side} }

// footprint lists the points that a clue is drawn on.
func (d *drawing) footprint(r rule.Rule) (points []point) {
	switch shape := r.Kind.Shape(); shape {
	case rule.Outside, rule.OutsideDiagonal:
		ray := r.Ray(d.Side)
		return []point{{2 * ray.Row, 2 * ray.Column}}
	case rule.Pair, rule.Corner:
		for i, a := range r.Cells {
			for _, b := range r.Cells[:i] {
				points = append(points, d.between(a, b))
			}
		}
	default:
		for i, cell := range r.Cells {
			if points = append(points, d.centre(cell)); shape == rule.Line && i > 0 {
				points = append(points, d.between(r.Cells[i-1], cell))
			}
		}
	}
	return points
}

func (d *drawing) hasRoom(r rule.Rule) bool {
	return !slices.ContainsFunc(d.footprint(r), func(p point) bool { return d.taken[p] })
}

func (d *drawing) take(r rule.Rule) {
	for _, p := range d.footprint(r) {
		d.taken[p] = true
	}
}

// sites lists every place for a clue whose shape is fixed.
func sites(s Style, side int) (all [][]int) {
	shape := s.Kind.Shape()
	if shape.InMargin() {
		return rays(s, side)
	}
	for cell := range side * side {
		right, below := cell%side < side-1, cell/side < side-1
		if shape == rule.Cell {
			all = append(all, []int{cell})
		}
		if shape == rule.Pair && right {
			all = append(all, []int{cell, cell + 1})
		}
		if shape == rule.Pair && below {
			all = append(all, []int{cell, cell + side})
		}
		if shape == rule.Corner && right && below {
			all = append(all, []int{cell, cell + 1, cell + side, cell + side + 1})
		}
	}
	return all
}

// rays lists the rows and columns from either end, or else each diagonal once.
// Diagonals all slant clockwise from their margins, as in print.
func rays(s Style, side int) (all [][]int) {
	slant := 0
	if s.Kind.Shape() == rule.OutsideDiagonal {
		slant = 1
	}
	for i := range side {
		four := []rule.Ray{
			{Row: -1, Column: i, Down: 1, Right: -slant}, {Row: i, Column: -1, Down: slant, Right: 1},
			{Row: side, Column: i, Down: -1, Right: slant}, {Row: i, Column: side, Down: -slant, Right: -1},
		}
		if s.Undirected {
			four = four[:2]
		}
		for _, ray := range four {
			if cells := ray.Cells(side); len(cells) > 0 && len(cells) >= s.Shortest && (s.Longest == 0 || len(cells) <= s.Longest) {
				all = append(all, cells)
			}
		}
	}
	return all
}
