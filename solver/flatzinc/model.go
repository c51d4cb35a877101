// Package flatzinc reads FlatZinc, the form in which MiniZinc hands a model to a
// solver, and writes solutions as MiniZinc reads them.
package flatzinc

import (
	"strconv"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/emit"
	"fixpoint/solver/flatzinc/internal/predicate"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A Model is a solver.Problem that was read from FlatZinc. It never changes.
type Model struct {
	model              *csp.Model
	outputs, annotated []Output
	file               *syntax.File
	decoder            emit.Decoder
	encoder            emit.Encoder
}

// An Output is a variable or an array that the model prints.
type Output struct {
	Name string
	// Indexes holds an index set for each dimension, and none for a single variable.
	Indexes []csp.Interval
	// Vars lists the variables of the csp.Model, the last index running fastest.
	Vars []int
	Bool bool
}

// Model implements solver.Problem.
func (m *Model) Model() (*csp.Model, error) { return m.model.Clone(), nil }

// Solves implements solver.Problem, by the constraints as they were written.
func (m *Model) Solves(values []int) bool {
	return len(values) == len(m.model.Variables) && predicate.Satisfies(m.file, m.decoder.Decode(values))
}

// ToDeclared returns a solution as the values of the variables that the text
// declares, in its order. That is the form to store, as the variables of the
// csp.Model may differ in another release. It reports false if their number is wrong.
func (m *Model) ToDeclared(values []int) (declared []int, ok bool) {
	if len(values) != len(m.model.Variables) {
		return nil, false
	}
	all := m.decoder.Decode(values)
	declared = all[:0]
	for v, value := range all {
		if !m.file.Vars[v].Literal() {
			declared = append(declared, value)
		}
	}
	return declared, true
}

// FromDeclared undoes ToDeclared.
func (m *Model) FromDeclared(declared []int) (values []int, ok bool) {
	all := make([]int, len(m.file.Vars))
	for v := range all {
		switch {
		case m.file.Vars[v].Literal():
			all[v] = m.file.Domain(v).Range(0).Min
		case len(declared) == 0:
			return nil, false
		default:
			all[v], declared = declared[0], declared[1:]
		}
	}
	if len(declared) > 0 {
		return nil, false
	}
	return m.encoder.Encode(all), true
}

// Outputs lists what the model prints, in its order. The caller must not change it.
//
// Where Fixpoint has had the model compiled, the FlatZinc also names all of its
// top-level variables, with their own index sets. Outputs then lists those instead.
func (m *Model) Outputs() []Output { return m.outputs }

// AppendSolution appends a line for each output, as in "x = 3;".
func (m *Model) AppendSolution(text []byte, values []int) []byte {
	return appendOutputs(text, m.outputs, values)
}

// AppendAnnotated is AppendSolution for exactly the variables that are annotated
// output_var or output_array, which are those that MiniZinc expects.
func (m *Model) AppendAnnotated(text []byte, values []int) []byte {
	return appendOutputs(text, m.annotated, values)
}

func appendOutputs(text []byte, outputs []Output, values []int) []byte {
	for _, o := range outputs {
		text = append(append(text, o.Name...), " = "...)
		if len(o.Indexes) == 0 {
			text = append(o.appendValue(text, values[o.Vars[0]]), ";\n"...)
			continue
		}
		text = append(appendInt(append(text, "array"...), len(o.Indexes)), "d("...)
		for _, index := range o.Indexes {
			text = append(appendInt(append(appendInt(text, index.Min), ".."...), index.Max), ", "...)
		}
		text = append(text, '[')
		for i, v := range o.Vars {
			if i > 0 {
				text = append(text, ", "...)
			}
			text = o.appendValue(text, values[v])
		}
		text = append(text, "]);\n"...)
	}
	return text
}

func (o Output) appendValue(text []byte, value int) []byte {
	if o.Bool {
		return strconv.AppendBool(text, value != 0)
	}
	return appendInt(text, value)
}

func appendInt(text []byte, value int) []byte { return strconv.AppendInt(text, int64(value), 10) }
