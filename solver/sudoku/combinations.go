package sudoku

import (
	"maps"
	"slices"

	"fixpoint/solver/sudoku/internal/cluesearch"
	"fixpoint/solver/sudoku/rule"
)

// combinationWork is about a twentieth of a second.
const combinationWork = 5_000_000

// HasCombinations reports whether such a clue is met by some sets of values in
// its own cells, as a cage or a line is. A sandwich's cells always hold them all.
func HasCombinations(kind rule.Kind) bool {
	return slices.Contains([]rule.Shape{rule.Pair, rule.Corner, rule.Group, rule.Line, rule.OutsideDiagonal}, kind.Shape())
}

// Combinations lists up to a limit of the sets of values with which a clue can be
// met, if each of its cells takes one of its candidates and no value repeats in a
// row, column or region. Complete is false if the limit or a moment's work cut
// the list short.
//
// Each set is in ascending order, or on a line in one order that fits along it.
// The puzzle and the clue must be valid, and the clue's kind HasCombinations.
func (p Puzzle) Combinations(r rule.Rule, candidates func(cell int) []int, limit int) (combinations [][]int, complete bool) {
	model := p.clueModel(p.context(), r)
	fillings, complete := model.Combinations(candidates, limit, combinationWork)
	for _, filling := range fillings {
		values := make([]int, len(r.Cells))
		for i, cell := range r.Cells {
			position, _ := slices.BinarySearch(model.Cells(), cell)
			values[i] = filling[position]
		}
		if r.Kind.Shape() != rule.Line {
			slices.Sort(values)
		}
		combinations = append(combinations, values)
	}
	return combinations, complete
}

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
		if region := p.Region(cell); region != NoRegion && p.hasRegions() {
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
