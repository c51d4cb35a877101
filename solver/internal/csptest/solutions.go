package csptest

import (
	"iter"
	"slices"

	"fixpoint/solver/csp"
)

// Solutions lists in ascending order the declared values at which every
// constraint of some small rules costs nothing.
func Solutions(rules *csp.Rules) [][]int {
	var solutions [][]int
	for values := range assignments(NewDomains(rules)) {
		if solves(rules, values) {
			solutions = append(solutions, slices.Clone(values))
		}
	}
	return solutions
}

func solves(rules *csp.Rules, values []int) bool {
	return !slices.ContainsFunc(rules.Constraints, func(c csp.Constraint) bool { return c.Cost(values) != 0 })
}

// assignments yields every choice of values, each time in the same slice.
func assignments(d *Domains) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		values := make([]int, d.Vars())
		var extend func(v int) bool
		extend = func(v int) bool {
			if v == len(values) {
				return yield(values)
			}
			for values[v] = range csp.Values(d, v) {
				if !extend(v + 1) {
					return false
				}
			}
			return true
		}
		extend(0)
	}
}
