package sudoku

import (
	"cmp"
	"iter"
	"slices"

	"fixpoint/solver/sudoku/internal/cluesearch"
	"fixpoint/solver/sudoku/rule"
)

// combinationWork is about a twentieth of a second.
const combinationWork = 5_000_000

// HasCombinations reports whether such a clue is met by some sets of values, as a
// cage or a line is.
func HasCombinations(kind rule.Kind) bool {
	return kind == rule.Sandwich || kind == rule.XSum ||
		slices.Contains([]rule.Shape{rule.Pair, rule.Corner, rule.Group, rule.Line, rule.OutsideDiagonal}, kind.Shape())
}

// Combinations lists up to a limit of the sets of values with which a clue can be
// met, if each of its cells takes one of its candidates and no value repeats in a
// row, column or region. Complete is false if the limit or a moment's work cut
// the list short.
//
// Each set is in ascending order, or on a line in one order that fits along it.
// A sandwich's runs from crust to crust, and an X-sum's has its first X values.
// The puzzle and the clue must be valid, and the clue's kind HasCombinations.
func (p Puzzle) Combinations(r rule.Rule, candidates func(cell int) []int, limit int) (combinations [][]int, complete bool) {
	combinations, complete = p.clueModel(p.context(), r).Combinations(casesOf(r), candidates, limit, combinationWork)
	if r.Kind.Shape() != rule.Line {
		for _, values := range combinations {
			slices.Sort(values)
		}
		slices.SortFunc(combinations, func(a, b []int) int { return cmp.Or(len(a)-len(b), slices.Compare(a, b)) })
	}
	return combinations, complete
}

// casesOf yields each choice of the cells that make a clue's combination, the
// shortest first.
func casesOf(r rule.Rule) iter.Seq[cluesearch.Case] {
	return func(yield func(cluesearch.Case) bool) {
		switch line, side := r.Cells, len(r.Cells); r.Kind {
		case rule.Sandwich:
			crusts := []int{1, side}
			for length := 2; length <= side; length++ {
				for first, last := 0, length-1; last < side; first, last = first+1, last+1 {
					if !yield(cluesearch.Case{Cells: line[first : last+1], Only: map[int][]int{line[first]: crusts, line[last]: crusts}}) {
						return
					}
				}
			}
		case rule.XSum:
			for x := 1; x <= side; x++ {
				if !yield(cluesearch.Case{Cells: line[:x], Only: map[int][]int{line[0]: {x}}}) {
					return
				}
			}
		default:
			yield(cluesearch.Case{Cells: r.Cells})
		}
	}
}
