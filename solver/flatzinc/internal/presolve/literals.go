package presolve

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// inlineLiterals leaves out each Boolean that only names a fact such as x ≤ 3, and
// only where that fact can stand itself: in clauses and as a control.
func inlineLiterals(m *ir.Model) {
	needed := m.Observed()
	need := func(v int) { needed[m.Find(v)] = true }
	for _, c := range m.Constraints {
		if _, isClause := c.(*ir.Clause); !isClause {
			c.Visit(need)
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
		case !inlined:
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
