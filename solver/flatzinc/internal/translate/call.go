// Package translate states each predicate in the intermediate form. It
// simplifies nothing: that is left to package presolve.
package translate

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A Call is the constraint being translated. One serves for a whole model.
type Call struct {
	syntax.Args
	ir.Origin
	ir.Control
	// Domain is set if the model asks for domain consistency.
	Domain bool

	model *ir.Model
	// annotated marks the variables that some defines_var names.
	annotated []bool
	// Many constraints often share one table or automaton.
	tables, automata map[matrix][][]int
	// spareTuples is how many more may be listed for domain consistency.
	spareTuples int
}

// A matrix is a flat array of the file, read as rows.
type matrix struct {
	first         *int
	length, width int
}

// A Func adds what a call means to its model.
type Func func(*Call)

// NewCall prepares to translate the constraints of a model's file.
func NewCall(m *ir.Model) *Call {
	c := &Call{
		model: m, annotated: make([]bool, len(m.File.Vars)), spareTuples: maxListedTuples,
		tables: map[matrix][][]int{}, automata: map[matrix][][]int{},
	}
	for _, written := range m.File.Constraints {
		if written.Defines != syntax.None {
			c.annotated[written.Defines] = true
		}
	}
	return c
}

// Begin turns to a constraint. Unless the mode is Always, the argument at an
// index is its control.
func (c *Call) Begin(written syntax.Constraint, mode ir.Mode, control int) {
	c.Args, c.Domain, c.model.Line = c.model.File.Args(written), written.Domain, written.Line
	c.Origin, c.Control = ir.Origin{Line: written.Line, Defines: written.Defines}, ir.Control{Mode: mode}
	if mode != ir.Always {
		c.Literal = isTrue(c.One(control))
		c.result(c.Literal.Var)
	}
}

// result returns the variable that a function gives. If the compiler introduced
// it without saying what defines it, this constraint does.
func (c *Call) result(v int) int {
	if c.Defines == syntax.None && c.model.File.Vars[v].Introduced && !c.annotated[v] {
		c.Defines = int32(v)
	}
	return v
}

// defining returns the origin of a further constraint, which defines v.
func (c *Call) defining(v int) ir.Origin { return ir.Origin{Line: c.Line, Defines: int32(v)} }

func (c *Call) linear(vars []int, weights []int64, r csp.Relation, target int) {
	c.model.Add(&ir.Linear{Origin: c.Origin, Control: c.Control, Vars: vars, Weights: weights, Relation: r, Target: int64(target)})
}

func (c *Call) global(constraint csp.Constraint) {
	if len(constraint.Scope()) > 0 {
		c.model.Add(&ir.Global{Origin: c.Origin, Constraint: constraint})
	}
}

func (c *Call) restrict(vars []int, lo, hi int) {
	for _, v := range vars {
		c.model.Restrict(v, lo, hi)
	}
}

// rows splits a flat array, once for all its uses, and adds a number to each entry.
func rows(known map[matrix][][]int, flat []int, width, add int) [][]int {
	key := matrix{&flat[0], len(flat), width}
	if known[key] == nil {
		if add != 0 {
			flat = slices.Clone(flat)
			for i := range flat {
				flat[i] += add
			}
		}
		known[key] = slices.Collect(slices.Chunk(flat, width))
	}
	return known[key]
}
