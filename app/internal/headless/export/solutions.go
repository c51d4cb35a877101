package export

import (
	"context"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// Played reports whether a sheet has entries or centre marks.
func Played(sheet storage.Sheet) bool { return len(sheet.Entries)+len(sheet.Marks) > 0 }

// Unplayed returns a sheet without a player's work, which once finished is the solution.
func Unplayed(sheet storage.Sheet) storage.Sheet {
	sheet.Entries, sheet.Marks, sheet.CornerMarks, sheet.Colours = nil, nil, nil, nil
	return sheet
}

// Proving gives each Sudoku that has no solution its only one, if that can be proved
// within the work that a rating may take.
func Proving(ctx context.Context, sheets Source) Source {
	return func(yield func(storage.Sheet, error) bool) {
		var compiler sudoku.Compiler
		for sheet, err := range sheets {
			if err == nil && sheet.Problem == "" && sheet.Solution == nil {
				// A half-drawn puzzle has no verdict, and is written as it is.
				if f, invalid := compiler.Judge(ctx, sheet.Puzzle, solver.Config{MaxWork: grading.MaxWork}); invalid == nil && f.Verdict == solver.Unique {
					sheet.Solution = f.Solutions[0]
				}
				err = ctx.Err()
			}
			if !yield(sheet, err) {
				return
			}
		}
	}
}
