package sudoku

import (
	"context"
	"errors"
	"math"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/technique"
)

// ErrNotUnique is the error of rating a puzzle that is not proved to have just one
// solution.
var ErrNotUnique = errors.New("only a puzzle with exactly one solution has a rating")

// Rate solves the puzzle that was judged as a person does, always by the easiest
// technique that has a step. If the path is Solved, its rating is the puzzle's. It
// takes Timeout, MaxWork and ValueName from c, and cut short, it returns the steps so far.
func (f Finding) Rate(ctx context.Context, c solver.Config) (technique.Path, error) {
	if f.Verdict != solver.Unique {
		return technique.Path{}, ErrNotUnique
	}
	b, err := f.puzzle.board(c.ValueName)
	if err != nil {
		return technique.Path{}, err
	}
	ctx, release := withTimeout(ctx, c)
	defer release()
	return solveByLogic(ctx, b, f.puzzle.Givens, 0, workLimit(c)), nil
}

// solveByLogic returns the path through some givens that have one solution, with
// no step above a limit, unless that is 0.
func solveByLogic(ctx context.Context, b *board.Board, givens []int, limit technique.Rating, maxWork int64) technique.Path {
	model := &csp.Model{Rules: b.Net.Rules, Givens: oracle.Assignments(givens)}
	return logic.NewSolver(b, model, logic.Options{Unique: true, Limit: limit}).Path(ctx, math.MaxInt, maxWork)
}

// board returns what the techniques see of a valid puzzle's rules.
func (p Puzzle) board(valueName func(int) string) (*board.Board, error) {
	implied := p.impliedSums()
	net, err := kernel.New(p.constraintsWith(implied))
	if err != nil {
		return nil, err
	}
	b := board.New(net.WithValueNames(valueName))
	b.Areas = map[string]board.Area{}
	for _, sum := range implied {
		var cells []int
		for _, unit := range sum.area.units {
			cells = append(cells, unit.Cells...)
		}
		b.Areas[sum.Name] = board.Area{Name: sum.area.name, Cells: cells}
	}
	return b, nil
}

func workLimit(c solver.Config) int64 {
	if c.MaxWork > 0 {
		return c.MaxWork
	}
	return oracle.Unlimited
}
