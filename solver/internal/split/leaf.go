package split

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Leaf returns the function that goes last among a lane's reductions. It runs
// at their common fixed point, and if that leaves no variable open, it checks
// the assignment. Every lane needs one, unless it backjumps.
func Leaf() gi.Function { return &leaf{} }

type leaf struct{ broken int }

func (*leaf) Traits() gi.Traits {
	return gi.Traits{Name: "check", Kind: gi.Reduce, WakesOn: gi.Started | gi.Narrowed, Quiet: true}
}

func (f *leaf) Apply(l *gi.Lane) gi.Change {
	l.Settle()
	if l.Domains.Open() > 0 {
		return 0
	}
	values := l.Domains.Assignment()
	l.Step(l.Net.CheckWork())
	if f.broken = l.Net.Broken(values); f.broken != kernel.None {
		return l.Fail(kernel.None, f.broken)
	}
	l.SolveAtLeaf(values)
	if len(l.Branches) == 0 {
		l.Exhaust() // no branch is left to hold another
	}
	return gi.Failed
}

// Explain gives the values that break the constraint.
func (f *leaf) Explain(l *gi.Lane, before *kernel.Past, _ csp.Literal, _ int32, why []csp.Literal) []csp.Literal {
	for _, v := range l.Net.Constraints[f.broken].Scope() {
		why = before.AppendDomain(why, v)
	}
	return why
}

func (f *leaf) Describe(l *gi.Lane) gi.Note {
	if f.broken == kernel.None {
		return gi.Note{Text: "Every variable has one value and every constraint holds: a solution."}
	}
	c := l.Net.Constraints[f.broken]
	return gi.Note{Text: fmt.Sprintf("Dead end: every variable has one value, but they break %s.", c), Causes: c.Scope()}
}
