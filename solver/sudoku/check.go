package sudoku

import (
	"context"
	"fmt"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
)

// Showing that a culprit is needed means solving the grid without it, which on
// a large grid can be far harder than the verdict was. So Check gives that
// narrowWork, about a second.
const narrowWork = 100_000_000

// Check judges a puzzle, within the Timeout and MaxWork of c; it also takes
// Seed, Threads and Progress from c. Cancelled, it returns what it has found.
// With neither limit it goes on to a verdict. Whatever the limits, it spends at
// most about a second of work on making the culprits minimal; Finding.Narrow
// spends more. The error is that of Validate.
func Check(ctx context.Context, p Puzzle, c solver.Config) (Finding, error) {
	return new(Compiler).Check(ctx, p, c)
}

// Check is the function Check, for each puzzle of a collection.
func (compiler *Compiler) Check(ctx context.Context, p Puzzle, c solver.Config) (Finding, error) {
	return compiler.check(ctx, p, c, narrowWork)
}

// Judge is Check with no search for the culprits, so that it returns as soon as
// there is a verdict. Finding.Narrow does the rest.
func (compiler *Compiler) Judge(ctx context.Context, p Puzzle, c solver.Config) (Finding, error) {
	return compiler.check(ctx, p, c, 0)
}

func (compiler *Compiler) check(ctx context.Context, p Puzzle, c solver.Config, narrowing int64) (Finding, error) {
	if err := p.Validate(); err != nil {
		return Finding{}, err
	}
	budget, release := newBudget(ctx, c)
	defer release()
	o := compiler.oracle(p, budget)
	f := Finding{Judgement: o.Judge(p.Givens, oracle.Unlimited), side: p.Side, drawn: len(p.Drawings) > 0, puzzle: p.Clone()}
	switch {
	case f.Verdict == solver.Unique:
		f.setReason("There is exactly one solution.")
	case f.Verdict == solver.Several:
		f.suggest(o)
	case f.Verdict == solver.None:
		f.suspect()
		budget.Within(narrowing, func() { f.narrow(o, nil) })
	case len(f.Solutions) > 0:
		f.setReason("There is a solution, but the search ended before it found another or proved that there is none.")
	default:
		f.setReason("The search ended before it found a solution or proved that there is none.")
	}
	return f, budget.Err()
}

// newBudget returns a budget with the limits of c. Call release when it is over.
func newBudget(ctx context.Context, c solver.Config) (budget *oracle.Budget, release context.CancelFunc) {
	ctx, release = withTimeout(ctx, c)
	return oracle.NewBudget(ctx, c), release
}

func withTimeout(ctx context.Context, c solver.Config) (_ context.Context, release context.CancelFunc) {
	if c.Timeout > 0 {
		return context.WithTimeout(ctx, c.Timeout)
	}
	return ctx, func() {}
}

// A suggestion is worth only a moment. The number of givens tried is this over
// the number of cells: a dozen at 9×9, and none beyond 31×31.
const suggestionCells = 1000

// suggest finds where two solutions differ, and suggests a given there: one
// that makes the puzzle unique, if it comes upon one.
func (f *Finding) suggest(o *oracle.Oracle) {
	p, first, second := f.puzzle, f.Solutions[0], f.Solutions[1]
	f.Differing = differences(first, second)
	cell, effect := f.Differing[0], "would rule out one of them"
	tries := min(len(f.Differing), suggestionCells/len(first))
	for i := range tries {
		tried := f.Differing[i*len(f.Differing)/tries]
		if o.Judge(p.with(first, tried).Givens, oracle.BriefWork).Verdict == solver.Unique {
			cell, effect = tried, "would make the puzzle unique"
			break
		}
	}
	f.Suggestion = Given{cell, first[cell]}
	f.setReason(fmt.Sprintf("There are at least two solutions. Giving {%d} at %s %s.", first[cell], p.CellName(cell), effect))
}

func differences(a, b []int) []int {
	var cells []int
	for cell := range a {
		if a[cell] != b[cell] {
			cells = append(cells, cell)
		}
	}
	return cells
}
