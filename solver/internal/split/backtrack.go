package split

import (
	"fmt"

	"fixpoint/solver/internal/gi"
)

// Backtrack returns the function that answers a failure by taking the other
// side of the latest split. With none left, the search is exhausted. Every
// lane that does not learn needs one.
func Backtrack() gi.Function { return &backtrack{} }

type backtrack struct {
	left      gi.Branch
	exhausted bool
}

func (*backtrack) Traits() gi.Traits {
	return gi.Traits{Name: "backtrack", Kind: gi.Split, WakesOn: gi.Failed}
}

func (f *backtrack) Apply(l *gi.Lane) gi.Change {
	if f.exhausted = len(l.Branches) == 0; f.exhausted {
		l.Step(1)
		l.Exhaust()
		return 0
	}
	removals := len(l.Domains.Trail())
	f.left = l.Backtrack()
	l.Step(2 + max(removals-len(l.Domains.Trail()), 0)/2)
	return gi.Narrowed
}

func (f *backtrack) Describe(l *gi.Lane) gi.Note {
	if f.exhausted {
		return gi.Note{Text: "No split is left to undo, so the search is complete."}
	}
	text := fmt.Sprintf("Undo %s: that branch is finished, so %s keeps its other values.", l.DescribeBranch(f.left), l.Net.Name(f.left.Var))
	return gi.Note{Text: text, Changed: []int{f.left.Var}}
}
