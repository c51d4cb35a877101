package local

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// With more variables than this, a sample lists the general constraints that it
// breaks. To find the last few conflicts by drawing variables would take a
// million draws each.
const minVarsToList = 1 << 14

// A brokenList holds every general constraint that a sample breaks, and some
// that it no longer does, which are dropped when they are drawn.
type brokenList struct {
	constraints []int32
	// listed is nil if no list is kept.
	listed []bool
}

func newBrokenList(net *kernel.Network) brokenList {
	if net.Vars() <= minVarsToList || len(net.General) == 0 {
		return brokenList{}
	}
	return brokenList{listed: make([]bool, len(net.Constraints))}
}

func (b *brokenList) add(c int32) {
	if b.listed != nil && !b.listed[c] {
		b.listed[c], b.constraints = true, append(b.constraints, c)
	}
}

// drawBroken returns the place of a random variable of a random broken
// constraint. It finds none if the list is empty, or that variable is fixed.
func (p *Path) drawBroken(l *gi.Lane) (place int, found bool) {
	for b := &p.broken; len(b.constraints) > 0; {
		l.Spend(4)
		i, last := l.Random.IntN(len(b.constraints)), len(b.constraints)-1
		c := b.constraints[i]
		if p.costs[c] > 0 {
			scope := p.net.Constraints[c].Scope()
			v := scope[l.Random.IntN(len(scope))]
			return int(p.places[v]), !l.Domains.Fixed(v)
		}
		b.listed[c], b.constraints[i] = false, b.constraints[last]
		b.constraints = b.constraints[:last]
	}
	return 0, false
}
