package side

import "fixpoint/solver/internal/gi"

// Inside the splits, the guided search may take firstAllowance times the work
// of the relaxation, and allowanceGrowth times more after each stall.
const (
	firstAllowance  = 10
	allowanceGrowth = 1.5
)

// A restarter ends an attempt that has found a solution or used up its allowance.
type restarter struct {
	*attempt
	allowance float64
	stalled   bool
}

func newRestarter(a *attempt) *restarter { return &restarter{attempt: a, allowance: firstAllowance} }

func (*restarter) Traits() gi.Traits {
	return gi.Traits{Name: "undo side splits", Kind: gi.Restart, WakesOn: gi.Swept}
}

func (f *restarter) Apply(l *gi.Lane) gi.Change {
	if f.stalled = !f.over; f.stalled {
		if f.relaxed == nil || float64(l.Work-f.posed) < f.allowance*float64(f.relaxation) {
			return 0
		}
		f.allowance *= allowanceGrowth
		f.stalls++
	}
	f.relaxed, f.over = nil, false
	return undo(l)
}

// undo returns to the root, as a step.
func undo(l *gi.Lane) gi.Change {
	removals := len(l.Domains.Trail())
	l.BackTo(0)
	l.Step(1 + (removals-len(l.Domains.Trail()))/2)
	return gi.Narrowed
}

func (f *restarter) Describe(*gi.Lane) gi.Note {
	if f.stalled {
		return gi.Note{Text: "Restart: the search has stalled in these domains, which may hold no solution. Undo every split."}
	}
	return gi.Note{Text: "Restart: undo every split, and look for another solution."}
}
