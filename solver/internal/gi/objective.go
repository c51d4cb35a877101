package gi

import "fixpoint/solver/csp"

// An Optimiser is a goal that accepts only solutions that beat its best one.
type Optimiser interface {
	Goal
	// Best returns the objective's value in the best solution so far.
	Best() (value int, found bool)
}

// Incumbent returns the objective's value in the best solution that any lane or
// thread has found. Without an objective there is none.
func (l *Lane) Incumbent() (value int, found bool) {
	if l.Net.Objective == nil {
		return 0, false
	}
	if optimiser, ok := l.goal.(Optimiser); ok {
		return optimiser.Best()
	}
	return 0, false
}

// Bound returns the literal that holds of every solution that is still wanted.
func (l *Lane) Bound() (bound csp.Literal, exists bool) {
	if best, found := l.Incumbent(); found {
		return l.Net.Objective.Better(best), true
	}
	return csp.Literal{}, false
}
