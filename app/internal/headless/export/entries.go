package export

import (
	"cmp"
	"fmt"
	"io"
	"iter"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// writeEntries streams sheets to a puzzle format.
func (j *job) writeEntries(f formats.Format, w io.Writer, sheets iter.Seq[storage.Sheet]) error {
	var problemErr error
	err := f.Write(w, func(yield func(formats.Entry) bool) {
		for sheet := range sheets {
			if sheet.Problem != "" {
				problemErr = j.writeProblem(w, sheet)
			}
			if problemErr != nil || sheet.Problem == "" && !yield(j.entry(f, sheet)) {
				return
			}
		}
	})
	return cmp.Or(problemErr, err)
}

// entry makes a solution alone into a grid of givens. That is still right
// without the rules that a format lacks, where a puzzle would not be.
func (j *job) entry(f formats.Format, sheet storage.Sheet) formats.Entry {
	e := sheet.Entry()
	if j.Content != Solution || e.Solution == nil {
		if omitted := leftOut(f, e); omitted != nil {
			j.warn(fmt.Sprintf("the %s format leaves out the puzzle's %s", f.Name, words.List(omitted)))
		}
		return e
	}
	e.Puzzle.Givens, e.Solution, e.Attempt = e.Solution, nil, sudoku.Attempt{}
	if lacks := f.Lacks(e.Puzzle); lacks != nil {
		j.warn(fmt.Sprintf("the %s format cannot hold the puzzle's %s, so it has the solution's values alone", f.Name, words.List(lacks)))
		e.Puzzle = sudoku.Puzzle{Side: e.Puzzle.Side, Box: e.Puzzle.Box, Givens: e.Puzzle.Givens}
	}
	return e
}

// leftOut names what a format drops of an entry that it takes.
func leftOut(f formats.Format, e formats.Entry) []string {
	parts := f.Omits(e)
	if e.Author != "" && !f.HoldsAuthor() {
		parts = append(parts, "author")
	}
	if e.Attempt.Entries != nil && f.Name != gameFormat {
		parts = append(parts, "entries")
	}
	if e.Attempt.Marks != nil && f.Name != gameFormat {
		parts = append(parts, "marks")
	}
	return parts
}
