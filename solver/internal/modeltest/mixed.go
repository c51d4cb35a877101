package modeltest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
)

// Mixed returns a model that is tight enough to have dead ends, with values of
// both signs, and constraints that reason about values, about bounds, or not at all.
func Mixed(seed uint64) *csp.Model {
	const vars = 6
	r := rand.New(rand.NewPCG(seed, 2))
	rules := &csp.Rules{Variables: csp.Uniform(vars, -1, 2)}
	rules.Variables[0] = csp.Interval{Max: 1}
	literal := func() csp.Literal {
		return csp.Literal{Var: r.IntN(vars), Relation: csp.Relation(r.IntN(4)), Value: r.IntN(4) - 1}
	}
	for range 3 + r.IntN(3) {
		s := r.Perm(vars)
		sum := csp.Linear{Vars: s[:3], Weights: []int64{1, int64(r.IntN(5) - 2), -1}, Relation: csp.Relation(r.IntN(4)), Target: int64(r.IntN(3) - 1)}
		kinds := [][]csp.Constraint{
			{sum},
			{csp.AllDifferent{Vars: s[:3+r.IntN(2)]}},
			{csp.AllDifferent{Vars: s[:3]}, csp.Linear{Vars: s[:3], Target: int64(r.IntN(4)), Distinct: true}},
			{csp.Clause{Literals: []csp.Literal{literal(), literal(), literal()}}},
			{csp.Reified{Literal: literal(), Linear: sum}},
			{csp.Element{Array: s[:3], Index: s[3], Result: s[4]}},
			{csp.Arithmetic{Operator: csp.Times, X: s[0], Y: s[1], Result: s[2]}},
			{costOnly{sum}},
			{boundsOnly{sum}},
		}
		rules.Constraints = append(rules.Constraints, kinds[r.IntN(len(kinds))]...)
	}
	return &csp.Model{Rules: rules}
}

// These hide a constraint's propagators.
type (
	costOnly   struct{ csp.Constraint }
	boundsOnly struct{ csp.Bounded }
)

// Widened returns a model with the same solutions, in which the odd variables
// are sparse over a range too long for a bit set.
func Widened(m *csp.Model) *csp.Model {
	m = m.Clone()
	for v := 1; v < len(m.Variables); v += 2 {
		domain := &m.Variables[v]
		if !slices.ContainsFunc(m.Sparse, func(l csp.Listing) bool { return l.Var == v }) {
			listing := csp.Listing{Var: v}
			for value := domain.Min; value <= domain.Max; value++ {
				listing.Values = append(listing.Values, value)
			}
			m.Sparse = append(m.Sparse, listing)
		}
		domain.Max = min(domain.Max+1<<17, csp.MaxValue)
	}
	m.Permutations = nil
	return m
}
