package split

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Known returns the reduction for a model with Rules.Shown. It fails where those
// variables have the values of a known solution, so that the search does not go
// through every way to complete it.
func Known() gi.Function { return &known{} }

type known struct {
	// open is the place in Shown of the variable that was last seen open.
	open   int
	values []int
}

func (*known) Traits() gi.Traits {
	return gi.Traits{Name: "known solutions", Kind: gi.Reduce, WakesOn: gi.Narrowed, Quiet: true}
}

func (f *known) Apply(l *gi.Lane) gi.Change {
	shown := l.Net.Shown
	if l.Solutions == 0 || l.Domains.Open() == 0 {
		return 0
	}
	for looked := range shown {
		if !l.Domains.Fixed(shown[f.open]) {
			l.Spend(looked / 4)
			return 0
		}
		f.open = (f.open + 1) % len(shown)
	}
	f.values = f.values[:0]
	for _, v := range shown {
		f.values = append(f.values, l.Domains.Min(v))
	}
	if l.Spend(10 + len(shown)); !l.Knows(f.values) {
		return 0
	}
	l.Step(1)
	return l.Fail(kernel.None, kernel.None)
}

// Explain gives the values that are shown.
func (*known) Explain(l *gi.Lane, before *kernel.Past, _ csp.Literal, _ int32, why []csp.Literal) []csp.Literal {
	for _, v := range l.Net.Shown {
		why = before.AppendDomain(why, v)
	}
	return why
}

func (*known) Describe(l *gi.Lane) gi.Note {
	return gi.Note{Text: "Dead end: the variables on show have the values of a solution that is known.", Causes: l.Net.Shown}
}
