package constraint

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// maxTabulated is the most ways to fill all but one cell of a sum that becomes a table.
const maxTabulated = 10_000

// A tabulable sum can list its solutions, if it is short.
type tabulable struct {
	*filtered
	sum    *sum
	differ func(a, b int) bool
}

// Propagators gives a search that learns the table, which removes every value
// that is in no solution. That spares it many dead ends, but costs too much to make
// for a puzzle that is soon solved.
func (c tabulable) Propagators(b csp.Builder) []csp.Propagator {
	ways := 1
	for range c.scope[1:] {
		ways = min(ways*c.side, maxTabulated+1)
	}
	if b.Strength() != csp.LearningStrength || ways > maxTabulated {
		return c.filtered.Propagators(b)
	}
	var weights []int
	for _, t := range c.sum.terms {
		weights = append(weights, slices.Repeat([]int{t.weight}, t.end-t.first)...)
	}
	table := csp.Table{Name: c.name, Vars: c.scope}
	var extend func(tuple []int, rest int)
	extend = func(tuple []int, rest int) {
		i := len(tuple)
		if i == len(c.scope) {
			table.Tuples = append(table.Tuples, slices.Clone(tuple))
			return
		}
		values := bitset.Span(1, c.side)
		if i == len(c.scope)-1 {
			values = values.And(bitset.Span(rest*weights[i], rest*weights[i])) // a weight is 1 or -1
		}
		for j, value := range tuple {
			if c.differ(c.scope[i], c.scope[j]) {
				values = values.Without(bitset.Only(value))
			}
		}
		for ; !values.Empty(); values = values.Rest() {
			extend(append(tuple, values.Min()), rest-weights[i]*values.Min())
		}
	}
	extend(make([]int, 0, len(c.scope)), c.sum.target)
	return table.Propagators(b)
}
