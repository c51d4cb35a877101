package reduce

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// BranchAndBound removes the objective's values that do not beat the best
// solution so far, and at the root, those that another lane has proved out of
// reach. The goal holds both bounds, so all lanes and threads share them, and a
// backtrack cannot lose them. It goes first in a lane.
func BranchAndBound() gi.Function { return &branchAndBound{} }

type branchAndBound struct {
	// asserted is the latest bound, and shared says that it was another lane's.
	asserted       csp.Literal
	shared, failed bool
	best           int
}

// Traits has it woken by a walk too, which may never narrow a domain.
func (*branchAndBound) Traits() gi.Traits {
	return gi.Traits{Name: "branch and bound", Kind: gi.Reduce, WakesOn: gi.Started | gi.Narrowed | gi.Moved}
}

func (f *branchAndBound) Apply(l *gi.Lane) gi.Change {
	if best, found := l.Incumbent(); found && !l.Net.Objective.Better(best).Entailed(l.Domains) {
		f.best, f.shared = best, false
		return f.assert(l, l.Net.Objective.Better(best))
	}
	if len(l.Branches) == 0 {
		if proved := l.ShareRootBound(); !proved.Entailed(l.Domains) {
			f.shared = true
			return f.assert(l, proved)
		}
	}
	return 0
}

func (f *branchAndBound) assert(l *gi.Lane, bound csp.Literal) (change gi.Change) {
	from := len(l.Domains.Trail())
	if f.asserted, f.failed = bound, !l.Domains.Assert(bound); f.failed {
		change = l.Fail(bound.Var, kernel.None)
	}
	return Record(l, from, 2, change)
}

// Explain has nothing to add: a bound holds of every solution still wanted.
func (*branchAndBound) Explain(_ *gi.Lane, _ *kernel.Past, _ csp.Literal, _ int32, why []csp.Literal) []csp.Literal {
	return why
}

func (f *branchAndBound) Describe(l *gi.Lane) gi.Note {
	name, bound := l.Net.Name(f.asserted.Var), l.Net.Describe(f.asserted)
	var text string
	switch {
	case f.shared && f.failed:
		text = fmt.Sprintf("Dead end: another search has proved that %s, and no such value is left.", bound)
	case f.shared:
		text = fmt.Sprintf("Now %s: another search has proved it.", bound)
	case f.failed:
		text = fmt.Sprintf("Dead end: %s cannot beat %d, its value in the best solution so far.", name, f.best)
	default:
		text = fmt.Sprintf("Now %s: the best solution so far has %s = %d.", bound, name, f.best)
	}
	return gi.Note{Text: text, Changed: []int{f.asserted.Var}}
}
