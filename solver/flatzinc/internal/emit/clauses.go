package emit

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A formula holds when all its clauses do. The search gets them one by one, but
// together they can define a Boolean for local search, and have one name.
type formula struct {
	name    string
	clauses [][]csp.Literal
	scope   []int
}

func newFormula(name string, clauses [][]csp.Literal) formula {
	f := formula{name: name, clauses: clauses}
	for _, literals := range clauses {
		for _, l := range literals {
			f.scope = append(f.scope, l.Var)
		}
	}
	slices.Sort(f.scope)
	f.scope = slices.Clone(slices.Compact(f.scope))
	return f
}

func (f formula) String() string { return f.name }

// Scope implements csp.Constraint.
func (f formula) Scope() []int { return f.scope }

// Cost adds up those of the clauses.
func (f formula) Cost(values []int) int64 {
	var cost int64
	for _, literals := range f.clauses {
		cost = min(cost+csp.Clause{Literals: literals}.Cost(values), ir.MaxSum)
	}
	return cost
}

// Propagators implements csp.Propagating.
func (f formula) Propagators(b csp.Builder) []csp.Propagator {
	var all []csp.Propagator
	for _, literals := range f.clauses {
		all = append(all, csp.Clause{Name: f.name, Literals: literals}.Propagators(b)...)
	}
	return all
}

func clause(name string, c *ir.Clause) csp.Constraint {
	if c.Mode == ir.Always {
		return csp.Clause{Name: name, Literals: c.Literals}
	}
	clauses := [][]csp.Literal{append(c.Literals, c.Literal.Not())}
	if c.Mode != ir.Iff {
		return csp.Clause{Name: name, Literals: clauses[0]}
	}
	for _, l := range c.Literals {
		clauses = append(clauses, []csp.Literal{l.Not(), c.Literal})
	}
	return gate{newFormula(name, clauses)}
}

// A gate is the formula for a reified clause.
type gate struct{ formula }

// Gate lets local search update it by its changed literals.
func (g gate) Gate() []csp.Literal { return g.clauses[0] }

// membership says that the control rules out each gap of the set, and its denial each range.
func membership(name string, c *ir.Member) csp.Constraint {
	var clauses [][]csp.Literal
	outside := func(lo, hi int, unless csp.Literal) {
		literals := []csp.Literal{unless}
		if lo == hi {
			literals = append(literals, csp.Ne(c.Var, lo))
		}
		if lo < hi && lo > -csp.MaxValue {
			literals = append(literals, csp.Le(c.Var, lo-1))
		}
		if lo < hi && hi < csp.MaxValue {
			literals = append(literals, csp.Ge(c.Var, hi+1))
		}
		if lo <= hi {
			clauses = append(clauses, literals)
		}
	}
	next := -csp.MaxValue
	for i := range c.Set.Ranges() {
		r := c.Set.Range(i)
		if outside(next, r.Min-1, c.Literal.Not()); c.Mode == ir.Iff {
			outside(r.Min, r.Max, c.Literal)
		}
		next = r.Max + 1
	}
	outside(next, csp.MaxValue, c.Literal.Not())
	return newFormula(name, append(clauses, []csp.Literal{c.Literal, c.Literal.Not()})[:max(len(clauses), 1)])
}
