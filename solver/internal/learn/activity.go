package learn

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/split"
)

// Activity returns the split that takes the most active open atom. It leaves
// the choice to the next split while no open atom has been part of a dead end.
func (s *Learner) Activity() gi.Function { return &activity{s} }

type activity struct{ *Learner }

func (*activity) Traits() gi.Traits { return split.Traits("split active") }

func (f *activity) Apply(l *gi.Lane) gi.Change {
	for l.Domains.Open() > 0 && len(f.order.heap) > 0 {
		f.work += 8
		if a := f.order.pop(); f.values[a.lit()] == 0 && (!l.Listing || f.literals[a].Var < l.Net.Vars()) {
			l.Step(f.takeWork())
			return l.Split(f.sideOf(l, a))
		}
	}
	return 0
}

// sideOf returns the side of an atom to search first. To place a value says far
// more than to rule it out. A bound or a model's own Boolean goes the way that
// it went last, which brings back the parts that had been solved.
func (s *Learner) sideOf(l *gi.Lane, a atom) csp.Literal {
	literal := s.literals[a]
	if l.Net.Objective != nil && literal.Var < l.Net.Vars() {
		if side, found := guidedSide(l, literal); found {
			return side
		}
	}
	if literal.Relation == csp.AtMost || literal.Var < l.Net.Vars() && s.variables[literal.Var].twoValued {
		return s.literal(s.order.phases[a])
	}
	return literal
}

// guidedSide returns the side that keeps to the best solution so far, near which
// a better one is likeliest to lie. The objective itself goes the better way.
func guidedSide(l *gi.Lane, literal csp.Literal) (_ csp.Literal, found bool) {
	d, v, o := l.Domains, literal.Var, l.Net.Objective
	var value int
	switch best := l.IncumbentValues(); {
	case v == o.Var && o.Maximise:
		value = d.Max(v)
	case v == o.Var:
		value = d.Min(v)
	case best == nil:
		return literal, false
	default:
		value = best[v]
	}
	switch {
	case literal.Holds(value):
		return literal, true
	case literal.Relation == csp.AtMost:
		return literal.Not(), true
	}
	return literal.Not(), d.Has(v, value)
}

// helperWeight favours the helper Booleans, each of which speaks for several variables.
const helperWeight = 10

// credit counts an atom's part in a dead end.
func (s *Learner) credit(l *gi.Lane, a atom) {
	if s.literals[a].Var < l.Net.Vars() {
		s.order.raise(a, 1)
	} else {
		s.order.raise(a, helperWeight)
	}
}

func (*activity) Describe(l *gi.Lane) gi.Note {
	return split.Describe(l, "which the recent dead ends have most to do with")
}
