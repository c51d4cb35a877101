// Package constraint has the constraints that variant rules need beyond those of
// package csp. Their variables are cells, with values from 1 to the grid's side.
//
// A Relation ties two cells. Any other constraint is written as a filter: a plain
// function from sets of values to smaller ones. One propagator runs them all,
// and explains a removal by trying how much of the domains it can give back.
package constraint

import (
	"sync"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// A filter is the meaning of a constraint, by position in its scope.
type filter interface {
	// cost is 0 for values that obey it, and otherwise says how far off they are.
	cost(values cells) int
	// narrow removes values that are in no solution. It returns false, or leaves
	// a domain empty, if it finds that there is none, and must find so once every
	// domain is a single value.
	narrow(domains []bitset.Set, w *workspace) bool
}

// cells shows a filter the values of its scope.
type cells struct{ scope, values []int }

func (c cells) count() int   { return len(c.scope) }
func (c cells) at(i int) int { return c.values[c.scope[i]] }

// A filtered constraint is a filter on some cells. One may come twice.
type filtered struct {
	name  string
	side  int
	scope []int
	filter
}

func (c *filtered) String() string          { return c.name }
func (c *filtered) Scope() []int            { return c.scope }
func (c *filtered) Cost(values []int) int64 { return int64(c.cost(cells{c.scope, values})) }

// Propagators implements csp.Propagating.
func (c *filtered) Propagators(b csp.Builder) []csp.Propagator {
	return []csp.Propagator{&filtering{c, b.Strength() == csp.BoundStrength}}
}

// filtering is the propagator of a filter.
type filtering struct {
	*filtered
	boundsOnly bool
}

func (p *filtering) Traits() csp.Traits {
	traits := csp.Traits{Scope: p.scope, Costly: len(p.scope) > 2}
	if p.boundsOnly {
		traits.WakesOn = csp.BoundMoved
	}
	return traits
}

func (p *filtering) Propagate(d csp.Domains) bool {
	w := newWorkspace()
	defer w.release()
	before := w.sets(len(p.scope))
	for i, v := range p.scope {
		if before[i] = domainOf(d, v, p.side); p.boundsOnly {
			before[i] = before[i].Hull()
		}
	}
	after := w.clone(before)
	ok := p.consistent(after, w)
	d.Spend(w.work)
	for i := 0; ok && i < len(after); i++ {
		switch {
		case after[i] == before[i]:
		case p.boundsOnly:
			ok = d.Restrict(p.scope[i], after[i].Min(), after[i].Max())
		default:
			ok = remove(d, p.scope[i], before[i].Without(after[i]))
		}
	}
	return ok
}

// consistent narrows some domains, and reports whether each still has a value.
func (c *filtered) consistent(domains []bitset.Set, w *workspace) bool {
	w.work += len(domains)
	return c.narrow(domains, w) && noneEmpty(domains)
}

func noneEmpty(domains []bitset.Set) bool {
	for _, domain := range domains {
		if domain.Empty() {
			return false
		}
	}
	return true
}

// A workspace lends sets to one call of a propagator, which must keep no state
// of its own, and counts its work.
type workspace struct {
	room []bitset.Set
	used int
	work int
	// extremes holds those of the terms of the sum in hand.
	extremes []distinctExtremes
}

var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func newWorkspace() *workspace { return workspaces.Get().(*workspace) }

func (w *workspace) release() {
	w.used, w.work = 0, 0
	workspaces.Put(w)
}

// sets returns so many empty ones.
func (w *workspace) sets(count int) []bitset.Set {
	if w.used+count > len(w.room) {
		w.room = make([]bitset.Set, 2*(w.used+count))
	}
	lent := w.room[w.used : w.used+count : w.used+count]
	w.used += count
	clear(lent)
	return lent
}

func (w *workspace) clone(domains []bitset.Set) []bitset.Set {
	lent := w.sets(len(domains))
	copy(lent, domains)
	return lent
}

// alternatives narrows domains to what some case of a constraint supports.
type alternatives struct{ domains, trial, supported []bitset.Set }

func (w *workspace) alternatives(domains []bitset.Set) alternatives {
	return alternatives{domains, w.sets(len(domains)), w.sets(len(domains))}
}

// next returns a fresh copy of the domains, for one case to narrow.
func (a alternatives) next() []bitset.Set {
	copy(a.trial, a.domains)
	return a.trial
}

// keep counts the values that the case has left, unless it has emptied a domain.
// It reports whether every value is now supported, so that other cases can be skipped.
func (a alternatives) keep() (all bool) {
	if !noneEmpty(a.trial) {
		return false
	}
	all = true
	for i, domain := range a.trial {
		a.supported[i] = a.supported[i].Or(domain)
		all = all && a.supported[i] == a.domains[i]
	}
	return all
}

// finish narrows the domains, and reports whether any case was kept.
func (a alternatives) finish() bool {
	copy(a.domains, a.supported)
	return !a.domains[0].Empty()
}

func distance(a, b int) int { return max(a, b) - min(a, b) }
