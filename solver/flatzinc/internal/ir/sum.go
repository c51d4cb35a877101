package ir

import (
	"math/bits"

	"fixpoint/solver/csp"
)

// MaxSum is the largest sum or target that csp.Linear takes.
const MaxSum = 1<<62 - 1

// MulAdd returns sum + a × b, unless that or the product is beyond ±MaxSum.
func MulAdd(sum, a, b int64) (result int64, ok bool) {
	carry, size := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	result = sum + a*b
	return result, carry == 0 && size <= MaxSum && -MaxSum <= result && result <= MaxSum
}

// LeastSum returns the least value of sign × the sum, unless it is unbounded or too large.
func (c *Linear) LeastSum(sign int64, bounds func(v int) csp.Interval) (least int64, ok bool) {
	for i, v := range c.Vars {
		end := LeastEnd(sign*c.Weights[i], bounds(v))
		if least, ok = MulAdd(least, sign*c.Weights[i], int64(end)); !ok || Infinite(end) {
			return 0, false
		}
	}
	return least, true
}

// LeastEnd returns the bound at which a weighted variable is least.
func LeastEnd(weight int64, b csp.Interval) int {
	if weight < 0 {
		return b.Max
	}
	return b.Min
}

// Infinite reports whether a bound is beyond any variable's values.
func Infinite(bound int) bool { return bound <= -Infinity || bound >= Infinity }

// CommonDivisor returns the greatest one of some weights, or 0 if they are all 0.
func CommonDivisor(weights []int64) (divisor int64) {
	for _, weight := range weights {
		for rest := max(weight, -weight); rest != 0 && divisor != 1; {
			divisor, rest = rest, divisor%rest
		}
	}
	return divisor
}

// FloorDiv divides by a positive number, and rounds down.
func FloorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
