package gi

import (
	"sort"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// A Branch is one side of a split: a literal that is taken to hold. The other
// side, where it does not, is still to be searched.
type Branch struct {
	csp.Literal
	mark    kernel.Mark
	settled int
	// share is the part of the variable's values on this side, and unsearched the
	// tree's when the branch was taken.
	share, unsearched float32
}

// Trail returns the length of the trail before the branch was taken.
func (b *Branch) Trail() int { return b.mark.Trail }

// A Tree is a lane's open sampled CSPs, kept as a stack of splits over one set
// of domains and their trail.
type Tree struct {
	// Branches is the path of splits from the root.
	Branches []Branch
	// Culprit is the variable whose domain ran out at the latest failure, and
	// FailedConstraint the constraint that emptied it. Either may be kernel.None.
	Culprit, FailedConstraint int
	// UnplacedValue is the value that had no place left in FailedConstraint, or kernel.Unset.
	UnplacedValue int
	// Core holds, once a lane with assumptions is exhausted, those that its proof used.
	Core []csp.Literal
	// failedBy is the function that met that failure.
	failedBy kernel.Cause
	settled  int
	// unsearched is the part of the latest branch, or of the root, that backtracking has left.
	unsearched float32
}

func newTree() Tree { return Tree{settled: Unsettled, unsearched: 1} }

// Fail records why the current domains hold no solution, and returns Failed.
func (l *Lane) Fail(culprit, constraint int) Change {
	l.Culprit, l.FailedConstraint, l.UnplacedValue = culprit, constraint, kernel.Unset
	l.failedBy = l.Domains.Cause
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

// Split searches first where a literal holds, and later where it does not.
// Its variable must have values on each side.
func (l *Lane) Split(literal csp.Literal) Change {
	mark, size := l.Domains.Mark(), l.Domains.Size(literal.Var)
	l.Domains.Assert(literal)
	share := float32(l.Domains.Size(literal.Var)) / float32(size)
	l.Branches, l.unsearched = append(kernel.WithRoom(l.Branches), Branch{literal, mark, l.settled, share, l.unsearched}), 1
	l.Nodes++
	l.observe(Chose, literal, 0)
	l.observe(Tried, literal, 0)
	if literal.Var < l.Net.Vars() {
		l.Warm(literal.Var)
	}
	return Narrowed | Branched
}

// Backtrack leaves the latest branch, which it returns, for its other side.
func (l *Lane) Backtrack() Branch {
	b := l.Branches[len(l.Branches)-1]
	l.Backjump(len(l.Branches)-1, b.Not())
	l.Domains.Assert(b.Not())
	l.unsearched *= 1 - b.share
	return b
}

// Backjump undoes all but the first few splits, for a caller that goes on to
// assert a literal there.
func (l *Lane) Backjump(depth int, next csp.Literal) {
	l.undo(depth)
	if l.Observed() {
		l.send(Returned, next, depth)
		l.send(Replaced, next, depth)
	}
}

// BackTo undoes all but the first few splits, as a restart does. What was
// refuted above them stays refuted.
func (l *Lane) BackTo(depth int) {
	if depth < len(l.Branches) {
		l.undo(depth)
		l.observe(Reset, csp.Literal{}, depth)
	}
}

func (l *Lane) undo(depth int) {
	b := &l.Branches[depth]
	l.keepBeforeUndo(b.Trail())
	for _, r := range l.rewinders {
		r.Rewind(l, b.Trail(), b.settled)
	}
	if l.history != nil {
		l.history.Rewind(b.Trail())
	}
	l.Domains.Undo(b.mark)
	l.Branches, l.settled, l.unsearched = l.Branches[:depth], b.settled, b.unsearched
	l.Solved = false
	if depth == 0 && l.Peers != nil {
		l.pending |= l.wokenBy(Unwound)
	}
}

// Searched estimates the part of its tree that backtracking has finished, as if
// each value of a variable had as much below it as any other.
func (t *Tree) Searched() (searched float64) {
	whole := 1.0
	for i := range t.Branches {
		b := &t.Branches[i]
		searched += float64(whole * float64(1-b.unsearched))
		whole *= float64(b.unsearched * b.share)
	}
	return searched + float64(whole*float64(1-t.unsearched))
}

// RootTrail returns how many removals were made with no split in force. Those
// are never undone.
func (l *Lane) RootTrail() int {
	if len(l.Branches) == 0 {
		return len(l.Domains.Trail())
	}
	return l.Branches[0].Trail()
}

// Depth returns how many splits were in force when a removal was made, its own
// included.
func (l *Lane) Depth(removal int) int {
	depth := len(l.Branches)
	if depth == 0 || l.Branches[depth-1].Trail() <= removal {
		return depth
	}
	return sort.Search(depth, func(i int) bool { return l.Branches[i].Trail() > removal })
}
