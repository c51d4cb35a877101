package solver

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
)

// peers returns a loop in which auto's lane that backtracks and one that learns
// take such short turns that a small model has facts to share.
func peers(t *testing.T, p Problem, seed uint64) (*gi.Loop, *modeltest.Goal) {
	t.Helper()
	goal := &modeltest.Goal{}
	var lanes []*gi.Lane
	for _, learn := range []string{"none", "always"} {
		s, err := Strategy{}.With("learn", learn)
		require.NoError(t, err)
		plan, err := newPlan(p, s.inner, seed+uint64(len(lanes)))
		require.NoError(t, err)
		lanes = append(lanes, plan.Loop(goal, 0, 1).Lanes[0])
	}
	return gi.NewLoop(goal, &gi.RoundRobin{Turn: 1 + int64(seed%50)}, lanes...), goal
}

func TestSharingRootFactsLosesNoSolution(t *testing.T) {
	shared := 0
	for seed := range uint64(modeltest.Scaled(300)) {
		p := randomProblem(seed)
		loop, goal := peers(t, p, seed)
		for busy := true; busy; {
			busy = loop.Run(1)
			if step := latestStep(loop); step != nil && step.Function == "shared facts" {
				require.Contains(t, step.Text, "the other search")
				shared++
			}
		}
		require.True(t, goal.Exhausted, "seed %d", seed)
		got := slices.CompactFunc(slices.SortedFunc(slices.Values(goal.Solutions), slices.Compare), slices.Equal)
		require.Equal(t, modeltest.Solutions(p.model), got, "seed %d", seed)
	}
	assert.Greater(t, shared, modeltest.Scaled(100))
}

func TestSharingRootFactsIsTheSameUnderAnyBudgetAndAfterCloning(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(100)) {
		p, r := randomProblem(seed), rand.New(rand.NewPCG(seed, 5))
		whole, _ := peers(t, p, seed)
		require.False(t, whole.Run(1e9))
		pieces, _ := peers(t, p, seed)
		for pieces.Run(1 + r.Int64N(40)) {
			if r.IntN(50) == 0 {
				pieces = pieces.Clone()
			}
		}
		require.Equal(t, whole.Totals(), pieces.Totals(), "seed %d", seed)
	}
}
