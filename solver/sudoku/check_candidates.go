package sudoku

import (
	"context"
	"fmt"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
)

// Candidates are a puzzle's true candidates: the values that each cell has in
// some solution, as far as they are proved. They never change.
type Candidates struct {
	supports oracle.Supports
	// unique says that the puzzle needs no further given.
	unique bool
}

// Candidates finds the true candidates of the puzzle that was judged. It takes c
// as Check does, and cut short, it returns what it has proved. Unless progress is
// nil, it gets what is known so far after each search, on the caller's goroutine.
//
// Like Count, it does not repeat a search that ended with no solution found.
func (f Finding) Candidates(ctx context.Context, c solver.Config, progress func(Candidates)) (Candidates, error) {
	if f.Verdict == solver.Unique || f.Verdict == solver.None {
		return Candidates{oracle.SupportsOf(f.side, f.Solutions), f.Verdict == solver.Unique}, nil
	}
	if err := f.puzzle.Validate(); err != nil {
		return Candidates{}, err
	}
	var report func(oracle.Supports)
	if progress != nil {
		report = func(s oracle.Supports) { progress(Candidates{supports: s}) }
	}
	budget, release := newBudget(ctx, c)
	defer release()
	supports := new(Compiler).oracle(f.puzzle, budget).Supports(f.puzzle.Givens, f.Judgement, report)
	return Candidates{supports: supports}, budget.Err()
}

// Values lists in ascending order those that a cell has in a solution that was found.
func (c Candidates) Values(cell int) []int {
	return c.supports.Values(cell, oracle.Found, oracle.Sole, oracle.Shared)
}

// Undecided lists a cell's values that are neither found nor ruled out.
func (c Candidates) Undecided(cell int) []int { return c.supports.Values(cell, oracle.Undecided) }

// Deciding lists those of Values that, as one more given, are proved to make the
// puzzle unique. A puzzle that is unique already has none.
func (c Candidates) Deciding(cell int) []int {
	if c.unique {
		return nil
	}
	return c.supports.Values(cell, oracle.Sole)
}

// Suggestion returns one of the Deciding givens and the solution that it leaves,
// which is nil if there is no such given.
func (c Candidates) Suggestion() (given Given, solution []int) {
	if s := c.supports; !c.unique && s.SoleSolution != nil {
		return Given{s.SoleCell, s.SoleSolution[s.SoleCell]}, s.SoleSolution
	}
	return Given{}, nil
}

// Complete reports whether no value is Undecided, and Deciding lacks none.
func (c Candidates) Complete() bool { return c.supports.Cells(oracle.Undecided, oracle.Found) == nil }

// String says in a few sentences how far the puzzle is from unique.
func (c Candidates) String() string {
	var open, undecided, deciding int
	for cell := range c.supports.Side * c.supports.Side {
		if len(c.Values(cell)) > 1 {
			open++
		}
		undecided, deciding = undecided+len(c.Undecided(cell)), deciding+len(c.Deciding(cell))
	}
	var sentences []string
	switch {
	case open > 0 && undecided > 0:
		sentences = append(sentences, fmt.Sprintf("At least %d cells can take more than one value.", open))
	case open > 0:
		sentences = append(sentences, fmt.Sprintf("%d cells can take more than one value.", open))
	case undecided == 0:
		return "No cell can take more than one value."
	}
	switch complete := c.Complete(); {
	case deciding > 0 && complete:
		sentences = append(sentences, words.Count(deciding, "candidate")+" would make the puzzle unique.")
	case deciding > 0:
		sentences = append(sentences, "At least "+words.Count(deciding, "candidate")+" would make the puzzle unique.")
	case complete:
		sentences = append(sentences, "No single given would make the puzzle unique.")
	case undecided == 0:
		sentences = append(sentences, "It is undecided whether a single given would make the puzzle unique.")
	}
	if undecided > 0 {
		sentences = append(sentences, "Still undecided: "+words.Count(undecided, "candidate")+".")
	}
	return strings.Join(sentences, " ")
}
