// Package emit turns the intermediate form into a csp.Model, with names and
// hints, and maps that model's values back to the variables of the file.
package emit

import (
	"context"
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/naming"
	"fixpoint/solver/flatzinc/internal/syntax"
)

type emitter struct {
	*ir.Model
	out *csp.Model
	// numbers has 1 + the number in out of each variable that has one.
	numbers []int32
	names   *naming.Names
	// varNames is indexed as out's variables are.
	varNames []string
	// origins is too, and has a variable of the intermediate form for each.
	origins []int32
}

// A Translation is what the solver is to search, and the ways between its values and the file's.
type Translation struct {
	Model *csp.Model
	Decoder
	Encoder
}

// Translate uses up m's constraints.
func Translate(ctx context.Context, m *ir.Model) (Translation, error) {
	if m.FailedAt != 0 {
		m.Constraints, m.Views = nil, nil
	}
	e := &emitter{
		Model: m, numbers: make([]int32, m.Vars()), names: naming.New(m),
		// Definitions that are not nil, even if there are none, let local search infer more.
		out: &csp.Model{Rules: &csp.Rules{Constraints: make([]csp.Constraint, 0, len(m.Constraints)), Definitions: []csp.Definition{}}},
	}
	e.out.Variables, e.varNames = make([]csp.Interval, 0, m.Vars()), make([]string, 0, m.Vars())
	if err := e.variables(ctx); err != nil {
		return Translation{}, err
	}
	defined := make([]bool, len(e.out.Variables))
	for i, c := range m.Constraints {
		if err := ctx.Err(); err != nil {
			return Translation{}, err
		}
		first, v := len(e.out.Constraints), m.DefinedBy(c)
		if e.constraint(c); v != syntax.None && !defined[e.number(v)] {
			defined[e.number(v)] = true
			// No one clause gives the truth of membership in a set with gaps.
			if member, ok := c.(*ir.Member); first < len(e.out.Constraints) && (!ok || member.Set.Ranges() == 1) {
				e.out.Definitions = append(e.out.Definitions, csp.Definition{Var: e.number(v), Constraint: first})
			}
		}
		m.Constraints[i] = nil // so that a large model is not held twice
	}
	if m.FailedAt != 0 {
		e.add(csp.Linear{Name: fmt.Sprintf("the contradiction at line %d of the FlatZinc", m.FailedAt), Vars: []int{0}, Weights: []int64{0}, Target: 1})
	}
	e.hints()
	declareGivens(e.out)
	e.out.Permutations = permutations(e.out.Rules, defined)
	names := e.varNames
	e.out.VarName = func(v int) string { return names[v] }
	return Translation{e.out, e.decoder(), Encoder{e.origins, m.Formulas}}, nil
}

func (e *emitter) add(c csp.Constraint) { e.out.Constraints = append(e.out.Constraints, c) }

// number returns a variable's number in the solver's model, or syntax.None.
func (e *emitter) number(v int) int { return int(e.numbers[e.Find(v)]) - 1 }

// variables declares the outputs in their order, and then the others that are used.
func (e *emitter) variables(ctx context.Context) error {
	for _, a := range e.File.Arrays {
		for i := 0; a.Output && i < len(a.Vars); i++ {
			e.declare(a.Vars[i])
		}
	}
	e.out.Shown = make([]int, len(e.out.Variables))
	for v := range e.out.Shown {
		e.out.Shown[v] = v
	}
	used := make([]bool, e.Vars())
	use := func(v int) { used[e.Find(v)] = true }
	for _, c := range e.Constraints {
		ir.VisitAll(c, use)
	}
	if o := e.File.Objective; o != nil {
		use(o.Var)
	}
	hidden := false
	for v := range used {
		if err := ctx.Err(); err != nil {
			return err
		}
		if used[v] && e.number(v) == syntax.None {
			e.declare(v)
			hidden = hidden || !e.Fixed(v)
		}
	}
	if !hidden {
		e.out.Shown = nil
	}
	if len(e.out.Variables) == 0 { // the solver needs one
		e.out.Variables, e.varNames = []csp.Interval{{}}, []string{"0"}
	}
	return nil
}

func (e *emitter) hints() {
	if o := e.File.Objective; o != nil {
		e.out.Objective = &csp.Objective{Var: e.number(o.Var), Maximise: o.Maximise}
	}
	listed := make([]bool, len(e.out.Variables))
	for _, phase := range e.File.Search {
		var vars []int
		for _, v := range phase.Vars {
			if n := e.number(v); n != syntax.None && !listed[n] && !e.Fixed(v) {
				vars, listed[n] = append(vars, n), true
			}
		}
		if phase.Vars = vars; len(vars) > 0 {
			e.out.Search = append(e.out.Search, phase)
		}
	}
}

// A disequation over no more values than this becomes an all-different of two,
// which the reductions and walks for units then see.
const maxPairValues = 32

// constraint adds one. It renumbers c in place, as nothing reads that again.
func (e *emitter) constraint(c ir.Constraint) {
	name := e.names.Constraint(c)
	if control := c.Controller(); control.Mode != ir.Always {
		control.Literal.Var = e.number(control.Literal.Var)
	}
	switch c := c.(type) {
	case *ir.Linear:
		for i, v := range c.Vars {
			c.Vars[i] = e.number(v)
		}
		e.add(e.linear(name, c))
	case *ir.Clause:
		for i, l := range c.Literals {
			c.Literals[i].Var = e.number(l.Var)
		}
		e.add(clause(name, c))
	case *ir.Member:
		c.Var = e.number(c.Var)
		e.member(name, c)
	case *ir.Global:
		e.add(c.Named(name, e.number))
	}
}

func (e *emitter) linear(name string, c *ir.Linear) csp.Constraint {
	linear := csp.Linear{Name: name, Vars: c.Vars, Weights: c.Weights, Relation: c.Relation, Target: c.Target}
	if c.Mode != ir.Always {
		return csp.Reified{Name: name, Literal: c.Literal, Linear: linear, Half: c.Mode == ir.If}
	}
	if x, y, ok := c.Difference(); ok && c.Relation == csp.NotEqual && c.Target == 0 {
		if a, b := e.out.Variables[x], e.out.Variables[y]; max(a.Max, b.Max)-min(a.Min, b.Min) < maxPairValues {
			return csp.AllDifferent{Name: name, Vars: c.Vars}
		}
	}
	return linear
}
