package csp

import (
	"cmp"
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

// Propagators implements Propagating.
func (c Count) Propagators(b Builder) []Propagator {
	p := &countOfVariable{operandsOf(b, c.Vars), operandOf(b, c.Value), operandOf(b, c.Result)}
	if b.Fixed(c.Value) {
		p.vars = slices.DeleteFunc(p.vars, func(o operand) bool { return !o.has(b, b.Min(c.Value)) })
	}
	return append(confine(b, Interval{0, len(p.vars)}, c.Result), p)
}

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

// Propagators implements Propagating. Beside a counter for each value, it keeps
// the sum of the counts within the number of variables.
func (c Cardinality) Propagators(b Builder) []Propagator {
	p := &counters{vars: operandsOf(b, c.Vars)}
	for i, value := range c.Values {
		p.list = append(p.list, counter{p.vars, value, operandOf(b, c.Counts[i])})
	}
	slices.SortStableFunc(p.list, func(a, b counter) int { return cmp.Compare(a.value, b.value) })
	total := Linear{Relation: Equal, Target: int64(len(c.Vars))}
	var values [][]int
	for _, own := range slices.CompactFunc(slices.Clone(p.list), func(a, b counter) bool { return a.value == b.value }) {
		total.Vars, values = append(total.Vars, own.result.v), append(values, []int{own.value})
	}
	propagators := []Propagator{p}
	for _, v := range distinct(c.Vars) {
		listed := 0
		for _, value := range values {
			if b.Has(v, value[0]) {
				listed++
			}
		}
		switch {
		case listed == b.Size(v):
		case c.Closed:
			propagators = append(propagators, Table{c.Name, []int{v}, values}.Propagators(b)...)
		default:
			total.Relation = AtMost
		}
	}
	return append(propagators, impliedSum(b, total)...)
}

// impliedSum returns the propagators of a sum, or none if it could overflow.
func impliedSum(b Builder, sum Linear) []Propagator {
	magnitude := 0
	for _, v := range sum.Vars {
		magnitude = cappedSum(magnitude, max(-b.Min(v), b.Max(v)))
	}
	if magnitude == MaxValue {
		return nil
	}
	return sum.Propagators(b)
}
