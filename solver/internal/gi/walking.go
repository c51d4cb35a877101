package gi

// MaxRepeats ends the hunt for further solutions: a walk cannot prove that
// there are no more, but it can stop finding them.
const MaxRepeats = 100

// FillUnits is for a guided search whose values satisfy every unit. Unless the
// lane is Relaxed they are a solution, and a new path follows, until too many in
// a row have led to known solutions.
func (l *Lane) FillUnits() Change {
	switch {
	case l.Relaxed:
		return Filled
	case l.Solve(l.Values()) >= MaxRepeats:
		return 0
	}
	return Restarted
}

// Repeats returns how many solutions in a row the lane has found that were known.
func (l *Lane) Repeats() int { return l.repeats }
