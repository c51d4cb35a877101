package kernel

import (
	"sync"

	"fixpoint/solver/csp"
)

// A construction makes the propagators of one strength, in pieces if need be,
// so that a search can be stopped while millions are being made. Any lane or
// thread may carry it on.
type construction struct {
	mutex   sync.Mutex
	builder builder
	// next is the first constraint whose propagators are not made.
	next     int
	finished bool
}

// PreparePropagators makes those of the first few constraints, unless they are
// made, so that Propagators has less left to do.
func (n *Network) PreparePropagators(s csp.Strength, constraints int) {
	n.propagators[s].advance(n, s, constraints)
}

// advance goes on up to a constraint, and returns the set, which is whole only
// after the last.
func (c *construction) advance(n *Network, strength csp.Strength, end int) *Propagators {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	b := &c.builder
	if b.made == nil {
		*b = builder{declaredView: declaredView{net: n}, strength: strength, made: &Propagators{}, known: map[string]*group{}}
		if strength != csp.LearningStrength { // at which a constraint may bring only clauses
			b.made.List = make([]Propagator, 0, len(n.General))
		}
	}
	p := b.made
	for ; c.next < min(end, len(n.Constraints)); c.next++ {
		switch unit := n.UnitOf(c.next); {
		case strength == csp.BoundStrength || unit == nil:
			b.addConstraint(c.next)
		case strength == csp.LearningStrength && unit.Plain && !unit.Exact():
			b.addRedundant(c.next)
		}
	}
	if c.next == len(n.Constraints) && !c.finished {
		if strength == csp.LearningStrength {
			b.addCrossings()
			b.addCommonPeers()
		}
		b.subscribe()
		p.listShares(n.Vars() + len(p.helpers))
		b.groups, b.known, b.shared, c.finished = nil, nil, nil, true
	}
	return p
}
