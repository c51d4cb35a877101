package learn_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// cliques returns a model of all-differents alone, with up to two givens.
func cliques(seed uint64) *csp.Model {
	const vars, values = 7, 4
	r := rand.New(rand.NewPCG(seed, 0))
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(vars, 1, values)}}
	for range 2 + r.IntN(4) {
		m.Constraints = append(m.Constraints, csp.AllDifferent{Vars: r.Perm(vars)[:values]})
	}
	for _, v := range r.Perm(vars)[:r.IntN(3)] {
		m.Givens = append(m.Givens, csp.Assignment{Var: v, Value: 1 + r.IntN(values)})
	}
	return m
}

func TestBreakingSymmetryKeepsASolutionAndProvesOnlyThatThereIsNone(t *testing.T) {
	refuted := 0
	for seed := range uint64(200) {
		m, s := cliques(seed), learn.New()
		net, err := kernel.Of(m)
		require.NoError(t, err)
		require.True(t, s.BreakSymmetry(net, m), "seed %d", seed)
		loop, goal := modeltest.Loop(m, s.Clauses(true), reduce.NotEqual(""), split.Leaf(), split.Smallest(), s.Analyse())
		loop.Lanes[0].UpToSymmetry = true
		loop.Run(math.MaxInt64)
		solutions := modeltest.Solutions(m)
		require.Equal(t, len(solutions) == 0, goal.Exhausted, "seed %d", seed)
		require.Len(t, goal.Solutions, min(len(solutions), 1), "seed %d", seed)
		if goal.Exhausted {
			refuted++
		}
	}
	assert.InDelta(t, 100, refuted, 80)
}

func TestAnyOtherConstraintMayTellValuesApart(t *testing.T) {
	m := cliques(0)
	m.Constraints = append(m.Constraints, csp.Linear{Vars: []int{0, 1}, Target: 3})
	net, err := kernel.Of(m)
	require.NoError(t, err)
	assert.False(t, learn.New().BreakSymmetry(net, m))
}
