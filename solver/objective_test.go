package solver

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

// withObjective adds one to a random problem: one of its variables, or a new one
// for a weighted sum that is wide enough to be probed. It returns the objective's
// value in each solution.
func withObjective(seed uint64) (p plainProblem, values []int) {
	r, m := rand.New(rand.NewPCG(seed, 3)), randomProblem(seed).model
	solutions, vars := modeltest.Solutions(m), len(m.Variables)
	m.Objective = &csp.Objective{Var: r.IntN(vars), Maximise: r.IntN(2) == 0}
	weights := make([]int64, vars)
	if weights[m.Objective.Var] = 1; r.IntN(2) == 0 {
		sum := csp.Linear{Vars: []int{vars}, Weights: []int64{-1}}
		for v := range weights {
			weights[v] = r.Int64N(101) - 50
			sum.Vars, sum.Weights = append(sum.Vars, v), append(sum.Weights, weights[v])
		}
		m.Variables, m.Constraints = append(m.Variables, csp.Interval{Min: -20_000, Max: 20_000}), append(m.Constraints, sum)
		m.Objective.Var = vars
	}
	for _, solution := range solutions {
		value := 0
		for v, weight := range weights {
			value += int(weight) * solution[v]
		}
		values = append(values, value)
	}
	return plainProblem{m}, values
}

func TestAnyCompositionOptimisesTruly(t *testing.T) {
	optimal := 0
	for seed := range uint64(modeltest.Scaled(800)) {
		p, values := withObjective(seed)
		o, c := p.model.Objective, randomConfig(t, seed, p)
		if p.model.Variables[o.Var].Min == -20_000 {
			c.MaxWork = 100_000 // without reductions, the sum takes long to guess
		}
		c.Record = true
		about := []any{"seed %d: %s", seed, c.Strategy.About()}
		result, err := Solve(t.Context(), p, c)
		require.NoError(t, err, about...)
		require.True(t, result.Exhausted || c.MaxWork > 0, about...)
		requireTrueBounds(t, *o, result, values, about)
		if result.Status != Solved {
			require.True(t, len(values) == 0 || !result.Exhausted, about...)
			continue
		}
		for i, solution := range result.Solutions[1:] {
			require.True(t, o.Better(result.Solutions[i][o.Var]).Holds(solution[o.Var]), about...)
		}
		require.Equal(t, result.Solutions[len(result.Solutions)-1][o.Var], *result.Objective, about...)
		if *result.Optimal {
			require.False(t, slices.ContainsFunc(values, o.Better(*result.Objective).Holds), about...)
			optimal++
		}
	}
	assert.Greater(t, optimal, modeltest.Scaled(200))
}

// requireTrueBounds holds a run's bounds to the objective's value in every solution.
func requireTrueBounds(t *testing.T, o csp.Objective, result Result, values []int, about []any) {
	t.Helper()
	require.Equal(t, result.Status == Unsatisfiable, result.Bound == nil, about...)
	last := result.History[len(result.History)-1]
	require.Equal(t, []*int{result.Objective, result.Bound}, []*int{last.Objective, last.Bound}, about...)
	if result.Exhausted {
		require.Equal(t, result.Objective, result.Bound, about...)
	}
	for i, s := range result.History[:len(result.History)-1] {
		if next := result.History[i+1]; next.Bound != nil {
			require.False(t, slices.ContainsFunc(values, o.Better(*next.Bound).Holds), about...)
			require.False(t, o.Better(*s.Bound).Holds(*next.Bound), about...)
		}
	}
}

func TestAssumedBoundsProveOnlyWhatTheyAreConclusiveFor(t *testing.T) {
	for _, conclusive := range []bool{false, true} {
		p, asked := sumOfThree(20), []int(nil)
		p.model.Conclusive = func(best []int) bool {
			asked = best
			return conclusive
		}
		result, err := Solve(t.Context(), p, Config{})
		require.NoError(t, err)
		assert.Equal(t, result.Solutions[0], asked)
		assert.Equal(t, []bool{conclusive, conclusive, conclusive, conclusive},
			[]bool{*result.Optimal, result.Exhausted, result.Bound != nil, result.Ending != AssumedBounds})

		p.model.Givens = []csp.Assignment{{Var: 0, Value: 1}, {Var: 1, Value: 2}}
		result, err = Solve(t.Context(), p, Config{})
		require.NoError(t, err)
		assert.Nil(t, asked)
		assert.Equal(t, map[bool]Status{false: Unknown, true: Unsatisfiable}[conclusive], result.Status)
	}
}

// sumOfThree maximises x+y+z, each up to most, with y ≤ x and x+z ≤ most.
func sumOfThree(most int) plainProblem {
	return plainProblem{&csp.Model{Rules: &csp.Rules{
		Variables: append(csp.Uniform(3, 0, most), csp.Interval{Max: 3 * most}),
		Constraints: []csp.Constraint{
			csp.Linear{Vars: []int{0, 1, 2, 3}, Weights: []int64{1, 1, 1, -1}},
			csp.Linear{Vars: []int{1, 0}, Weights: []int64{1, -1}, Relation: csp.AtMost},
			csp.Linear{Vars: []int{0, 2}, Relation: csp.AtMost, Target: int64(most)},
		},
		Objective: &csp.Objective{Var: 3, Maximise: true},
	}}}
}

func presetNamed(t *testing.T, name string) Strategy {
	t.Helper()
	s, err := Preset(name)
	require.NoError(t, err)
	return s
}

func TestOptimisingIsTheSameUnderAnyBudgetAndAfterCloning(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(200)) {
		r, p := rand.New(rand.NewPCG(seed, 4)), sumOfThree(200)
		if seed%4 > 0 {
			p, _ = withObjective(seed)
		}
		c := Config{Strategy: randomStrategy(t, r, p), Seed: seed, Solutions: All, MaxWork: 5000}
		whole := runInPieces(t, p, c, func() (int64, bool) { return search.Quantum, false })
		pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(2)*r.Int64N(100), r.IntN(30) == 0 })
		require.Equal(t, whole, pieces, "seed %d: %s", seed, c.Strategy.About())
	}
}

func TestAReplayRewindsTheBound(t *testing.T) {
	streamed := 0
	s, err := newSearch(sumOfThree(1000), Config{Each: func([]int) { streamed++ }})
	require.NoError(t, err)
	s.Loop().Run(300)
	midway := s.State().Clone()
	require.False(t, s.Loop().Run(1e9))
	totals, found := s.Loop().Totals(), s.Found()
	for _, goBack := range []func(){func() { s.Restore(midway) }, s.Rewind} {
		goBack()
		require.Less(t, s.Found(), found)
		require.False(t, s.Loop().Run(1e9))
		assert.Equal(t, totals, s.Loop().Totals())
		assert.Equal(t, []int{found, found}, []int{s.Found(), streamed})
	}
}

func TestAWideObjectiveDoesNotCreep(t *testing.T) {
	const most = 500_000_000
	for _, s := range Presets() {
		for _, maximise := range []bool{false, true} {
			rules := &csp.Rules{Variables: csp.Uniform(1, -most, most), Objective: &csp.Objective{Maximise: maximise}}
			p := plainProblem{&csp.Model{Rules: rules}}
			if s.AppliesTo(p) != nil {
				continue
			}
			result, err := Solve(t.Context(), p, Config{Strategy: s, MaxWork: 100_000})
			require.NoError(t, err, s.Name())
			assert.True(t, *result.Optimal, s.Name())
			assert.Equal(t, map[bool]int{false: -most, true: most}[maximise], *result.Objective, s.Name())
		}
	}
	// With x+z limited too, bounds would creep between the two sums, whatever the objective.
	sum := sumOfThree(most)
	sum.model.Constraints = sum.model.Constraints[:2]
	for _, name := range []string{"auto", "learning", "propagate-split", "propagate-split-2004"} {
		result, err := Solve(t.Context(), sum, Config{Strategy: presetNamed(t, name), MaxWork: 1_000_000})
		require.NoError(t, err, name)
		require.Equal(t, Solved, result.Status, name)
		assert.Equal(t, 3*most, *result.Objective, name)
		assert.True(t, *result.Optimal, name)
	}
}

func TestSolutionsSaysHowManyImprovementsAreKept(t *testing.T) {
	p := sumOfThree(1000)
	var all [][]int
	streaming, err := Solve(t.Context(), p, Config{Solutions: All, Each: func(s []int) { all = append(all, s) }})
	require.NoError(t, err)
	require.Greater(t, len(all), 3)
	assert.Equal(t, all[len(all)-1:], streaming.Solutions)
	for wanted, kept := range map[int]int{0: 1, 1: 1, 3: 3, All: len(all)} {
		result, err := Solve(t.Context(), p, Config{Solutions: wanted})
		require.NoError(t, err)
		assert.Equal(t, all[len(all)-kept:], result.Solutions)
		assert.Equal(t, Proved, result.Ending)
	}
}

func TestARunCutShortKeepsItsBest(t *testing.T) {
	result, err := Solve(t.Context(), sumOfThree(1e8), Config{MaxWork: 3000})
	require.NoError(t, err)
	assert.Equal(t, Solved, result.Status)
	text, err := json.Marshal(result)
	require.NoError(t, err)
	assert.Regexp(t, `"objective":\d+,"optimal":false`, string(text))

	result, err = Solve(t.Context(), latinSquare(3), Config{})
	require.NoError(t, err)
	text, err = json.Marshal(result)
	require.NoError(t, err)
	assert.NotRegexp(t, "objective|optimal", string(text))
}

func TestAWalkGoesOnImproving(t *testing.T) {
	p := latinSquare(12)
	p.model.Objective = &csp.Objective{Var: 17, Maximise: true}
	for _, name := range []string{"guided-walk", "min-conflicts", "move-tabu"} {
		result, err := Solve(t.Context(), p, Config{Strategy: presetNamed(t, name), MaxWork: 1e8})
		require.NoError(t, err, name)
		assert.Equal(t, 12, *result.Objective, name)
	}
}

func TestThreadsShareTheBound(t *testing.T) {
	// Eight different values add up to at least 36. The proof is long enough for threads to join.
	rules := &csp.Rules{Variables: append(csp.Uniform(8, 1, 20), csp.Interval{Max: 200}), Objective: &csp.Objective{Var: 8}}
	rules.Constraints = []csp.Constraint{
		csp.AllDifferent{Vars: []int{0, 1, 2, 3, 4, 5, 6, 7}},
		csp.Linear{Vars: []int{0, 1, 2, 3, 4, 5, 6, 7, 8}, Weights: []int64{1, 1, 1, 1, 1, 1, 1, 1, -1}},
	}
	result, err := Solve(t.Context(), plainProblem{&csp.Model{Rules: rules}}, Config{Threads: 3, MaxWork: 5e6})
	require.NoError(t, err)
	assert.Equal(t, 36, *result.Objective)
}

func TestCheckAndCandidatesIgnoreTheObjective(t *testing.T) {
	p := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 1), Objective: &csp.Objective{}}}}
	judgement, err := Check(t.Context(), p, Config{Strategy: presetNamed(t, "bt")})
	require.NoError(t, err)
	assert.Equal(t, Several, judgement.Verdict)
	domains, err := Candidates(p, Strategy{})
	require.NoError(t, err)
	assert.Equal(t, [][]int{{0, 1}}, domains)
}

// withHints gives a problem random definitions, many of them wrong, and hides some variables.
func withHints(seed uint64, p plainProblem) plainProblem {
	r, m := rand.New(rand.NewPCG(seed, 9)), p.model
	for i, c := range m.Constraints {
		if scope := c.Scope(); len(scope) > 0 && r.IntN(2) == 0 {
			m.Definitions = append(m.Definitions, csp.Definition{Var: scope[r.IntN(len(scope))], Constraint: i})
		}
	}
	m.Shown = r.Perm(len(m.Variables))[:r.IntN(len(m.Variables)+1)]
	return p
}

func TestBudgetsAndClonesNeverChangeARunOnAModel(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(300)) {
		r, p := rand.New(rand.NewPCG(seed, 4)), randomProblem(seed)
		var values []int
		if seed%4 > 0 {
			p, values = withObjective(seed)
		}
		p = withHints(seed, p)
		c := Config{Strategy: randomStrategy(t, r, p), Seed: seed, Solutions: All, MaxWork: 5000, Record: true}
		about := []any{"seed %d: %s", seed, c.Strategy.About()}
		whole := runInPieces(t, p, c, func() (int64, bool) { return search.Quantum, false })
		pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(2)*r.Int64N(100), r.IntN(30) == 0 })
		require.Equal(t, whole, pieces, about...)
		if o := p.model.Objective; o != nil {
			result, err := Solve(t.Context(), p, c)
			require.NoError(t, err, about...)
			requireTrueBounds(t, *o, result, values, about)
		}
	}
}

func TestSeekingBackShowsTheObjectiveAndBoundOfThatTime(t *testing.T) {
	run := start(t, jobShop(3, 6, 5), Config{Strategy: presetNamed(t, "lns")}, Pace{Paused: true})
	show := func(step int64) []any {
		run.SeekStep(step)
		shot := await(run, func(shot *Snapshot) bool { return shot.Steps == step })
		return []any{shot.Objective, shot.Bound, shot.Incumbent, shot.Solutions}
	}
	early, later := show(1), show(1500)
	require.NotEqual(t, early, later)
	run.Resume()
	require.True(t, *(<-run.Done()).Result.Optimal)
	assert.Equal(t, later, show(1500))
	assert.Equal(t, early, show(1))
}
