package split

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

const (
	// Probing begins once the stride has grown to this.
	minStride = 8
	// A probe that fails, or is given up at a restart, divides the stride by this.
	strideCut = 8
)

// Probe keeps branch and bound from climbing a wide objective one value at a
// time. After a few solutions it goes back to the root, and splits so as to try
// first for a stride better than the best. Each solution doubles the stride, up
// to half of the values left.
//
// Bisection from the start would often ask for more than can be found or
// refuted in good time, and leave a run that is cut short with a poor solution.
// It goes ahead of the other splits.
func Probe() gi.Function { return &probe{stride: 1} }

type probe struct {
	stride int
	// ideal is the objective's best value at the root.
	ideal int
	// solutions and restarts are the lane's when the probe became due.
	solutions, restarts int64
	due                 bool
	target              csp.Literal
}

func (*probe) Traits() gi.Traits { return Traits("probe the objective") }

func (f *probe) Apply(l *gi.Lane) gi.Change {
	d, o, atRoot := l.Domains, l.Net.Objective, len(l.Branches) == 0
	if atRoot {
		if f.ideal = d.Min(o.Var); o.Maximise {
			f.ideal = d.Max(o.Var)
		}
	}
	if l.Solutions != f.solutions {
		f.solutions, f.restarts = l.Solutions, l.Restarts
		if f.due = f.aim(l); f.due && !atRoot {
			l.Step(2 + len(d.Trail())/2)
			l.BackTo(0)
			return gi.Narrowed
		}
	}
	if !f.due || !atRoot {
		return 0
	}
	// A lane that learns also comes back to the root without a restart.
	if restarted := l.Restarts != f.restarts && l.Walk == nil; restarted || f.target.Not().Entailed(d) {
		f.due, f.stride = false, max(f.stride/strideCut, 1)
	}
	if !f.due || f.target.Entailed(d) {
		return 0
	}
	l.Step(2)
	return l.Split(f.target)
}

// aim sets the target after a solution, and reports whether it is worth a probe.
func (f *probe) aim(l *gi.Lane) bool {
	best, found := l.Incumbent()
	o, sign := l.Net.Objective, -1
	if o.Maximise {
		sign = 1
	}
	gap := sign * (f.ideal - best)
	if !found || gap <= maxTried {
		return false
	}
	f.stride = min(2*f.stride, gap/2)
	f.target = o.Better(best + sign*(f.stride-1))
	return f.stride >= minStride
}

func (f *probe) Describe(l *gi.Lane) gi.Note {
	if len(l.Branches) == 0 {
		return gi.Note{Text: "Undo every split, to try for a much better solution."}
	}
	return Describe(l, "well beyond the best solution so far")
}
