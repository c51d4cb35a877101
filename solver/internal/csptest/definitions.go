package csptest

import (
	"math/big"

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
