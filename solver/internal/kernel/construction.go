package kernel

import (
	"sync"

	"fixpoint/solver/csp"
)

// A construction makes the propagators of one strength, in pieces if need be,
// so that a search can be stopped while millions are being made. Any lane or
// thread may carry it on.
type construction struct {
	mutex sync.Mutex
	// builder.constraint is the next one whose propagators are to be made.
	builder  builder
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
		*b = builder{Domains: n.declared, strength: strength, made: &Propagators{}}
		if strength != csp.LearningStrength { // at which a constraint may bring only clauses
			b.made.List = make([]Propagator, 0, len(n.General))
		}
	}
	p := b.made
	for ; b.constraint < min(end, len(n.Constraints)); b.constraint++ {
		if strength != csp.BoundStrength && n.UnitOf(b.constraint) != nil {
			continue
		}
		for _, own := range b.propagatorsOf(n.Constraints[b.constraint]) {
			traits := own.Traits()
			p.List = append(WithRoom(p.List), Propagator{own, traits, b.constraint, p.Cells})
			p.Cells += traits.Cells
		}
	}
	if b.constraint == len(n.Constraints) && !c.finished {
		p.subscribe(n.Vars() + len(p.helpers))
		c.finished = true
	}
	return p
}

func (p *Propagators) subscribe(vars int) {
	p.subscriptions = newTable(vars, func(add func(int, Subscription)) {
		for i := range p.List {
			for _, v := range p.List[i].Scope {
				add(v, Subscription{int32(i), p.List[i].WakesOn})
			}
		}
	})
}
