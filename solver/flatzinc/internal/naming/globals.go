package naming

import (
	"strconv"

	"fixpoint/solver/csp"
)

var operators = [...]string{csp.Times: " × ", csp.Div: " div ", csp.Mod: " mod ", csp.Pow: " ^ "}

// function returns the expression that a constraint equates with a variable, or "".
func (n *Names) function(c csp.Constraint) (value string, result int, infix bool) {
	switch c := c.(type) {
	case csp.Arithmetic:
		return n.Var(c.X) + operators[c.Operator] + n.Var(c.Y), c.Result, true
	case csp.Abs:
		return "|" + n.Var(c.X) + "|", c.Result, false
	case csp.Minimum:
		return "min(" + n.list(c.Vars) + ")", c.Result, false
	case csp.Maximum:
		return "max(" + n.list(c.Vars) + ")", c.Result, false
	case csp.Element:
		return n.element(c), c.Result, false
	case csp.ConstantElement:
		numbers := abridged(len(c.Array), ", ", func(i int) string { return strconv.Itoa(c.Array[i]) })
		return "[" + numbers + "][" + n.subscript(c.Index, 1-c.First) + "]", c.Result, false
	case csp.Count:
		return "count([" + n.list(c.Vars) + "], " + n.Var(c.Value) + ")", c.Result, false
	}
	return "", 0, false
}

// global names a constraint as MiniZinc does, with its main arguments.
func (n *Names) global(c csp.Constraint) string {
	two := func(a, b []int) string { return "([" + n.list(a) + "], [" + n.list(b) + "])" }
	switch c := c.(type) {
	case csp.AllDifferent:
		term := func(i int) string { return plus(n.Var(c.Vars[i]), int64(c.Offset(i))) }
		return "all_different(" + abridged(len(c.Vars), ", ", term) + ")"
	case csp.Table:
		return "table(" + n.list(c.Vars) + ")"
	case csp.Regular:
		return "regular(" + n.list(c.Vars) + ")"
	case csp.Circuit:
		if c.Partial {
			return "subcircuit(" + n.list(c.Vars) + ")"
		}
		return "circuit(" + n.list(c.Vars) + ")"
	case csp.Cumulative:
		return "cumulative(" + n.list(c.Starts) + ")"
	case csp.Disjoint:
		a, b := n.Var(c.A), n.Var(c.B)
		return plus(a, int64(c.DurationA)) + " ≤ " + b + " ∨ " + plus(b, int64(c.DurationB)) + " ≤ " + a
	case csp.Disjunctive:
		return "disjunctive(" + n.list(c.Starts) + ")"
	case csp.Cardinality:
		return "global_cardinality(" + n.list(c.Vars) + ")"
	case csp.Inverse:
		return "inverse" + two(c.Forward, c.Backward)
	case csp.Lex:
		if c.Strict {
			return "lex_less" + two(c.Left, c.Right)
		}
		return "lex_lesseq" + two(c.Left, c.Right)
	}
	return c.String()
}
