package sudoku

import (
	"context"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/singles"
)

// A Redundancy lists the givens and rules that a puzzle can spare. Any one of them
// can go and leave the solutions as they are, but not always two.
type Redundancy struct {
	// Cells lists the givens that the other givens and the rules imply.
	Cells []int
	// Undecided lists the givens for which the budget ran out.
	Undecided []int
	// Rules and UndecidedRules say the same of rules, as indexes into AllRules.
	Rules, UndecidedRules []int
}

// Redundant finds out which givens and rules a puzzle can spare. It takes c as
// Check does.
func Redundant(ctx context.Context, p Puzzle, c solver.Config) (Redundancy, error) {
	if err := p.Validate(); err != nil {
		return Redundancy{}, err
	}
	budget, release := newBudget(ctx, c)
	defer release()
	var r Redundancy
	var others []int
	index, sound := singles.NewIndex(p.Side, p.unitCells(), p.Givens), p.clash() == nil
	for _, cell := range p.givenCells() {
		if sound && index.IsSingle(cell) {
			r.Cells = append(r.Cells, cell)
		} else {
			others = append(others, cell)
		}
	}
	o := new(Compiler).oracle(p, budget)
	r.Undecided, r.UndecidedRules = others, p.suspectAllRules().kept
	oracle.InRounds(budget, slices.Concat(r.Undecided, r.UndecidedRules), func(_ []int, work int64) []int {
		r.Cells, r.Undecided = settle(r.Cells, r.Undecided, func(cell int) solver.Status {
			return o.FindAlternative(p.Givens, cell, oracle.Auto, work)
		})
		r.Rules, r.UndecidedRules = settle(r.Rules, r.UndecidedRules, func(i int) solver.Status {
			return p.findChangeWithout(budget, i, workAtSide(work, p.Side))
		})
		return slices.Concat(r.Undecided, r.UndecidedRules)
	})
	return r, budget.Err()
}

// settle looks for a solution that each open item makes a difference to. Those that
// are proved to have none join the redundant ones.
func settle(redundant, open []int, findChange func(item int) solver.Status) (nowRedundant, stillOpen []int) {
	for _, item := range open {
		switch findChange(item) {
		case solver.Unsatisfiable:
			redundant = append(redundant, item)
		case solver.Unknown:
			stillOpen = append(stillOpen, item)
		}
	}
	slices.Sort(redundant)
	return redundant, stillOpen
}
