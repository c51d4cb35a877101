package arcs

import (
	"slices"

	"fixpoint/solver/internal/gi"
)

const (
	// MaxListed is the most values of a domain that are gone through one by one.
	MaxListed = 1 << 12
	// A revision cannot be stopped halfway, so it is not begun if it could take
	// more work than this.
	maxWork = 1 << 24
)

// A Checker tests pairs of values along the arcs of a graph.
type Checker struct {
	Graph
	// values is the assignment that constraints are shown.
	values []int
}

// fit reports whether two values satisfy all of an arc's constraints.
func (c *Checker) fit(l *gi.Lane, a Arc, from, to int) bool {
	for _, t := range c.tests[a.first:a.end] {
		if t.differs {
			if from-to == t.gap {
				return false
			}
			continue
		}
		if c.values == nil {
			c.values = make([]int, l.Net.Vars())
		}
		c.values[a.From], c.values[a.To] = from, to
		l.Spend(l.Net.CostWork(int(t.constraint)))
		if l.Net.Constraints[t.constraint].Cost(c.values) != 0 {
			return false
		}
	}
	return true
}

// plainlyConsistent reports whether To has more values than an arc of not-equals
// can rule out for any one value of From.
func (a Arc) plainlyConsistent(l *gi.Lane) bool {
	return a.onlyDiffers && l.Domains.Size(int(a.To)) > int(a.end-a.first)
}

// tooLarge reports whether an arc has too many pairs of values to test.
func (g *graph) tooLarge(l *gi.Lane, a Arc) bool {
	work := 0
	for _, t := range g.tests[a.first:a.end] {
		if !t.differs {
			work += l.Net.CostWork(int(t.constraint))
		}
	}
	size := l.Domains.Size(int(a.From))
	return work > 0 && (size > MaxListed || l.Domains.Size(int(a.To)) > maxWork/work/size)
}

// unsupported appends the values of From that have no partner in To, in
// ascending order. The arc must not be tooLarge.
func (c *Checker) unsupported(l *gi.Lane, a Arc, lost []int) []int {
	d, from, to := l.Domains, int(a.From), int(a.To)
	if !a.onlyDiffers {
		for value := range d.Values(from) {
			if !c.supported(l, a, value) {
				lost = append(lost, value)
			}
		}
		return lost
	}
	// Only a value that clashes with To's least can clash with all of them.
	for _, t := range c.tests[a.first:a.end] {
		if value := d.Min(to) + t.gap; d.Has(from, value) && !c.supported(l, a, value) {
			lost = append(lost, value)
		}
	}
	slices.Sort(lost)
	return lost
}

func (c *Checker) supported(l *gi.Lane, a Arc, value int) bool {
	for partner := range l.Domains.Values(int(a.To)) {
		if c.fit(l, a, value, partner) {
			return true
		}
	}
	return false
}

// RuledOut counts the values of From that do not fit a value of To. It returns
// 0 if there are too many to go through.
func (c *Checker) RuledOut(l *gi.Lane, a Arc, value int) (count int) {
	l.Spend(1)
	switch d, from := l.Domains, int(a.From); {
	case a.onlyDiffers:
		for _, t := range c.tests[a.first:a.end] {
			if d.Has(from, value+t.gap) {
				count++
			}
		}
	case d.Size(from) <= MaxListed:
		for other := range d.Values(from) {
			if !c.fit(l, a, other, value) {
				count++
			}
		}
	}
	return count
}
