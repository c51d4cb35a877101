package reduce_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// byEvents hides the triggers of a constraint's propagators.
type byEvents struct{ csp.Propagating }

func (c byEvents) Propagators(b csp.Builder) (plain []csp.Propagator) {
	for _, p := range c.Propagating.Propagators(b) {
		plain = append(plain, struct{ csp.Propagator }{p})
	}
	return plain
}

// randomLogic returns clauses and equivalences over Booleans, short domains and one of two words.
func randomLogic(r *rand.Rand) *csp.Rules {
	rules := &csp.Rules{Variables: []csp.Interval{{Max: 1}, {Max: 1}, {Min: -2, Max: 2}, {Min: 3, Max: 6}, {Min: 1, Max: 3}, {Max: 66}}}
	on := func(v int) csp.Literal {
		domain := rules.Variables[v]
		return csp.Literal{Var: v, Relation: csp.Relation(r.IntN(4)), Value: domain.Max - r.IntN(min(domain.Max-domain.Min+1, 6))}
	}
	for range 5 {
		vars := r.Perm(len(rules.Variables))
		var c csp.Constraint = csp.Clause{Literals: []csp.Literal{on(vars[0]), on(vars[1]), on(vars[2])}[:2+r.IntN(2)]}
		if l := on(vars[1]); r.IntN(2) == 0 {
			c = csp.Reified{Literal: on(vars[0]), Linear: csp.Linear{Vars: []int{l.Var}, Relation: l.Relation, Target: int64(l.Value)}}
		}
		rules.Constraints = append(rules.Constraints, c)
	}
	return rules
}

func TestTriggersGiveTheSameTreeAsEventsForLessWork(t *testing.T) {
	search := func(rules *csp.Rules) gi.Counters {
		loop, _ := modeltest.Loop(&csp.Model{Rules: rules}, reduce.Propagators(csp.DomainStrength), split.Leaf(), split.Smallest(), split.Backtrack())
		loop.Run(math.MaxInt64)
		return loop.Totals()
	}
	var saved int64
	for seed := range uint64(100) {
		rules := randomLogic(rand.New(rand.NewPCG(seed, 1)))
		twin := rules.Clone()
		for i, c := range twin.Constraints {
			twin.Constraints[i] = byEvents{c.(csp.Propagating)}
		}
		got, want := search(rules), search(twin)
		require.Equal(t, []int64{want.Nodes, want.Failures, want.Solutions}, []int64{got.Nodes, got.Failures, got.Solutions}, "seed %d", seed)
		saved += want.Work - got.Work
	}
	require.Positive(t, saved)
}
