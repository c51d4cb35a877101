package bounds

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

const infinity = ir.Infinity

func saturated(x int64) int { return int(max(-infinity, min(x, infinity))) }

func times(x, y int) int {
	if product, ok := ir.MulAdd(0, int64(x), int64(y)); ok {
		return saturated(product)
	}
	if (x < 0) != (y < 0) {
		return -infinity
	}
	return infinity
}

func magnitude(b csp.Interval) int { return max(-b.Min, b.Max) }

// leastMagnitude is that of the value nearest to 0.
func leastMagnitude(b csp.Interval) int { return max(b.Min, -b.Max, 0) }

func (p *propagation) bounds(v int) csp.Interval { return p.box[v] }

// entails reports whether a literal holds throughout the box.
func (p *propagation) entails(l csp.Literal) bool {
	b := p.box[l.Var]
	if l.Relation == csp.NotEqual {
		return l.Value < b.Min || l.Value > b.Max
	}
	return l.Holds(b.Min) && l.Holds(b.Max)
}

func (p *propagation) assert(l csp.Literal) {
	switch b := p.box[l.Var]; {
	case l.Relation == csp.Equal:
		p.narrow(l.Var, l.Value, l.Value)
	case l.Relation == csp.AtMost:
		p.narrow(l.Var, -infinity, l.Value)
	case l.Relation == csp.AtLeast:
		p.narrow(l.Var, l.Value, infinity)
	case l.Value == b.Min:
		p.narrow(l.Var, b.Min+1, b.Max)
	case l.Value == b.Max:
		p.narrow(l.Var, b.Min, b.Max-1)
	}
}

func (p *propagation) revise(c ir.Constraint) {
	switch c := c.(type) {
	case *ir.Linear:
		if c.Mode == ir.Always || p.entails(c.Literal) {
			p.linear(c)
		} else if c.Mode == ir.Iff && p.entails(c.Literal.Not()) {
			negated := *c
			negated.Negate()
			p.linear(&negated)
		}
	case *ir.Clause:
		possible := func(l csp.Literal) bool { return !p.entails(l.Not()) }
		if i := slices.IndexFunc(c.Literals, possible); c.Mode == ir.Always && i >= 0 && !slices.ContainsFunc(c.Literals[i+1:], possible) {
			p.assert(c.Literals[i])
		}
	case *ir.Global:
		p.global(c.Constraint)
	}
}

func (p *propagation) linear(c *ir.Linear) {
	if c.Relation == csp.AtMost || c.Relation == csp.Equal {
		p.atMost(c, 1)
	}
	if c.Relation == csp.AtLeast || c.Relation == csp.Equal {
		p.atMost(c, -1)
	}
}

// atMost enforces sign × sum ≤ sign × target. Of terms without a least value, a
// single one can still be bounded.
func (p *propagation) atMost(c *ir.Linear, sign int64) {
	slack, endless := sign*c.Target, -1
	for i, v := range c.Vars {
		weight := sign * c.Weights[i]
		end := ir.LeastEnd(weight, p.bounds(v))
		switch rest, ok := ir.MulAdd(slack, -weight, int64(end)); {
		case ok && !ir.Infinite(end):
			slack = rest
		case endless >= 0:
			return
		default:
			endless = i
		}
	}
	for i, v := range c.Vars {
		weight, from := sign*c.Weights[i], int64(0)
		if endless < 0 {
			from = int64(ir.LeastEnd(weight, p.bounds(v)))
		} else if i != endless {
			continue
		}
		if weight > 0 {
			p.narrow(v, -infinity, saturated(from+ir.FloorDiv(slack, weight)))
		} else {
			p.narrow(v, saturated(from-ir.FloorDiv(slack, -weight)), infinity)
		}
	}
}

func (p *propagation) global(c csp.Constraint) {
	switch c := c.(type) {
	case csp.Arithmetic:
		p.arithmetic(c)
	case csp.Abs:
		p.narrow(c.Result, leastMagnitude(p.box[c.X]), magnitude(p.box[c.X]))
		p.narrow(c.X, -p.box[c.Result].Max, p.box[c.Result].Max)
	case csp.Maximum:
		p.narrow(c.Result, -infinity, p.hull(c.Vars).Max)
		for _, v := range c.Vars {
			p.narrow(c.Result, p.box[v].Min, infinity)
			p.narrow(v, -infinity, p.box[c.Result].Max)
		}
	case csp.Minimum:
		p.narrow(c.Result, p.hull(c.Vars).Min, infinity)
		for _, v := range c.Vars {
			p.narrow(c.Result, -infinity, p.box[v].Max)
			p.narrow(v, p.box[c.Result].Min, infinity)
		}
	case csp.Element:
		hull := p.hull(c.Array)
		p.narrow(c.Result, hull.Min, hull.Max)
	case csp.ConstantElement:
		if unbounded(p.box[c.Result]) {
			p.narrow(c.Result, slices.Min(c.Array), slices.Max(c.Array))
		}
	case csp.Table:
		for i, v := range c.Vars {
			if unbounded(p.box[v]) {
				lo, hi := infinity, -infinity
				for _, tuple := range c.Tuples {
					lo, hi = min(lo, tuple[i]), max(hi, tuple[i])
				}
				p.narrow(v, lo, hi)
			}
		}
	}
}

func (p *propagation) hull(vars []int) csp.Interval {
	hull := p.box[vars[0]]
	for _, v := range vars {
		hull = csp.Interval{Min: min(hull.Min, p.box[v].Min), Max: max(hull.Max, p.box[v].Max)}
	}
	return hull
}

func (p *propagation) arithmetic(c csp.Arithmetic) {
	x, y := p.box[c.X], p.box[c.Y]
	switch c.Operator {
	case csp.Times:
		p.product(c)
	case csp.Div:
		if x.Min >= 0 && y.Min >= 0 {
			p.narrow(c.Result, 0, infinity)
		}
		p.within(c.Result, quotient(magnitude(x), max(leastMagnitude(y), 1)))
		p.within(c.X, times(min(magnitude(p.box[c.Result])+1, infinity), max(magnitude(y), 1)))
	case csp.Mod:
		p.narrow(c.Result, min(x.Min, 0), max(x.Max, 0))
		if !unbounded(y) {
			p.within(c.Result, magnitude(y)-1)
		}
	case csp.Pow:
		if x.Min >= 0 {
			p.narrow(c.Result, 0, infinity)
		}
		if x.Min >= 1 && y.Min >= 0 {
			p.narrow(c.Result, power(x.Min, y.Min), infinity)
		}
		p.within(c.Result, power(max(magnitude(x), 1), y.Max))
		if y.Min >= 1 {
			p.within(c.X, magnitude(p.box[c.Result]))
		}
		if leastMagnitude(x) >= 2 && !unbounded(p.box[c.Result]) {
			p.narrow(c.Y, -infinity, 64)
		}
	}
}

// power is for a positive base, and gives 1 for a negative exponent.
func power(base, exponent int) int {
	result := 1
	for range min(exponent, 64) {
		result = times(result, base)
	}
	return result
}

func quotient(size, divisor int) int {
	if size == infinity {
		return infinity
	}
	return size / divisor
}

func (p *propagation) within(v, size int) { p.narrow(v, -size, size) }

func (p *propagation) product(c csp.Arithmetic) {
	x, y := p.box[c.X], p.box[c.Y]
	if c.X == c.Y {
		p.narrow(c.Result, times(leastMagnitude(x), leastMagnitude(x)), times(magnitude(x), magnitude(x)))
		if most := p.box[c.Result].Max; most < infinity {
			p.within(c.X, int(math.Sqrt(float64(max(most, 0))))+1)
		}
		return
	}
	corners := []int{times(x.Min, y.Min), times(x.Min, y.Max), times(x.Max, y.Min), times(x.Max, y.Max)}
	p.narrow(c.Result, slices.Min(corners), slices.Max(corners))
	// A factor is no larger than the product, unless the other can be 0.
	result := p.box[c.Result]
	for _, factors := range [][2]int{{c.X, c.Y}, {c.Y, c.X}} {
		if other := leastMagnitude(p.box[factors[1]]); other > 0 || leastMagnitude(result) > 0 {
			p.within(factors[0], quotient(magnitude(result), max(other, 1)))
		}
	}
}
