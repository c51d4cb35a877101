package csp

import (
	"errors"
	"fmt"
	"math/bits"
)

// maxSum bounds a sum and its target, so that their difference fits in an int64.
const maxSum = 1<<62 - 1

// Linear relates a weighted sum of variables to a target. The target must fit
// in 62 bits, and so must the sum for all values.
type Linear struct {
	Name string
	Vars []int
	// Weights are all 1 when nil.
	Weights  []int64
	Relation Relation
	Target   int64
	// Distinct promises that other constraints keep the variables different,
	// as in a killer cage, so that only sets of values need be considered.
	Distinct bool
	// Implied marks a constraint that follows from the others. It is there to
	// help propagation, and adds nothing to the cost of a sample.
	Implied bool
}

func (c Linear) String() string { return c.Name }

// Scope implements Constraint.
func (c Linear) Scope() []int { return c.Vars }

func (c Linear) weight(i int) int64 {
	if c.Weights == nil {
		return 1
	}
	return c.Weights[i]
}

// Cost is the distance of the sum from the nearest one that is allowed.
func (c Linear) Cost(values []int) int64 {
	excess := -c.Target
	for i, v := range c.Vars {
		excess += c.weight(i) * int64(values[v])
	}
	return c.Relation.distance(excess)
}

// not returns the constraint that holds just when c does not.
func (c Linear) not() Linear {
	switch c.Relation {
	case Equal:
		c.Relation = NotEqual
	case NotEqual:
		c.Relation = Equal
	case AtMost:
		c.Relation, c.Target = AtLeast, c.Target+1
	case AtLeast:
		c.Relation, c.Target = AtMost, c.Target-1
	}
	return c
}

// Validate implements Validating.
func (c Linear) Validate(variables []Interval) error {
	if c.Weights != nil && len(c.Weights) != len(c.Vars) {
		return fmt.Errorf("it has %d variables and %d weights", len(c.Vars), len(c.Weights))
	}
	if c.Target < -maxSum || c.Target > maxSum {
		return fmt.Errorf("its target %d does not fit in 62 bits", c.Target)
	}
	room := uint64(maxSum)
	for i, v := range c.Vars {
		// At least 1, as the weights of a repeated variable are added up.
		largest := max(1, -variables[v].Min, variables[v].Max)
		carry, product := bits.Mul64(uint64(max(c.weight(i), -c.weight(i))), uint64(largest))
		if carry != 0 || product > room {
			return errors.New("its sum could overflow 62 bits: use smaller weights or narrower domains")
		}
		room -= product
	}
	return c.Relation.validate()
}

// A search that learns leaves out implied sums of more variables than this. They
// rule out little, and their long reasons make for weak clauses.
const maxImpliedLearned = 3

// Propagators implements Propagating.
func (c Linear) Propagators(b Builder) []Propagator {
	sum, isDistinct := c.distinctSum(b)
	switch learning := b.Strength() == LearningStrength; {
	case learning && c.Implied && len(c.Vars) > maxImpliedLearned:
		return nil
	case !isDistinct:
		return c.boundPropagators(b)
	case !learning:
		return []Propagator{sum}
	}
	sets, few := sum.sets(b)
	switch {
	case !few:
		return []Propagator{sum.bounds}
	case len(sets) == 0:
		return contradict(c)
	}
	sum.addClauses(b, sets)
	return nil
}

// boundPropagators returns the propagators that make no use of Distinct.
func (c Linear) boundPropagators(b Builder) []Propagator {
	form := c.normalForm(b)
	if b.Strength() > BoundStrength {
		form = form.reduced()
	} else if c.Relation == NotEqual {
		return nil
	}
	switch holds, decided := form.decided(); {
	case decided && holds:
		return nil
	case decided:
		return contradict(c)
	}
	return []Propagator{form.propagator(b.Strength())}
}

// Tighten lets each term use only the slack that the others leave.
func (c Linear) Tighten(b Bounds) bool {
	switch c.Relation {
	case Equal:
		return c.tightenAtMost(b, 1) && c.tightenAtMost(b, -1)
	case AtMost:
		return c.tightenAtMost(b, 1)
	case AtLeast:
		return c.tightenAtMost(b, -1)
	default:
		return true
	}
}

// tightenAtMost enforces sign × sum ≤ sign × target.
func (c Linear) tightenAtMost(b Bounds, sign int64) bool {
	slack := sign * c.Target
	for i, v := range c.Vars {
		if w := sign * c.weight(i); w > 0 {
			slack -= w * int64(b.Min(v))
		} else {
			slack -= w * int64(b.Max(v))
		}
	}
	if slack < 0 {
		return false
	}
	for i, v := range c.Vars {
		w, lo, hi := sign*c.weight(i), b.Min(v), b.Max(v)
		switch width := int64(hi - lo); {
		case w*width > slack:
			b.Restrict(v, lo, lo+int(slack/w))
		case -w*width > slack:
			b.Restrict(v, hi-int(slack/-w), hi)
		}
	}
	return true
}
