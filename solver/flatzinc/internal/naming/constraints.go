package naming

import (
	"strconv"
	"strings"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A longer list shows only its first two items and its last.
const maxListed = 4

var relations = [...]string{csp.Equal: " = ", csp.NotEqual: " ≠ ", csp.AtMost: " ≤ ", csp.AtLeast: " ≥ "}

func abridged(count int, separator string, item func(i int) string) string {
	switch {
	case count == 1:
		return item(0)
	case count > maxListed:
		return item(0) + separator + item(1) + separator + "…" + separator + item(count-1)
	}
	var items [maxListed]string
	for i := range count {
		items[i] = item(i)
	}
	return strings.Join(items[:count], separator)
}

func (n *Names) list(vars []int) string {
	return abridged(len(vars), ", ", func(i int) string { return n.Var(vars[i]) })
}

// plus adds a number to an expression, which may be empty.
func plus(text string, number int64) string {
	switch {
	case text == "":
		return strconv.FormatInt(number, 10)
	case number > 0:
		return text + " + " + strconv.FormatInt(number, 10)
	case number < 0:
		return text + " − " + strconv.FormatInt(-number, 10)
	}
	return text
}

// Constraint names a constraint by what it says.
func (n *Names) Constraint(c ir.Constraint) string {
	if n.byLine {
		return "FlatZinc line " + strconv.Itoa(int(c.Source().Line))
	}
	if v := int(c.Source().Defines); v >= 0 {
		if v = n.model.Find(v); n.definitions[v] == c && n.Var(v) != "" && n.spelt[v] {
			return "the definition of " + n.Var(v)
		}
	}
	control := *c.Controller()
	switch {
	case control.Mode == ir.If:
		return n.literal(control.Literal) + " → " + n.body(c, false)
	case control.Mode == ir.Always:
		return n.body(c, false)
	case n.denial(control.Literal):
		return n.literal(control.Literal.Not()) + " ↔ " + n.body(c, true)
	}
	return n.literal(control.Literal) + " ↔ " + n.body(c, false)
}

// definition returns what a constraint makes a variable, or "" if that is not plain.
func (n *Names) definition(c ir.Constraint, v int) string {
	text := ""
	if control := c.Controller(); control.Mode == ir.Iff {
		text = n.body(c, !control.Literal.Holds(1))
	} else if linear, ok := c.(*ir.Linear); ok {
		text = n.solvedFor(linear, v)
	} else if g, ok := c.(*ir.Global); ok {
		value, result, infix := n.function(g.Constraint)
		if value == "" || n.model.Find(result) != v {
			return ""
		}
		if text = value; !infix {
			return text
		}
	}
	if text == "" {
		return ""
	}
	return "(" + text + ")"
}

// denial reports whether a literal says that a Boolean is false.
func (n *Names) denial(l csp.Literal) bool { return n.truthValued(l) && l.Holds(0) }

func (n *Names) truthValued(l csp.Literal) bool {
	return n.booleans[n.model.Find(l.Var)] && n.model.Boolean(l.Var) && l.Holds(0) != l.Holds(1)
}

func (n *Names) literal(l csp.Literal) string {
	switch {
	case n.denial(l):
		return "¬" + n.Var(l.Var)
	case n.truthValued(l):
		return n.Var(l.Var)
	}
	return n.Var(l.Var) + relations[l.Relation] + strconv.Itoa(l.Value)
}

// body states a constraint without its control, or its opposite.
func (n *Names) body(c ir.Constraint, negated bool) string {
	switch c := c.(type) {
	case *ir.Linear:
		stated := *c
		if negated {
			stated.Negate()
		}
		return n.linear(&stated)
	case *ir.Clause:
		if negated {
			return abridged(len(c.Literals), " ∧ ", func(i int) string { return n.literal(c.Literals[i].Not()) })
		}
		return abridged(len(c.Literals), " ∨ ", func(i int) string { return n.literal(c.Literals[i]) })
	case *ir.Member:
		set := abridged(c.Set.Ranges(), ", ", func(i int) string {
			if r := c.Set.Range(i); r.Min < r.Max {
				return strconv.Itoa(r.Min) + ".." + strconv.Itoa(r.Max)
			}
			return strconv.Itoa(c.Set.Range(i).Min)
		})
		if negated {
			return n.Var(c.Var) + " ∉ {" + set + "}"
		}
		return n.Var(c.Var) + " ∈ {" + set + "}"
	case *ir.Global:
		if value, result, _ := n.function(c.Constraint); value != "" {
			return value + " = " + n.Var(result)
		}
		return n.global(c.Constraint)
	}
	return ""
}

// side adds up the terms whose weights have a sign, but for one variable's.
func (n *Names) side(c *ir.Linear, sign int64, except int) (text string, terms int) {
	var buffer [8]int
	places := buffer[:0]
	for i, v := range c.Vars {
		if sign*c.Weights[i] > 0 && n.model.Find(v) != except {
			places = append(places, i)
		}
	}
	return abridged(len(places), " + ", func(k int) string {
		if weight := sign * c.Weights[places[k]]; weight != 1 {
			return strconv.FormatInt(weight, 10) + "·" + n.Var(c.Vars[places[k]])
		}
		return n.Var(c.Vars[places[k]])
	}), len(places)
}

// linear moves terms across, so that no weight is negative.
func (n *Names) linear(c *ir.Linear) string {
	if l, unary := c.AsLiteral(); unary {
		return n.literal(l)
	}
	left, _ := n.side(c, 1, -1)
	right, _ := n.side(c, -1, -1)
	switch {
	case left == "" || right == "":
		return plus(left, 0) + relations[c.Relation] + plus(right, c.Target)
	case c.Relation == csp.AtMost && c.Target == -1:
		return left + " < " + right
	case c.Relation == csp.AtLeast && c.Target == 1:
		return left + " > " + right
	}
	return plus(left, max(-c.Target, 0)) + relations[c.Relation] + plus(right, max(c.Target, 0))
}

// solvedFor rearranges an equation, if v's weight is 1 or −1.
func (n *Names) solvedFor(c *ir.Linear, v int) string {
	var sign int64
	for i, other := range c.Vars {
		if n.model.Find(other) == v {
			sign += c.Weights[i]
		}
	}
	if sign != 1 && sign != -1 {
		return ""
	}
	added, _ := n.side(c, -sign, v)
	taken, terms := n.side(c, sign, v)
	number := sign * c.Target
	if terms > 1 {
		taken = "(" + taken + ")"
	}
	switch {
	case terms == 0:
		return plus(added, number)
	case added == "":
		return plus("", number) + " − " + taken
	}
	return plus(added+" − "+taken, number)
}
