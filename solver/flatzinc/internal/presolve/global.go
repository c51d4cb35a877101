package presolve

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// global replaces a constraint by a simpler kind, where what is fixed allows it.
func (s *simplifier) global(g *ir.Global) ir.Constraint {
	switch c := g.Constraint.(type) {
	case csp.Arithmetic:
		return s.arithmetic(g, c)
	case csp.Element:
		if s.Fixed(c.Index) && !s.Stopped() {
			s.Unify(c.Array[s.Bounds(c.Index).Min-c.First], c.Result)
			return nil
		}
		if !slices.ContainsFunc(c.Array, func(v int) bool { return !s.Fixed(v) }) {
			numbers := make([]int, len(c.Array))
			for i, v := range c.Array {
				numbers[i] = s.Bounds(v).Min
			}
			g.Constraint = csp.ConstantElement{Array: numbers, Index: c.Index, Result: c.Result, First: c.First}
		}
	case csp.ConstantElement:
		if s.Fixed(c.Index) && !s.Stopped() {
			s.Assert(csp.Eq(c.Result, c.Array[s.Bounds(c.Index).Min-c.First]))
			return nil
		}
	case csp.Cumulative:
		if s.oneAtATime(c) {
			g.Constraint = csp.Disjunctive{Starts: c.Starts, Durations: c.Durations}
		}
	}
	return g
}

func (s *simplifier) arithmetic(g *ir.Global, c csp.Arithmetic) ir.Constraint {
	if c.Operator == csp.Times && s.Fixed(c.X) {
		c.X, c.Y = c.Y, c.X
	}
	x, y := s.Bounds(c.X), s.Bounds(c.Y)
	// A product copes with numbers that a sum cannot.
	const small = 1 << 30
	switch {
	case c.Operator == csp.Pow && y == csp.Interval{Min: 2, Max: 2}:
		g.Constraint = csp.Arithmetic{Operator: csp.Times, X: c.X, Y: c.X, Result: c.Result}
	case c.Operator == csp.Times && y.Min == y.Max && max(-x.Min, x.Max, -y.Min, y.Max) < small:
		return s.linear(&ir.Linear{Origin: g.Origin, Vars: []int{c.X, c.Result}, Weights: []int64{int64(y.Min), -1}})
	case c.Operator == csp.Times && s.Boolean(c.X) && s.Boolean(c.Y):
		s.Restrict(c.Result, 0, 1)
		control := ir.Control{Literal: csp.Eq(c.Result, 0), Mode: ir.Iff}
		return s.simplify(&ir.Clause{Origin: g.Origin, Control: control, Literals: []csp.Literal{csp.Eq(c.X, 0), csp.Eq(c.Y, 0)}})
	}
	return g
}

// oneAtATime reports whether each task fits the resource alone, and no two do.
func (s *simplifier) oneAtATime(c csp.Cumulative) bool {
	capacity := s.Bounds(c.Capacity)
	return !slices.ContainsFunc(c.Demands, func(v int) bool {
		demand := s.Bounds(v)
		return demand.Max > capacity.Min || 2*demand.Min <= capacity.Max
	})
}
