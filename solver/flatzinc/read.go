package flatzinc

import (
	"context"
	"errors"
	"fmt"
	"io"

	"fixpoint/solver/flatzinc/internal/bounds"
	"fixpoint/solver/flatzinc/internal/emit"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/predicate"
	"fixpoint/solver/flatzinc/internal/presolve"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// An Error is a fault in the text.
type Error struct {
	Line int
	Err  error
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e *Error) Unwrap() error { return e.Err }

// Read reads a whole model. A fault in it is an *Error.
//
// It takes integers and Booleans, and refuses floats and set variables. A file
// may have 1 GiB, its numbers must be within ±csp.MaxValue, and the brackets of
// an annotation may nest 1,000 deep. An array of variables counts each time that
// it is used, up to 2²⁵ entries in all beyond one for each byte of the file.
func Read(ctx context.Context, r io.Reader) (*Model, error) {
	m, err := read(ctx, r)
	if fault, ok := errors.AsType[*syntax.Error](err); ok {
		return nil, &Error{fault.Line, fault.Err}
	}
	return m, err
}

func read(ctx context.Context, r io.Reader) (*Model, error) {
	file, err := syntax.Parse(ctx, r, predicate.Signatures())
	if err != nil {
		return nil, err
	}
	form, err := predicate.Translate(ctx, file)
	if err != nil {
		return nil, err
	}
	if err = presolve.Simplify(ctx, form); err != nil {
		return nil, err
	}
	assumption, err := bounds.Impose(ctx, form)
	if err != nil {
		return nil, err
	}
	if err = presolve.Structure(ctx, form); err != nil {
		return nil, err
	}
	t, err := emit.Translate(ctx, form)
	if err != nil {
		return nil, err
	}
	m := &Model{model: t.Model, file: file, decoder: t.Decoder, encoder: t.Encoder}
	switch o := m.model.Objective; {
	case assumption == nil:
	case o == nil:
		m.model.Conclusive = func([]int) bool { return false }
	default:
		m.model.Conclusive = func(best []int) bool { return best != nil && assumption.Conclusive(best[o.Var]) }
	}
	m.listOutputs()
	return m, nil
}

func (m *Model) listOutputs() {
	m.annotated = make([]Output, 0, len(m.file.Arrays))
	for _, a := range m.file.Arrays {
		if !a.Output {
			continue
		}
		if o := (Output{a.Name, a.Indexes, ir.Mapped(a.Vars, m.decoder.Var), a.Bool}); a.Original {
			m.outputs = append(m.outputs, o)
		} else {
			m.annotated = append(m.annotated, o)
		}
	}
	if m.outputs == nil {
		m.outputs = m.annotated
	}
}
