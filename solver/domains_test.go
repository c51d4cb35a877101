package solver

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
)

const top = csp.MaxValue

func less(x, y int) csp.Linear {
	return csp.Linear{Name: "the order", Vars: []int{x, y}, Weights: []int64{1, -1}, Relation: csp.AtMost, Target: -1}
}

func different(vars ...int) csp.AllDifferent { return csp.AllDifferent{Name: "the group", Vars: vars} }

func problemOf(rules csp.Rules) plainProblem { return plainProblem{&csp.Model{Rules: &rules}} }

// oddDomains are small enough to enumerate.
var oddDomains = map[string]csp.Rules{
	"negative": {Variables: csp.Uniform(3, -3, 0), Constraints: []csp.Constraint{different(0, 1, 2), less(0, 1)}},
	"negative permutation": {
		Variables: csp.Uniform(4, -2, 1), Constraints: []csp.Constraint{different(0, 1, 2, 3)}, Permutations: []int{0},
	},
	"greatest": {Variables: csp.Uniform(3, top-2, top), Constraints: []csp.Constraint{different(0, 1, 2), less(0, 1)}},
	"least":    {Variables: csp.Uniform(3, -top, 2-top), Constraints: []csp.Constraint{different(0, 1, 2), less(0, 1)}},
	"both ends": {
		Variables:   []csp.Interval{{Min: -top, Max: 1 - top}, {Min: top - 1, Max: top}, {Min: 1, Max: 2}, {Min: 1, Max: 2}},
		Constraints: []csp.Constraint{different(2, 3)},
	},
	"a unit beside a distant variable": {
		Variables:   []csp.Interval{{Min: 1, Max: 2}, {Min: 1, Max: 2}, {Min: 60_000, Max: 60_001}},
		Constraints: []csp.Constraint{different(0, 1)}, Permutations: []int{0},
	},
	"a wide variable in no constraint": {
		Variables:   []csp.Interval{{Min: 1, Max: 2}, {Min: 1, Max: 2}, {Min: -1000, Max: 1000}},
		Sparse:      []csp.Listing{{Var: 2, Values: []int{-1000, -1, 1000}}},
		Constraints: []csp.Constraint{different(0, 1)},
	},
	"sparse": {
		Variables:   csp.Uniform(3, -top, top),
		Sparse:      []csp.Listing{{Var: 0, Values: []int{top, -1, -top}}, {Var: 1, Values: []int{-1, top}}, {Var: 2, Values: []int{-top, -1, 7}}},
		Constraints: []csp.Constraint{different(0, 1, 2), less(2, 1)},
	},
	"Booleans": {Variables: csp.Uniform(3, 0, 1), Constraints: []csp.Constraint{
		csp.Clause{Name: "one", Literals: []csp.Literal{csp.Eq(0, 1), csp.Eq(1, 0)}},
		csp.Clause{Name: "two", Literals: []csp.Literal{csp.Eq(1, 1), csp.Ne(2, 1)}},
	}},
	"repeated": {Variables: csp.Uniform(2, -4, 4), Constraints: []csp.Constraint{
		csp.Arithmetic{Name: "the square", Operator: csp.Times, X: 0, Y: 0, Result: 1},
		csp.Linear{Name: "the sum", Vars: []int{0, 1, 0}, Relation: csp.AtLeast},
	}},
	"different from itself": {Variables: csp.Uniform(2, -1, 1), Constraints: []csp.Constraint{different(0, 1, 0)}},
}

// hugeDomains have solutions, and far too many to list.
var hugeDomains = map[string]csp.Rules{
	"free":          {Variables: csp.Uniform(8, -top, top)},
	"all-different": {Variables: csp.Uniform(8, -top, top), Constraints: []csp.Constraint{different(0, 1, 2, 3, 4, 5, 6, 7)}},
	"long unit":     {Variables: csp.Uniform(4, -20_000, 20_000), Constraints: []csp.Constraint{different(0, 1, 2, 3)}},
	"ordered":       {Variables: csp.Uniform(3, -top, top), Constraints: []csp.Constraint{less(0, 1), less(1, 2)}},
}

func TestEveryPresetAnswersTrulyOnOddDomains(t *testing.T) {
	for name, rules := range oddDomains {
		p := problemOf(rules)
		want := modeltest.Solutions(p.model)
		for _, s := range Presets() {
			if s.AppliesTo(p) != nil {
				require.False(t, s.Complete(), "%s: %s", name, s.Name())
				continue
			}
			result, err := Solve(t.Context(), p, Config{Strategy: s, Solutions: All, MaxWork: 300_000, Record: true})
			require.NoError(t, err, "%s: %s", name, s.Name())
			assert.Equal(t, len(want) > 0, result.Status == Solved, "%s: %s", name, s.Name())
			if s.Complete() {
				assert.True(t, result.Exhausted, "%s: %s", name, s.Name())
				assert.ElementsMatch(t, want, result.Solutions, "%s: %s", name, s.Name())
			}
		}
	}
}

func TestEveryPresetThatAppliesSolvesHugeDomains(t *testing.T) {
	for name, rules := range hugeDomains {
		for _, s := range Presets() {
			if p := problemOf(rules); s.AppliesTo(p) == nil {
				result, err := Solve(t.Context(), p, Config{Strategy: s, MaxWork: 5_000_000})
				require.NoError(t, err, "%s: %s", name, s.Name())
				assert.Equal(t, Solved, result.Status, "%s: %s", name, s.Name())
			}
		}
	}
}

func TestOddDomainsCanBeWatched(t *testing.T) {
	for _, models := range []map[string]csp.Rules{oddDomains, hugeDomains} {
		for name, rules := range models {
			for _, s := range Presets() {
				if p := problemOf(rules); s.AppliesTo(p) == nil {
					t.Run(name+"/"+s.Name(), func(t *testing.T) { watch(t, p, Config{Strategy: s, MaxWork: 20_000}) })
				}
			}
		}
	}
}

// watch checks the sentences of a run, and its snapshots at the start and the end.
func watch(t *testing.T, p plainProblem, c Config) {
	t.Helper()
	_, err := Trace(t.Context(), p, c, func(step Step) error {
		require.NotRegexp(t, `%!|922337203685477580\d`, step.Text)
		return nil
	})
	require.NoError(t, err)
	run, err := Start(p, c, Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()
	first := <-run.Snapshots()
	run.Resume()
	outcome := <-run.Done()
	require.NoError(t, outcome.Err)
	for _, shot := range []*Snapshot{first, <-run.Snapshots()} {
		for v, role := range shot.Roles {
			require.True(t, role == Undecided || modeltest.Allows(p.model, v, shot.Values[v]))
			require.Positive(t, shot.Sizes[v])
		}
		require.False(t, slices.ContainsFunc(shot.History, func(s Sample) bool { return s.Cost < 0 || s.Candidates < 0 }))
	}
}

func TestContradictorySumsOverMillionsAreRefutedAtOnce(t *testing.T) {
	p := problemOf(csp.Rules{Variables: csp.Uniform(2, 0, 3_000_000), Constraints: []csp.Constraint{
		csp.Linear{Vars: []int{0, 1}, Relation: csp.AtMost, Target: 5},
		csp.Linear{Vars: []int{0, 1}, Relation: csp.AtLeast, Target: 10},
	}})
	for _, name := range []string{"auto", "learning", "propagate-split", "propagate-split-2004", "hybrid"} {
		if s := presetNamed(t, name); s.AppliesTo(p) == nil {
			result, err := Solve(t.Context(), p, Config{Strategy: s, MaxWork: 1000})
			require.NoError(t, err, name)
			assert.Equal(t, Unsatisfiable, result.Status, name)
		}
	}
}

func TestCreepingBoundsKeepTheTrailBounded(t *testing.T) {
	modeltest.SkipIfShort(t)
	p := problemOf(csp.Rules{Variables: csp.Uniform(2, -top, top), Constraints: []csp.Constraint{less(0, 1), less(1, 0)}})
	s, err := newSearch(p, Config{Strategy: presetNamed(t, "propagate-split")})
	require.NoError(t, err)
	require.True(t, s.Loop().Run(10_000_000))
	assert.Less(t, len(s.Loop().Latest().Domains.Trail()), 1<<20)
}

func TestBestOpenTellsOpenFromMinusOne(t *testing.T) {
	p := problemOf(csp.Rules{Variables: []csp.Interval{{Min: -1, Max: -1}, {Min: -1, Max: 5}}})
	result, err := Solve(t.Context(), p, Config{Strategy: Strategy{Strategy{}.inner.OnlyReductions()}})
	require.NoError(t, err)
	assert.Equal(t, []int{-1, Open}, result.Best)
	assert.Equal(t, []int{1}, result.BestOpen)
}
