package presolve

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// inlineLiterals leaves out each Boolean that only names a fact such as x ≤ 3, and
// only where that fact can stand itself: in clauses and as a control.
func inlineLiterals(m *ir.Model) {
	needed := neededAsVariables(m)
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
	eachLiteral(m, func(l *csp.Literal) {
		view, inlined := m.Views[m.Find(l.Var)]
		switch {
		case !inlined:
		case l.Holds(1):
			*l = view.Literal
		default:
			*l = view.Not()
		}
	})
}

// neededAsVariables marks the variables for which no fact could stand.
func neededAsVariables(m *ir.Model) []bool {
	needed := m.Observed()
	need := func(v int) { needed[m.Find(v)] = true }
	for _, c := range m.Constraints {
		if _, isClause := c.(*ir.Clause); !isClause {
			c.Visit(need)
		}
	}
	// If x became a Boolean in the last sweep, a literal such as x ≤ 3 may be left,
	// which says neither that it is true nor that it is false.
	eachLiteral(m, func(l *csp.Literal) {
		if l.Holds(0) == l.Holds(1) {
			need(l.Var)
		}
	})
	return needed
}

// eachLiteral visits those of the clauses and the controls.
func eachLiteral(m *ir.Model, visit func(*csp.Literal)) {
	for _, c := range m.Constraints {
		if clause, ok := c.(*ir.Clause); ok {
			for i := range clause.Literals {
				visit(&clause.Literals[i])
			}
		}
		if c != nil && c.Controller().Mode != ir.Always {
			visit(&c.Controller().Literal)
		}
	}
}
