package presolve

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

func (s *simplifier) linear(c *ir.Linear) ir.Constraint {
	if !s.collectTerms(c) {
		s.Overflow("a sum does not fit in 62 bits")
		return nil
	}
	truth := divide(c)
	if truth == ir.Open {
		truth = s.truthByBounds(c)
	}
	if truth != ir.Open {
		return s.decide(c.Control, truth)
	}
	if l, unary := c.AsLiteral(); unary {
		return s.literal(c.Origin, c.Control, l)
	}
	if x, y, ok := c.Difference(); ok && c.Mode == ir.Always && c.Relation == csp.Equal && c.Target == 0 {
		s.Unify(x, y)
		return nil
	}
	return s.overBooleans(c)
}

// collectTerms leaves each open variable once, and reports whether the numbers fit.
func (s *simplifier) collectTerms(c *ir.Linear) bool {
	count, fits := 0, true
	for i, v := range c.Vars {
		weight, ok := c.Weights[i], true
		switch v = s.Find(v); {
		case s.Fixed(v):
			c.Target, ok = ir.MulAdd(c.Target, -weight, int64(s.Bounds(v).Min))
		case s.places[v] > 0:
			sum := &c.Weights[s.places[v]-1]
			*sum, ok = ir.MulAdd(*sum, weight, 1)
		default:
			c.Vars[count], c.Weights[count] = v, weight
			count++
			s.places[v] = int32(count)
		}
		fits = fits && ok
	}
	kept := 0
	for i, v := range c.Vars[:count] {
		if s.places[v] = 0; c.Weights[i] != 0 {
			c.Vars[kept], c.Weights[kept] = v, c.Weights[i]
			kept++
		}
	}
	c.Vars, c.Weights = c.Vars[:kept], c.Weights[:kept]
	return fits
}

// divide makes the weights coprime, and one of them positive. That may decide an equation.
func divide(c *ir.Linear) ir.Truth {
	if !slices.ContainsFunc(c.Weights, func(weight int64) bool { return weight > 0 }) {
		mirror(c)
	}
	divisor := ir.CommonDivisor(c.Weights)
	if divisor <= 1 {
		return ir.Open
	}
	for i := range c.Weights {
		c.Weights[i] /= divisor
	}
	switch {
	case c.Relation == csp.AtLeast:
		c.Target = -ir.FloorDiv(-c.Target, divisor)
	case c.Relation == csp.AtMost || c.Target%divisor == 0:
		c.Target = ir.FloorDiv(c.Target, divisor)
	default:
		return ir.TruthOf(c.Relation == csp.NotEqual, true)
	}
	return ir.Open
}

// mirror negates both sides.
func mirror(c *ir.Linear) {
	for i := range c.Weights {
		c.Weights[i] = -c.Weights[i]
	}
	switch c.Target = -c.Target; c.Relation {
	case csp.AtMost:
		c.Relation = csp.AtLeast
	case csp.AtLeast:
		c.Relation = csp.AtMost
	default:
	}
}

func (s *simplifier) truthByBounds(c *ir.Linear) ir.Truth {
	least, hasLeast := c.LeastSum(1, s.Bounds)
	negatedMost, hasMost := c.LeastSum(-1, s.Bounds)
	above, notBelow := hasLeast && least > c.Target, hasLeast && least >= c.Target
	below, notAbove := hasMost && -negatedMost < c.Target, hasMost && -negatedMost <= c.Target
	switch c.Relation {
	case csp.AtMost:
		return ir.TruthOf(notAbove, above)
	case csp.AtLeast:
		return ir.TruthOf(notBelow, below)
	case csp.Equal:
		return ir.TruthOf(notAbove && notBelow, above || below)
	default:
		return ir.TruthOf(above || below, notAbove && notBelow)
	}
}

// overBooleans restates a sum of Booleans as a clause or an equivalence, if it is one.
func (s *simplifier) overBooleans(c *ir.Linear) ir.Constraint {
	var least, most int64
	for i, v := range c.Vars {
		if weight := c.Weights[i]; !s.Boolean(v) || weight != 1 && weight != -1 {
			return c
		}
		least, most = least+min(c.Weights[i], 0), most+max(c.Weights[i], 0)
	}
	// The sum is least for one assignment only, and likewise greatest.
	avoids := func(sign int64) ir.Constraint {
		clause := &ir.Clause{Origin: c.Origin, Control: c.Control, Literals: make([]csp.Literal, len(c.Vars))}
		for i, v := range c.Vars {
			clause.Literals[i] = csp.Eq(v, int(1+sign*c.Weights[i])/2)
		}
		return s.clause(clause, false)
	}
	switch {
	case c.Relation == csp.AtLeast && c.Target == least+1, c.Relation == csp.NotEqual && c.Target == least:
		return avoids(1)
	case c.Relation == csp.AtMost && c.Target == most-1, c.Relation == csp.NotEqual && c.Target == most:
		return avoids(-1)
	case len(c.Vars) != 2 || c.Mode != ir.Always || c.Target != least+1 || c.Relation != csp.Equal && c.Relation != csp.NotEqual:
		return c
	}
	x, y := c.Vars[0], c.Vars[1]
	if c.Defines >= 0 && s.Find(int(c.Defines)) == y {
		x, y = y, x
	}
	other := csp.Eq(y, 1)
	if (c.Weights[0] == c.Weights[1]) == (c.Relation == csp.Equal) {
		other = other.Not()
	}
	return s.literal(c.Origin, ir.Control{Literal: csp.Eq(x, 1), Mode: ir.Iff}, other)
}
