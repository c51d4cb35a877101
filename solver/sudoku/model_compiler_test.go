package sudoku_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku"
)

// changed is a puzzle whose model its caller has changed.
type changed struct {
	sudoku.Puzzle
	model *csp.Model
}

func (c changed) Model() (*csp.Model, error) { return c.model, nil }

func TestAModelIsItsCallersOwn(t *testing.T) {
	var compiler sudoku.Compiler
	compiled, err := compiler.Problem(square(2))
	require.NoError(t, err)
	status := func(p solver.Problem) solver.Status {
		result, err := solver.Solve(t.Context(), p, solver.Config{})
		require.NoError(t, err)
		return result.Status
	}
	for _, p := range []solver.Problem{square(2), compiled} {
		model, err := p.Model()
		require.NoError(t, err)
		require.Equal(t, solver.Solved, status(changed{square(2), model}))
		model.Constraints = append(model.Constraints, csp.Linear{Vars: []int{0, 1}, Weights: []int64{1, -1}})
		assert.Equal(t, solver.Unsatisfiable, status(changed{square(2), model}), "the change is seen")
		model.Variables[2].Max = 0
		assert.Equal(t, solver.Solved, status(p), "and is seen nowhere else")
		assert.Equal(t, solver.Solved, status(four("1...")))
	}
}
