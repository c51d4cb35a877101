package reduce

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// importBatch is the most removals that one step looks at.
const importBatch = 256

// RootFacts removes what the lane's peers have removed at their roots, whenever
// the lane is at its own. A lane that learns proves such facts long before one
// that backtracks would, and the other way round for the stronger reductions.
//
// A root fact may rule out solutions, but only those that the goal has been
// given, so none is lost when all are wanted. It needs no reason.
func RootFacts() gi.Function { return &rootFacts{} }

type rootFacts struct {
	// cursors holds, for each peer, the first removal not yet looked at.
	cursors []int
	from    int
	failed  bool
}

func (*rootFacts) Traits() gi.Traits {
	return gi.Traits{Name: "shared facts", Kind: gi.Reduce, WakesOn: gi.Started | gi.Unwound, Quiet: true, SharesRoot: true}
}

func (f *rootFacts) Apply(l *gi.Lane) (change gi.Change) {
	for i, peer := range l.Peers {
		if i == len(f.cursors) {
			f.cursors = append(f.cursors, 0)
		}
		for len(l.Branches) == 0 && f.cursors[i] < peer.RootTrail() {
			if !l.HasBudget() {
				return change | gi.Paused
			}
			first := f.cursors[i]
			f.cursors[i] = min(first+importBatch, peer.RootTrail())
			if change |= f.repeat(l, peer.Domains, first, f.cursors[i]); change&gi.Failed != 0 {
				return change
			}
		}
	}
	return change
}

// repeat makes in the lane the removals on a stretch of another's trail.
func (f *rootFacts) repeat(l *gi.Lane, other *kernel.Domains, first, end int) (change gi.Change) {
	from := len(l.Domains.Trail())
	for at := first; at < end && change == 0; at++ {
		if !l.Domains.Repeat(other, at) {
			change = l.Fail(l.Domains.Emptied(), kernel.None)
		}
	}
	if change = Record(l, from, 1+(end-first)/2, change); change != 0 {
		f.from, f.failed = from, change&gi.Failed != 0
	}
	return change
}

func (f *rootFacts) Describe(l *gi.Lane) gi.Note {
	if f.failed {
		text := "Dead end: the other search has ruled out every value left to " + l.Net.Name(l.Culprit) + "."
		return gi.Note{Text: text, Changed: []int{l.Culprit}}
	}
	losses, vars := Losses(l, f.from)
	return gi.Note{Text: losses + ": the other search has proved it.", Changed: vars}
}
