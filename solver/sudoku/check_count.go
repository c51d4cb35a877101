package sudoku

import (
	"cmp"
	"context"
	"fmt"

	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A Tally is a number of solutions.
type Tally struct {
	Count int
	// Exact says that there are proved to be no others.
	Exact bool
}

// String gives the tally in words, as in "at least 2 solutions".
func (t Tally) String() string {
	switch {
	case t.Exact && t.Count == 0:
		return "no solution"
	case t.Exact:
		return "exactly " + words.Count(t.Count, "solution")
	case t.Count == 0:
		return "no solution found, though there may be some"
	}
	return "at least " + words.Count(t.Count, "solution")
}

// Count counts the solutions of a puzzle, and stops if there are more than a
// limit. It takes c as Check does, and up to the second solution its search is
// the same. After a check, use Finding.Count.
func Count(ctx context.Context, p Puzzle, limit int, c solver.Config) (Tally, error) {
	if err := cmp.Or(validateLimit(limit), p.Validate()); err != nil {
		return Tally{}, err
	}
	budget, release := newBudget(ctx, c)
	defer release()
	count, exact := new(Compiler).oracle(p, budget).Count(p.Givens, limit)
	return Tally{count, exact}, budget.Err()
}

// Count counts the solutions of the puzzle that was judged, and never says less
// than the verdict does. It searches only if the verdict is Several: None and
// Unique are counts already, and a count would repeat the search that ended
// Inconclusive.
func (f Finding) Count(ctx context.Context, limit int, c solver.Config) (Tally, error) {
	if err := validateLimit(limit); err != nil {
		return Tally{}, err
	}
	known := Tally{min(len(f.Solutions), limit), f.Verdict == solver.None || f.Verdict == solver.Unique}
	if f.Verdict != solver.Several || limit == 1 {
		return known, nil
	}
	tally, err := Count(ctx, f.puzzle, limit, c)
	tally.Count = max(tally.Count, known.Count)
	return tally, err
}

func validateLimit(limit int) error {
	if limit < 1 {
		return fmt.Errorf("the limit of a count is %d, and must be at least 1", limit)
	}
	return nil
}
