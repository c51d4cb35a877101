// Package grading is how the window, the exports and the commands rate a puzzle.
// Its limits count work and not time, so a puzzle has the same rating, or lacks one
// for the same reason, in all of them and on any machine.
package grading

import (
	"context"
	"fmt"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// MaxWork limits the verdict, and again the search for steps. It is about ten seconds.
const MaxWork = 1_000_000_000

// Rate judges a puzzle and, if it has one solution, solves it as a person does. The
// steps write values in symbols. Cancelled, it soon returns what it has.
func Rate(ctx context.Context, p sudoku.Puzzle, symbols sudoku.Symbols) Result {
	return new(Rater).Rate(ctx, p, symbols)
}

// A Rater rates the puzzles of a collection, and compiles the rules that they share
// only once. Its zero value is ready, and goroutines may share it.
type Rater struct {
	// Limits, if it has a Timeout or a MaxWork, takes the place of MaxWork. The
	// Timeout covers all the work on one puzzle.
	Limits   solver.Config
	compiler sudoku.Compiler
}

// Rate is the function Rate.
func (r *Rater) Rate(ctx context.Context, p sudoku.Puzzle, symbols sudoku.Symbols) (result Result) {
	defer func() { // one puzzle must not cost the work on the others
		if cause := recover(); cause != nil {
			result = Result{Summary: Summary{Ending: Invalid}, Err: fmt.Errorf("an internal error: %v", cause)}
		}
	}()
	if r.Limits.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, r.Limits.Timeout)
		defer cancel()
	}
	f, err := r.compiler.Judge(ctx, p, Config(r.Limits, p, symbols))
	if err != nil {
		return Result{Summary: Summary{Ending: Invalid}, Err: err}
	}
	return RateFinding(ctx, f, Config(r.Limits, p, symbols))
}

// Config completes some limits for the questions about one puzzle: MaxWork if
// there are none, and the names of its values.
func Config(limits solver.Config, p sudoku.Puzzle, symbols sudoku.Symbols) solver.Config {
	if limits.Timeout == 0 && limits.MaxWork == 0 {
		limits.MaxWork = MaxWork
	}
	if symbols.Fits(p.Side) {
		limits.ValueName = symbols.Format
	}
	return limits
}

// RateFinding rates a puzzle that has been judged already, under a Config.
func RateFinding(ctx context.Context, f sudoku.Finding, c solver.Config) Result {
	r := Result{Verdict: f.Verdict}
	switch f.Verdict {
	case solver.None:
		r.Ending = NoSolution
	case solver.Several:
		r.Ending = Several
	case solver.Unique:
		r.Solution = f.Solutions[0]
		if r.Path, r.Err = f.Rate(ctx, c); r.Err != nil {
			r.Ending = Invalid
		} else {
			r.Summary = summaryOf(r.Path)
		}
	default:
		r.Ending = Undecided
	}
	return r
}

func summaryOf(path technique.Path) Summary {
	switch {
	case path.Solved && len(path.Steps) == 0:
		return Summary{Ending: Full}
	case path.Solved:
		return Summary{Rated, path.Rating()}
	case path.Stuck:
		return Summary{Ending: Stuck}
	}
	return Summary{Ending: Unfinished}
}
