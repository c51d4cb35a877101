package constraint

import (
	"math/bits"

	"fixpoint/solver/csp"
)

// A set holds values from 0 to 127, which covers the largest grid.
type set struct{ low, high uint64 }

func only(value int) set { return set{1 << uint(value), 1 << uint(value-64)} }

// below returns the values less than a limit, which may be any number.
func below(limit int) set { return prefixes[min(max(limit, 0), 128)] }

var prefixes = func() (all [129]set) {
	for limit := 1; limit < len(all); limit++ {
		all[limit] = all[limit-1].or(only(limit - 1))
	}
	return all
}()

// span returns the values from lo to hi.
func span(lo, hi int) set { return below(hi + 1).without(below(lo)) }

// where returns the values from 1 to side that pass a test.
func where(side int, test func(value int) bool) (s set) {
	for value := 1; value <= side; value++ {
		if test(value) {
			s = s.or(only(value))
		}
	}
	return s
}

func (s set) or(t set) set      { return set{s.low | t.low, s.high | t.high} }
func (s set) and(t set) set     { return set{s.low & t.low, s.high & t.high} }
func (s set) without(t set) set { return set{s.low &^ t.low, s.high &^ t.high} }

func (s set) empty() bool        { return s.low|s.high == 0 }
func (s set) meets(t set) bool   { return !s.and(t).empty() }
func (s set) has(value int) bool { return s.meets(only(value)) }
func (s set) size() int          { return bits.OnesCount64(s.low) + bits.OnesCount64(s.high) }

// min is 128 for the empty set, and max is -1.
func (s set) min() int {
	if s.low != 0 {
		return bits.TrailingZeros64(s.low)
	}
	return 64 + bits.TrailingZeros64(s.high)
}

func (s set) max() int {
	if s.high != 0 {
		return 63 + bits.Len64(s.high)
	}
	return bits.Len64(s.low) - 1
}

// rest returns the set without its least value.
func (s set) rest() set {
	if s.low != 0 {
		return set{s.low & (s.low - 1), s.high}
	}
	return set{0, s.high & (s.high - 1)}
}

func (s set) single() bool { return !s.empty() && s.rest().empty() }

// hull fills the holes of a set.
func (s set) hull() set { return span(s.min(), s.max()) }

// domainOf returns the values that a cell has left.
func domainOf(d csp.View, v, side int) set {
	if side < 64 {
		return set{low: d.Window(v, 0)}
	}
	return set{d.Window(v, 0), d.Window(v, 64)}
}

// remove takes values from a cell, and reports whether any remain.
func remove(d csp.Domains, v int, lost set) bool {
	return (lost.low == 0 || d.RemoveWindow(v, 0, lost.low)) && (lost.high == 0 || d.RemoveWindow(v, 64, lost.high))
}

// cite appends the fewest literals that say that a cell's value is in a set.
func cite(why []csp.Literal, v, side int, s set) []csp.Literal {
	lo, hi := s.min(), s.max()
	if lo == hi {
		return append(why, csp.Eq(v, lo))
	}
	if lo > 1 {
		why = append(why, csp.Ge(v, lo))
	}
	if hi < side {
		why = append(why, csp.Le(v, hi))
	}
	for holes := s.hull().without(s); !holes.empty(); holes = holes.rest() {
		why = append(why, csp.Ne(v, holes.min()))
	}
	return why
}

// against returns the values of which a literal is false.
func against(fact csp.Literal, side int) set {
	all := span(1, side)
	switch fact.Relation {
	case csp.NotEqual:
		return only(fact.Value)
	case csp.AtMost:
		return all.without(below(fact.Value + 1))
	case csp.AtLeast:
		return all.and(below(fact.Value))
	}
	return all.without(only(fact.Value))
}
