package local

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// resultOf returns the variable that an opaque constraint computes, or kernel.None.
func resultOf(c csp.Constraint) int {
	switch c := c.(type) {
	case csp.ConstantElement:
		return c.Result
	case csp.Arithmetic:
		return c.Result
	case csp.Abs:
		return c.Result
	case csp.Count:
		return c.Result
	}
	return kernel.None
}

// function returns the value that a node gives its variable. Unless it is exact,
// the node may be broken even with that value, as by an index out of range.
func (s *sample) function(i int32) (value int, exact bool) {
	n, state := &s.nodes[i], &s.states[i]
	present := s.values[n.out]
	switch n.kind {
	case linear:
		if n.factor == 1 || n.factor == -1 {
			return present - int(state.sum*n.factor), true
		}
		return int((n.factor*int64(present) - state.sum) / n.factor), false
	case reified:
		return s.valueFor(n.literal, distance(n.relation, state.sum) == 0), true
	case clause:
		return s.valueFor(n.literal, state.sum == int64(oneIf(n.literal.Holds(present)))), true
	case maximum, minimum:
		if state.sum > 0 && state.cost == 0 {
			return present, true
		}
		return s.extremum(n), true
	default:
		return s.compute(n)
	}
}

// valueFor returns the one of a variable's two values that gives a literal a truth.
func (s *sample) valueFor(l csp.Literal, truth bool) int {
	low := s.net.Variables[l.Var].Min
	return low + oneIf(l.Holds(low) != truth)
}

func (s *sample) extremum(n *node) int {
	terms := s.termsOf(n)
	s.effort += len(terms) / 4
	best := s.values[terms[0].v]
	for _, t := range terms[:len(terms)-1] {
		if n.beyond(s.values[t.v], best) {
			best = s.values[t.v]
		}
	}
	return best
}

// beyond reports whether a maximum or minimum would prefer one value to another.
func (n *node) beyond(value, other int) bool {
	return value != other && (value > other) == (n.kind == maximum)
}

// picked returns the entry of an element that is nearest to its index.
func (s *sample) picked(n *node) (t term, exact bool) {
	terms := s.termsOf(n)
	index, entries := s.values[terms[0].v], terms[2:]
	t = entries[min(max(index-int(entries[0].number), 0), len(entries)-1)]
	return t, int(t.number) == index
}

func (s *sample) compute(n *node) (value int, exact bool) {
	if n.kind == element {
		t, exact := s.picked(n)
		return s.values[t.v], exact
	}
	switch c := s.net.Constraints[n.constraint].(type) {
	case csp.ConstantElement:
		i := s.values[c.Index] - c.First
		return c.Array[min(max(i, 0), len(c.Array)-1)], 0 <= i && i < len(c.Array)
	case csp.Abs:
		return max(s.values[c.X], -s.values[c.X]), true
	case csp.Arithmetic:
		return operate(c.Operator, s.values[c.X], s.values[c.Y])
	case csp.Count:
		s.effort += len(c.Vars) / 4
		for _, v := range c.Vars {
			value += oneIf(s.values[v] == s.values[c.Value])
		}
		return value, true
	default:
		return s.cheapest(n)
	}
}

// cheapest returns the first value of a node's variable that costs it least.
func (s *sample) cheapest(n *node) (best int, exact bool) {
	v, c := int(n.out), s.net.Constraints[n.constraint]
	present, least := s.values[v], uint64(math.MaxUint64)
	best = present
	for value := s.domains.Min(v); value != math.MaxInt && least > 0; value = s.domains.Next(v, value) {
		s.values[v] = value
		if cost := uint64(c.Cost(s.values)); cost < least {
			best, least = value, cost
		}
		s.effort += 1 + s.net.CostWork(int(n.constraint))
	}
	s.values[v] = present
	return best, least == 0
}

func operate(operator csp.Operator, x, y int) (value int, exact bool) {
	switch {
	case operator == csp.Times:
		return times(x, y), true
	case operator == csp.Pow && y >= 0:
		for value = 1; y > 0; x, y = times(x, x), y/2 {
			if y%2 == 1 {
				value = times(value, x)
			}
		}
		return value, true
	case operator == csp.Pow && x != 0:
		inverse, _ := operate(csp.Pow, x, -y)
		return 1 / inverse, true
	case operator == csp.Div && y != 0:
		return x / y, true
	case operator == csp.Mod && y != 0:
		return x % y, true
	}
	return 0, false
}

// times multiplies, and saturates at a value that no domain holds.
func times(x, y int) int {
	if rough := float64(x) * float64(y); math.Abs(rough) > 2*csp.MaxValue {
		return int(math.Copysign(2*csp.MaxValue, rough))
	}
	return x * y
}

// nodeCost returns what a node costs, before any ceiling.
func (s *sample) nodeCost(i int32) int64 {
	n, state := &s.nodes[i], &s.states[i]
	switch n.kind {
	case linear:
		return distance(n.relation, state.sum)
	case reified:
		switch cost := distance(n.relation, state.sum); {
		case n.literal.Holds(s.values[n.literal.Var]):
			return cost
		case n.half || cost > 0:
			return 0
		}
		return distance(csp.Equal, toFlip(n.relation, state.sum))
	case clause:
		if state.sum == 1 || state.sum > 1 && (!n.exclusive || !n.literal.Holds(s.values[n.literal.Var])) {
			return 0
		}
	case maximum, minimum:
		if state.sum > 0 && state.cost == 0 {
			return 0
		}
	case element:
		s.effort++
		return s.net.Constraints[n.constraint].Cost(s.values)
	case opaque:
	}
	s.effort += s.net.CostWork(int(n.constraint))
	return s.net.Constraints[n.constraint].Cost(s.values)
}
