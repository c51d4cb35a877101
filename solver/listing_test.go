package solver

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

// list streams all solutions, and lets a lane list alone after very few. It
// returns them in ascending order, and whether a lane did.
func list(t *testing.T, p Problem, c Config, after int64) (solutions [][]int, listed bool) {
	t.Helper()
	plan, err := newPlan(p, c.Strategy.inner, c.Seed)
	require.NoError(t, err)
	each := func(solution []int) { solutions = append(solutions, solution) }
	s := search.New(plan, search.Config{Solves: p.Solves, Solutions: All, Threads: c.Threads, Each: each, ListAfter: after}, time.Now())
	result, err := finish(t.Context(), s, nil)
	require.NoError(t, err)
	require.True(t, result.Exhausted, "seed %d: %s", c.Seed, c.Strategy.About())
	slices.SortFunc(solutions, slices.Compare)
	return solutions, slices.ContainsFunc(s.Loop().Lanes, func(l *gi.Lane) bool { return l.Listing })
}

func TestAnyCompleteCompositionListsEachSolutionOnce(t *testing.T) {
	listings := 0
	for seed := range uint64(modeltest.Scaled(1500)) {
		p := randomProblem(seed)
		if c := randomConfig(t, seed, p); c.MaxWork == 0 {
			got, listed := list(t, p, c, 1+int64(seed%4))
			require.Equal(t, modeltest.Solutions(p.model), got, "seed %d: %s", seed, c.Strategy.About())
			if listed {
				listings++
			}
		}
	}
	assert.Greater(t, listings, modeltest.Scaled(150))
}

// caged is a Latin square with sums, for which learning brings helper variables.
func caged(seed uint64) plainProblem {
	const side = 5
	p, r := latinSquare(side), rand.New(rand.NewPCG(seed, 2))
	for row := range side - 1 {
		first := row*side + r.IntN(side-2)
		p.model.Constraints = append(p.model.Constraints, csp.Linear{Vars: []int{first, first + 1, first + 2}, Target: 8 + r.Int64N(3), Distinct: true})
	}
	return p
}

func TestListingTakesOverFromLearningAndFromOtherThreads(t *testing.T) {
	for seed := range uint64(30) {
		p := caged(seed)
		plain, err := Preset("propagate-split")
		require.NoError(t, err)
		want, _ := list(t, p, Config{Strategy: plain}, 0)
		for _, name := range []string{"auto", "learning"} {
			s, err := Preset(name)
			require.NoError(t, err)
			got, _ := list(t, p, Config{Strategy: s, Seed: seed, Threads: 1 + int(seed%3)}, int64(1+len(want)*int(seed%5)/5))
			require.Equal(t, want, got, "%s, seed %d", name, seed)
		}
	}
}

func TestOnlyAnIncompleteSearchMeetsTheLimitOnRememberedSolutions(t *testing.T) {
	const limit, wanted = 5000, 6000
	for name, ending := range map[string]Ending{"auto": Found, "learning": Found, "cbj": Found, "hybrid": Found, "min-conflicts": SolutionLimit} {
		s, err := Preset(name)
		require.NoError(t, err)
		s, err = s.With("restarts", "0")
		require.NoError(t, err)
		found := 0
		result, err := Solve(t.Context(), latinSquare(6), Config{Strategy: s, Solutions: wanted, MaxRemembered: limit, Each: func([]int) { found++ }})
		require.NoError(t, err)
		assert.Equal(t, ending, result.Ending, name)
		assert.Equal(t, map[Ending]int{Found: wanted, SolutionLimit: limit}[ending], found, name)
		assert.False(t, result.Exhausted, name)
	}
}

func TestSolutionsThatShowTheSameValuesAreListedOnce(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(400)) {
		r, p := rand.New(rand.NewPCG(seed, 5)), randomProblem(seed)
		vars := len(p.model.Variables)
		p.model.Shown = r.Perm(vars)[:r.IntN(vars+1)]
		c := randomConfig(t, seed, p)
		if c.MaxWork > 0 {
			continue
		}
		show := func(solutions [][]int) (shown []string) {
			for _, solution := range solutions {
				shown = append(shown, fmt.Sprint(convert(p.model.Shown, func(v int) int { return solution[v] })))
			}
			return slices.Sorted(slices.Values(shown))
		}
		solutions, _ := list(t, p, c, r.Int64N(4))
		require.Equal(t, slices.Compact(show(modeltest.Solutions(p.model))), show(solutions), "seed %d: %s", seed, c.Strategy.About())
	}
}

func TestHiddenVariablesAreNotEnumerated(t *testing.T) {
	p := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: append(csp.Uniform(1, 1, 3), csp.Uniform(40, 1, 9)...), Shown: []int{0}}}}
	for _, name := range []string{"auto", "learning", "propagate-split"} {
		result, err := Solve(t.Context(), p, Config{Strategy: presetNamed(t, name), Solutions: All, MaxWork: 1_000_000})
		require.NoError(t, err)
		assert.True(t, result.Exhausted, name)
		assert.Len(t, result.Solutions, 3, name)
	}
}
