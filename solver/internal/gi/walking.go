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

// A Keeper saves a walk's best values, but only when they are an eighth better
// than the last. On a long descent, the copies would cost more than the steps.
type Keeper struct{ below int64 }

// Offer keeps the lane's current values if they are worth it.
func (k *Keeper) Offer(l *Lane) {
	if k.below == 0 || l.cost < k.below {
		l.Keep()
		k.below = l.keptCost - l.keptCost/8
	}
}

// Repeats returns how many solutions in a row the lane has found that were known.
func (l *Lane) Repeats() int { return l.repeats }
