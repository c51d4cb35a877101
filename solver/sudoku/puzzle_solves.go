package sudoku

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// Solves reports whether a grid is a solution of p. It is the last word on
// every answer, so it is written from the rules and shares nothing with the
// model or the search.
func (p Puzzle) Solves(grid []int) bool {
	n := p.Side
	if len(grid) != n*n || n > MaxSide || p.Box != (Box{}) && (p.Box.Rows < 1 || p.Box.Rows*p.Box.Columns != n) {
		return false
	}
	for cell, value := range grid {
		if value < 1 || value > n || p.Givens[cell] != 0 && p.Givens[cell] != value {
			return false
		}
	}
	// Rows and columns are boxes too, of one row or one column.
	if repeatsInBoxes(grid, n, Box{1, n}) || repeatsInBoxes(grid, n, Box{n, 1}) ||
		p.Regions == nil && p.Box != (Box{}) && repeatsInBoxes(grid, n, p.Box) || repeatsInRegions(grid, n, p.Regions) {
		return false
	}
	return p.obeysRules(grid)
}

func repeatsInBoxes(grid []int, side int, box Box) bool {
	for top := 0; top < side; top += box.Rows {
		for left := 0; left < side; left += box.Columns {
			var seen [MaxSide + 1]bool
			for row := top; row < top+box.Rows; row++ {
				for _, value := range grid[row*side+left:][:box.Columns] {
					if seen[value] {
						return true
					}
					seen[value] = true
				}
			}
		}
	}
	return false
}

func repeatsInRegions(grid []int, side int, regions []int) bool {
	if regions == nil {
		return false
	}
	seen := make([]bool, side*side)
	for cell, region := range regions {
		if region == NoRegion {
			continue
		}
		if seen[region*side+grid[cell]-1] {
			return true
		}
		seen[region*side+grid[cell]-1] = true
	}
	return false
}

func (p Puzzle) obeysRules(grid []int) bool {
	rules := p.AllRules()
	if len(rules) == 0 {
		return true
	}
	context := p.context()
	return !slices.ContainsFunc(rules, func(r rule.Rule) bool { return !context.Holds(r, grid) })
}
