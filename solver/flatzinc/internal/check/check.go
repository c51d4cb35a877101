// Package check says what each predicate means, as plainly as it can. It judges
// every solution, so it shares nothing with the translation or the search.
package check

import (
	"math/big"

	"fixpoint/solver/flatzinc/internal/syntax"
)

// A Call is a constraint with a value for each variable of its file.
type Call struct {
	syntax.Args
	Values []int
}

// A Func reports whether a call holds.
type Func func(Call) bool

// Value returns the value of an argument that is a variable.
func (c Call) Value(i int) int { return c.Values[c.One(i)] }

func (c Call) values(i int) []int {
	values := make([]int, len(c.Array(i)))
	for k, v := range c.Array(i) {
		values[k] = c.Values[v]
	}
	return values
}

// A Comparison relates two numbers.
type Comparison func(a, b int) bool

// The comparisons.
var (
	Eq Comparison = func(a, b int) bool { return a == b }
	Ne Comparison = func(a, b int) bool { return a != b }
	Le Comparison = func(a, b int) bool { return a <= b }
	Lt Comparison = func(a, b int) bool { return a < b }
	Ge Comparison = func(a, b int) bool { return a >= b }
	Gt Comparison = func(a, b int) bool { return a > b }
)

// compareSum compares a weighted sum with a number, however large the sum.
func compareSum(weights, values []int, holds Comparison, target int) bool {
	const limit = 1 << 16 // so that the products of a whole file add up within 63 bits
	var small int64
	var large, w, x big.Int
	for i, weight := range weights {
		if max(weight, -weight, values[i], -values[i]) < limit {
			small += int64(weight) * int64(values[i])
		} else {
			large.Add(&large, w.Mul(w.SetInt64(int64(weight)), x.SetInt64(int64(values[i]))))
		}
	}
	return holds(large.Cmp(x.SetInt64(int64(target)-small)), 0)
}

func occurrences(values []int, value int) int {
	count := 0
	for _, x := range values {
		if x == value {
			count++
		}
	}
	return count
}
