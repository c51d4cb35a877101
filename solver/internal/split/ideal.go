package split

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// TryIdeal is for a lane that learns. In the last of every idealPeriod runs between
// restarts, it first tries the objective's best few values. Refuting them moves
// the proved bound, which branch and bound alone does only at its very end. The
// number of values doubles with each refutation, and is halved by each run without one.
func TryIdeal() gi.Function { return &tryIdeal{width: 1} }

const idealPeriod = 4

type tryIdeal struct {
	width int
	// target is being tried, since the lane had so many restarts, unless that is 0.
	target   csp.Literal
	restarts int64
}

func (*tryIdeal) Traits() gi.Traits { return Traits("try the ideal") }

func (f *tryIdeal) Apply(l *gi.Lane) gi.Change {
	d, o := l.Domains, l.Net.Objective
	if len(l.Branches) > 0 || l.Restarts%idealPeriod != idealPeriod-1 || d.Fixed(o.Var) {
		return 0
	}
	switch {
	case f.restarts == 0:
	case f.target.Not().Entailed(d):
		f.width *= 2
	case f.restarts != l.Restarts:
		f.width /= 2
	}
	f.width = max(min(f.width, (d.Max(o.Var)-d.Min(o.Var))/2), 1)
	if f.restarts != l.Restarts || f.target.Not().Entailed(d) || f.target.Entailed(d) {
		if f.target = csp.Le(o.Var, d.Min(o.Var)+f.width-1); o.Maximise {
			f.target = csp.Ge(o.Var, d.Max(o.Var)-f.width+1)
		}
	}
	f.restarts = l.Restarts
	l.Step(2)
	return l.Split(f.target)
}

func (*tryIdeal) Describe(l *gi.Lane) gi.Note {
	return Describe(l, "the best that the objective could be, which moves its bound if it fails")
}
