package storage

import (
	"context"
	"errors"
	"slices"

	"fixpoint/solver/flatzinc"
)

// The solver's variables for a FlatZinc model depend on how a release simplifies
// it. So its solutions are stored as the values of the variables that it declares.

// flat returns nil unless there is FlatZinc that can be read.
func (m *Model) flat() *flatzinc.Model {
	if m == nil || m.Language == Graph {
		return nil
	}
	problem, _ := m.Problem(context.Background()) // a faulty text has no problem
	flat, _ := problem.(*flatzinc.Model)
	return flat
}

// toDeclared returns nil unless fromDeclared would give all the solutions back.
// They may be those of an earlier text.
func (m *Model) toDeclared(solutions ...[]int) (stored [][]int) {
	for _, solution := range solutions {
		if solution == nil || m.flat() == nil {
			return nil
		}
		declared, ok := m.flat().ToDeclared(solution)
		if back, _ := m.flat().FromDeclared(declared); !ok || !slices.Equal(back, solution) {
			return nil
		}
		stored = append(stored, declared)
	}
	return stored
}

func (m *Model) fromDeclared(stored ...[]int) (solutions [][]int, err error) {
	for _, declared := range stored {
		var solution []int
		if flat := m.flat(); flat != nil {
			solution, _ = flat.FromDeclared(declared)
		}
		if solution == nil {
			return nil, errors.New("a solution does not fit its model")
		}
		solutions = append(solutions, solution)
	}
	return solutions, nil
}
