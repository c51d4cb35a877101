package csp

import (
	"fmt"
	"math/bits"
)

// An Operator is an operation on two integers.
type Operator int

// The operators of an Arithmetic constraint.
const (
	// Times multiplies.
	Times Operator = iota
	// Div divides and rounds towards zero, as Go's / does.
	Div
	// Mod is the remainder of Div, with the sign of X, as Go's % is.
	Mod
	// Pow raises X to the power Y. For a negative Y that is 1 Div X^−Y, and 0^0 is 1.
	Pow
)

// Arithmetic holds when X Operator Y = Result. It does not hold where that would
// divide by zero, or exceed what a variable can have: nothing wraps around.
type Arithmetic struct {
	Name         string
	Operator     Operator
	X, Y, Result int
}

func (c Arithmetic) String() string { return c.Name }

// Scope implements Constraint.
func (c Arithmetic) Scope() []int { return []int{c.X, c.Y, c.Result} }

// Cost is the distance of Result from the right value, or 1 if there is none.
func (c Arithmetic) Cost(values []int) int64 {
	x, y, result := values[c.X], values[c.Y], values[c.Result]
	switch {
	case c.Operator == Times:
		return difference(product(x, y), result)
	case c.Operator == Pow && (x != 0 || y >= 0):
		return difference(power(x, y), result)
	case c.Operator == Div && y != 0:
		return difference(x/y, result)
	case c.Operator == Mod && y != 0:
		return difference(x%y, result)
	}
	return 1
}

// Validate implements Validating.
func (c Arithmetic) Validate([]Interval) error {
	if c.Operator < Times || c.Operator > Pow {
		return fmt.Errorf("its operator is %d, which is none of Times, Div, Mod and Pow", c.Operator)
	}
	return nil
}

// Propagators implements Propagating.
func (c Arithmetic) Propagators(b Builder) []Propagator {
	nonzeroDivisor := func() []Propagator { return Clause{Literals: []Literal{Ne(c.Y, 0)}}.Propagators(b) }
	byRule := func(narrow func(box) box) Propagator { return newBoxFilter(b, narrow, c.X, c.Y, c.Result) }
	switch {
	case c.Operator == Times && c.X == c.Y:
		return []Propagator{byRule(narrowSquare)}
	case c.Operator == Times:
		return []Propagator{byRule(narrowTimes)}
	case c.Operator == Pow:
		return []Propagator{byRule(narrowPow)}
	case c.Operator == Div:
		return append(nonzeroDivisor(), byRule(narrowDiv))
	case c.Y == c.Result:
		// A remainder is never its divisor. Bounds would see that one value at a time.
		return contradict(c)
	}
	return append(nonzeroDivisor(), byRule(narrowMod))
}

// Abs holds when Result is the absolute value of X.
type Abs struct {
	Name      string
	X, Result int
}

func (c Abs) String() string { return c.Name }

// Scope implements Constraint.
func (c Abs) Scope() []int { return []int{c.X, c.Result} }

// Cost is the distance of Result from the right value.
func (c Abs) Cost(values []int) int64 { return difference(magnitude(values[c.X]), values[c.Result]) }

// Propagators implements Propagating.
func (c Abs) Propagators(b Builder) []Propagator {
	return []Propagator{newBoxFilter(b, narrowAbs, c.X, c.X, c.Result)}
}

// tooLarge stands for every magnitude that no variable can have.
const tooLarge = MaxValue + 1

func magnitude(x int) int { return max(x, -x) }

// product returns x × y, saturated at ±tooLarge.
func product(x, y int) int {
	carry, size := bits.Mul(uint(magnitude(x)), uint(magnitude(y)))
	if carry != 0 || size > tooLarge {
		size = tooLarge
	}
	if (x < 0) != (y < 0) {
		return -int(size)
	}
	return int(size)
}

// power returns x Pow y, saturated at ±tooLarge. If y is negative, x must not be 0.
func power(x, y int) int {
	if y < 0 {
		return 1 / power(x, -y)
	}
	result := 1
	for ; y > 0; x, y = product(x, x), y/2 {
		if y%2 == 1 {
			result = product(result, x)
		}
	}
	return result
}
