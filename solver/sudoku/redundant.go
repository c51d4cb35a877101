package sudoku

import (
	"context"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/singles"
)

// A Redundancy lists the givens that a puzzle can spare.
type Redundancy struct {
	// Cells lists the givens that the others imply. Any one of them can go
	// without letting a new solution in, but not always two.
	Cells []int
	// Undecided lists the givens for which the budget ran out.
	Undecided []int
}

// Redundant finds out which givens the others imply. It takes c as Check does.
func Redundant(ctx context.Context, p Puzzle, c solver.Config) (Redundancy, error) {
	if err := p.Validate(); err != nil {
		return Redundancy{}, err
	}
	budget, release := newBudget(ctx, c)
	defer release()
	var obvious, others []int
	index, sound := singles.NewIndex(p.Side, p.unitCells(), p.Givens), p.clash() == nil
	for _, cell := range p.givenCells() {
		if sound && index.IsSingle(cell) {
			obvious = append(obvious, cell)
		} else {
			others = append(others, cell)
		}
	}
	implied, undecided := new(Compiler).oracle(p, budget).Implied(p.Givens, others)
	return Redundancy{slices.Sorted(slices.Values(append(obvious, implied...))), undecided}, budget.Err()
}
