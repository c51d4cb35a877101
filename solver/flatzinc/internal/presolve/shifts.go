package presolve

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// inlineShifts leaves out each y = x + c that is used only where c can be taken
// up: in sums, literals, all-differents and the indexes of arrays.
func inlineShifts(m *ir.Model) {
	var needed []bool
	for i, c := range m.Constraints {
		y, x, shift, ok := difference(m, c, csp.Equal)
		if !ok {
			continue
		}
		if needed == nil {
			needed = unshiftable(m)
		}
		if needed[y] || !needed[x] && m.DefinedBy(c) == x {
			x, y, shift = y, x, -shift
		}
		if _, gone := m.Views[x]; gone || needed[y] || !small(m.Bounds(x)) || !small(m.Bounds(y)) {
			continue
		}
		m.Line = c.Source().Line
		m.RestrictLike(x, y, -shift)
		m.Views[y], m.Constraints[i] = ir.View{Literal: csp.Literal{Var: x, Value: shift}, Shifted: true}, nil
		needed[x], needed[y] = true, true
	}
	if m.Compact(); len(m.Views) > 0 {
		for _, c := range m.Constraints {
			shifter{m}.rewrite(c)
		}
	}
}

func small(b csp.Interval) bool { return max(-b.Min, b.Max) <= maxOffset }

func unshiftable(m *ir.Model) []bool {
	needed := m.Observed()
	need := func(vars ...int) {
		for _, v := range vars {
			needed[m.Find(v)] = true
		}
	}
	for _, c := range m.Constraints {
		switch c := c.(type) {
		case *ir.Linear:
			if max(c.Target, -c.Target, slices.Max(c.Weights), -slices.Min(c.Weights)) > maxOffset/int64(len(c.Vars)) {
				need(c.Vars...) // its target might overflow
			}
		case *ir.Member:
			need(c.Var)
		case *ir.Global:
			switch g := c.Constraint.(type) {
			case csp.AllDifferent:
			case csp.ConstantElement:
				need(g.Result)
			case csp.Element:
				need(g.Result)
				need(g.Array...)
			default:
				need(g.Scope()...)
			}
		}
	}
	return needed
}

type shifter struct{ *ir.Model }

// replace puts x for y, and returns c.
func (s shifter) replace(y *int) int {
	view, ok := s.Views[s.Find(*y)]
	if ok {
		*y = view.Var
	}
	return view.Value
}

func (s shifter) literal(l *csp.Literal) {
	shift := s.replace(&l.Var)
	l.Value -= shift
}

func (s shifter) rewrite(c ir.Constraint) {
	if defined := int(c.Source().Defines); defined >= 0 {
		s.replace(&defined)
		c.Source().Defines = int32(defined)
	}
	if control := c.Controller(); control.Mode != ir.Always {
		s.literal(&control.Literal)
	}
	switch c := c.(type) {
	case *ir.Linear:
		for i := range c.Vars {
			c.Target -= c.Weights[i] * int64(s.replace(&c.Vars[i]))
		}
	case *ir.Clause:
		for i := range c.Literals {
			s.literal(&c.Literals[i])
		}
	case *ir.Global:
		c.Constraint = s.global(c.Constraint)
	}
}

func (s shifter) global(c csp.Constraint) csp.Constraint {
	switch c := c.(type) {
	case csp.AllDifferent:
		vars, offsets := slices.Clone(c.Vars), make([]int, len(c.Vars))
		for i := range vars {
			offsets[i] = c.Offset(i) + s.replace(&vars[i])
		}
		return newAllDifferent(vars, offsets)
	case csp.Element:
		c.First -= s.replace(&c.Index)
		return c
	case csp.ConstantElement:
		c.First -= s.replace(&c.Index)
		return c
	}
	return c
}
