package gi

import "fixpoint/solver/csp"

// An Optimiser is a goal that accepts only solutions that beat its best one.
type Optimiser interface {
	Goal
	// Best returns the objective's value in the best solution so far.
	Best() (value int, found bool)
	// BestValues returns that solution, which must not be changed, or nil.
	BestValues() []int
	// ShareBound takes a value of the objective that no solution still wanted
	// beats, and returns the tightest such value that it knows.
	ShareBound(bound int) int
}

// optimiser returns nil without an objective.
func (l *Lane) optimiser() Optimiser {
	if l.Net.Objective == nil {
		return nil
	}
	optimiser, _ := l.goal.(Optimiser)
	return optimiser
}

// Incumbent returns the objective's value in the best solution that any lane or
// thread has found. Without an objective there is none.
func (l *Lane) Incumbent() (value int, found bool) {
	if o := l.optimiser(); o != nil {
		return o.Best()
	}
	return 0, false
}

// IncumbentValues returns that solution, which must not be changed, or nil.
func (l *Lane) IncumbentValues() []int {
	if o := l.optimiser(); o != nil {
		return o.BestValues()
	}
	return nil
}

// Bound returns the literal that holds of every solution that is still wanted.
func (l *Lane) Bound() (bound csp.Literal, exists bool) {
	if best, found := l.Incumbent(); found {
		return l.Net.Objective.Better(best), true
	}
	return csp.Literal{}, false
}

// ShareRootBound is for a lane at its root. It passes on the best value that the
// objective has left, and returns the tightest bound that any lane has so proved.
func (l *Lane) ShareRootBound() csp.Literal {
	objective, share := l.Net.Objective, func(bound int) int { return bound }
	if o := l.optimiser(); o != nil && !l.UpToSymmetry {
		share = o.ShareBound
	}
	if objective.Maximise {
		return csp.Le(objective.Var, share(l.Domains.Max(objective.Var)))
	}
	return csp.Ge(objective.Var, share(l.Domains.Min(objective.Var)))
}
