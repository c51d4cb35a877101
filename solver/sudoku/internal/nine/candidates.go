package nine

import "fixpoint/solver/internal/bitset"

// CandidatesWork is the work of a call of Candidates.
const CandidatesWork = 2 * startWork

// Candidates returns the values that singles, pointing and claiming leave in each
// cell of a puzzle, or nil if they show it to have no solution.
func Candidates(givens []int) []bitset.Set {
	g := gridOf(givens)
	if !propagate(&g) {
		return nil
	}
	candidates := make([]bitset.Set, gridCells)
	for digit, cells := range g[:side] {
		for ; !cells.empty(); cells = cells.rest() {
			cell := cellAt[cells.first()]
			candidates[cell] = candidates[cell].Or(bitset.Only(digit + 1))
		}
	}
	return candidates
}
