package formats

import (
	"errors"

	"fixpoint/storage/formats/internal/entry"
)

// The readers lie in internal packages, which cannot import this one. They work
// on twins of its types, and these functions go between the two. Aliases would
// not do: they change the identity of released types, and export the readers' methods.

func (e Entry) internal() entry.Entry {
	return entry.Entry{
		Puzzle: e.Puzzle, Solution: e.Solution, Title: e.Title, Author: e.Author, Text: e.Text,
		Symbols: e.Symbols, Warnings: e.Warnings, Attempt: e.Attempt,
	}
}

func exportEntry(e entry.Entry) Entry {
	exported := Entry{
		Puzzle: e.Puzzle, Solution: e.Solution, Title: e.Title, Author: e.Author, Text: e.Text, Symbols: e.Symbols,
		Line: e.Line, Place: e.Place, Warnings: e.Warnings, Omitted: e.Omitted, Attempt: e.Attempt,
	}
	for _, a := range e.Assumptions {
		exported.Assumptions = append(exported.Assumptions, Assumption{a.Text, exportChoices(a.Choices)})
	}
	return exported
}

func exportChoices(choices []entry.Options) (exported []Options) {
	for _, o := range choices {
		exported = append(exported, Options(o))
	}
	return exported
}

func exportError(err error) error {
	if bad, ok := errors.AsType[*entry.LineError](err); ok {
		return &LineError{bad.Line, exportError(bad.Err), bad.Place}
	}
	if question, ok := errors.AsType[*entry.AmbiguityError](err); ok {
		return &AmbiguityError{question.Text, exportChoices(question.Choices)}
	}
	return err
}
