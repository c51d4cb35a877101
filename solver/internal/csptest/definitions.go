package csptest

import (
	"cmp"
	"math/big"
	"slices"

	"fixpoint/solver/csp"
)

// The definitions share no code with package csp, and use big integers wherever
// a machine word could overflow.

func exact(n int) *big.Int { return big.NewInt(int64(n)) }

// related reports whether a relation holds, given the sign of left − right.
func related(r csp.Relation, sign int) bool {
	return sign == 0 && r != csp.NotEqual ||
		sign < 0 && (r == csp.AtMost || r == csp.NotEqual) ||
		sign > 0 && (r == csp.AtLeast || r == csp.NotEqual)
}

func linearHolds(c csp.Linear, x []int) bool {
	sum := new(big.Int)
	for i, v := range c.Vars {
		term := exact(x[v])
		if c.Weights != nil {
			term.Mul(term, big.NewInt(c.Weights[i]))
		}
		sum.Add(sum, term)
	}
	return related(c.Relation, sum.Cmp(big.NewInt(c.Target)))
}

func allDifferentHolds(c csp.AllDifferent, x []int) bool {
	for i, u := range c.Vars {
		for j, v := range c.Vars[:i] {
			gap := 0
			if c.Offsets != nil {
				gap = c.Offsets[j] - c.Offsets[i]
			}
			if x[u]-x[v] == gap {
				return false
			}
		}
	}
	return true
}

func disjointHolds(c csp.Disjoint, x []int) bool {
	return x[c.A]+c.DurationA <= x[c.B] || x[c.B]+c.DurationB <= x[c.A]
}

func literalHolds(l csp.Literal, x []int) bool {
	return related(l.Relation, cmp.Compare(x[l.Var], l.Value))
}

func clauseHolds(c csp.Clause, x []int) bool {
	return slices.ContainsFunc(c.Literals, func(l csp.Literal) bool { return literalHolds(l, x) })
}

func reifiedHolds(c csp.Reified, x []int) bool {
	literal, linear := literalHolds(c.Literal, x), linearHolds(c.Linear, x)
	return literal == linear || c.Half && !literal
}

func valuesOf(vars, x []int) []int {
	values := make([]int, len(vars))
	for i, v := range vars {
		values[i] = x[v]
	}
	return values
}

func tableHolds(c csp.Table, x []int) bool {
	values := valuesOf(c.Vars, x)
	return slices.ContainsFunc(c.Tuples, func(tuple []int) bool { return slices.Equal(tuple, values) })
}

func elementHolds(c csp.Element, x []int) bool {
	i := x[c.Index] - c.First
	return 0 <= i && i < len(c.Array) && x[c.Array[i]] == x[c.Result]
}

func constantElementHolds(c csp.ConstantElement, x []int) bool {
	i := x[c.Index] - c.First
	return 0 <= i && i < len(c.Array) && c.Array[i] == x[c.Result]
}

func arithmeticHolds(c csp.Arithmetic, x []int) bool {
	result, ok := evaluate(c.Operator, x[c.X], x[c.Y])
	return ok && result == x[c.Result]
}

// evaluate is not ok if the result is undefined, or fits no variable.
func evaluate(operator csp.Operator, x, y int) (result int, ok bool) {
	z := new(big.Int)
	switch {
	case operator == csp.Times:
		z.Mul(exact(x), exact(y))
	case operator == csp.Div && y != 0:
		z.Quo(exact(x), exact(y))
	case operator == csp.Mod && y != 0:
		z.Rem(exact(x), exact(y))
	case operator == csp.Pow && (x != 0 || y >= 0):
		// Past 64, only the parity of an exponent can matter to a result that fits.
		exponent := max(y, -y)
		if z.Exp(exact(x), exact(min(exponent, 64+exponent%2)), nil); y < 0 {
			z.Quo(exact(1), z)
		}
	default:
		return 0, false
	}
	return int(z.Int64()), z.CmpAbs(exact(csp.MaxValue)) <= 0
}

func absHolds(c csp.Abs, x []int) bool {
	return x[c.Result] >= 0 && (x[c.Result] == x[c.X] || x[c.Result] == -x[c.X])
}

func minimumHolds(c csp.Minimum, x []int) bool { return x[c.Result] == slices.Min(valuesOf(c.Vars, x)) }

func maximumHolds(c csp.Maximum, x []int) bool { return x[c.Result] == slices.Max(valuesOf(c.Vars, x)) }
