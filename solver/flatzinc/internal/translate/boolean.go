package translate

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

func isTrue(v int) csp.Literal { return csp.Eq(v, 1) }

func literals(positive, negative []int) []csp.Literal {
	all := make([]csp.Literal, 0, len(positive)+len(negative))
	for _, v := range positive {
		all = append(all, isTrue(v))
	}
	for _, v := range negative {
		all = append(all, isTrue(v).Not())
	}
	return all
}

func (c *Call) clause(positive, negative []int) {
	c.model.Add(&ir.Clause{Origin: c.Origin, Control: c.Control, Literals: literals(positive, negative)})
}

func (c *Call) conjunction(vars []int) {
	if c.Mode == ir.Iff {
		// It is false just when one of the variables is.
		c.Literal = c.Literal.Not()
		c.clause(nil, vars)
		return
	}
	for i := range vars {
		c.clause(vars[i:i+1], nil)
	}
}

// And is a ∧ b.
func And(c *Call) { c.conjunction([]int{c.One(0), c.One(1)}) }

// Or is a ∨ b.
func Or(c *Call) { c.clause([]int{c.One(0), c.One(1)}, nil) }

// All is the conjunction of an array.
func All(c *Call) { c.conjunction(c.Array(0)) }

// Any is the disjunction of an array.
func Any(c *Call) { c.clause(c.Array(0), nil) }

// Clause holds if one of as is true, or one of bs false.
func Clause(c *Call) { c.clause(c.Array(0), c.Array(1)) }

// Odd is the exclusive or of an array, through a variable for each partial result.
func Odd(c *Call) {
	vars := c.Array(0)
	if len(vars) < 2 {
		c.clause(vars, nil)
		return
	}
	parity, last := vars[0], vars[len(vars)-1]
	for _, v := range vars[1 : len(vars)-1] {
		before := parity
		next := c.model.NewVar(0, 1, func(values []int) int { return values[before] ^ values[v] })
		c.model.Add(&ir.Linear{
			Origin: c.defining(next), Control: ir.Control{Literal: isTrue(next), Mode: ir.Iff},
			Vars: []int{parity, v}, Weights: []int64{1, -1}, Relation: csp.NotEqual,
		})
		parity = next
	}
	c.linear([]int{parity, last}, []int64{1, -1}, csp.NotEqual, 0)
}
