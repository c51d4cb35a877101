package reduce_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// A new reduction costs one row here.
var reductions = map[string]func() gi.Function{
	"not-equal":      func() gi.Function { return reduce.NotEqual("not-equal") },
	"hidden singles": reduce.HiddenSingles,
	"node":           reduce.Node,
	"arc":            reduce.Arc,
	"bound":          reduce.Bound,
	"sums":           func() gi.Function { return reduce.Sums(csp.DomainStrength) },
	"propagators":    func() gi.Function { return reduce.Propagators(csp.DomainStrength) },
	"Régin":          func() gi.Function { return reduce.Regin(0) },
	"patient Régin":  func() gi.Function { return reduce.Regin(2) },
}

// reduced returns the model with all that a reduction removes excluded, or nil
// if it finds that there is no solution.
func reduced(m *csp.Model, reduction gi.Function) *csp.Model {
	loop, goal := modeltest.Loop(m, reduction, split.Backtrack())
	if loop.Run(math.MaxInt64); goal.Exhausted {
		return nil
	}
	narrower := &csp.Model{Rules: m.Rules, Givens: m.Givens}
	for v, domain := range m.Variables {
		for value := domain.Min; value <= domain.Max; value++ {
			if !loop.Lanes[0].Domains.Has(v, value) {
				narrower.Excluded = append(narrower.Excluded, csp.Assignment{Var: v, Value: value})
			}
		}
	}
	return narrower
}

func TestReductionsKeepEverySolutionAndReachAFixedPoint(t *testing.T) {
	for name, reduction := range reductions {
		narrowed := 0
		for seed := range uint64(400) {
			m := modeltest.Random(seed, false)
			want, after := modeltest.Solutions(m), reduced(m, reduction())
			if after == nil {
				require.Empty(t, want, "%s, seed %d", name, seed)
				continue
			}
			require.Equal(t, want, modeltest.Solutions(after), "%s, seed %d", name, seed)
			require.Subset(t, after.Excluded, m.Excluded, "%s, seed %d", name, seed)
			require.Equal(t, after, reduced(after, reduction()), "%s, seed %d", name, seed)
			if len(after.Excluded) > len(reduced(m, split.Backtrack()).Excluded) {
				narrowed++
			}
		}
		assert.Equal(t, name == "patient Régin", narrowed == 0, name)
	}
}

func TestSplittingFindsExactlyTheSolutionsUnderEachReduction(t *testing.T) {
	splits := []func() gi.Function{split.Largest, split.Smallest, split.Weighted}
	for name, reduction := range reductions {
		for seed := range uint64(150) {
			m := modeltest.Random(seed, false)
			loop, goal := modeltest.Loop(m, reduction(), split.Leaf(), splits[seed/3%3](), split.Backtrack())
			loop.Run(math.MaxInt64)
			require.True(t, goal.Exhausted)
			slices.SortFunc(goal.Solutions, slices.Compare)
			require.Equal(t, modeltest.Solutions(m), slices.CompactFunc(goal.Solutions, slices.Equal), "%s, seed %d", name, seed)
		}
	}
}

// supported lists each variable's values over some solutions.
func supported(solutions [][]int, v int) []int {
	var values []int
	for _, solution := range solutions {
		values = append(values, solution[v])
	}
	slices.Sort(values)
	return slices.Compact(values)
}

func allowed(m *csp.Model, v int) []int {
	var values []int
	for value := m.Variables[v].Min; value <= m.Variables[v].Max; value++ {
		if modeltest.Allows(m, v, value) {
			values = append(values, value)
		}
	}
	return values
}

// randomUnit returns one all-different over intervals, with holes or without.
func randomUnit(seed uint64, holes bool) *csp.Model {
	r := rand.New(rand.NewPCG(seed, 1))
	m := &csp.Model{Rules: &csp.Rules{Constraints: []csp.Constraint{csp.AllDifferent{Vars: r.Perm(5)}}}}
	for v := range 5 {
		low := r.IntN(5)
		m.Variables = append(m.Variables, csp.Interval{Min: low, Max: low + r.IntN(7-low)})
		for value := low + 1; holes && value <= m.Variables[v].Max; value++ {
			if r.IntN(3) == 0 {
				m.Excluded = append(m.Excluded, csp.Assignment{Var: v, Value: value})
			}
		}
	}
	return m
}

func TestReginLeavesExactlyTheValuesOfSolutions(t *testing.T) {
	for seed := range uint64(1000) {
		m := randomUnit(seed, true)
		solutions, after := modeltest.Solutions(m), reduced(m, reduce.Regin(0))
		require.Equal(t, solutions == nil, after == nil, "seed %d", seed)
		for v := 0; after != nil && v < len(m.Variables); v++ {
			require.Equal(t, supported(solutions, v), allowed(after, v), "seed %d", seed)
		}
	}
}

func TestHallIntervalsLeaveExactlyTheBoundsOfSolutions(t *testing.T) {
	for seed := range uint64(1000) {
		m := randomUnit(seed, false)
		solutions, after := modeltest.Solutions(m), reduced(m, reduce.Bound())
		require.Equal(t, solutions == nil, after == nil, "seed %d", seed)
		for v := 0; after != nil && v < len(m.Variables); v++ {
			want, got := supported(solutions, v), allowed(after, v)
			require.Equal(t, []int{slices.Min(want), slices.Max(want)}, []int{slices.Min(got), slices.Max(got)}, "seed %d", seed)
		}
	}
}

func TestSumsKeepOnlyTheValuesOfCombinations(t *testing.T) {
	cage := csp.Linear{Vars: []int{0, 1, 2}, Target: 7, Distinct: true}
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(3, 1, 9), Constraints: []csp.Constraint{cage}}}
	assert.Equal(t, []int{1, 2, 4}, allowed(reduced(m, reduce.Sums(csp.DomainStrength)), 0))
}

func TestArcSeesWhatNodeCannot(t *testing.T) {
	double := csp.Linear{Vars: []int{0, 1}, Weights: []int64{2, -1}}
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, 1, 6), Constraints: []csp.Constraint{double}}}
	assert.Equal(t, []int{2, 4, 6}, allowed(reduced(m, reduce.Arc()), 1))
	assert.Len(t, allowed(reduced(m, reduce.Node()), 1), 6)
}
