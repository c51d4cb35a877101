package csptest

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/sealed"
)

// A scopedView shows only the variables that a propagator declared.
type scopedView struct {
	sealed.Implementation
	d     *Domains
	scope []int
}

func (s scopedView) declared(v int) int {
	if !slices.Contains(s.scope, v) {
		require(false, "variable %d is outside the declared scope %v", v, s.scope)
	}
	return v
}

func (s scopedView) Min(v int) int             { return s.d.Min(s.declared(v)) }
func (s scopedView) Max(v int) int             { return s.d.Max(s.declared(v)) }
func (s scopedView) Size(v int) int            { return s.d.Size(s.declared(v)) }
func (s scopedView) Fixed(v int) bool          { return s.d.Fixed(s.declared(v)) }
func (s scopedView) Has(v, value int) bool     { return s.d.Has(s.declared(v), value) }
func (s scopedView) Next(v, above int) int     { return s.d.Next(s.declared(v), above) }
func (s scopedView) Window(v, from int) uint64 { return s.d.Window(s.declared(v), from) }

// A monitor is the csp.Domains of one call of Propagate. Ahead of each narrowing
// it asks for the explanations that a search could want, and checks them. It
// has no way to add a value, so domains only shrink.
type monitor struct {
	scopedView
	trial      *trial
	propagator csp.Propagator
	cells      int
	refused    bool
}

func (m *monitor) Remove(v, value int) bool { return m.RemoveWindow(v, value, 1) }

func (m *monitor) RemoveWindow(v, from int, set uint64) bool {
	for _, value := range members(from, set&m.Window(v, from)) {
		m.checkExplanation(csp.Ne(v, value))
	}
	return m.narrowed(m.d.RemoveWindow(v, from, set))
}

func (m *monitor) Restrict(v, lo, hi int) bool {
	m.checkLiteral(csp.Ge(v, lo))
	m.checkLiteral(csp.Le(v, hi))
	return m.narrowed(m.d.Restrict(v, lo, hi))
}

func (m *monitor) Assert(l csp.Literal) bool {
	m.checkLiteral(l)
	return m.narrowed(m.d.Assert(l))
}

func (m *monitor) Cell(i int) int64            { return m.d.Cell(m.ownCell(i)) }
func (m *monitor) SetCell(i int, number int64) { m.d.SetCell(m.ownCell(i), number) }
func (m *monitor) Spend(work int)              { require(work >= 0, "%d work was spent", work) }

func (m *monitor) ownCell(i int) int {
	require(0 <= i && i < m.cells, "cell %d is not among the %d declared", i, m.cells)
	return i
}

func (m *monitor) narrowed(ok bool) bool {
	require(!m.refused, "%T went on after a narrowing was refused", m.propagator)
	m.refused = !ok
	return ok
}

// checkLiteral checks the explanations of a literal that is new, and of weaker
// bounds: the weakest that is new, and one at random.
func (m *monitor) checkLiteral(l csp.Literal) {
	if l.Entailed(m) {
		return
	}
	m.checkExplanation(l)
	lo, hi := m.Min(l.Var), m.Max(l.Var)
	if (l.Relation == csp.AtLeast || l.Relation == csp.Equal) && l.Value > lo {
		m.checkExplanation(csp.Ge(l.Var, lo+1))
		m.checkExplanation(csp.Ge(l.Var, lo+1+m.trial.r.IntN(min(l.Value, hi+1)-lo)))
	}
	if (l.Relation == csp.AtMost || l.Relation == csp.Equal) && l.Value < hi {
		m.checkExplanation(csp.Le(l.Var, hi-1))
		m.checkExplanation(csp.Le(l.Var, hi-1-m.trial.r.IntN(hi-max(l.Value, lo-1))))
	}
}

func (m *monitor) checkExplanation(fact csp.Literal) {
	explainer, ok := m.propagator.(csp.Explainer)
	if !ok {
		return
	}
	earlier := csp.Eq(-2, 0)
	why := explainer.Explain(m.scopedView, fact, []csp.Literal{earlier})
	require(len(why) > 0 && why[0] == earlier, "%T does not append its explanation", explainer)
	why = why[1:]
	for _, l := range why {
		if !l.Entailed(m) {
			require(false, "%T explains %v by %v, but %v is not true of %v", explainer, fact, why, l, m.d.lists)
		}
	}
	for _, solution := range m.trial.solutions {
		fails := func(l csp.Literal) bool { return l == csp.False() || !l.Holds(solution[l.Var]) }
		if fails(fact) && !slices.ContainsFunc(why, fails) {
			require(false, "%T explains %v by %v in %v, but %v is a counterexample", explainer, fact, why, m.d.lists, solution)
		}
	}
}
