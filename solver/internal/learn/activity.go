package learn

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/split"
)

// Activity returns the split that takes the most active open atom, the way
// round that it was last. It leaves the choice to the next split while no open
// atom has been part of a dead end.
func (s *Learner) Activity() gi.Function { return &activity{s} }

type activity struct{ *Learner }

func (*activity) Traits() gi.Traits { return split.Traits("split active") }

func (f *activity) Apply(l *gi.Lane) gi.Change {
	for l.Domains.Open() > 0 && len(f.order.heap) > 0 {
		f.work += 8
		if a := f.order.pop(); f.values[a.lit()] == 0 {
			l.Step(f.takeWork())
			p := f.order.phases[a]
			if T.Phase == 1 && f.literals[a].Relation == csp.Equal || T.Phase == 2 && f.literals[a].Relation == csp.Equal && !f.variables[f.literals[a].Var].twoValued {
				p = a.lit()
			}
			return l.Split(f.literal(p))
		}
	}
	return 0
}

func (*activity) Describe(l *gi.Lane) gi.Note {
	return split.Describe(l, "which the recent dead ends have most to do with")
}
