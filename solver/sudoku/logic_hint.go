package sudoku

import (
	"context"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/technique"
)

// HintOptions say which steps a hint gives. The zero value asks for the easiest.
type HintOptions struct {
	// All asks for every step. Forcing chains are among them only if nothing
	// easier is.
	All bool
	// Technique, unless empty, leaves out the others.
	Technique technique.Name
}

// A Hint is the way on from an attempt at a puzzle.
type Hint struct {
	// Mistakes and Checked are those of Finding.Mistakes. While there is a mistake,
	// there are no steps.
	Mistakes []int
	Checked  bool
	// Steps are in the order of their ratings. Complete says that no limit cut
	// the search for them short.
	Steps    []technique.Step
	Complete bool
	// Candidates are those from which the steps start: for each blank, the values
	// among its marks that none of its units has.
	Candidates [][]int
}

// Hint finds the next step from an attempt at the puzzle that was judged. A puzzle
// with no solution has none, and only a unique one has steps that rest on its being so.
// It takes c as Check does, and its ValueName too.
func (f Finding) Hint(ctx context.Context, a Attempt, o HintOptions, c solver.Config) (h Hint, err error) {
	if o.Technique != "" {
		if err := o.Technique.Validate(); err != nil {
			return Hint{}, err
		}
	}
	ctx, release := withTimeout(ctx, c)
	defer release()
	if h.Mistakes, h.Checked, err = f.Mistakes(ctx, a, c); err != nil || len(h.Mistakes) > 0 || f.Verdict == solver.None {
		h.Complete = err == nil
		return h, err
	}
	b, err := f.puzzle.board(c.ValueName)
	if err != nil {
		return Hint{}, err
	}
	values, excluded := a.restrictions(f.puzzle, a.written(f.puzzle))
	model := &csp.Model{Rules: b.Net.Rules, Givens: oracle.Assignments(values), Excluded: excluded}
	s := logic.NewSolver(b, model, logic.Options{Unique: f.Verdict == solver.Unique, Only: o.Technique})
	h.Candidates = make([][]int, b.Cells)
	for cell, position := 0, s.Start(); cell < b.Cells; cell++ {
		h.Candidates[cell] = slices.Collect(position.Candidates(cell).All())
	}
	if f.Verdict == solver.Several && o.Technique == "" && f.hasNoStep(ctx, b, model, values, h.Candidates, c) {
		h.Complete = true
		return h, nil
	}
	if o.All {
		h.Steps, h.Complete = s.All(ctx, workLimit(c))
		return h, nil
	}
	path := s.Path(ctx, 1, workLimit(c))
	h.Steps, h.Complete = path.Steps, len(path.Steps) > 0 || path.Stuck || path.Solved
	return h, nil
}

const (
	// quickSteps is the rating up to which the techniques soon find that they have no step.
	quickSteps technique.Rating = 4.3
	// supportWork bounds the search for solutions: less than the forcing chains would
	// spend in vain.
	supportWork = 30_000_000
)

// hasNoStep tries to prove that a grid with many solutions has no step, far sooner
// than the forcing chains would. No sound step eliminates a candidate that is in some
// solution. If all are, the only step left is to place a cell's last, which is quick.
func (f Finding) hasNoStep(ctx context.Context, b *board.Board, model *csp.Model, values []int, candidates [][]int, c solver.Config) bool {
	if !logic.NewSolver(b, model, logic.Options{Limit: quickSteps}).Path(ctx, 1, workLimit(c)).Stuck {
		return false
	}
	budget := oracle.NewBudget(ctx, solver.Config{MaxWork: min(supportWork, workLimit(c)), Threads: 1})
	return new(Compiler).oracle(f.puzzle, budget).AllSupported(values, model.Excluded, candidates)
}
