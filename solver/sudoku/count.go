package sudoku

import (
	"context"
	"fmt"
	"math"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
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
// limit. It takes c as Check does.
func Count(ctx context.Context, p Puzzle, limit int, c solver.Config) (Tally, error) {
	if limit < 1 {
		return Tally{}, fmt.Errorf("the limit of a count is %d, and must be at least 1", limit)
	}
	if err := p.Validate(); err != nil {
		return Tally{}, err
	}
	found := 0
	result, err := solver.Solve(ctx, p, solver.Config{
		Seed: c.Seed, Threads: c.Threads, Timeout: c.Timeout, MaxWork: c.MaxWork, Progress: c.Progress,
		// Only a search for one more can show that there are exactly limit.
		Solutions: min(limit, math.MaxInt-1) + 1,
		Each:      func([]int) { found++ },
	})
	return Tally{min(found, limit), result.Exhausted && found <= limit}, err
}

// A Redundancy lists the givens that a puzzle can spare.
type Redundancy struct {
	// Cells lists the givens that the others imply. Any one of them can go
	// without letting a new solution in, but not always two.
	Cells []int
	// Undecided lists the givens for which the budget ran out.
	Undecided []int
}

// Redundant finds out which givens the others imply. It takes c as Check does.
func Redundant(ctx context.Context, p Puzzle, c solver.Config) (Redundancy, error) {
	if err := p.Validate(); err != nil {
		return Redundancy{}, err
	}
	q, release := new(Compiler).inquire(ctx, c)
	defer release()
	var r Redundancy
	view, sound := newSightlines(p), p.clash() == nil
	r.Undecided = inRounds(q, p.givenCells(), func(cells []int, work int64) (open []int) {
		for _, cell := range cells {
			status := solver.Unsatisfiable
			if !sound || !view.obvious(cell) {
				status = q.contest(p, cell, solver.Strategy{}, work)
			}
			switch status {
			case solver.Unsatisfiable:
				r.Cells = append(r.Cells, cell)
			case solver.Unknown:
				open = append(open, cell)
			}
		}
		return open
	})
	slices.Sort(r.Cells)
	return r, q.err
}

// contest looks for a solution in which one given has another value. If there
// is none, the other givens imply it.
func (q *inquiry) contest(p Puzzle, cell int, s solver.Strategy, work int64) solver.Status {
	return q.search(p.without(cell), s, work, csp.Assignment{Var: cell, Value: p.Givens[cell]}).Status
}
