package logic_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/technique"
)

// The techniques run the propagators on domains of their own, so a user's model
// puts those to a test that no Sudoku does.
func TestStepsKeepEverySolutionOfAnyConstraint(t *testing.T) {
	steps := 0
	for _, row := range csptest.Rows {
		for seed := range uint64(30) {
			m := row.Model(csptest.Random(seed))
			if len(m.Variables) < 2 {
				continue
			}
			m.Constraints = append(m.Constraints, csp.AllDifferent{Vars: []int{0, 1}})
			net, err := kernel.Of(m)
			require.NoError(t, err)
			if board.Fits(net) != nil {
				continue
			}
			solutions := modeltest.Solutions(m)
			for _, only := range []technique.Name{"", technique.ForcingChain, technique.NestedForcingChain} {
				path := logic.NewSolver(board.New(net), m, logic.Options{Only: only}).Path(t.Context(), math.MaxInt, math.MaxInt64)
				logictest.RequireSoundOfAll(t, solutions, path.Steps)
				steps += len(path.Steps)
			}
		}
	}
	assert.Greater(t, steps, 500)
}

func TestAVariableThatFitsNoBoardIsNamed(t *testing.T) {
	net, err := kernel.New(&csp.Rules{
		Variables:   []csp.Interval{{Min: 1, Max: 6}, {Min: 1, Max: 6}, {Min: -5, Max: 5}},
		Constraints: []csp.Constraint{csp.AllDifferent{Vars: []int{0, 1}}},
	})
	require.NoError(t, err)
	assert.ErrorContains(t, board.Fits(net), "x2 runs from -5 to 5")
}
