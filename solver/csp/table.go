package csp

import (
	"encoding/binary"
	"fmt"
	"slices"
)

// A Table holds when the values of its variables are one of its tuples.
type Table struct {
	Name string
	Vars []int
	// Tuples each have a value for every one of Vars.
	Tuples [][]int
}

func (c Table) String() string { return c.Name }

// Scope implements Constraint.
func (c Table) Scope() []int { return c.Vars }

// Cost is the number of places in which the nearest tuple differs.
func (c Table) Cost(values []int) int64 {
	least := max(1, len(c.Vars))
	for _, tuple := range c.Tuples {
		differences := 0
		for i := 0; i < len(c.Vars) && differences < least; i++ {
			if values[c.Vars[i]] != tuple[i] {
				differences++
			}
		}
		if least = differences; least == 0 {
			break
		}
	}
	return int64(least)
}

// Validate implements Validating.
func (c Table) Validate([]Interval) error {
	for i, tuple := range c.Tuples {
		if len(tuple) != len(c.Vars) {
			return fmt.Errorf("it has %d variables, and tuple %d has %d values", len(c.Vars), i, len(tuple))
		}
	}
	return nil
}

// Propagators implements Propagating.
func (c Table) Propagators(b Builder) []Propagator {
	if len(c.Tuples) == 0 {
		return contradict(c)
	}
	type key struct {
		first *[]int
		count int
		shape string
	}
	return c.propagators(b, shared(b, key{&c.Tuples[0], len(c.Tuples), c.shape(b)}, func() *tupleIndex { return c.index(b) }))
}

func (c Table) propagators(b Builder, index *tupleIndex) []Propagator {
	switch n := len(index.tuples); {
	case n == 0:
		return contradict(c)
	case len(c.Vars) == 2 && c.Vars[0] != c.Vars[1] && n <= maxSupportTuples && encodes(b, 8*n):
		return append(supportClauses(b, c.Vars, index.tuples, 0), supportClauses(b, c.Vars, index.tuples, 1)...)
	}
	return []Propagator{newCompactTable(b, c.Vars, index)}
}

// shape encodes all that an index takes from the variables: their bounds, and
// which are the same. Tables of one shape share the index of their tuples.
func (c Table) shape(declared View) string {
	var shape []byte
	for _, v := range c.Vars {
		for _, number := range [...]int{slices.Index(c.Vars, v), declared.Min(v), declared.Max(v)} {
			shape = binary.AppendVarint(shape, int64(number))
		}
	}
	return string(shape)
}

// index takes the tuples that lie within the declared bounds, and have only one
// value for a repeated variable.
func (c Table) index(declared View) *tupleIndex {
	operands := operandsOf(declared, c.Vars)
	lastPlace := make(map[int]int, len(c.Vars))
	for i, v := range c.Vars {
		lastPlace[v] = i
	}
	var tuples [][]int
	for _, tuple := range c.Tuples {
		possible := true
		for i, v := range c.Vars {
			possible = possible && operands[i].declared.contains(tuple[i]) && tuple[i] == tuple[lastPlace[v]]
		}
		if possible {
			tuples = append(tuples, tuple)
		}
	}
	return newTupleIndex(tuples, len(c.Vars))
}
