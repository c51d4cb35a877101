package solver

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

func presetWith(t *testing.T, name string, settings ...string) Strategy {
	t.Helper()
	s := presetNamed(t, name)
	for _, setting := range settings {
		option, value, _ := strings.Cut(setting, "=")
		var err error
		s, err = s.With(option, value)
		require.NoError(t, err)
	}
	return s
}

// withArcs draws a backjumper with any look-ahead and orders, or AC-3 under a split.
func withArcs(t *testing.T, r *rand.Rand) Strategy {
	t.Helper()
	if r.IntN(3) == 0 {
		settings := [][]string{{}, {"learn=always"}, {"choose=shares"}, {"order=split,reduce,walk"}, {"reduce=bound,arc"}, {"split=weighted"}}
		return presetWith(t, "ac3-bt", append([]string{"split=smallest"}, settings[r.IntN(len(settings))]...)...)
	}
	var settings []string
	for _, o := range Options() {
		if slices.Contains([]string{"lookahead", "variable-order", "value-order"}, o.Name) {
			settings = append(settings, o.Name+"="+randomValue(r, o))
		}
	}
	return presetWith(t, []string{"bt", "bj", "cbj", "ac3-bj", "ac3-cbj"}[r.IntN(5)], settings...)
}

func TestArcsAndOrdersKeepEverySolutionAndTheBest(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(400)) {
		r, m := rand.New(rand.NewPCG(seed, 4)), modeltest.Binary(seed, 6, 4)
		want := modeltest.Solutions(m)
		if seed%4 == 0 {
			m = modeltest.Widened(m)
		}
		c := Config{Strategy: withArcs(t, r), Seed: seed, Solutions: All}
		about := []any{"seed %d: %s", seed, c.Strategy.About()}
		result, err := Solve(t.Context(), plainProblem{m}, c)
		require.NoError(t, err, about...)
		require.Equal(t, want, slices.SortedFunc(slices.Values(result.Solutions), slices.Compare), about...)
		if len(want) == 0 {
			continue
		}
		o := csp.Objective{Var: r.IntN(len(m.Variables)), Maximise: r.IntN(2) == 0}
		m.Objective = &o
		result, err = Solve(t.Context(), plainProblem{m}, c)
		require.NoError(t, err, about...)
		require.True(t, *result.Optimal, about...)
		require.False(t, slices.ContainsFunc(want, func(s []int) bool { return o.Better(*result.Objective).Holds(s[o.Var]) }), about...)
	}
}

func TestLookingAtArcsNeverChangesARun(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(150)) {
		r, p := rand.New(rand.NewPCG(seed, 5)), plainProblem{modeltest.Binary(seed, 9, 3)}
		if seed%3 == 0 {
			p.model.Objective = &csp.Objective{Var: r.IntN(9), Maximise: true}
		}
		c := Config{Strategy: withArcs(t, r), Seed: seed, Solutions: 5, MaxWork: 3000}
		whole := runInPieces(t, p, c, func() (int64, bool) { return search.Quantum, false })
		pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(2)*r.Int64N(20), r.IntN(8) == 0 })
		require.Equal(t, whole, pieces, "seed %d: %s", seed, c.Strategy.About())
	}
}

func TestTheAC3PresetsReviseArcsOnlyBeforeTheSearch(t *testing.T) {
	var functions []string
	_, err := Trace(t.Context(), latinSquare(5), Config{Strategy: presetNamed(t, "ac3-cbj")}, func(step Step) error {
		functions = append(functions, step.Function)
		assert.Equal(t, step.Function == "arc consistency", strings.HasPrefix(step.Text, "A"), step.Text)
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, []string{"arc consistency", "conflict-directed backjumping"}, slices.Compact(functions))
}

func TestAValueThatLookAheadFixesIsStillAChoice(t *testing.T) {
	s, err := newSearch(latinSquare(3), Config{Strategy: presetWith(t, "bt", "lookahead=forward")})
	require.NoError(t, err)
	for s.Loop().Totals().Nodes < 3 {
		s.Loop().Run(1)
	}
	assert.Equal(t, []Role{Given, Chosen, Deduced, Undecided}, snapshotOf(s, true).Roles[:4])
}

func TestTooManyArcsAreRefusedOrDoneWithout(t *testing.T) {
	all := csp.AllDifferent{}
	for v := range 2100 {
		all.Vars = append(all.Vars, v)
	}
	p := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(len(all.Vars), 1, 2), Constraints: []csp.Constraint{all}}}}
	require.ErrorContains(t, presetWith(t, "bt", "lookahead=forward").AppliesTo(p), "there are 4407900 where the limit is 4194304")
	result, err := Solve(t.Context(), p, Config{Strategy: presetNamed(t, "ac3-bt")})
	require.NoError(t, err)
	assert.Equal(t, Unsatisfiable, result.Status)
}

func TestAClashOfSeveralVariablesNamesThemAndTheirConstraint(t *testing.T) {
	p := problemOf(csp.Rules{Variables: csp.Uniform(3, 1, 2), Constraints: []csp.Constraint{csp.Linear{Name: "the sum", Vars: []int{0, 1, 2}, Target: 4}}})
	var sentences []string
	watchEveryStep(t, p, Config{Strategy: presetNamed(t, "cbj")}, func(s *Snapshot) { sentences = append(sentences, s.Step.Text) })
	assert.Contains(t, sentences, "x2 cannot be 1: with x0 and x1, that breaks the sum.")
}

func TestLookingAheadWithNoArcsCanBeWatched(t *testing.T) {
	sum := csp.Linear{Vars: []int{0, 1, 2, 3}, Target: 8}
	p := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(4, 1, 3), Constraints: []csp.Constraint{sum}}}}
	c := Config{Strategy: presetWith(t, "ac3-cbj", "lookahead=forward"), Solutions: All, MaxWork: 100_000}
	watched := runInPieces(t, p, c, func() (int64, bool) { return 1, true })
	assert.Equal(t, runInPieces(t, p, c, func() (int64, bool) { return c.MaxWork, false }), watched)
}
