package solver

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/lns"
	"fixpoint/solver/internal/search"
)

// jobShop draws jobs that visit every machine, with a Boolean for the order of
// each two tasks on one. Variable 0 is the makespan.
func jobShop(seed uint64, jobs, machines int) plainProblem {
	r := rand.New(rand.NewPCG(seed, 5))
	rules := &csp.Rules{Variables: csp.Uniform(1+jobs*machines, 0, 20*jobs*machines), Objective: &csp.Objective{}}
	durations, onMachine := make([]int64, len(rules.Variables)), make([][]int, machines)
	before := func(x, y int) csp.Linear {
		return csp.Linear{Vars: []int{x, y}, Weights: []int64{1, -1}, Relation: csp.AtMost, Target: -durations[x]}
	}
	ordered := func(x, y int) csp.Literal {
		b := len(rules.Variables)
		rules.Definitions = append(rules.Definitions, csp.Definition{Var: b, Constraint: len(rules.Constraints)})
		rules.Variables = append(rules.Variables, csp.Interval{Max: 1})
		rules.Constraints = append(rules.Constraints, csp.Reified{Literal: csp.Eq(b, 1), Linear: before(x, y)})
		return csp.Eq(b, 1)
	}
	for job := range jobs {
		for i, machine := range r.Perm(machines) {
			task := 1 + job*machines + i
			durations[task] = 1 + r.Int64N(20)
			rules.Constraints = append(rules.Constraints, before(task, (task+1)*min(machines-1-i, 1)))
			for _, other := range onMachine[machine] {
				either := csp.Clause{Literals: []csp.Literal{ordered(task, other), ordered(other, task)}}
				rules.Constraints = append(rules.Constraints, either)
			}
			onMachine[machine] = append(onMachine[machine], task)
		}
	}
	return plainProblem{&csp.Model{Rules: rules}}
}

func TestEachNeighbourhoodReachesTheOptimumThatSplittingProves(t *testing.T) {
	for seed := range uint64(6) {
		p := jobShop(seed, 5, 4)
		want, err := Solve(t.Context(), p, Config{Strategy: presetWith(t, "propagate-split", "reduce=propagators", "split=weighted")})
		require.NoError(t, err)
		require.True(t, *want.Optimal)
		for _, part := range []string{"random", "connected", "stretch", "values"} {
			got, err := Solve(t.Context(), p, Config{Strategy: presetWith(t, "lns", "free="+part), Seed: seed})
			require.NoError(t, err)
			assert.Equal(t, *want.Objective, *got.Objective, "seed %d: %s", seed, part)
			assert.True(t, *got.Optimal, "seed %d: %s", seed, part)
		}
	}
}

func TestLNSClaimsNoProofThatItLacks(t *testing.T) {
	result, err := Solve(t.Context(), jobShop(1, 12, 12), Config{Strategy: presetNamed(t, "lns"), MaxWork: 5_000_000})
	require.NoError(t, err)
	require.Equal(t, Solved, result.Status)
	assert.False(t, *result.Optimal)
}

func TestLNSKeepsTheOrderOfTasksInTheBestSolution(t *testing.T) {
	const jobs, machines = 6, 5
	var best, start []int
	kept := 0
	c := Config{Strategy: presetNamed(t, "lns"), Each: func(solution []int) { best = solution }}
	_, err := Trace(t.Context(), jobShop(2, jobs, machines), c, func(step Step) error {
		switch {
		case strings.Contains(step.Text, "Undo every split, and free"):
			start = best
		case strings.Contains(step.Text, "which this round keeps"):
			kept++
			require.Greater(t, step.Changed[0], jobs*machines, step.Text)
			require.Equal(t, 1, start[step.Changed[0]], step.Text)
		}
		return nil
	})
	require.NoError(t, err)
	assert.Positive(t, kept)
}

func TestLNSWithoutAnObjectiveSaysSoAndStillProves(t *testing.T) {
	const pigeons = 7
	rules := &csp.Rules{Variables: csp.Uniform(pigeons, 1, pigeons-1)}
	for x := range pigeons {
		for y := range x {
			rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{x, y}, Weights: []int64{1, -1}, Relation: csp.NotEqual})
		}
	}
	var texts []string
	result, err := Trace(t.Context(), plainProblem{&csp.Model{Rules: rules}}, Config{Strategy: presetNamed(t, "lns")}, func(step Step) error {
		texts = append(texts, step.Text)
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, Unsatisfiable, result.Status)
	assert.True(t, slices.ContainsFunc(texts, func(text string) bool { return strings.HasPrefix(text, "There is no objective") }))
}

func TestAutoImprovesInALaneOfItsOwnAndMovesTheProvedBound(t *testing.T) {
	p := jobShop(1, 12, 12)
	s, err := newSearch(p, Config{MaxWork: 30_000_000})
	require.NoError(t, err)
	result, err := finish(t.Context(), s, nil)
	require.NoError(t, err)
	i := slices.IndexFunc(s.Loop().Lanes, lns.Runs)
	require.Positive(t, i)
	assert.Positive(t, s.Loop().Lanes[i].Solutions)

	plain, err := Solve(t.Context(), p, Config{Strategy: presetWith(t, "auto", "learn=none"), MaxWork: 30_000_000})
	require.NoError(t, err)
	assert.Less(t, *result.Objective, *plain.Objective)
	assert.Greater(t, *result.Bound, *plain.Bound)
}

func TestRoundsAreTheSameUnderAnyBudgetAndAfterCloning(t *testing.T) {
	for _, name := range []string{"lns", "auto"} {
		r, p := rand.New(rand.NewPCG(1, 6)), jobShop(3, 10, 8)
		c := Config{Strategy: presetNamed(t, name), Solutions: All, MaxWork: 3_000_000}
		whole := runInPieces(t, p, c, func() (int64, bool) { return search.Quantum, false })
		pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(2)*r.Int64N(1000), r.IntN(300) == 0 })
		require.Equal(t, whole, pieces, name)
	}
}

func TestThreadsWithRoundsAndSharedBoundsProveTheOptimum(t *testing.T) {
	for seed := range uint64(2) {
		p := jobShop(seed, 8, 7)
		want, err := Solve(t.Context(), p, Config{Strategy: presetNamed(t, "learning")})
		require.NoError(t, err)
		best := math.MaxInt
		s, err := newSearch(p, Config{Threads: 4, Seed: seed, Record: true, Each: func(solution []int) {
			assert.Less(t, solution[0], best)
			best = solution[0]
		}})
		require.NoError(t, err)
		got, err := finish(t.Context(), s, nil)
		require.NoError(t, err)
		require.False(t, s.Replayable(), "seed %d: no thread joined", seed)
		require.True(t, *got.Optimal)
		assert.Equal(t, []int{*want.Objective, *want.Objective}, []int{*got.Objective, best})
		requireTrueBounds(t, *p.model.Objective, got, []int{best}, []any{"seed %d", seed})
	}
}

func TestAPresetStoredWithoutTheOptionsForModelsOpensUnchanged(t *testing.T) {
	for _, preset := range Presets() {
		data, err := json.Marshal(preset)
		require.NoError(t, err)
		older := regexp.MustCompile(`"(annotations|free|weights)":"[^"]*",|,"weights":"[^"]*"`).ReplaceAll(data, nil)
		require.NotRegexp(t, `"(annotations|free|weights)"`, string(older))
		var read Strategy
		require.NoError(t, json.Unmarshal(older, &read))
		assert.Equal(t, preset, read)
	}
}
