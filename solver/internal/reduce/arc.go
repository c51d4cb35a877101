package reduce

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Node enforces node consistency on the constraints that are not units. One
// with a single open variable is unary, and removes each value that breaks it.
func Node() gi.Function { return &agenda{name: "node consistency", rule: &support{arity: 1}} }

// Arc enforces arc consistency (AC-3) on the constraints that are not units.
// One with two open variables is binary, and removes each value that has no
// partner in the other domain.
func Arc() gi.Function { return &agenda{name: "arc consistency", rule: &support{arity: 2}} }

// support needs nothing of a constraint but its plain definition.
type support struct {
	arity  int
	values []int
}

func (*support) covers(net *kernel.Network, c int) bool { return net.UnitOf(c) == nil }

func (*support) reason() string { return "that would break %s" }

func (s *support) revise(l *gi.Lane, constraint int) (work int, ok bool) {
	d, c := l.Domains, l.Net.Constraints[constraint]
	if s.values == nil {
		s.values = make([]int, l.Net.Vars())
	}
	scope := c.Scope()
	open := make([]int, 0, 3)
	for _, v := range scope {
		s.values[v] = d.Min(v)
		if !d.Fixed(v) {
			if open = append(open, v); len(open) > s.arity {
				return 1, true
			}
		}
	}
	work = 1 + len(scope)/4
	holds := func() bool {
		work += 1 + len(scope)/4
		return c.Cost(s.values) == 0
	}
	switch len(open) {
	case 0:
		ok = holds()
	case 1:
		ok = s.filter(d, open[0], holds)
	default:
		x, y := open[0], open[1]
		ok = s.filter(d, x, func() bool { return s.some(d, y, holds) }) &&
			s.filter(d, y, func() bool { return s.some(d, x, holds) })
	}
	return work, ok
}

// filter removes the values of v that fail a test.
func (s *support) filter(d *kernel.Domains, v int, test func() bool) bool {
	for value := range d.Values(v) {
		if s.values[v] = value; !test() && !d.Remove(v, value) {
			return false
		}
	}
	return true
}

// some reports whether some value of v passes a test.
func (s *support) some(d *kernel.Domains, v int, test func() bool) bool {
	for value := range d.Values(v) {
		if s.values[v] = value; test() {
			return true
		}
	}
	return false
}
