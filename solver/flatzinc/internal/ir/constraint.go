package ir

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A Constraint is a *Linear, a *Clause, a *Member or a *Global.
type Constraint interface {
	Source() *Origin
	Controller() *Control
	// Visit calls a function for each variable but the controller's.
	Visit(visit func(v int))
}

// VisitAll is Visit, and then the controller's variable if there is one.
func VisitAll(c Constraint, visit func(v int)) {
	if c.Visit(visit); c.Controller().Mode != Always {
		visit(c.Controller().Literal.Var)
	}
}

// An Origin is what the file said about a constraint.
type Origin struct {
	Line int32
	// Defines is a variable, or syntax.None.
	Defines int32
}

// Source implements Constraint.
func (o *Origin) Source() *Origin { return o }

// A Mode says how a constraint depends on a literal.
type Mode uint8

// The modes.
const (
	// Always has no literal.
	Always Mode = iota
	// Iff is reification: the literal holds just when the constraint does.
	Iff
	// If is half-reification: the literal implies the constraint.
	If
)

// A Control says when a constraint must hold.
type Control struct {
	Literal csp.Literal
	Mode    Mode
}

// Controller implements Constraint.
func (c *Control) Controller() *Control { return c }

// A Linear relates a weighted sum to a target. It owns its slices.
type Linear struct {
	Origin
	Control
	Vars     []int
	Weights  []int64
	Relation csp.Relation
	Target   int64
}

// Visit implements Constraint.
func (c *Linear) Visit(visit func(v int)) {
	for _, v := range c.Vars {
		visit(v)
	}
}

// Negate makes the relation its opposite.
func (c *Linear) Negate() {
	step := csp.Literal{Relation: c.Relation}.Not()
	c.Relation, c.Target = step.Relation, c.Target+int64(step.Value)
}

// Difference returns x and y if the sum is x − y.
func (c *Linear) Difference() (x, y int, ok bool) {
	switch {
	case len(c.Vars) != 2 || c.Weights[0] != -c.Weights[1]:
		return 0, 0, false
	case c.Weights[0] == 1:
		return c.Vars[0], c.Vars[1], true
	}
	return c.Vars[1], c.Vars[0], c.Weights[1] == 1
}

// Unary returns the constraint that a literal holds.
func Unary(origin Origin, control Control, l csp.Literal) *Linear {
	return &Linear{origin, control, []int{l.Var}, []int64{1}, l.Relation, int64(l.Value)}
}

// AsLiteral undoes Unary.
func (c *Linear) AsLiteral() (l csp.Literal, ok bool) {
	if len(c.Vars) != 1 || c.Weights[0] != 1 || max(c.Target, -c.Target) >= csp.MaxValue {
		return l, false
	}
	return csp.Literal{Var: c.Vars[0], Relation: c.Relation, Value: int(c.Target)}, true
}

// A Clause is a disjunction. It owns its slice.
type Clause struct {
	Origin
	Control
	Literals []csp.Literal
}

// Visit implements Constraint.
func (c *Clause) Visit(visit func(v int)) {
	for _, l := range c.Literals {
		visit(l.Var)
	}
}

// A Member says that a variable is in a set.
type Member struct {
	Origin
	Control
	Var int
	Set syntax.Set
}

// Visit implements Constraint.
func (c *Member) Visit(visit func(v int)) { visit(c.Var) }

// A Global is any other constraint, as the solver will get it but for its name
// and the numbers of its variables. Its slices may be shared.
type Global struct {
	Origin
	Constraint csp.Constraint
}

// Controller implements Constraint. A Global is never reified.
func (*Global) Controller() *Control { return &always }

var always Control

// Visit implements Constraint.
func (c *Global) Visit(visit func(v int)) {
	for _, v := range c.Constraint.Scope() {
		visit(v)
	}
}
