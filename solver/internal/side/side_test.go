package side

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/belief"
	"fixpoint/solver/internal/cover"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

var searches = [...]func() []gi.Function{cover.Functions, belief.Functions}

// hybrid returns a lane's loop. Without propagators, only the splitter can find
// that a side constraint is broken.
func hybrid(t *testing.T, m *csp.Model, search []gi.Function, propagates bool) (*gi.Loop, *modeltest.Goal, *attempt) {
	t.Helper()
	net, err := kernel.Of(m)
	require.NoError(t, err)
	reductions := []gi.Function{reduce.NotEqual("singles"), reduce.HiddenSingles()}
	if propagates {
		reductions = append(reductions, reduce.Propagators(csp.DomainStrength))
	}
	own := Functions(net)
	loop, goal := modeltest.Loop(m, slices.Concat(reductions, []gi.Function{split.Leaf()}, own, search, []gi.Function{split.Backtrack()})...)
	return loop, goal, own[0].(*collector).attempt
}

func less(a, b int) csp.Linear {
	return csp.Linear{Vars: []int{b, a}, Weights: []int64{1, -1}, Relation: csp.AtLeast, Target: 1}
}

// gridWithAuxiliaries adds to a 12×12 grid an inequality, a wide sum of two cells,
// a Boolean for the order of two more, and a variable that nothing constrains.
func gridWithAuxiliaries(seed uint64) *csp.Model {
	m := modeltest.Grid(seed, 3, 4, 0.15)
	m.Givens = slices.DeleteFunc(m.Givens, func(g csp.Assignment) bool { return g.Var < 36 })
	sum, order := len(m.Variables), len(m.Variables)+1
	m.Variables = append(m.Variables, csp.Interval{Min: -1e9, Max: 1e9}, csp.Interval{Max: 1}, csp.Interval{Min: 1e6, Max: 2e6})
	m.Constraints = append(m.Constraints, less(5, 4),
		csp.Linear{Vars: []int{17, 30, sum}, Weights: []int64{1000, 1, -1}},
		csp.Reified{Literal: csp.Eq(order, 1), Linear: less(8, 21)})
	return m
}

func TestOnlySolutionsAreHandedInAndEachStepIsSaid(t *testing.T) {
	for seed := range uint64(12) {
		m := gridWithAuxiliaries(seed)
		loop, goal, _ := hybrid(t, m, searches[seed%2](), true)
		lane := loop.Lanes[0]
		for len(goal.Solutions) < 3 {
			require.Less(t, lane.Work, int64(2e7), "seed %d", seed)
			steps := lane.Steps
			require.True(t, loop.Run(1), "seed %d", seed)
			if _, note := lane.Describe(); lane.Steps > steps {
				require.NotEmpty(t, note.Text)
			}
			require.Equal(t, len(goal.Solutions) > 0, lane.Best() == 0, "seed %d", seed)
		}
		for _, solution := range goal.Solutions {
			for v, value := range solution {
				require.True(t, m.Variables[v].Min <= value && value <= m.Variables[v].Max && modeltest.Allows(m, v, value), "seed %d", seed)
			}
			assert.Zero(t, modeltest.Cost(m, solution), "seed %d", seed)
		}
	}
}

func TestExhaustionIsAProof(t *testing.T) {
	proofs := 0
	for seed := range uint64(300) {
		m := modeltest.Random(seed, false)
		want := modeltest.Solutions(m)
		loop, goal, _ := hybrid(t, m, cover.Functions(), seed%2 == 0)
		loop.Run(20_000)
		require.Subset(t, want, goal.Solutions, "seed %d", seed)
		if goal.Exhausted {
			proofs++
			require.Subset(t, goal.Solutions, want, "seed %d", seed)
		}
	}
	assert.Greater(t, proofs, 50)
}

// trap returns a grid on which the greedy splits leave no solution, and singles
// cannot tell: unless the last cell is 1, three cells of a box share two values.
func trap() *csp.Model {
	m := modeltest.Grid(4, 3, 3, 0)
	for _, v := range []int{0, 1, 10} {
		m.Constraints = append(m.Constraints, csp.Clause{Literals: []csp.Literal{csp.Eq(80, 1), csp.Le(v, 2)}})
	}
	return m
}

func TestAStalledSearchIsGivenOtherDomains(t *testing.T) {
	for _, search := range searches {
		loop, goal, state := hybrid(t, trap(), search(), true)
		for state.stalls == 0 {
			require.True(t, loop.Run(1000) && loop.Totals().Work < 2e7)
		}
		for found := len(goal.Solutions); len(goal.Solutions) == found; {
			require.True(t, loop.Run(1000) && loop.Totals().Work < 2e7)
		}
		assert.Zero(t, modeltest.Cost(trap(), goal.Solutions[len(goal.Solutions)-1]))
	}
}

func TestBudgetsAndClonesDoNotChangeARun(t *testing.T) {
	for seed := range uint64(8) {
		m, r := gridWithAuxiliaries(seed), rand.New(rand.NewPCG(seed, 0))
		if seed >= 6 {
			m = trap()
		}
		whole, _, _ := hybrid(t, m, searches[seed%2](), true)
		pieces, _, _ := hybrid(t, m, searches[seed%2](), true)
		whole.Run(300_000)
		for end := whole.Totals().Work; pieces.Totals().Work < end; {
			if pieces.Run(min(1+r.Int64N(300), end-pieces.Totals().Work)); r.IntN(10) == 0 {
				pieces = pieces.Clone()
			}
		}
		require.Equal(t, whole.Totals(), pieces.Totals(), "seed %d", seed)
		require.Equal(t, whole.Lanes[0].Values(), pieces.Lanes[0].Values(), "seed %d", seed)
	}
}

func TestAnEnumerationCountsWhatBreaksAConstraint(t *testing.T) {
	for seed := range uint64(100) {
		m := modeltest.Random(seed, false)
		loop, _ := modeltest.Loop(m)
		for i, c := range m.Constraints {
			var e enumeration
			e.take(loop.Lanes[0], i)
			alone := &csp.Model{Rules: &csp.Rules{Variables: m.Variables}, Givens: m.Givens, Excluded: m.Excluded}
			all := len(modeltest.Solutions(alone))
			alone.Constraints = []csp.Constraint{c}
			require.Equal(t, (all-len(modeltest.Solutions(alone)))*e.tuples, e.broken*all, "seed %d: the share that breaks %s", seed, c)
		}
	}
}

func TestFewCountsOpenVariablesOfConstraintsThatAreNotImplied(t *testing.T) {
	few := func(cells int, implied bool, givens ...csp.Assignment) bool {
		m, sum := modeltest.Grid(4, 2, 2, 0), csp.Linear{Implied: implied}
		for v := range cells {
			sum.Vars = append(sum.Vars, v)
		}
		m.Constraints, m.Givens = append(m.Constraints, sum), givens
		net, err := kernel.Of(m)
		require.NoError(t, err)
		return Few(net, m)
	}
	assert.True(t, few(4, false))
	assert.False(t, few(5, false))
	assert.True(t, few(16, true))
	assert.True(t, few(5, false, csp.Assignment{Var: 0, Value: 1}, csp.Assignment{Var: 1, Value: 2}))
}
