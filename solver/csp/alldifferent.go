package csp

import (
	"fmt"
	"slices"
)

// AllDifferent holds when no two of its variables have the same value.
type AllDifferent struct {
	Name string
	Vars []int
	// Offsets, if set, are added to the values before they are compared. The
	// diagonals of a chessboard are stated so.
	Offsets []int
}

func (c AllDifferent) String() string { return c.Name }

// Scope implements Constraint.
func (c AllDifferent) Scope() []int { return c.Vars }

// Offset returns what is added to the value of Vars[i].
func (c AllDifferent) Offset(i int) int {
	if c.Offsets == nil {
		return 0
	}
	return c.Offsets[i]
}

// Cost is the number of variables less the number of distinct values.
func (c AllDifferent) Cost(values []int) int64 {
	taken := make([]int, len(c.Vars))
	for i, v := range c.Vars {
		taken[i] = values[v] + c.Offset(i)
	}
	slices.Sort(taken)
	return int64(len(c.Vars) - len(slices.Compact(taken)))
}

// Validate implements Validating.
func (c AllDifferent) Validate([]Interval) error {
	if c.Offsets != nil && len(c.Offsets) != len(c.Vars) {
		return fmt.Errorf("it has %d variables and %d offsets", len(c.Vars), len(c.Offsets))
	}
	return validateValues("offsets", c.Offsets...)
}

// Propagators implements Propagating.
func (c AllDifferent) Propagators(b Builder) []Propagator {
	operands := operandsOf(b, c.Vars)
	for i, o := range operands {
		operands[i] = o.plus(c.Offset(i))
	}
	switch {
	case len(distinct(operands)) < len(operands):
		return contradict(c)
	case b.Strength() == BoundStrength:
		return []Propagator{&hallIntervals{operands}}
	case b.Strength() == LearningStrength && c.Offsets == nil && len(operands) >= minHallLearned && len(operands) <= maxQuadraticTasks:
		return []Propagator{&valueElimination{operands}, redundantHall{&hallIntervals{operands}}}
	}
	return []Propagator{&valueElimination{operands}}
}

// Clauses take exponentially long to show that n variables do not fit in fewer
// values. From this many on, a search that learns also looks for Hall intervals.
const minHallLearned = 10
