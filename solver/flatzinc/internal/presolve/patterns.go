package presolve

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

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
