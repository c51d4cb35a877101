package reduce

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Bound enforces bound consistency, which looks only at the ends of domains.
// A unit is filtered by Hall intervals, and any other constraint by its own
// Tighten.
func Bound() gi.Function { return &agenda{name: "bound consistency", rule: &bounds{}} }

type bounds struct{ spans []span }

// A span is a variable's bounds, as slots of a unit.
type span struct{ lo, hi, v, shift int }

func (*bounds) covers(net *kernel.Network, c int) bool {
	_, bounded := net.Constraints[c].(csp.Bounded)
	return bounded || net.UnitOf(c) != nil
}

func (*bounds) reason() string { return "the other bounds in %s leave no room" }

func (b *bounds) revise(l *gi.Lane, constraint int) (work int, ok bool) {
	if unit := l.Net.UnitOf(constraint); unit != nil {
		return b.hall(l.Domains, unit)
	}
	c, _ := l.Net.Constraints[constraint].(csp.Bounded)
	return 2 * len(c.Scope()), c.Tighten(l.Domains)
}

// hall looks for an interval of k values that holds the whole domains of k
// variables. They use it up, so no other variable can have a bound in it.
func (b *bounds) hall(d *kernel.Domains, unit *kernel.Unit) (work int, ok bool) {
	b.spans = b.spans[:0]
	for i, v := range unit.Vars {
		shift := int(unit.Shifts[i])
		b.spans = append(b.spans, span{d.Min(int(v)) + shift, d.Max(int(v)) + shift, int(v), shift})
	}
	slices.SortFunc(b.spans, func(p, q span) int { return p.hi - q.hi })
	work = len(b.spans) * (4 + len(b.spans)/8)
	for _, start := range b.spans {
		inside := 0
		for _, end := range b.spans {
			if end.lo < start.lo {
				continue
			}
			inside++
			if room := end.hi - start.lo + 1; inside > room || inside == room && !b.evict(d, start.lo, end.hi) {
				return work, false
			}
		}
	}
	return work, true
}

// evict moves the bounds of the other variables out of the slots lo to hi.
func (b *bounds) evict(d *kernel.Domains, lo, hi int) bool {
	for _, s := range b.spans {
		startsInside, endsInside := lo <= s.lo && s.lo <= hi, lo <= s.hi && s.hi <= hi
		if startsInside != endsInside && !d.Cut(s.v, lo-s.shift, hi-s.shift) {
			return false
		}
	}
	return true
}
