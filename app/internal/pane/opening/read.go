package opening

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// mostCells bounds the memory of a collection: over 120,000 puzzles of 9×9.
const mostCells = storage.MaxCollectionCells

// mostListed is how many bad lines, or remarks, a notice spells out.
const mostListed = 3

// A reading is what came of reading a file or the clipboard.
type reading struct {
	// A reading has a session, or entries, or neither.
	session *storage.Session
	entries []formats.Entry
	// refused counts the puzzles that could not be read, and errs has the first few.
	refused int
	errs    []error
	// cut says that there were more puzzles than the window holds.
	cut bool
}

func read(ctx context.Context, r io.Reader, options formats.Options) (got reading, err error) {
	session, entries, err := storage.Read(r, options)
	if err != nil || session != nil {
		return reading{session: session}, err
	}
	cells := 0
	for entry, err := range entries {
		switch {
		case ctx.Err() != nil:
			return reading{}, ctx.Err()
		case err != nil:
			if got.refused++; len(got.errs) < mostListed && !slices.ContainsFunc(got.errs, sameCause(err)) {
				got.errs = append(got.errs, err)
			}
		case cells >= mostCells:
			got.cut = true
			return got, nil
		default:
			cells += storage.NewSheet(entry).Cells()
			got.entries = append(got.entries, entry)
		}
	}
	return got, nil
}

// sameCause matches the faults that differ from err only in their lines.
func sameCause(err error) func(error) bool {
	cause := func(err error) string { return cmp.Or(errors.Unwrap(err), err).Error() }
	return func(other error) bool { return cause(other) == cause(err) }
}

// question returns what only the user can settle, if anything. An empty text
// means that there is nothing.
func (r reading) question() (text string, choices []formats.Options) {
	// The answer holds for the whole file, where symbols could spoil other puzzles.
	ambiguity, ok := errors.AsType[*formats.AmbiguityError](errors.Join(r.errs...))
	if ok && (len(r.entries) == 0 || len(ambiguity.Choices) > 0 && ambiguity.Choices[0].Cages != "") {
		return ambiguity.Text, ambiguity.Choices
	}
	if len(r.entries) == 0 {
		return "", nil
	}
	for _, assumption := range r.entries[0].Assumptions {
		if len(assumption.Choices) > 1 {
			return assumption.Text, assumption.Choices
		}
	}
	return "", nil
}

// failure says why there is no puzzle to show, or is nil.
func (r reading) failure() error {
	switch {
	case len(r.entries) > 0 || r.session != nil:
		return nil
	case r.refused > 1:
		return fmt.Errorf("%w (and %d more faults)", r.errs[0], r.refused-1)
	}
	return errors.Join(r.errs...)
}

// remarks returns what the user should know of the reading, and whether any of
// it is a warning and not just an assumption.
func (r reading) remarks() (remarks []string, warning bool) {
	if r.cut {
		remarks = append(remarks, fmt.Sprintf("only the first %s puzzles are listed; the command “fixpoint solve” takes any number", words.Grouped(len(r.entries))))
	}
	if r.refused > 0 {
		var reasons []string
		for _, err := range r.errs {
			reasons = append(reasons, err.Error())
		}
		if r.refused > len(r.errs) {
			reasons = append(reasons, fmt.Sprintf("and %d more", r.refused-len(r.errs)))
		}
		remarks = append(remarks, "left out, as unreadable: "+strings.Join(reasons, "; "))
	}
	own, warning := remarksOn(r.entries[0])
	return slices.Concat(remarks, own), warning || len(remarks) > 0
}

func remarksOn(entry formats.Entry) (remarks []string, warning bool) {
	remarks = slices.Clone(entry.Warnings)
	for _, assumption := range entry.Assumptions {
		remarks = append(remarks, assumption.Text)
	}
	return remarks, len(entry.Warnings) > 0
}
