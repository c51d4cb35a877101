package csptest

import "fixpoint/solver/csp"

func drawLinear(relation csp.Relation) func(*draft) csp.Linear {
	return func(d *draft) csp.Linear {
		return d.linear(d.variables(1, 4), relation, -6, -3, -2, -1, -1, 0, 1, 1, 2, 3, 4)
	}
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
