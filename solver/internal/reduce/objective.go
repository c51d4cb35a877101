package reduce

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// BranchAndBound removes the objective's values that do not beat the best
// solution so far. The goal holds that value, so all lanes and threads share it,
// and a backtrack cannot lose it. It goes first in a lane.
func BranchAndBound() gi.Function { return &branchAndBound{} }

type branchAndBound struct {
	best   int
	failed bool
}

// Traits has it woken by a walk too, which may never narrow a domain.
func (*branchAndBound) Traits() gi.Traits {
	return gi.Traits{Name: "branch and bound", Kind: gi.Reduce, WakesOn: gi.Started | gi.Narrowed | gi.Moved}
}

func (f *branchAndBound) Apply(l *gi.Lane) (change gi.Change) {
	best, found := l.Incumbent()
	bound := l.Net.Objective.Better(best)
	if !found || bound.Entailed(l.Domains) {
		return 0
	}
	from := len(l.Domains.Trail())
	if f.best, f.failed = best, !l.Domains.Assert(bound); f.failed {
		change = l.Fail(bound.Var, kernel.None)
	}
	return Record(l, from, 2, change)
}

// Explain has nothing to add: the bound holds of every solution still wanted.
func (*branchAndBound) Explain(_ *gi.Lane, _ *kernel.Past, _ csp.Literal, _ int32, why []csp.Literal) []csp.Literal {
	return why
}

func (f *branchAndBound) Describe(l *gi.Lane) gi.Note {
	o := l.Net.Objective
	name := l.Net.Name(o.Var)
	text := fmt.Sprintf("Now %s: the best solution so far has %s = %d.", l.Net.Describe(o.Better(f.best)), name, f.best)
	if f.failed {
		text = fmt.Sprintf("Dead end: %s cannot beat %d, its value in the best solution so far.", name, f.best)
	}
	return gi.Note{Text: text, Changed: []int{o.Var}}
}
