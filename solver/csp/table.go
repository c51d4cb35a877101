package csp

import "fmt"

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
	tuples := c.possibleTuples(b)
	if len(tuples) == 0 {
		return contradict(c)
	}
	if b.Strength() == LearningStrength && len(c.Vars) == 2 && c.Vars[0] != c.Vars[1] && len(tuples) <= maxSupportTuples {
		return append(supportClauses(b, c.Vars, tuples, 0), supportClauses(b, c.Vars, tuples, 1)...)
	}
	return []Propagator{newCompactTable(b, c.Vars, tuples)}
}

// possibleTuples returns those that have declared values, and only one for a
// repeated variable.
func (c Table) possibleTuples(declared View) [][]int {
	operands := operandsOf(declared, c.Vars)
	lastPlace := make(map[int]int, len(c.Vars))
	for i, v := range c.Vars {
		lastPlace[v] = i
	}
	var tuples [][]int
	for _, tuple := range c.Tuples {
		possible := true
		for i, v := range c.Vars {
			possible = possible && operands[i].has(declared, tuple[i]) && tuple[i] == tuple[lastPlace[v]]
		}
		if possible {
			tuples = append(tuples, tuple)
		}
	}
	return tuples
}
