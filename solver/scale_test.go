package solver

import (
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
)

// randomClauses has some clauses of three literals for each Boolean. The threshold
// of satisfiability is at about 4.3.
func randomClauses(vars, each int) *csp.Rules {
	r, rules := rand.New(rand.NewPCG(1, 1)), &csp.Rules{Variables: csp.Uniform(vars, 0, 1)}
	for range each * vars {
		literals := make([]csp.Literal, 3)
		for i := range literals {
			literals[i] = csp.Eq(r.IntN(vars), r.IntN(2))
		}
		rules.Constraints = append(rules.Constraints, csp.Clause{Literals: literals})
	}
	return rules
}

// chain relates each variable, from 0 to most, to the next: x[i] − x[i+1] to a target.
func chain(vars, most int, relation csp.Relation, target int64) *csp.Rules {
	rules, weights := &csp.Rules{Variables: csp.Uniform(vars, 0, most)}, []int64{1, -1}
	for v := range vars - 1 {
		rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{v, v + 1}, Weights: weights, Relation: relation, Target: target})
	}
	return rules
}

// pairs is a chain of all-different constraints.
func pairs(vars int) *csp.Rules {
	rules := &csp.Rules{Variables: csp.Uniform(vars, 0, 2)}
	for v := range vars - 1 {
		rules.Constraints = append(rules.Constraints, csp.AllDifferent{Vars: []int{v, v + 1}})
	}
	return rules
}

var largeModels = []struct {
	name  string
	rules func(vars int) *csp.Rules
}{
	{"clauses", func(vars int) *csp.Rules { return randomClauses(vars, 2) }},
	{"free", func(vars int) *csp.Rules { return &csp.Rules{Variables: csp.Uniform(vars, 0, 1)} }},
	{"pairs", pairs},
	{"different", func(vars int) *csp.Rules { return chain(vars, 9, csp.NotEqual, 0) }},
	{"different-wide", func(vars int) *csp.Rules { return chain(vars, 1e9, csp.NotEqual, 0) }},
	{"ascending", func(vars int) *csp.Rules { return chain(vars, 99, csp.AtMost, 0) }},
	{"ascending-wide", func(vars int) *csp.Rules { return chain(vars, 1e9, csp.AtMost, 0) }},
	{"increasing", func(vars int) *csp.Rules { return chain(vars, 1e9, csp.AtMost, -1) }},
}

func TestLargeModelsTakeWorkInProportion(t *testing.T) {
	vars := modeltest.Scaled(20_000)
	for _, model := range largeModels {
		p := plainProblem{&csp.Model{Rules: model.rules(vars)}}
		result, err := Solve(t.Context(), p, Config{MaxWork: 2000 * int64(vars)})
		require.NoError(t, err, model.name)
		assert.Equal(t, Solved, result.Status, model.name)
	}
}

func TestAWalkFinishesClausesOnWhichSplittingStalls(t *testing.T) {
	modeltest.SkipIfShort(t)
	result, err := Solve(t.Context(), plainProblem{&csp.Model{Rules: randomClauses(20_000, 3)}}, Config{MaxWork: 40_000_000})
	require.NoError(t, err)
	assert.Equal(t, Solved, result.Status)
}

func TestMoreVariablesThanTheGuidedWalkCanNumber(t *testing.T) {
	result, err := Solve(t.Context(), plainProblem{&csp.Model{Rules: pairs(70_000)}}, Config{})
	require.NoError(t, err)
	assert.Equal(t, Solved, result.Status)
}

func TestMakingPropagatorsHeedsTheBudget(t *testing.T) {
	compiled, err := Compile(chain(50_000, 9, csp.NotEqual, 0))
	require.NoError(t, err)
	p := compiled.Problem(nil, nil, func([]int) bool { return true })
	c := Config{Strategy: presetNamed(t, "propagate-split"), MaxWork: 500_000}
	// The second run finds the propagators made.
	pieces := runInPieces(t, p, c, func() (int64, bool) { return 1000, false })
	assert.Equal(t, pieces, runInPieces(t, p, c, func() (int64, bool) { return c.MaxWork, false }))
}

// BenchmarkMillionVariables reports the memory that the process has taken from
// the system, which is a model's peak if it is run alone.
func BenchmarkMillionVariables(b *testing.B) {
	for _, model := range largeModels {
		b.Run(model.name, func(b *testing.B) {
			p := plainProblem{&csp.Model{Rules: model.rules(1_000_000)}}
			for b.Loop() {
				result, err := Solve(b.Context(), p, Config{MaxWork: 2e9})
				require.NoError(b, err)
				require.Equal(b, Solved, result.Status)
				b.ReportMetric(float64(result.Work), "work")
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys>>20), "peak-MiB")
		})
	}
}
