package syntax

import (
	"slices"
	"sort"

	"fixpoint/solver/csp"
)

// A Set of integers is held as the two ends of each of its ranges, which ascend
// and do not touch.
type Set []int

// SetOf returns the set of some values.
func SetOf(values []int) Set {
	var s Set
	for _, value := range slices.Sorted(slices.Values(values)) {
		if len(s) > 0 && value <= s[len(s)-1]+1 {
			s[len(s)-1] = value
		} else {
			s = append(s, value, value)
		}
	}
	return s
}

// Ranges counts the ranges.
func (s Set) Ranges() int { return len(s) / 2 }

// Range returns one of them.
func (s Set) Range(i int) csp.Interval { return csp.Interval{Min: s[2*i], Max: s[2*i+1]} }

// Has reports whether a value is in the set.
func (s Set) Has(value int) bool {
	i := sort.Search(s.Ranges(), func(i int) bool { return s.Range(i).Max >= value })
	return i < s.Ranges() && s.Range(i).Min <= value
}
