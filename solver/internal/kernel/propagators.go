package kernel

import "fixpoint/solver/csp"

// Propagators is what a network's constraints bring at one strength. It never
// changes, so all lanes share it.
type Propagators struct {
	List []Propagator
	// Clauses and the helper Booleans come only at csp.LearningStrength.
	Clauses []Clause
	// Cells adds up those of the propagators.
	Cells int

	helpers       []helper
	subscriptions table[Subscription]
	triggers      table[Trigger]
	shares        table[Share]
}

// A Propagator is one of a constraint's, with its traits.
type Propagator struct {
	csp.Propagator
	csp.Traits
	Constraint int
	// FirstCell is the place of its cells among all Propagators.Cells.
	FirstCell int
	// Tracked is set for a tracked.Sum, which has shares in place of subscriptions.
	Tracked bool
	// Redundant is set if no answer depends on its being run.
	Redundant bool
}

// A Clause is one that a constraint implies.
type Clause struct {
	Literals   []csp.Literal
	Constraint int
}

// A helper is a Boolean that states a fact about some variables: that of its
// phrases, or without any, that one of them has a value.
type helper struct {
	ifOne, ifZero string
	vars          []int
	value         int
}

// A Subscription wakes a propagator when a variable has an event.
type Subscription struct {
	Propagator int32
	WakesOn    csp.Event
}

// Propagators returns those of a strength, which are made when first asked for.
// Above csp.BoundStrength, units have few or none: they have reductions of their own.
func (n *Network) Propagators(s csp.Strength) *Propagators {
	return n.propagators[s].advance(n, s, len(n.Constraints))
}

// Shared tells a lane's clone to keep pointing at the same propagators.
func (*Propagators) Shared() {}

// Of lists the propagators that a variable's events wake.
func (p *Propagators) Of(v int) []Subscription { return p.subscriptions.of(v) }
