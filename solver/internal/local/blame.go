package local

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A suspect is a variable that takes part in a violation.
type suspect struct {
	v int
	// shift is the change to its value that would mend it, or 0 if none is known.
	shift int
}

// drawSuspect returns a random violation, and a free variable beneath it. It may
// find none, though another draw would.
func (p *Path) drawSuspect(l *gi.Lane) (cause violation, who suspect, found bool) {
	for b := &p.broken; len(b.violations) > 0; {
		p.effort += 4
		i := l.Random.IntN(len(b.violations))
		if cause = b.violations[i]; !p.isBroken(cause) {
			b.drop(i)
			continue
		}
		if cause < p.repeatOf(0) {
			who, found = p.blameNode(l, cause, 0)
		} else {
			who, found = p.blameSlot(l, cause)
		}
		for found && p.derived(who.v) {
			who, found = p.blameNode(l, p.definers[who.v], who.shift)
		}
		return cause, who, found
	}
	return 0, who, false
}

// blameSlot draws an open variable that holds a repeated value, or could take a missing one.
func (p *Path) blameSlot(l *gi.Lane, c violation) (who suspect, found bool) {
	slot, unit := p.slotOf(c)
	p.effort += len(unit.Vars) / 4
	seen := 0
	for i, v := range unit.Vars {
		value := slot - int(unit.Shifts[i])
		if c < p.lackOf(0) && p.values[v] != value || !l.Domains.Has(int(v), value) || l.Domains.Fixed(int(v)) {
			continue
		}
		if seen++; l.Random.IntN(seen) == 0 {
			who = suspect{int(v), value - p.values[v]}
		}
	}
	return who, seen > 0
}

// blameNode draws an input that could mend a node, or shift the variable that it derives.
func (p *Path) blameNode(l *gi.Lane, i int32, shift int) (who suspect, found bool) {
	n := &p.nodes[i]
	terms, wanted := p.termsOf(n), p.wantedOfSum(i, shift)
	if n.kind == element {
		picked, _ := p.picked(n)
		terms = []term{terms[0], terms[1], picked}
	}
	for range 4 * len(terms) {
		p.effort++
		t := terms[l.Random.IntN(len(terms))]
		if t.v == n.out || l.Domains.Fixed(int(t.v)) {
			continue
		}
		if who, found = p.blameTerm(l.Domains, n, t, wanted); found {
			return who, true
		}
	}
	return who, false
}

// wantedOfSum returns the change to a node's sum that would mend it, or else shift
// its variable. Where the inputs are not summed, it is the change to the function.
func (p *Path) wantedOfSum(i int32, shift int) int64 {
	n, sum := &p.nodes[i], p.states[i].sum
	switch n.kind {
	case linear, reified:
		if n.kind == linear && n.out != kernel.None {
			return -sum - n.factor*int64(shift)
		}
		if sum == 0 && (n.relation == csp.Equal || n.relation == csp.NotEqual) {
			return 0 // either way
		}
		return toFlip(n.relation, sum)
	case clause:
		if (n.out != kernel.None || n.exclusive) && sum > int64(oneIf(n.literal.Holds(p.values[n.literal.Var]))) {
			return -1
		}
		return 1
	case maximum, minimum:
		return int64(p.values[n.result] + shift - p.extremum(n))
	default:
		return int64(shift)
	}
}

// blameTerm reports whether a term can change in the way that is wanted.
func (p *Path) blameTerm(d *kernel.Domains, n *node, t term, wanted int64) (who suspect, can bool) {
	who.v = int(t.v)
	value := p.values[t.v]
	switch {
	case wanted == 0 || t.kind == extreme || t.kind == scaled && t.number == 0:
		return who, true
	case t.kind == scaled:
		who.shift = int(awayFromZero(wanted, t.number))
	case t.kind.compares():
		if t.kind.holds(value, t.number) != (wanted < 0) {
			return who, false
		}
		if t.kind == isEqual && wanted > 0 || t.kind == isAtMost || t.kind == isAtLeast || value != int(t.number) {
			who.shift = int(toFlip(csp.Relation(t.kind), int64(value)-t.number))
		}
	case t.kind == candidate:
		if n.beyond(0, int(wanted)) && n.beyond(p.values[n.result], value) {
			return who, false // it is not one of those that hold the extremum out
		}
		who.shift = int(wanted)
	default:
		who.shift = int(wanted)
	}
	who.shift = min(max(who.shift, -2*csp.MaxValue), 2*csp.MaxValue)
	return who, who.shift == 0 || who.shift > 0 && value < d.Max(who.v) || who.shift < 0 && value > d.Min(who.v)
}

// awayFromZero divides, and rounds so that the quotient is not too small to do.
func awayFromZero(a, b int64) int64 {
	switch {
	case a%b == 0:
		return a / b
	case (a < 0) != (b < 0):
		return a/b - 1
	}
	return a/b + 1
}

// Conflicted reports whether a variable is itself in a broken constraint.
func (s *sample) Conflicted(v int) bool {
	for _, w := range s.watchesOf(v) {
		if s.states[w.node].cost > 0 {
			return true
		}
	}
	return int(s.repeats(v, s.values[v])) > len(s.net.UnitsOf(v))
}

// conflicts marks the variables that are in a broken constraint, and those from
// which they are derived.
func (s *sample) conflicts() []bool {
	marked := make([]bool, len(s.values))
	var mark func(v int)
	mark = func(v int) {
		if marked[v] {
			return
		}
		if marked[v] = true; !s.derived(v) {
			return
		}
		n := &s.nodes[s.definers[v]]
		for _, t := range s.termsOf(n) {
			if t.kind != entry {
				mark(int(t.v))
			}
		}
		if n.kind == element {
			t, _ := s.picked(n)
			mark(int(t.v))
		}
	}
	for v := range marked {
		if s.Conflicted(v) {
			mark(v)
		}
	}
	return marked
}
