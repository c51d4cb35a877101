// Package modeltest gives tests small random models, and their solutions by
// plain enumeration.
package modeltest

import (
	"math"
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Random returns a model with every kind of constraint. In one of three, the
// values straddle two words of a bit set. With binary, no constraint but an
// all-different has more than two variables.
func Random(seed uint64, binary bool) *csp.Model {
	r := rand.New(rand.NewPCG(seed, 0))
	vars, size, low := 4+r.IntN(2), 3+r.IntN(2), r.IntN(2)
	if seed%3 == 0 {
		low = 62
	}
	rules := &csp.Rules{Variables: csp.Uniform(vars, low, low+size-1)}
	if r.IntN(2) == 0 {
		rules.Constraints, rules.Permutations = []csp.Constraint{csp.AllDifferent{Vars: r.Perm(vars)[:size]}}, []int{0}
	}
	for range 1 + r.IntN(3) {
		scope := r.Perm(vars)[:1+r.IntN(3)]
		rules.Constraints = append(rules.Constraints, randomConstraints(r, scope, rules.Variables[0], binary)...)
	}
	rules.Variables = append(rules.Variables, csp.Interval{})
	m := &csp.Model{Rules: rules}
	for v := range vars {
		switch value := low + r.IntN(size); r.IntN(8) {
		case 0:
			m.Givens = append(m.Givens, csp.Assignment{Var: v, Value: value})
		case 1, 2:
			m.Excluded = append(m.Excluded, csp.Assignment{Var: v, Value: value})
		}
	}
	return m
}

func randomConstraints(r *rand.Rand, scope []int, domain csp.Interval, binary bool) []csp.Constraint {
	kind := r.IntN(5)
	if binary && kind >= 2 {
		scope = scope[:min(len(scope), 2)]
	}
	var offsets []int
	var weights []int64
	var plain, weighted int64
	for range scope {
		value, weight := int64(domain.Min+r.IntN(domain.Max-domain.Min+1)), int64(r.IntN(5)-2)
		offsets, weights = append(offsets, r.IntN(3)-1), append(weights, weight)
		plain, weighted = plain+value, weighted+weight*value
	}
	switch {
	case kind == 0:
		return []csp.Constraint{csp.AllDifferent{Vars: scope}}
	case kind == 1:
		return []csp.Constraint{csp.AllDifferent{Vars: scope, Offsets: offsets}}
	case kind == 2:
		return []csp.Constraint{csp.AllDifferent{Vars: scope}, csp.Linear{Vars: scope, Target: plain, Distinct: true}}
	case kind == 3 && len(scope) > 1:
		return []csp.Constraint{csp.Disjoint{A: scope[0], B: scope[1], DurationA: 1 + r.IntN(2), DurationB: 1 + r.IntN(2)}}
	}
	return []csp.Constraint{csp.Linear{Vars: scope, Weights: weights, Relation: csp.Relation(r.IntN(3)), Target: weighted}}
}

// Cost adds up the plain costs of a model's constraints.
func Cost(m *csp.Model, values []int) (total int64) {
	for _, c := range m.Constraints {
		total += c.Cost(values)
	}
	return total
}

// Solutions tries every assignment, in ascending order.
func Solutions(m *csp.Model) [][]int {
	var solutions [][]int
	domains := Domains(m)
	var extend func(values []int)
	extend = func(values []int) {
		v := len(values)
		if v == len(m.Variables) {
			if Cost(m, values) == 0 {
				solutions = append(solutions, slices.Clone(values))
			}
			return
		}
		for _, value := range domains[v] {
			extend(append(values, value))
		}
	}
	extend(make([]int, 0, len(m.Variables)))
	return solutions
}

// declared lists a variable's values in ascending order.
func declared(m *csp.Model, v int) (values []int) {
	for _, listing := range m.Sparse {
		if listing.Var == v {
			return slices.Compact(slices.Sorted(slices.Values(listing.Values)))
		}
	}
	for value := m.Variables[v].Min; value <= m.Variables[v].Max; value++ {
		values = append(values, value)
	}
	return values
}

// Allows reports whether the domains, givens and exclusions let a variable have a value.
func Allows(m *csp.Model, v, value int) bool {
	omits := func(l csp.Listing) bool { return l.Var == v && !slices.Contains(l.Values, value) }
	if value < m.Variables[v].Min || value > m.Variables[v].Max || slices.ContainsFunc(m.Sparse, omits) {
		return false
	}
	overruled := func(given csp.Assignment) bool { return given.Var == v && given.Value != value }
	return !slices.ContainsFunc(m.Givens, overruled) && !slices.Contains(m.Excluded, csp.Assignment{Var: v, Value: value})
}

// A Goal collects every solution, and is reached when there are no more.
type Goal struct {
	Solutions [][]int
	Exhausted bool
}

// Accept implements gi.Goal.
func (g *Goal) Accept(values []int) bool {
	g.Solutions = append(g.Solutions, slices.Clone(values))
	return true
}

// Exhaust implements gi.Goal.
func (g *Goal) Exhaust() { g.Exhausted = true }

// Reached implements gi.Goal.
func (g *Goal) Reached() bool { return g.Exhausted }

// Loop puts functions in one lane over a model, which must be valid.
func Loop(m *csp.Model, functions ...gi.Function) (*gi.Loop, *Goal) {
	net, err := kernel.Of(m)
	if err != nil {
		panic(err)
	}
	goal, lane := &Goal{}, gi.NewLane(net, kernel.NewDomains(net, m), gi.NewRandom(1, 0), functions)
	return gi.NewLoop(goal, &gi.RoundRobin{Turn: math.MaxInt64}, lane), goal
}
