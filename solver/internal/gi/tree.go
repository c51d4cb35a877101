package gi

import "fixpoint/solver/internal/kernel"

// A Branch is one side of a split: a variable kept to the values from Min to
// Max. The other side, with the rest of its values, is still to be searched.
type Branch struct {
	Var, Min, Max  int
	trail, settled int
}

// A Tree is a lane's open sampled CSPs, kept as a stack of splits over one set
// of domains and their trail.
type Tree struct {
	// Branches is the path of splits from the root.
	Branches []Branch
	// Culprit is the variable whose domain ran out at the latest failure, and
	// FailedConstraint the constraint that emptied it. Either may be kernel.None.
	Culprit, FailedConstraint int
	// UnplacedValue is the value that had no place left in FailedConstraint, or kernel.None.
	UnplacedValue int
	settled       int
}

func newTree() Tree { return Tree{settled: Unsettled} }

// Fail records why the current domains hold no solution, and returns Failed.
func (l *Lane) Fail(culprit, constraint int) Change {
	l.Culprit, l.FailedConstraint, l.UnplacedValue = culprit, constraint, kernel.None
	l.Failures++
	return Failed
}

// FailFor records that a constraint has no place left for a value it must hold.
func (l *Lane) FailFor(value, constraint int) Change {
	change := l.Fail(kernel.None, constraint)
	l.UnplacedValue = value
	return change
}

// Settle records that every reduction is at rest.
func (l *Lane) Settle() { l.settled = len(l.Domains.Trail()) }

// Split searches the values lo to hi of a variable first, and leaves its other
// values for later. There must be some on each side.
func (l *Lane) Split(v, lo, hi int) Change {
	l.Branches = append(l.Branches, Branch{v, lo, hi, len(l.Domains.Trail()), l.settled})
	l.Domains.Restrict(v, lo, hi)
	l.Nodes++
	l.Warm(v)
	return Narrowed | Branched
}

// Backtrack leaves the latest branch, which it returns, for its other side.
func (l *Lane) Backtrack() Branch {
	b := l.Branches[len(l.Branches)-1]
	l.unwind(len(l.Branches)-1, b.settled)
	l.Domains.Cut(b.Var, b.Min, b.Max)
	return b
}

// BackToRoot undoes every split. What was refuted at the root stays refuted.
func (l *Lane) BackToRoot() {
	if len(l.Branches) > 0 {
		l.unwind(0, l.Branches[0].settled)
	}
}

func (l *Lane) unwind(depth, settled int) {
	l.best = l.Best()
	for _, r := range l.rewinders {
		r.Rewind(l, settled)
	}
	l.Domains.Undo(l.Branches[depth].trail)
	l.Branches, l.settled = l.Branches[:depth], settled
	l.Solved = false
}
