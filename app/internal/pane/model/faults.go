package model

import (
	"errors"
	"fmt"
	"slices"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/internal/control"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

// A fault is one thing that is wrong with a model.
type fault struct {
	// file is an index in filesOf. Line and column count from 1, and line is 0 if
	// the fault has no place.
	file, line, column int
	text               string
}

func faultsOf(err error, source storage.Source) []fault {
	if err == nil {
		return nil
	}
	if compiling, ok := errors.AsType[*minizinc.CompileError](err); ok && len(compiling.Messages) > 0 {
		var faults []fault
		for _, m := range compiling.Messages {
			faults = append(faults, compilerFault(m, source))
		}
		return faults
	}
	f := fault{text: control.Sentence(err.Error())}
	if reading, ok := errors.AsType[*flatzinc.Error](err); ok && source.Language == storage.MiniZinc {
		f.text = control.Sentence(reading.Err.Error()) // the line is one of a text that the user has not seen
	} else if source.Language != storage.MiniZinc {
		_, _ = fmt.Sscanf(err.Error(), "line %d", &f.line) // both readers start so, if they can name one
	}
	return []fault{f}
}

func compilerFault(m minizinc.Message, source storage.Source) fault {
	file := slices.IndexFunc(filesOf(source), func(f storage.File) bool { return f.Name == m.File })
	switch {
	case m.Line == 0:
		return fault{text: control.Sentence(m.Text)}
	case file == 0:
		return fault{0, m.Line, m.Column, fmt.Sprintf("Line %d: %s", m.Line, m.Text)}
	}
	f := fault{text: fmt.Sprintf("%s, line %d: %s", m.File, m.Line, m.Text)}
	if file > 0 {
		f.file, f.line, f.column = file, m.Line, m.Column
	}
	return f
}
