package translate

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// Sum relates the first arguments, each with a weight, to a target.
func Sum(r csp.Relation, target int, weights ...int64) Func {
	return func(c *Call) {
		vars := make([]int, len(weights))
		for i := range vars {
			vars[i] = c.One(i)
		}
		c.linear(vars, slices.Clone(weights), r, target)
	}
}

// Compare relates a − b to a target.
func Compare(r csp.Relation, target int) Func { return Sum(r, target, 1, -1) }

// Linear relates the sum of as[i] × bs[i] to a variable.
func Linear(r csp.Relation) Func {
	return func(c *Call) {
		vars, target := slices.Clone(c.Array(1)), c.model.Bounds(c.One(2))
		weights := make([]int64, 0, len(vars))
		for _, weight := range c.Array(0) {
			weights = append(weights, int64(weight))
		}
		if target.Min != target.Max {
			vars, weights, target.Min = append(vars, c.One(2)), append(weights, -1), 0
		}
		if c.linear(vars, weights, r, target.Min); c.Domain && r == csp.Equal && c.Mode == ir.Always {
			c.listSolutions(vars, weights, int64(target.Min))
		}
	}
}

// Arithmetic is a op b = c.
func Arithmetic(op csp.Operator) Func {
	return func(c *Call) {
		c.global(csp.Arithmetic{Operator: op, X: c.One(0), Y: c.One(1), Result: c.result(c.One(2))})
	}
}

// Abs is |a| = b.
func Abs(c *Call) { c.global(csp.Abs{X: c.One(0), Result: c.result(c.One(1))}) }

// Min is min(a, b) = c.
func Min(c *Call) { c.global(csp.Minimum{Vars: []int{c.One(0), c.One(1)}, Result: c.result(c.One(2))}) }

// Max is max(a, b) = c.
func Max(c *Call) { c.global(csp.Maximum{Vars: []int{c.One(0), c.One(1)}, Result: c.result(c.One(2))}) }

// Minimum is m = min(xs).
func Minimum(c *Call) {
	if c.needsEntries(1) {
		c.global(csp.Minimum{Vars: c.Array(1), Result: c.result(c.One(0))})
	}
}

// Maximum is m = max(xs).
func Maximum(c *Call) {
	if c.needsEntries(1) {
		c.global(csp.Maximum{Vars: c.Array(1), Result: c.result(c.One(0))})
	}
}

// needsEntries reports whether an array has any, and fails the model if not.
func (c *Call) needsEntries(i int) bool {
	if len(c.Array(i)) == 0 {
		c.model.Fail()
	}
	return len(c.Array(i)) > 0
}

// In is x ∈ s.
func In(c *Call) {
	c.model.Add(&ir.Member{Origin: c.Origin, Control: c.Control, Var: c.One(0), Set: c.Set(1)})
}

// ConstantElement is as[i] = c, for an array of numbers.
func ConstantElement(c *Call) {
	if c.model.Restrict(c.One(0), 1, len(c.Array(1))); c.needsEntries(1) {
		c.global(csp.ConstantElement{Array: c.Array(1), Index: c.One(0), Result: c.result(c.One(2)), First: 1})
		if array := c.Array(1); len(array) <= maxListedEntries && slices.Max(array)/2-slices.Min(array)/2 > maxListedEntries/2 {
			c.model.RestrictTo(c.One(2), syntax.SetOf(array))
		}
	}
}

// A result with a range wider than this, from no more entries, is given their values
// as its domain. The search would otherwise remove all the others one by one.
const maxListedEntries = 256

// Element is xs[i] = c.
func Element(c *Call) {
	first, last := c.Array(3)[0], c.Array(3)[1]
	if c.model.Restrict(c.One(0), first, last); c.needsEntries(1) {
		c.global(csp.Element{Array: c.Array(1), Index: c.One(0), Result: c.result(c.One(2)), First: first})
	}
}

// Element2D is xs[i, j] = c, through a variable for the place in the flat array.
func Element2D(c *Call) {
	if !c.needsEntries(2) {
		return
	}
	ends := c.Array(4)
	c.model.Restrict(c.One(0), ends[0], ends[1])
	c.model.Restrict(c.One(1), ends[2], ends[3])
	row, column, width := c.One(0), c.One(1), int64(ends[3]-ends[2]+1)
	place := c.model.NewVar(0, len(c.Array(2))-1, func(values []int) int {
		return (values[row]-ends[0])*int(width) + values[column] - ends[2]
	})
	corner, ok := ir.MulAdd(int64(ends[2]), width, int64(ends[0]))
	if !ok {
		c.model.Overflow("the index sets are too far from 0")
	}
	vars, weights := []int{row, column, place}, []int64{width, 1, -1}
	c.model.Add(&ir.Linear{Origin: c.defining(place), Vars: vars, Weights: weights, Target: corner})
	c.listSolutions(vars, weights, corner)
	c.global(csp.Element{Array: c.Array(2), Index: place, Result: c.result(c.One(3))})
}

// The most tuples that are listed for one equation, and for all.
const (
	maxEquationTuples = 1 << 12
	maxListedTuples   = 1 << 20
)

// listSolutions adds a table for a small equation of three variables, such as
// gives the place in a matrix. The equation alone prunes only bounds.
func (c *Call) listSolutions(vars []int, weights []int64, target int64) {
	const small = 1 << 20
	if len(vars) != 3 || max(target, -target) > small {
		return
	}
	order := []int{0, 1, 2}
	size := func(i int) int { b := c.model.Bounds(vars[i]); return b.Max - b.Min + 1 }
	for i, v := range vars {
		if b := c.model.Bounds(v); max(-b.Min, b.Max) > small || max(weights[i], -weights[i]) > small || weights[i] == 0 {
			return
		}
	}
	slices.SortStableFunc(order, func(i, j int) int { return size(i) - size(j) })
	i, j, k := order[0], order[1], order[2]
	if size(i) > min(maxEquationTuples, c.spareTuples)/size(j) {
		return
	}
	c.spareTuples -= size(i) * size(j)
	table := csp.Table{Vars: []int{vars[i], vars[j], vars[k]}}
	xs, ys := c.model.Bounds(vars[i]), c.model.Bounds(vars[j])
	for x := xs.Min; x <= xs.Max; x++ {
		for y := ys.Min; y <= ys.Max; y++ {
			rest := target - weights[i]*int64(x) - weights[j]*int64(y)
			if z := rest / weights[k]; rest%weights[k] == 0 && max(z, -z) <= small && c.model.Has(vars[k], int(z)) {
				table.Tuples = append(table.Tuples, []int{x, y, int(z)})
			}
		}
	}
	c.model.Add(&ir.Global{Origin: c.defining(syntax.None), Constraint: table})
}
