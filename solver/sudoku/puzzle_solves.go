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
	if len(grid) != n*n {
		return false
	}
	const row, column, region, kinds = 0, 1, 2, 3
	seen := make([]bool, kinds*n*n)
	repeats := func(kind, index, value int) bool {
		slot := &seen[(kind*n+index)*n+value-1]
		before := *slot
		*slot = true
		return before
	}
	hasRegions := p.hasRegions()
	for cell, v := range grid {
		r, c, own := cell/n, cell%n, NoRegion
		if hasRegions {
			own = p.Region(cell)
		}
		if v < 1 || v > n || p.Givens[cell] != 0 && p.Givens[cell] != v ||
			repeats(row, r, v) || repeats(column, c, v) ||
			own != NoRegion && repeats(region, own, v) {
			return false
		}
	}
	return p.obeysRules(grid)
}

func (p Puzzle) obeysRules(grid []int) bool {
	rules := p.AllRules()
	if len(rules) == 0 {
		return true
	}
	context := p.context()
	return !slices.ContainsFunc(rules, func(r rule.Rule) bool { return !context.Holds(r, grid) })
}
