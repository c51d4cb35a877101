package emit

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A gate is a clause whose last literal also denies each of the others, and so
// is false just when one of them is true. It states a reified and, or an or.
type gate struct{ clause csp.Clause }

func (g gate) String() string { return g.clause.Name }

// Scope implements csp.Constraint.
func (g gate) Scope() []int { return g.clause.Scope() }

// Gate lets local search derive the last literal's variable.
func (g gate) Gate() []csp.Literal { return g.clause.Literals }

// parts yields the plain clauses that say the same.
func (g gate) parts(yield func(csp.Clause) bool) {
	literals := g.clause.Literals
	last := len(literals) - 1
	for i, more := 0, yield(g.clause); more && i < last; i++ {
		more = yield(csp.Clause{Name: g.clause.Name, Literals: []csp.Literal{literals[i].Not(), literals[last].Not()}})
	}
}

// Cost adds up those of the parts.
func (g gate) Cost(values []int) int64 {
	var cost int64
	for part := range g.parts {
		cost = min(cost+part.Cost(values), ir.MaxSum)
	}
	return cost
}

// Propagators implements csp.Propagating.
func (g gate) Propagators(b csp.Builder) []csp.Propagator {
	var all []csp.Propagator
	for part := range g.parts {
		all = append(all, part.Propagators(b)...)
	}
	return all
}

func clause(name string, c *ir.Clause) csp.Constraint {
	if c.Mode == ir.Always {
		return csp.Clause{Name: name, Literals: c.Literals}
	}
	controlled := csp.Clause{Name: name, Literals: slices.Concat(c.Literals, []csp.Literal{c.Literal.Not()})}
	if c.Mode == ir.If {
		return controlled
	}
	return gate{controlled}
}

// member says that the control's denial rules out each range of the set, and the control each gap.
func (e *emitter) member(name string, c *ir.Member) {
	b := e.out.Variables[c.Var]
	outside := func(lo, hi int, unless csp.Literal) {
		literals := []csp.Literal{unless}
		switch {
		case lo > b.Max || hi < b.Min:
			return
		case lo == hi:
			literals = append(literals, csp.Ne(c.Var, lo))
		case lo > b.Min && hi < b.Max:
			literals = append(literals, csp.Le(c.Var, lo-1), csp.Ge(c.Var, hi+1))
		case lo > b.Min:
			literals = append(literals, csp.Le(c.Var, lo-1))
		case hi < b.Max:
			literals = append(literals, csp.Ge(c.Var, hi+1))
		}
		e.add(csp.Clause{Name: name, Literals: literals})
	}
	next := -ir.Infinity - 1
	for i := range c.Set.Ranges() {
		r := c.Set.Range(i)
		if c.Mode == ir.Iff {
			outside(r.Min, r.Max, c.Literal)
		}
		outside(next, r.Min-1, c.Literal.Not())
		next = r.Max + 1
	}
	outside(next, ir.Infinity+1, c.Literal.Not())
}
