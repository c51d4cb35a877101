package solver

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

func TestPathsAndThreadsAreHeldToTheMemory(t *testing.T) {
	large := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(1<<20, 0, 1)}}}
	s, err := Preset("min-conflicts")
	require.NoError(t, err)
	many, err := s.With("paths", "64")
	require.NoError(t, err)
	_, err = Solve(t.Context(), large, Config{Strategy: many})
	require.ErrorContains(t, err, "64 paths would take about 4.0 GiB of memory, where the limit is 2 GiB; set paths to 32 at most")
	require.NoError(t, many.AppliesTo(latinSquare(100)))
	fewer, err := s.With("paths", "32")
	require.NoError(t, err)
	require.NoError(t, fewer.AppliesTo(large))

	plan, err := newPlan(large, Strategy{}.inner, 1)
	require.NoError(t, err)
	assert.Equal(t, 4, plan.Threads(4))
	assert.Less(t, plan.Threads(1024), 32)
}
