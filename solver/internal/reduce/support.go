package reduce

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// A revision cannot be stopped halfway, so it is not begun if it could take
	// more work than this.
	maxWork = 1 << 24
	// maxTuples keeps generic arc consistency cheap enough for every node.
	maxTuples = 1 << 12
)

// A wide variable with more values than this is left to splitting. Each value
// that it lost would be a hole, and an entry on the trail.
const maxWideValues = 1 << 12

// Node enforces node consistency on the constraints that are not units. One
// with a single open variable is unary, and removes each value that breaks it.
func Node() gi.Function {
	return &agenda{name: "node consistency", rule: &support{arity: 1, tuples: maxWork}}
}

// Arc enforces arc consistency (AC-3) on the constraints that are not units.
// One with two open variables is binary, and removes each value that has no
// partner in the other domain.
func Arc() gi.Function {
	return &agenda{name: "arc consistency", rule: &support{arity: 2, tuples: maxWork}}
}

// GenericArc enforces arc consistency on the constraints that bring no
// propagator, once their open variables have few enough tuples.
func GenericArc() gi.Function {
	return &agenda{name: "generic arc consistency", rule: &support{arity: math.MaxInt, tuples: maxTuples, plainOnly: true}}
}

// Plain reports whether a constraint has no csp.Propagating reasoning of its own.
func Plain(c csp.Constraint) bool {
	_, propagates := c.(csp.Propagating)
	return !propagates
}

// support needs nothing of a constraint but its plain definition.
type support struct {
	byConstraint
	arity, tuples int
	plainOnly     bool

	values, open []int
	tests        int
}

func (s *support) prepare(l *gi.Lane) (_ []priority, done bool) {
	s.values = make([]int, l.Net.Vars())
	priorities := make([]priority, len(l.Net.Constraints))
	for _, c := range l.Net.General {
		if !s.plainOnly || Plain(l.Net.Constraints[c]) {
			priorities[c] = cheap
		}
	}
	return priorities, true
}

func (*support) phrase() string { return "that would break %s" }

func (s *support) revise(l *gi.Lane, constraint int) (work int, ok bool) {
	d, c := l.Domains, l.Net.Constraints[constraint]
	costWork := l.Net.CostWork(constraint)
	if !s.findOpen(d, c.Scope(), min(s.tuples, maxWork/costWork)) {
		return 1, true
	}
	s.tests = 0
	ok = len(s.open) > 0 || s.extends(d, c, nil, kernel.None)
	for i := 0; ok && i < len(s.open); i++ {
		ok = s.filter(d, c, s.open[i])
	}
	return (1 + s.tests) * costWork, ok
}

// findOpen lists the open variables, and reports whether they are few enough,
// with room for only so many tuples.
func (s *support) findOpen(d *kernel.Domains, scope []int, room int) bool {
	s.open = s.open[:0]
	for _, v := range scope {
		if s.values[v] = d.Min(v); d.Fixed(v) || slices.Contains(s.open, v) {
			continue
		}
		if s.open, room = append(s.open, v), room/d.Size(v); len(s.open) > s.arity || room == 0 || d.Wide(v) && d.Size(v) > maxWideValues {
			return false
		}
	}
	return true
}

// filter removes the values of v that are in no tuple of the constraint.
func (s *support) filter(d *kernel.Domains, c csp.Constraint, v int) bool {
	for value := range d.Values(v) {
		if s.values[v] = value; !s.extends(d, c, s.open, v) && !d.Remove(v, value) {
			return false
		}
	}
	return true
}

// extends reports whether some variables, but for one that is set, have values
// with which the constraint holds.
func (s *support) extends(d *kernel.Domains, c csp.Constraint, vars []int, set int) bool {
	switch {
	case len(vars) == 0:
		s.tests++
		return c.Cost(s.values) == 0
	case vars[0] == set:
		return s.extends(d, c, vars[1:], set)
	}
	for value := range d.Values(vars[0]) {
		if s.values[vars[0]] = value; s.extends(d, c, vars[1:], set) {
			return true
		}
	}
	return false
}

func (*support) explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, constraint int, why []csp.Literal) []csp.Literal {
	for _, v := range l.Net.Constraints[constraint].Scope() {
		if v != fact.Var {
			why = before.AppendDomain(why, v)
		}
	}
	return why
}
