package ir

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
)

// Renumbered returns a copy of a constraint over other variables.
func Renumbered(c Constraint, number func(v int) int) Constraint {
	control := *c.Controller()
	if control.Mode != Always {
		control.Literal.Var = number(control.Literal.Var)
	}
	switch c := c.(type) {
	case *Linear:
		return &Linear{c.Origin, control, Mapped(c.Vars, number), c.Weights, c.Relation, c.Target}
	case *Clause:
		literals := slices.Clone(c.Literals)
		for i := range literals {
			literals[i].Var = number(literals[i].Var)
		}
		return &Clause{c.Origin, control, literals}
	case *Member:
		return &Member{c.Origin, control, number(c.Var), c.Set}
	case *Global:
		return &Global{c.Origin, c.Named("", number)}
	}
	panic(fmt.Sprintf("ir: %T is not a kind of constraint", c))
}

// Mapped returns the numbers of some variables.
func Mapped(vars []int, number func(v int) int) []int {
	numbers := make([]int, len(vars))
	for i, v := range vars {
		numbers[i] = number(v)
	}
	return numbers
}

// Named returns the constraint with a name, and over other variables.
func (g *Global) Named(name string, one func(v int) int) csp.Constraint {
	all := func(vars []int) []int { return Mapped(vars, one) }
	switch c := g.Constraint.(type) {
	case csp.Abs:
		return csp.Abs{Name: name, X: one(c.X), Result: one(c.Result)}
	case csp.AllDifferent:
		return csp.AllDifferent{Name: name, Vars: all(c.Vars), Offsets: c.Offsets}
	case csp.Arithmetic:
		return csp.Arithmetic{Name: name, Operator: c.Operator, X: one(c.X), Y: one(c.Y), Result: one(c.Result)}
	case csp.Cardinality:
		return csp.Cardinality{Name: name, Vars: all(c.Vars), Values: c.Values, Counts: all(c.Counts), Closed: c.Closed}
	case csp.Circuit:
		return csp.Circuit{Name: name, Vars: all(c.Vars), First: c.First, Partial: c.Partial}
	case csp.ConstantElement:
		return csp.ConstantElement{Name: name, Array: c.Array, Index: one(c.Index), Result: one(c.Result), First: c.First}
	case csp.Count:
		return csp.Count{Name: name, Vars: all(c.Vars), Value: one(c.Value), Result: one(c.Result)}
	case csp.Cumulative:
		return csp.Cumulative{Name: name, Starts: all(c.Starts), Durations: all(c.Durations), Demands: all(c.Demands), Capacity: one(c.Capacity)}
	case csp.Disjoint:
		return csp.Disjoint{Name: name, A: one(c.A), B: one(c.B), DurationA: c.DurationA, DurationB: c.DurationB}
	case csp.Disjunctive:
		return csp.Disjunctive{Name: name, Starts: all(c.Starts), Durations: all(c.Durations), Strict: c.Strict}
	case csp.Element:
		return csp.Element{Name: name, Array: all(c.Array), Index: one(c.Index), Result: one(c.Result), First: c.First}
	case csp.Inverse:
		return csp.Inverse{Name: name, Forward: all(c.Forward), Backward: all(c.Backward), FirstForward: c.FirstForward, FirstBackward: c.FirstBackward}
	case csp.Lex:
		return csp.Lex{Name: name, Left: all(c.Left), Right: all(c.Right), Strict: c.Strict}
	case csp.Maximum:
		return csp.Maximum{Name: name, Vars: all(c.Vars), Result: one(c.Result)}
	case csp.Minimum:
		return csp.Minimum{Name: name, Vars: all(c.Vars), Result: one(c.Result)}
	case csp.Regular:
		return csp.Regular{Name: name, Vars: all(c.Vars), Next: c.Next, First: c.First, Start: c.Start, Accepting: c.Accepting}
	case csp.Table:
		return csp.Table{Name: name, Vars: all(c.Vars), Tuples: c.Tuples}
	}
	panic(fmt.Sprintf("ir: %T cannot be renumbered", g.Constraint))
}
