package oracle

import "fixpoint/solver"

// Implied returns those of some cells whose given the other givens imply, and
// those for which the budget ran out.
func (o *Oracle) Implied(givens, cells []int) (implied, undecided []int) {
	undecided = InRounds(o.Budget, cells, func(cells []int, work int64) (open []int) {
		for _, cell := range cells {
			switch o.FindAlternative(givens, cell, Auto, work) {
			case solver.Unsatisfiable:
				implied = append(implied, cell)
			case solver.Unknown:
				open = append(open, cell)
			}
		}
		return open
	})
	return implied, undecided
}
