// Package solvertest gives the tests of techniques a logic.Solver, without the
// verdict that a hint would need first.
package solvertest

import (
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
)

// New returns a solver that starts from a problem's givens.
func New(t *testing.T, p solver.Problem, o logic.Options) *logic.Solver {
	t.Helper()
	model, err := p.Model()
	require.NoError(t, err)
	net, err := kernel.Of(model)
	require.NoError(t, err)
	return logic.NewSolver(board.New(net), model, o)
}
