package emit

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// clause adds the clause itself first, and then those that reify it.
func (e *emitter) clause(name string, c *ir.Clause) {
	if c.Mode == ir.Always {
		e.add(csp.Clause{Name: name, Literals: c.Literals})
		return
	}
	e.add(csp.Clause{Name: name, Literals: append(c.Literals, c.Literal.Not())})
	for i := 0; c.Mode == ir.Iff && i < len(c.Literals); i++ {
		e.add(csp.Clause{Name: name, Literals: []csp.Literal{c.Literals[i].Not(), c.Literal}})
	}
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
