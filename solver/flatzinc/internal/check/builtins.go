package check

import (
	"math/big"
	"slices"
)

// Compare is a against b.
func Compare(holds Comparison) Func {
	return func(c Call) bool { return holds(c.Value(0), c.Value(1)) }
}

// Linear is the sum of as[i] × bs[i] against a variable.
func Linear(holds Comparison) Func {
	return func(c Call) bool { return compareSum(c.Array(0), c.values(1), holds, c.Value(2)) }
}

// Plus is a + b = c.
func Plus(c Call) bool { return c.Value(0)+c.Value(1) == c.Value(2) }

// Minus is a − b = c.
func Minus(c Call) bool { return c.Value(0)-c.Value(1) == c.Value(2) }

// Negate is −a = b.
func Negate(c Call) bool { return -c.Value(0) == c.Value(1) }

// Times is a × b = c.
func Times(c Call) bool { return compareSum([]int{c.Value(0)}, []int{c.Value(1)}, Eq, c.Value(2)) }

// Div is a ÷ b = c, rounded towards zero.
func Div(c Call) bool { return c.Value(1) != 0 && c.Value(0)/c.Value(1) == c.Value(2) }

// Mod is the remainder of Div.
func Mod(c Call) bool { return c.Value(1) != 0 && c.Value(0)%c.Value(1) == c.Value(2) }

// Pow is a to the power b = c. A negative power is 1 Div the positive one.
func Pow(c Call) bool {
	base, exponent, result := c.Value(0), c.Value(1), c.Value(2)
	switch small := -1 <= base && base <= 1; {
	case exponent < 0 && base == 0:
		return false
	case exponent < 0 && !small:
		return result == 0
	case exponent > 64 && !small:
		return false
	}
	power := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(max(exponent, -exponent))), nil)
	return power.Cmp(big.NewInt(int64(result))) == 0
}

// Abs is |a| = b.
func Abs(c Call) bool { return max(c.Value(0), -c.Value(0)) == c.Value(1) }

// Min is min(a, b) = c.
func Min(c Call) bool { return min(c.Value(0), c.Value(1)) == c.Value(2) }

// Max is max(a, b) = c.
func Max(c Call) bool { return max(c.Value(0), c.Value(1)) == c.Value(2) }

// Minimum is m = min(xs).
func Minimum(c Call) bool { return len(c.Array(1)) > 0 && slices.Min(c.values(1)) == c.Value(0) }

// Maximum is m = max(xs).
func Maximum(c Call) bool { return len(c.Array(1)) > 0 && slices.Max(c.values(1)) == c.Value(0) }

// In is x ∈ s.
func In(c Call) bool { return c.Set(1).Has(c.Value(0)) }

// And is a ∧ b.
func And(c Call) bool { return c.Value(0) == 1 && c.Value(1) == 1 }

// Or is a ∨ b.
func Or(c Call) bool { return c.Value(0) == 1 || c.Value(1) == 1 }

// All is the conjunction of an array.
func All(c Call) bool { return !slices.Contains(c.values(0), 0) }

// Any is the disjunction of an array.
func Any(c Call) bool { return slices.Contains(c.values(0), 1) }

// Odd is the exclusive or of an array.
func Odd(c Call) bool { return occurrences(c.values(0), 1)%2 == 1 }

// Clause holds if one of as is true, or one of bs false.
func Clause(c Call) bool { return Any(c) || slices.Contains(c.values(1), 0) }

// ConstantElement is as[i] = c, for an array of numbers.
func ConstantElement(c Call) bool {
	i, entries := c.Value(0), c.Array(1)
	return 1 <= i && i <= len(entries) && entries[i-1] == c.Value(2)
}

// Element is xs[i] = c, within the array's index set.
func Element(c Call) bool {
	i, first, last := c.Value(0), c.Array(3)[0], c.Array(3)[1]
	return first <= i && i <= last && c.Values[c.Array(1)[i-first]] == c.Value(2)
}

// Element2D is xs[i, j] = c, within the array's index sets.
func Element2D(c Call) bool {
	i, j, ends := c.Value(0), c.Value(1), c.Array(4)
	if i < ends[0] || i > ends[1] || j < ends[2] || j > ends[3] {
		return false
	}
	return c.Values[c.Array(2)[(i-ends[0])*(ends[3]-ends[2]+1)+j-ends[2]]] == c.Value(3)
}
