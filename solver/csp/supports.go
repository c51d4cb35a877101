package csp

import (
	"cmp"
	"slices"
)

// maxSupportTuples is the most tuples of a table of pairs that is stated as clauses.
const maxSupportTuples = 1024

// supportClauses states one side of a table of pairs: each value of that variable
// needs one of its partners. Unit propagation on both sides is arc consistency, at
// the cost of the changes alone, and a reason is a clause that is there already.
//
// A variable whose values lie far apart, as costs do, is narrowed only at its
// bounds. Sums read nothing else, and holes would lengthen their reasons.
func supportClauses(b Builder, vars []int, tuples [][]int, side int) []Propagator {
	v, other := vars[side], vars[1-side]
	pairs := make([][2]int, len(tuples))
	for i, tuple := range tuples {
		pairs[i] = [2]int{tuple[side], tuple[1-side]}
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(a[1], b[1])) })
	pairs = slices.Compact(pairs)
	hull := Interval{pairs[0][0], pairs[len(pairs)-1][0]}
	scattered := hull.Max-hull.Min > max(64, 2*len(pairs))
	propagators := confine(b, hull, v)
	for len(pairs) > 0 {
		value, clause := pairs[0][0], []Literal{Ne(v, pairs[0][0])}
		if scattered {
			clause = []Literal{Le(v, value-1), Ge(v, value+1)}
		}
		for ; len(pairs) > 0 && pairs[0][0] == value; pairs = pairs[1:] {
			clause = append(clause, Eq(other, pairs[0][1]))
		}
		propagators = append(propagators, addClause(b, clause...)...)
		if len(pairs) == 0 {
			break
		}
		next := pairs[0][0]
		if scattered && b.Next(v, value) < next {
			propagators = append(propagators, addClause(b, Le(v, value), Ge(v, next))...)
		}
		for unlisted := b.Next(v, value); !scattered && unlisted < next; unlisted = b.Next(v, unlisted) {
			propagators = append(propagators, addClause(b, Ne(v, unlisted))...)
		}
	}
	return propagators
}
