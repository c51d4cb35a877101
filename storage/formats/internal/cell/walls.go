package cell

import (
	"slices"
)

// Walls are the lines drawn between cells. A heavier line has a greater weight,
// and no line has 0.
type Walls struct {
	Side int
	// Right and Below hold a weight for each cell.
	Right, Below []int
}

// NewWalls returns a grid with no lines.
func NewWalls(side int) Walls { return Walls{side, make([]int, side*side), make([]int, side*side)} }

// Groups numbers the groups of cells that no wall of at least a weight divides.
func (w Walls) Groups(weight int) []int {
	groups := slices.Repeat([]int{-1}, len(w.Right))
	var fill func(cell, group int)
	fill = func(cell, group int) {
		if groups[cell] >= 0 {
			return
		}
		groups[cell] = group
		if cell%w.Side > 0 && w.Right[cell-1] < weight {
			fill(cell-1, group)
		}
		if cell%w.Side < w.Side-1 && w.Right[cell] < weight {
			fill(cell+1, group)
		}
		if cell >= w.Side && w.Below[cell-w.Side] < weight {
			fill(cell-w.Side, group)
		}
		if cell+w.Side < len(groups) && w.Below[cell] < weight {
			fill(cell+w.Side, group)
		}
	}
	for cell := range groups {
		fill(cell, cell)
	}
	return renumbered(groups)
}

// Regions returns the boxes or regions that the walls enclose, or nil.
func (w Walls) Regions() []int {
	for weight := max(slices.Max(w.Right), slices.Max(w.Below)); weight > 0; weight-- {
		groups := w.Groups(weight)
		stripes := slices.Equal(groups, RowsAsRegions(w.Side)) || slices.Max(groups[:w.Side]) == w.Side-1
		if !stripes && tiles(groups, w.Side) {
			return groups
		}
	}
	return nil
}

// AreIrregular reports whether the walls are other than straight lines right
// across the grid.
func (w Walls) AreIrregular() bool {
	odd := 0
	for cell := range w.Right {
		if row, column := cell/w.Side, cell%w.Side; column < w.Side-1 && w.Right[cell] != w.Right[column] ||
			row < w.Side-1 && w.Below[cell] != w.Below[cell-column] {
			odd++
		}
	}
	return odd > 2*w.Side
}
