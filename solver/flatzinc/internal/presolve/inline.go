package presolve

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// inlineLiterals leaves out each Boolean that only names a fact such as x ≤ 3, and
// only where that fact can stand itself: in clauses and as a control.
func inlineLiterals(m *ir.Model) {
	needed := m.Observed()
	for _, c := range m.Constraints {
		if _, isClause := c.(*ir.Clause); !isClause {
			c.Visit(func(v int) { needed[m.Find(v)] = true })
		}
	}
	for i, c := range m.Constraints {
		link, ok := c.(*ir.Linear)
		if !ok || link.Mode != ir.Iff {
			continue
		}
		fact, unary := link.AsLiteral()
		control, truth := m.Resolve(link.Literal)
		if !unary || truth != ir.Open || needed[control.Var] || !m.Boolean(control.Var) {
			continue
		}
		if !control.Holds(1) {
			fact = fact.Not()
		}
		m.Views[control.Var], needed[control.Var], m.Constraints[i] = ir.View{Literal: fact}, true, nil
	}
	inline := func(l *csp.Literal) {
		view, inlined := m.Views[m.Find(l.Var)]
		switch {
		case !inlined || l.Holds(0) == l.Holds(1):
		case l.Holds(1):
			*l = view.Literal
		default:
			*l = view.Not()
		}
	}
	for _, c := range m.Constraints {
		if clause, ok := c.(*ir.Clause); ok {
			for i := range clause.Literals {
				inline(&clause.Literals[i])
			}
		}
		if c != nil && c.Controller().Mode != ir.Always {
			inline(&c.Controller().Literal)
		}
	}
}

// inlineShifts leaves out each y = x + c that serves only in all-differents,
// which take c as an offset.
func inlineShifts(m *ir.Model) {
	// A variable that can go has one other use, its equation.
	uses, observed := make([]int32, m.Vars()), m.Observed()
	inAllDifferent := make([]bool, m.Vars())
	for _, c := range m.Constraints {
		if _, ok := allDifferent(c); ok {
			c.Visit(func(v int) { inAllDifferent[m.Find(v)] = true })
			continue
		}
		c.Visit(func(v int) { uses[m.Find(v)]++ })
		if control := c.Controller(); control.Mode != ir.Always {
			uses[m.Find(control.Literal.Var)]++
		}
	}
	spare := func(v int) bool { return inAllDifferent[v] && uses[v] == 1 && !observed[v] }
	for i, c := range m.Constraints {
		y, x, shift, ok := difference(m, c, csp.Equal)
		if ok && !spare(y) {
			x, y, shift = y, x, -shift
		}
		if ok && spare(y) {
			m.Line = c.Source().Line
			m.RestrictLike(x, y, -shift)
			m.Views[y], m.Constraints[i] = ir.View{Literal: csp.Literal{Var: x, Value: shift}, Shifted: true}, nil
		}
	}
	for _, c := range m.Constraints {
		if all, ok := allDifferent(c); ok && len(m.Views) > 0 {
			c.(*ir.Global).Constraint = withOffsets(m, all)
		}
	}
}

func withOffsets(m *ir.Model, c csp.AllDifferent) csp.AllDifferent {
	vars, offsets := slices.Clone(c.Vars), make([]int, len(c.Vars))
	for i, v := range vars {
		if offsets[i] = c.Offset(i); m.Views[m.Find(v)].Shifted {
			view := m.Views[m.Find(v)]
			vars[i], offsets[i] = view.Var, offsets[i]+view.Value
		}
	}
	return newAllDifferent(vars, offsets)
}

// newAllDifferent leaves out offsets that are all the same.
func newAllDifferent(vars, offsets []int) csp.AllDifferent {
	if slices.Min(offsets) == slices.Max(offsets) {
		offsets = nil
	}
	return csp.AllDifferent{Vars: vars, Offsets: offsets}
}

func allDifferent(c ir.Constraint) (all csp.AllDifferent, ok bool) {
	if g, isGlobal := c.(*ir.Global); isGlobal {
		all, ok = g.Constraint.(csp.AllDifferent)
	}
	return all, ok
}

// A larger offset could overflow when several are added.
const maxOffset = 1 << 28

// difference reads a constraint as x r y + offset, for two different variables.
func difference(m *ir.Model, c ir.Constraint, r csp.Relation) (x, y, offset int, ok bool) {
	l, isLinear := c.(*ir.Linear)
	if !isLinear || l.Mode != ir.Always || l.Relation != r || max(l.Target, -l.Target) > maxOffset {
		return 0, 0, 0, false
	}
	if x, y, ok = l.Difference(); !ok {
		return 0, 0, 0, false
	}
	return m.Find(x), m.Find(y), int(l.Target), m.Find(x) != m.Find(y)
}
