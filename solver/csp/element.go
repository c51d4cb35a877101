package csp

import (
	"errors"
	"slices"
)

// Element holds when Result equals the variable of Array that Index picks:
// Array[Index−First]. An index outside the array does not hold.
type Element struct {
	Name          string
	Array         []int
	Index, Result int
	// First is the value of Index that picks Array[0].
	First int
}

func (c Element) String() string { return c.Name }

// Scope implements Constraint.
func (c Element) Scope() []int { return append(slices.Clip(c.Array), c.Index, c.Result) }

// Cost is the distance of Index from the array, plus that of Result from the
// nearest entry.
func (c Element) Cost(values []int) int64 {
	entry, outside := nearestEntry(c.Array, values[c.Index]-c.First)
	return outside + difference(values[entry], values[c.Result])
}

// Validate implements Validating.
func (c Element) Validate([]Interval) error { return validateArray(c.Array, c.First) }

// Propagators implements Propagating.
func (c Element) Propagators(b Builder) []Propagator {
	return []Propagator{newSelection(b, c)}
}

// ConstantElement is an Element whose Array holds numbers instead of variables.
type ConstantElement struct {
	Name          string
	Array         []int
	Index, Result int
	// First is the value of Index that picks Array[0].
	First int
}

func (c ConstantElement) String() string { return c.Name }

// Scope implements Constraint.
func (c ConstantElement) Scope() []int { return []int{c.Index, c.Result} }

// Cost is as for Element.
func (c ConstantElement) Cost(values []int) int64 {
	entry, outside := nearestEntry(c.Array, values[c.Index]-c.First)
	return outside + difference(entry, values[c.Result])
}

// Validate implements Validating.
func (c ConstantElement) Validate([]Interval) error {
	if err := validateArray(c.Array, c.First); err != nil {
		return err
	}
	return validateValues("entries", c.Array...)
}

// Propagators implements Propagating, by a table of indexes and their entries.
func (c ConstantElement) Propagators(b Builder) []Propagator {
	type key struct {
		array        *int
		count, first int
		shape        string
	}
	table := Table{Name: c.Name, Vars: c.Scope()}
	return table.propagators(b, shared(b, key{&c.Array[0], len(c.Array), c.First, table.shape(b)}, func() *tupleIndex {
		for i := max(0, b.Min(c.Index)-c.First); i < len(c.Array) && c.First+i <= b.Max(c.Index); i++ {
			table.Tuples = append(table.Tuples, []int{c.First + i, c.Array[i]})
		}
		return table.index(b)
	}))
}

// nearestEntry returns the entry nearest to a position, and how far away it is.
func nearestEntry(array []int, position int) (entry int, outside int64) {
	nearest := max(0, min(position, len(array)-1))
	return array[nearest], difference(nearest, position)
}

func validateArray(array []int, first int) error {
	if len(array) == 0 {
		return errors.New("its array is empty")
	}
	return validateValues("first index", first)
}
