package learn

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/split"
)

// assumptions are literals that are taken as the first splits, and not as facts.
// What is learned then holds without them, and a proof names those that it used.
type assumptions struct {
	literals []csp.Literal
	// taken holds the index of the one at each depth, and next the first that
	// has not been looked at since.
	taken []int
	next  int
	// refused is set if that one was found to be false.
	refused bool
}

// Assume returns the function that splits on some literals, in order. It goes
// after the reductions and ahead of their leaf. When they cannot all hold, the
// lane is exhausted, with those that are to blame in its Core.
func (s *Learner) Assume(literals []csp.Literal) gi.Function {
	s.assumed.literals = literals
	return &assume{s}
}

type assume struct{ *Learner }

func (*assume) Traits() gi.Traits { return split.Traits("assume") }

func (f *assume) Apply(l *gi.Lane) gi.Change {
	for a := &f.assumed; a.next < len(a.literals); a.next++ {
		literal := a.literals[a.next]
		if literal.Entailed(l.Domains) {
			l.Spend(1)
			continue
		}
		l.Step(2)
		if a.refused = literal.Not().Entailed(l.Domains); a.refused {
			return l.Fail(kernel.None, kernel.None)
		}
		a.taken = append(a.taken, a.next)
		l.Settle()
		return l.Split(literal)
	}
	return 0
}

// keep forgets all but the first few that were taken.
func (a *assumptions) keep(depth int) {
	if depth < len(a.taken) {
		a.taken, a.next = a.taken[:depth], a.taken[depth]
	}
}

// Explain says that the opposite of an assumption holds.
func (f *assume) Explain(_ *gi.Lane, _ *kernel.Past, _ csp.Literal, _ int32, why []csp.Literal) []csp.Literal {
	return append(why, f.assumed.literals[f.assumed.next].Not())
}

func (f *assume) Describe(l *gi.Lane) gi.Note {
	if a := &f.assumed; a.refused {
		literal := a.literals[a.next]
		return gi.Note{Text: "Dead end: " + l.Net.Describe(literal) + " cannot be assumed.", Changed: []int{literal.Var}}
	}
	return split.Describe(l, "which is assumed")
}

// core follows the reasons of some false lits back to the assumptions, which
// must be the only splits that they rest on.
func (f *analysis) core(l *gi.Lane, conflict []lit) (core []csp.Literal) {
	if a := &f.assumed; a.refused {
		core = append(core, a.literals[a.next])
	}
	for stack := append([]lit(nil), conflict...); len(stack) > 0; f.work += 2 {
		p := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		state := f.states[p.atom()]
		if state.mark != unmarked || state.depth == 0 {
			continue
		}
		f.setMark(p.atom(), seen)
		if reason := f.reasonOf(l, p.not()); reason == guessed {
			core = append(core, l.Branches[state.depth-1].Literal)
		} else {
			stack = append(stack, f.reason(reason)...)
		}
	}
	return core
}
