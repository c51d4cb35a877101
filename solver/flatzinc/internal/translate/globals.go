package translate

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// AllDifferent keeps the values of an array apart.
func AllDifferent(c *Call) {
	if len(c.Array(0)) > 1 {
		c.global(csp.AllDifferent{Vars: c.Array(0)})
	}
}

// Table lists the rows that an array may be.
func Table(c *Call) {
	if c.needsEntries(1) {
		c.global(csp.Table{Vars: c.Array(0), Tuples: rows(c.tables, c.Array(1), len(c.Array(0)), 0)})
	}
}

// Regular runs an automaton over values from 1 to S.
func Regular(c *Call) { c.automaton(csp.Interval{Min: 1, Max: c.One(2)}) }

// RegularSet is Regular for a range of values.
func RegularSet(c *Call) { c.automaton(c.Set(2).Range(0)) }

// automaton renumbers the states, which MiniZinc counts from 1.
func (c *Call) automaton(values csp.Interval) {
	vars, final := c.Array(0), c.Set(5)
	if len(vars) == 0 && !final.Has(c.One(4)) {
		c.model.Fail()
	}
	c.restrict(vars, values.Min, values.Max)
	regular := csp.Regular{
		Vars: vars, Next: rows(c.automata, c.Array(3), values.Max-values.Min+1, -1), First: values.Min, Start: c.One(4) - 1,
	}
	for state := range regular.Next {
		if final.Has(state + 1) {
			regular.Accepting = append(regular.Accepting, state)
		}
	}
	c.global(regular)
}

// Circuit makes one cycle of all nodes or, if it is partial, of some.
func Circuit(partial bool) Func {
	return func(c *Call) {
		vars, first := c.Array(0), c.One(1)
		c.restrict(vars, first, first+len(vars)-1)
		if len(vars) == 1 && !partial {
			c.model.Fail() // MiniZinc lets no node follow itself
		}
		c.global(csp.Circuit{Vars: vars, First: first, Partial: partial})
	}
}

// Inverse makes two arrays undo each other.
func Inverse(c *Call) {
	f, g, firstF, firstG := c.Array(0), c.Array(1), c.One(2), c.One(3)
	c.restrict(f, firstG, firstG+len(g)-1)
	c.restrict(g, firstF, firstF+len(f)-1)
	c.global(csp.Inverse{Forward: f, Backward: g, FirstForward: firstF, FirstBackward: firstG})
}

// Cumulative shares a resource among tasks.
func Cumulative(c *Call) {
	if len(c.Array(0)) == 0 {
		return
	}
	c.restrict(c.Array(1), 0, ir.Infinity)
	c.restrict(c.Array(2), 0, ir.Infinity)
	c.model.Restrict(c.One(3), 0, ir.Infinity)
	c.global(csp.Cumulative{Starts: c.Array(0), Durations: c.Array(1), Demands: c.Array(2), Capacity: c.One(3)})
}

// Disjunctive keeps tasks from overlapping.
func Disjunctive(strict bool) Func {
	return func(c *Call) {
		c.restrict(c.Array(1), 0, ir.Infinity)
		c.global(csp.Disjunctive{Starts: c.Array(0), Durations: c.Array(1), Strict: strict})
	}
}

// CountEq makes n the number of xs that equal y.
func CountEq(c *Call) {
	c.model.Restrict(c.One(2), 0, len(c.Array(0)))
	c.global(csp.Count{Vars: c.Array(0), Value: c.One(1), Result: c.result(c.One(2))})
}

// Count relates n, less that number, to a target.
func Count(r csp.Relation, target int) Func {
	return func(c *Call) {
		vars, value := c.Array(0), c.One(1)
		number := c.model.NewVar(0, len(vars), func(values []int) int { return occurrences(vars, values, values[value]) })
		c.model.Add(&ir.Global{Origin: c.defining(number), Constraint: csp.Count{Vars: vars, Value: value, Result: number}})
		c.linear([]int{c.One(2), number}, []int64{1, -1}, r, target)
	}
}

func occurrences(vars, values []int, value int) (count int) {
	for _, v := range vars {
		if values[v] == value {
			count++
		}
	}
	return count
}

// Cardinality counts each value of a cover.
func Cardinality(closed bool) Func {
	return func(c *Call) { c.cardinality(c.Array(2), closed) }
}

// CardinalityBetween is Cardinality with a range for each count.
func CardinalityBetween(closed bool) Func {
	return func(c *Call) {
		vars, counts := c.Array(0), make([]int, len(c.Array(1)))
		for i, value := range c.Array(1) {
			counts[i] = c.model.NewVar(0, len(vars), func(values []int) int { return occurrences(vars, values, value) })
			c.model.Restrict(counts[i], c.Array(2)[i], c.Array(3)[i])
		}
		c.cardinality(counts, closed)
	}
}

func (c *Call) cardinality(counts []int, closed bool) {
	vars, cover := c.Array(0), syntax.SetOf(c.Array(1))
	c.restrict(counts, 0, len(vars))
	switch {
	case closed && cover.Ranges() > 0:
		c.restrict(vars, cover.Range(0).Min, cover.Range(cover.Ranges()-1).Max)
	case closed && len(vars) > 0:
		c.model.Fail()
	}
	c.global(csp.Cardinality{Vars: vars, Values: c.Array(1), Counts: counts, Closed: closed})
}

// Lex orders two arrays as a dictionary does words.
func Lex(strict bool) Func {
	return func(c *Call) {
		if strict && len(c.Array(1)) == 0 {
			c.model.Fail()
		}
		c.global(csp.Lex{Left: c.Array(0), Right: c.Array(1), Strict: strict})
	}
}
