package csp

import (
	"fmt"
	"slices"
)

// Count holds when Result is the number of Vars that equal Value. Both are variables.
type Count struct {
	Name          string
	Vars          []int
	Value, Result int
}

func (c Count) String() string { return c.Name }

// Scope implements Constraint.
func (c Count) Scope() []int { return append(slices.Clip(c.Vars), c.Value, c.Result) }

// Cost is the distance of Result from the number.
func (c Count) Cost(values []int) int64 {
	return difference(occurrences(values, c.Vars, values[c.Value]), values[c.Result])
}

// Validate implements Validating. No Count is malformed.
func (Count) Validate([]Interval) error { return nil }

func occurrences(values, vars []int, value int) (n int) {
	for _, v := range vars {
		if values[v] == value {
			n++
		}
	}
	return n
}

// Cardinality holds when each of the variables Counts is the number of Vars that
// have the value at its place in Values.
type Cardinality struct {
	Name string
	Vars []int
	// Values are numbers. One may come twice.
	Values []int
	Counts []int
	// Closed allows Vars no other values.
	Closed bool
}

func (c Cardinality) String() string { return c.Name }

// Scope implements Constraint.
func (c Cardinality) Scope() []int { return slices.Concat(c.Vars, c.Counts) }

// Cost sums the distances of the counts from the true ones, and adds 1 for each
// value that Closed forbids.
func (c Cardinality) Cost(values []int) int64 {
	cost := 0
	// found counts each value at its first place.
	found := zeroed(make([]int, 0, stackItems), len(c.Values))
	ascending := c.ascending()
	for _, v := range c.Vars {
		if i := c.place(values[v], ascending); i >= 0 {
			found[i]++
		} else if c.Closed {
			cost++
		}
	}
	for i, v := range c.Counts {
		cost = cappedSum(cost, int(difference(found[c.place(c.Values[i], ascending)], values[v])))
	}
	return int64(cost)
}

func (c Cardinality) ascending() bool { return slices.IsSorted(c.Values) }

// place returns the first index of a value in Values, or −1.
func (c Cardinality) place(value int, ascending bool) int {
	if !ascending {
		return slices.Index(c.Values, value)
	}
	if i, found := slices.BinarySearch(c.Values, value); found {
		return i
	}
	return -1
}

// Validate implements Validating.
func (c Cardinality) Validate([]Interval) error {
	if len(c.Counts) != len(c.Values) {
		return fmt.Errorf("it has %d values and %d counts", len(c.Values), len(c.Counts))
	}
	return validateValues("values", c.Values...)
}
