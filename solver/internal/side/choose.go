package side

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// choose returns a split on a unit's variable that brings the constraint of the
// latest enumeration nearer to entailment. It returns false if only auxiliaries
// are open.
func (f *splitter) choose(l *gi.Lane, c csp.Constraint) (csp.Literal, bool) {
	if worst, found := f.worstValue(l, c); found {
		return csp.Ne(worst.v, worst.value), true
	}
	var largest best
	chosen := kernel.None
	for _, v := range f.enumeration.open {
		if inUnit(l.Net, v) && largest.beatenBy(l.Domains.Size(v), &l.Random) {
			chosen = v
		}
	}
	if chosen == kernel.None {
		return csp.Literal{}, false
	}
	return f.half(l, chosen), true
}

// worstValue returns the value that breaks the constraint in the greatest share
// of its assignments. Removing those one by one keeps the domains large. The
// relaxation's values are spared if they satisfy the constraint.
func (f *splitter) worstValue(l *gi.Lane, c csp.Constraint) (worst candidate, found bool) {
	spare := f.satisfies(l, c)
	var greatest best
	for _, k := range f.enumeration.candidates {
		if k.broken == 0 || !inUnit(l.Net, k.v) || spare && k.value == f.relaxed[k.v] {
			continue
		}
		if greatest.beatenBy(f.score(l, k), &l.Random) {
			worst, found = k, true
		}
	}
	return worst, found
}

// score ranks a value for removal. The greedy choice could lead to the same
// domains every time, so after every other stall the choice is random, with the
// relaxation's values last.
func (f *splitter) score(l *gi.Lane, k candidate) int {
	switch {
	case f.stalls%2 == 0:
		return k.broken * l.Domains.Size(k.v)
	case k.value == f.relaxed[k.v]:
		return 1
	}
	return 2
}

// satisfies reports whether the relaxation's values may yet satisfy a constraint.
func (f *splitter) satisfies(l *gi.Lane, c csp.Constraint) bool {
	scope := c.Scope()
	if slices.ContainsFunc(scope, func(v int) bool { return !inUnit(l.Net, v) }) {
		return true
	}
	return !slices.ContainsFunc(scope, func(v int) bool { return !l.Domains.Has(v, f.relaxed[v]) }) && c.Cost(f.relaxed) == 0
}

// half returns the half of a domain that has the relaxation's value, or else either.
func (f *splitter) half(l *gi.Lane, v int) csp.Literal {
	d, wanted := l.Domains, f.relaxed[v]
	if !inUnit(l.Net, v) || !d.Has(v, wanted) {
		wanted = d.Nth(v, l.Random.IntN(d.Size(v)))
	}
	switch lower := csp.Le(v, d.Nth(v, (d.Size(v)-1)/2)); {
	case d.Size(v) == 2:
		return csp.Eq(v, wanted)
	case lower.Holds(wanted):
		return lower
	default:
		return lower.Not()
	}
}

// A best follows the highest of some positive scores, and breaks ties at random.
type best struct{ score, ties int }

func (b *best) beatenBy(score int, random *gi.Random) bool {
	if score < b.score {
		return false
	}
	if score > b.score {
		b.score, b.ties = score, 0
	}
	b.ties++
	return random.IntN(b.ties) == 0
}
