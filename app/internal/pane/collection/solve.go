package collection

import (
	"context"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// ToggleBulk starts to solve the puzzles that are still open, or stops.
func (p *Pane) ToggleBulk() {
	if p.solving != nil {
		p.stopSolving()
	} else if config, ok := p.host.Config(); ok {
		p.solving = startBulk(p.puzzles.Tasks(), solveWith(config), p.collectAnswers)
		p.showButtons()
	}
}

func (p *Pane) stopSolving() {
	if b := p.solving; b != nil {
		b.stop()
		p.collectAnswers(b, true)
	}
}

func (p *Pane) collectAnswers(from *bulk[puzzles.Answer], last bool) {
	if from != p.solving {
		return // it has been stopped and collected
	}
	p.puzzles.Record(from.take())
	if last {
		p.solving = nil
		p.showButtons()
	}
}

func solveWith(config solver.Config) worker[puzzles.Answer] {
	config.Threads, config.Solutions, config.Record = 1, 1, false
	var compiler sudoku.Compiler
	return func(ctx context.Context, task puzzles.Task) (puzzles.Answer, bool) {
		a := answer(ctx, &compiler, task, config)
		return a, a.Status != solver.Unknown || ctx.Err() == nil
	}
}

func answer(ctx context.Context, compiler *sudoku.Compiler, task puzzles.Task, config solver.Config) puzzles.Answer {
	result, err := solveSheet(ctx, compiler, task.Sheet, config)
	a := puzzles.Answer{Task: task, Status: result.Status, Err: err}
	if len(result.Solutions) > 0 {
		a.Solution = result.Solutions[len(result.Solutions)-1] // with an objective, the best
	}
	return a
}

func solveSheet(ctx context.Context, compiler *sudoku.Compiler, sheet storage.Sheet, config solver.Config) (solver.Result, error) {
	var problem solver.Problem
	var err error
	switch {
	case sheet.Model != nil:
		problem, err = sheet.Model.Problem(ctx)
	case sheet.Problem != "":
		problem, err = sheet.Solvable()
	default:
		return compiler.Solve(ctx, sheet.Puzzle, config)
	}
	if err != nil {
		return solver.Result{}, err
	}
	return solver.Solve(ctx, problem, config)
}
