// Package flatzinc reads FlatZinc, the form in which MiniZinc hands a model to a
// solver, and writes solutions as MiniZinc reads them.
package flatzinc

import (
	"context"
	"errors"
	"fmt"
	"io"

	"fixpoint/solver/csp"
)

// A Model is a solver.Problem that was read from FlatZinc. It never changes.
type Model struct {
	model   *csp.Model
	outputs []Output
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

// An Error is a fault in the text.
type Error struct {
	Line int
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

// Read reads a whole model. A fault in it is an *Error.
func Read(context.Context, io.Reader) (*Model, error) { return nil, errors.ErrUnsupported }

// Model implements solver.Problem.
func (m *Model) Model() (*csp.Model, error) { return m.model.Clone(), nil }

// Solves implements solver.Problem, by the constraints as they were written.
func (m *Model) Solves([]int) bool { return false }

// Outputs lists what the model prints, in its order. The caller must not change it.
func (m *Model) Outputs() []Output { return m.outputs }

// AppendSolution appends a line for each output, as in "x = 3;".
func (m *Model) AppendSolution(text []byte, _ []int) []byte { return text }
