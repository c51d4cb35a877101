package constraint

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// domainOf returns the values that a cell has left.
func domainOf(d csp.View, v, side int) bitset.Set {
	if side < 64 {
		return bitset.Set{Low: d.Window(v, 0)}
	}
	return bitset.Set{Low: d.Window(v, 0), High: d.Window(v, 64)}
}

// remove takes values from a cell, and reports whether any remain.
func remove(d csp.Domains, v int, lost bitset.Set) bool {
	return (lost.Low == 0 || d.RemoveWindow(v, 0, lost.Low)) && (lost.High == 0 || d.RemoveWindow(v, 64, lost.High))
}

// cite appends the fewest literals that say that a cell's value is in a set.
func cite(why []csp.Literal, v, side int, s bitset.Set) []csp.Literal {
	lo, hi := s.Min(), s.Max()
	if lo == hi {
		return append(why, csp.Eq(v, lo))
	}
	if lo > 1 {
		why = append(why, csp.Ge(v, lo))
	}
	if hi < side {
		why = append(why, csp.Le(v, hi))
	}
	for holes := s.Hull().Without(s); !holes.Empty(); holes = holes.Rest() {
		why = append(why, csp.Ne(v, holes.Min()))
	}
	return why
}

// against returns the values of which a literal is false.
func against(fact csp.Literal, side int) bitset.Set {
	all := bitset.Span(1, side)
	switch fact.Relation {
	case csp.NotEqual:
		return bitset.Only(fact.Value)
	case csp.AtMost:
		return all.Without(bitset.Below(fact.Value + 1))
	case csp.AtLeast:
		return all.And(bitset.Below(fact.Value))
	}
	return all.Without(bitset.Only(fact.Value))
}
