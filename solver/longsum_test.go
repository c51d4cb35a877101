package solver

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/search"
)

// longSum has a dead end whose analysis asks for many long reasons. Once the first
// half of its Booleans are 1, a sum sets the rest to 0, of which one must be 1.
func longSum(half int) plainProblem {
	sum, needed := csp.Linear{Relation: csp.AtMost, Target: int64(half)}, csp.Clause{}
	for v := range 2 * half {
		if sum.Vars = append(sum.Vars, v); v >= half {
			needed.Literals = append(needed.Literals, csp.Eq(v, 1))
		}
	}
	return plainProblem{&csp.Model{Rules: &csp.Rules{
		Variables: csp.Uniform(2*half, 0, 1), Constraints: []csp.Constraint{sum, needed},
		Search: []csp.Phase{{Vars: sum.Vars, Variable: csp.InputOrder, Value: csp.GreatestValue}},
	}}}
}

func TestALongAnalysisPauses(t *testing.T) {
	s, err := newSearch(longSum(1000), Config{Strategy: presetNamed(t, "learning")})
	require.NoError(t, err)
	s.KeepTrees()
	lane, pauses := s.Loop().Lanes[0], 0
	for busy := true; busy; {
		before := lane.Counters
		busy = s.Loop().Run(1)
		require.Less(t, lane.Work-before.Work, int64(12*search.Quantum))
		if lane.AtDeadEnd() && lane.Steps == before.Steps && lane.Work-before.Work > search.Quantum {
			if pauses++; pauses == 1 {
				assert.Nil(t, learn.LatestGraph(lane))
				assert.NotEmpty(t, learn.ComingGraph(lane).Clause)
			}
		}
	}
	assert.Positive(t, pauses)
	assert.Equal(t, 1, s.Found())
}

func TestALongAnalysisIsTheSameUnderAnyBudgetAndAfterCloning(t *testing.T) {
	r, p := rand.New(rand.NewPCG(1, 8)), longSum(1000)
	c := Config{Strategy: presetNamed(t, "learning"), MaxWork: 100_000_000}
	whole := runInPieces(t, p, c, func() (int64, bool) { return c.MaxWork, false })
	pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(search.Quantum), true })
	require.Equal(t, whole, pieces)
}
