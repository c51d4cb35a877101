// Package hinting advises a player: it finds the mistakes in a sheet or the next
// step from it, says why there is neither, and makes the edit that follows the advice.
package hinting

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// A Kind is what some advice comes to.
type Kind uint8

// The kinds.
const (
	NoAnswer  Kind = iota // the text says why
	AllRight              // a solution agrees with all that is written
	HasErrors             // Mistakes lists the cells
	HasStep               // Step is the way on
)

// Advice is the answer to a request for a hint or a check.
type Advice struct {
	Kind Kind
	// Title and Text put it in words. A step has its own, and Text is then a
	// warning, if one is due.
	Title, Text string
	Mistakes    []int
	// Separate says that each mistake is one whatever the other cells hold.
	Separate bool
	Step     technique.Step
	// Candidates are those of each blank before the step.
	Candidates [][]int
}

// An Adviser remembers its verdict on the latest puzzle, so that only the first
// request pays for it. Its zero value is ready for use, by any number of goroutines.
type Adviser struct {
	// MaxWork limits each of the verdict, the check and the search for a step. It
	// is that of a rating if 0.
	MaxWork int64

	latest atomic.Pointer[verdict]
}

type verdict struct {
	puzzle  sudoku.Puzzle
	finding sudoku.Finding
}

func (a *Adviser) config(s storage.Sheet) solver.Config {
	return grading.Config(solver.Config{MaxWork: a.MaxWork}, s.Puzzle, s.Symbols)
}

func (a *Adviser) judge(ctx context.Context, s storage.Sheet) (sudoku.Finding, error) {
	if known := a.latest.Load(); known != nil && known.puzzle.Equal(s.Puzzle) {
		return known.finding, nil
	}
	finding, err := new(sudoku.Compiler).Judge(ctx, s.Puzzle, a.config(s))
	if err = cmp.Or(err, ctx.Err()); err == nil {
		a.latest.Store(&verdict{s.Puzzle, finding})
	}
	return finding, err
}

// Check looks for mistakes in a sheet's entries and centre marks. The error is
// that of a puzzle that is not valid, or of ctx.
func (a *Adviser) Check(ctx context.Context, s storage.Sheet) (Advice, error) {
	finding, err := a.judge(ctx, s)
	if err != nil {
		return Advice{}, err
	}
	mistakes, checked, err := finding.Mistakes(ctx, s.Attempt(), a.config(s))
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return Advice{}, err
	}
	return review(s, finding.Verdict, mistakes, checked), nil
}

// Hint finds the easiest step from a sheet's entries and centre marks, unless they
// have mistakes. Its error is as that of Check.
func (a *Adviser) Hint(ctx context.Context, s storage.Sheet) (Advice, error) {
	finding, err := a.judge(ctx, s)
	if err != nil {
		return Advice{}, err
	}
	h, err := finding.Hint(ctx, s.Attempt(), sudoku.HintOptions{}, a.config(s))
	switch err = cmp.Or(err, ctx.Err()); {
	case err != nil:
		return Advice{}, err
	case len(h.Mistakes) > 0 || finding.Verdict == solver.None || blanks(s) == 0:
		return review(s, finding.Verdict, h.Mistakes, h.Checked), nil
	case len(h.Steps) == 0:
		return noStep(s, finding.Verdict, h), nil
	}
	advice := Advice{Kind: HasStep, Step: h.Steps[0], Candidates: h.Candidates}
	if !h.Checked && written(s) {
		advice.Text = "Your work could not be checked, and this step takes it to be right."
	}
	return advice, nil
}

// blanks counts the cells that have neither a given nor an entry.
func blanks(s storage.Sheet) (count int) {
	for cell, given := range s.Puzzle.Givens {
		if given == 0 && s.Entries[cell] == 0 {
			count++
		}
	}
	return count
}

// written reports whether the player has written anything that can be wrong.
func written(s storage.Sheet) bool { return len(s.Entries)+len(s.Marks) > 0 }

// NeedsCandidates reports whether a step's picture should have every cell's
// candidates. That of a single is clearer without them, and gives less away.
func NeedsCandidates(step technique.Step) bool {
	return step.Technique != technique.HiddenSingle && step.Technique != technique.NakedSingle
}

// CandidatesToShow returns those of each cell that a step's picture has. A clue is
// about a few cells, in a grid that may still have nearly every candidate.
func (a Advice) CandidatesToShow() [][]int {
	switch {
	case !NeedsCandidates(a.Step):
		return nil
	case a.Step.Technique != technique.Clue && a.Step.Technique != technique.RuleOf45:
		return a.Candidates
	}
	shown := make([][]int, len(a.Candidates))
	for _, cell := range slices.Concat(a.Step.Cells, Cells(a.Step.Support), Cells(a.Step.Eliminations)) {
		shown[cell] = a.Candidates[cell]
	}
	return shown
}
