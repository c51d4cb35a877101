package csptest

import (
	"slices"

	"fixpoint/solver/csp"
)

func drawLinear(relation csp.Relation) func(*draft) csp.Linear {
	return func(d *draft) csp.Linear {
		return d.linear(d.variables(1, 4), relation, -6, -3, -2, -1, -1, 0, 1, 1, 2, 3, 4)
	}
}

func drawAnyLinear(d *draft) csp.Linear { return drawLinear(d.relation())(d) }

func drawComparison(d *draft) csp.Linear {
	return d.linear(d.variables(1, 1), d.relation(), -2, -1, 1, 1, 3)
}

// drawPair draws ±x ± y against a target, most often as an equality.
func drawPair(d *draft) csp.Linear {
	return d.linear(d.variables(2, 2), pick(d.Rand, csp.Equal, d.relation()), -1, 1)
}

// linear draws weights among some, and a target near the sum of the witnesses.
func (d *draft) linear(vars []int, relation csp.Relation, weights ...int64) csp.Linear {
	c := csp.Linear{Name: "the sum", Vars: vars, Relation: relation, Target: int64(d.noise())}
	unweighted := d.IntN(6) == 0
	for _, v := range vars {
		weight := int64(1)
		if !unweighted {
			weight = pick(d.Rand, weights...)
			c.Weights = append(c.Weights, weight)
		}
		c.Target += weight * int64(d.witness[v])
	}
	return c
}

// drawCage draws a sum of distinct values, most often as a killer cage has it.
func drawCage(d *draft) csp.Linear {
	d.booleans = false
	vars := d.variables(1, 4)
	d.rules.Constraints = append(d.rules.Constraints, csp.AllDifferent{Name: "the cage", Vars: vars})
	c := d.linear(vars, csp.Equal, 1)
	if c.Weights = nil; d.IntN(8) == 0 {
		c = d.linear(vars, d.relation(), -1, 1, 2)
	}
	c.Distinct = true
	return c
}

func drawAllDifferent(d *draft) csp.AllDifferent {
	c := csp.AllDifferent{Name: "the group", Vars: d.variables(2, 5)}
	if d.IntN(2) == 0 {
		shift := pick(d.Rand, 0, 0, csp.MaxValue, -csp.MaxValue)
		for range c.Vars {
			c.Offsets = append(c.Offsets, clamp(shift+d.stride*d.noise()))
		}
	}
	return c
}

func drawDisjoint(d *draft) csp.Disjoint {
	duration := func() int { return d.stride*d.between(0, 3) + d.noise() }
	return csp.Disjoint{Name: "the machine", A: d.variable(), B: d.variable(), DurationA: duration(), DurationB: duration()}
}

func drawClause(d *draft) csp.Clause {
	c := csp.Clause{Name: "the clause"}
	for _, v := range d.variables(1, 4) {
		c.Literals = append(c.Literals, d.literal(v))
	}
	return c
}

func drawReified(drawSum func(*draft) csp.Linear) func(*draft) csp.Reified {
	return func(d *draft) csp.Reified {
		c := csp.Reified{Name: "the condition", Linear: drawSum(d), Half: d.IntN(3) == 0}
		if d.IntN(2) == 0 {
			c.Literal = csp.Eq(d.boolean(), d.IntN(2))
		} else {
			c.Literal = d.literal(d.variable())
		}
		return c
	}
}

func drawTable(d *draft) csp.Table {
	return d.table(d.variables(1, 4), pick(d.Rand, 0, 3, 10, 30, 200))
}

// drawLongTable draws a column with more values than a word has bits.
func drawLongTable(d *draft) csp.Table {
	return d.table([]int{d.declare(d.Perm(72), 0), d.around(0, 1)}, 220)
}

func (d *draft) table(vars []int, tuples int) csp.Table {
	c := csp.Table{Name: "the table", Vars: vars}
	domains := NewDomains(&d.rules)
	for range tuples {
		tuple := make([]int, len(vars))
		for i, v := range vars {
			if tuple[i] = anyValue(d.Rand, domains, v); d.IntN(12) == 0 {
				tuple[i]++
			}
		}
		c.Tuples = append(c.Tuples, tuple)
	}
	return c
}

// index returns a variable that picks from an array, and its first valid value.
func (d *draft) index(length int) (v, first int) {
	first = pick(d.Rand, 0, 1, d.centre, clamp(d.centre-1))
	return d.around(first+d.IntN(length), 1), first
}

func drawElement(d *draft) csp.Element {
	c := csp.Element{Name: "the element", Array: d.variables(1, 3), Result: d.variable()}
	c.Index, c.First = d.index(len(c.Array))
	return c
}

func drawConstantElement(d *draft) csp.ConstantElement {
	c := csp.ConstantElement{Name: "the element", Result: d.variable()}
	for range d.between(1, 6) {
		c.Array = append(c.Array, d.value(c.Result))
	}
	c.Index, c.First = d.index(len(c.Array))
	return c
}

func drawArithmetic(operator csp.Operator) func(*draft) csp.Arithmetic {
	return func(d *draft) csp.Arithmetic {
		operand := func() int {
			if d.IntN(2) == 0 {
				return d.variable()
			}
			return d.around(d.between(-9, 9)/d.between(1, 3), pick(d.Rand, 1, 1, 3))
		}
		c := csp.Arithmetic{Name: "the operation", Operator: operator, X: operand(), Y: operand()}
		// The result has some of the values that the operands can give.
		domains := NewDomains(&d.rules)
		results := []int{d.noise()}
		for range 6 {
			if z, ok := evaluate(operator, anyValue(d.Rand, domains, c.X), anyValue(d.Rand, domains, c.Y)); ok {
				results = append(results, clamp(z+d.noise()))
			}
		}
		if last := results[len(results)-1]; d.IntN(2) == 0 {
			c.Result = d.around(last, 1)
		} else {
			c.Result = d.declare(slices.Compact(slices.Sorted(slices.Values(results))), last)
		}
		return c
	}
}

func drawAbs(d *draft) csp.Abs {
	x := d.variable()
	return csp.Abs{Name: "the magnitude", X: x, Result: d.around(max(d.witness[x], -d.witness[x]), d.stride)}
}

func drawMinimum(d *draft) csp.Minimum {
	return csp.Minimum{Name: "the least", Vars: d.variables(1, 3), Result: d.variable()}
}

func drawMaximum(d *draft) csp.Maximum {
	return csp.Maximum{Name: "the greatest", Vars: d.variables(1, 3), Result: d.variable()}
}
