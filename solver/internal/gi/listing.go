package gi

// A Lister is a Goal that tells new solutions from known ones, and can do without
// remembering them.
type Lister interface {
	// Knows reports whether a solution has had these values for Rules.Shown.
	Knows(shown []int) bool
	// StopRemembering is the offer of a lane that has found so many solutions to
	// list the rest alone, and none twice. It reports whether the offer is taken.
	StopRemembering(found int64) bool
}

// SolveAtLeaf is Solve for a leaf of the lane's tree. Backtracking reaches no
// leaf twice, so a Complete lane may go on to list the rest alone, with no walk.
// Those found before may come again, and the goal still knows them.
func (l *Lane) SolveAtLeaf(values []int) {
	l.Solve(values)
	if !l.Complete || l.Listing {
		return
	}
	if goal, ok := l.goal.(Lister); ok && goal.StopRemembering(l.Solutions) {
		l.Listing, l.Walk = true, nil
		walk := l.ofKind[Neighbourhood] | l.ofKind[Move] | l.ofKind[Restart]
		l.pending &^= walk
		for change := range l.wakes {
			l.wakes[change] &^= walk
		}
	}
}

// Knows reports whether a solution has had these values for Rules.Shown.
func (l *Lane) Knows(shown []int) bool {
	goal, ok := l.goal.(Lister)
	return ok && goal.Knows(shown)
}
