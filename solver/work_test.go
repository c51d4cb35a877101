package solver_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// metered never holds, and counts what is asked of it.
type metered struct {
	scope         []int
	costs, builds *int
}

func newMetered(scope ...int) metered { return metered{scope, new(int), new(int)} }

func (metered) String() string     { return "the meter" }
func (c metered) Scope() []int     { return c.scope }
func (c metered) Cost([]int) int64 { *c.costs++; return 1 }

func (c metered) Propagators(csp.Builder) []csp.Propagator { *c.builds++; return nil }

// workOut runs a strategy on rules that have no solution, until the work is spent.
func workOut(t *testing.T, rules *csp.Rules, strategy string, work int64) {
	t.Helper()
	compiled, err := solver.Compile(rules)
	require.NoError(t, err)
	p := compiled.Problem(nil, nil, func([]int) bool { return false })
	require.Equal(t, solver.WorkLimit, solve(t, p, solver.Config{Strategy: composed(t, strategy), MaxWork: work}).Ending, strategy)
}

func TestALongConstraintIsDearToTest(t *testing.T) {
	for _, strategy := range []string{"bt", "ac3-bt", "propagate-split", "propagate-split reduce=singles"} {
		c := newMetered(slices.Repeat([]int{0, 1}, 50_000)...)
		workOut(t, &csp.Rules{Variables: csp.Uniform(2, 1, 200), Constraints: []csp.Constraint{c}}, strategy, 100_000)
		assert.Less(t, *c.costs, 500, strategy)
	}
}

func TestTheBudgetHoldsWhileLargeTablesAreBuilt(t *testing.T) {
	table, last := csp.Table{Vars: []int{0, 1}}, newMetered(0)
	for i := range 2500 {
		table.Tuples = append(table.Tuples, []int{i / 50, i % 50})
	}
	rules := &csp.Rules{Variables: csp.Uniform(2, 0, 49), Constraints: append(slices.Repeat([]csp.Constraint{table}, 100), last)}
	for _, strategy := range []string{"auto", "learning"} {
		workOut(t, rules, strategy, 100_000)
		assert.Zero(t, *last.builds, strategy)
	}
}
