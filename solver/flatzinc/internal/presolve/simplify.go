// Package presolve rewrites a model into one with the same solutions that suits
// the search. Simplify folds what is known, and Structure finds what MiniZinc has
// taken apart. Neither does the search's work: no constraint of two or more
// variables narrows a domain here, so that there is something to watch.
package presolve

import (
	"context"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// Simplifying stops after this many sweeps, so that its time is in proportion to
// the model. What is left then is left to the search.
const maxSweeps = 8

type simplifier struct {
	*ir.Model
	// places has 1 + a variable's place in the sum or clause at hand, or 0.
	places []int32
}

// Simplify merges equal variables, folds constants, turns unary constraints into
// domains and drops what is entailed.
func Simplify(ctx context.Context, m *ir.Model) error {
	if err := sweep(ctx, m); err != nil || m.Stopped() {
		return err
	}
	if inlineShifts(m); len(m.Views) == 0 {
		return nil
	}
	return sweep(ctx, m)
}

func sweep(ctx context.Context, m *ir.Model) error {
	s := simplifier{m, make([]int32, m.Vars())}
	for round, changes := 0, -1; round < maxSweeps && changes != m.Changes && !m.Stopped(); round++ {
		m.Settle()
		changes = m.Changes
		for k := range m.Constraints {
			if err := ctx.Err(); err != nil {
				return err
			}
			i := k
			if round%2 == 1 { // news travels against the file's order too
				i = len(m.Constraints) - 1 - k
			}
			m.Line = m.Constraints[i].Source().Line
			m.Constraints[i] = s.simplify(m.Constraints[i])
		}
		m.Compact()
	}
	m.Settle()
	return m.Err
}

// simplify returns what is to stand for a constraint, or nil.
func (s *simplifier) simplify(c ir.Constraint) ir.Constraint {
	control, denied := c.Controller(), false
	if control.Mode != ir.Always {
		var truth ir.Truth
		switch control.Literal, truth = s.Resolve(control.Literal); {
		case truth == ir.False && control.Mode == ir.If:
			return nil
		case truth != ir.Open:
			*control, denied = ir.Control{}, truth == ir.False
		}
	}
	switch c := c.(type) {
	case *ir.Linear:
		if denied {
			c.Negate()
		}
		return s.linear(c)
	case *ir.Clause:
		return s.clause(c, denied)
	case *ir.Member:
		return s.member(c, denied)
	case *ir.Global:
		return s.global(c)
	}
	return c
}

// decide draws the consequence of a constraint's truth, after which it can go.
func (s *simplifier) decide(control ir.Control, truth ir.Truth) ir.Constraint {
	switch {
	case truth == ir.False && control.Mode == ir.Always:
		s.Fail()
	case truth == ir.False:
		s.Assert(control.Literal.Not())
	case control.Mode == ir.Iff:
		s.Assert(control.Literal)
	}
	return nil
}

// literal simplifies a constraint that has come down to one.
func (s *simplifier) literal(origin ir.Origin, control ir.Control, l csp.Literal) ir.Constraint {
	l, truth := s.Resolve(l)
	switch {
	case truth != ir.Open:
		return s.decide(control, truth)
	case control.Mode == ir.Always:
		s.Assert(l)
		return nil
	case control.Mode == ir.If:
		return &ir.Clause{Origin: origin, Literals: []csp.Literal{control.Literal.Not(), l}}
	case s.Boolean(l.Var) && s.Boolean(control.Literal.Var) && l.Holds(1) == control.Literal.Holds(1):
		s.Unify(l.Var, control.Literal.Var)
		return nil
	}
	return ir.Unary(origin, control, l)
}

func (s *simplifier) clause(c *ir.Clause, denied bool) ir.Constraint {
	if denied {
		for _, l := range c.Literals {
			s.Assert(l.Not())
		}
		return nil
	}
	if c.Mode == ir.If {
		c.Literals, c.Control = append(c.Literals, c.Literal.Not()), ir.Control{}
	}
	open, holds := c.Literals[:0], false
	for _, l := range c.Literals {
		l, truth := s.Resolve(l)
		place := s.places[l.Var]
		switch {
		case truth != ir.Open:
			holds = holds || truth == ir.True
		case place > 0 && open[place-1] == l:
		case place > 0 && s.Boolean(l.Var):
			holds = true
		default:
			open = append(open, l)
			s.places[l.Var] = int32(len(open))
		}
	}
	for _, l := range open {
		s.places[l.Var] = 0
	}
	switch c.Literals = open; {
	case holds || len(open) == 0:
		return s.decide(c.Control, ir.TruthOf(holds, true))
	case len(open) == 1:
		return s.literal(c.Origin, c.Control, open[0])
	}
	return c
}

func (s *simplifier) member(c *ir.Member, denied bool) ir.Constraint {
	if denied {
		for i := range c.Set.Ranges() {
			s.Exclude(c.Var, c.Set.Range(i).Min, c.Set.Range(i).Max)
		}
		return nil
	}
	if c.Mode == ir.Always {
		s.RestrictTo(c.Var, c.Set)
		return nil
	}
	b := s.Bounds(c.Var)
	for c.Set.Ranges() > 0 && c.Set.Range(0).Max < b.Min {
		c.Set = c.Set[2:]
	}
	for c.Set.Ranges() > 0 && c.Set.Range(c.Set.Ranges()-1).Min > b.Max {
		c.Set = c.Set[:len(c.Set)-2]
	}
	if c.Set.Ranges() == 0 {
		return s.decide(c.Control, ir.False)
	}
	switch r := c.Set.Range(0); {
	case c.Set.Ranges() > 1:
	case r.Min == r.Max:
		return s.literal(c.Origin, c.Control, csp.Eq(c.Var, r.Min))
	case r.Min <= b.Min:
		return s.literal(c.Origin, c.Control, csp.Le(c.Var, r.Max))
	case r.Max >= b.Max:
		return s.literal(c.Origin, c.Control, csp.Ge(c.Var, r.Min))
	}
	return c
}
