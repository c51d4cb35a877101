package sudoku

import (
	"maps"
	"slices"

	"fixpoint/solver/sudoku/internal/cluesearch"
	"fixpoint/solver/sudoku/rule"
)

// clueModel states a clue by itself, with what its cells share of the rows, columns
// and regions, on which its constraints rely.
func (p Puzzle) clueModel(context *rule.Context, r rule.Rule) *cluesearch.Model {
	constraints := context.Constraints(r, "")
	scope := cluesearch.Scope(r.Cells, constraints)
	units := p.sharedUnits(scope)
	for _, unit := range context.Units(r) {
		units = append(units, unit.Cells)
	}
	return cluesearch.New(p.Side, scope, units, constraints)
}

// sharedUnits lists the groups of some cells that share a row, column or region.
func (p Puzzle) sharedUnits(cells []int) [][]int {
	n, units := p.Side, map[int][]int{}
	for _, cell := range cells {
		indexes := []int{cell / n, n + cell%n}
		if region := p.Region(cell); region != NoRegion && p.hasBoxesOrRegions() {
			indexes = append(indexes, 2*n+region)
		}
		for _, i := range indexes {
			units[i] = append(units[i], cell)
		}
	}
	var shared [][]int
	for _, i := range slices.Sorted(maps.Keys(units)) {
		if len(units[i]) > 1 {
			shared = append(shared, units[i])
		}
	}
	return shared
}
