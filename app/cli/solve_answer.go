package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"fixpoint/app/internal/headless/export"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

const (
	// maxWaitingValues bounds the solutions that wait for earlier puzzles to be printed.
	maxWaitingValues = 1 << 21
	// maxSessionValues bounds the solutions of a session, which is written whole.
	maxSessionValues = 10_000_000
)

// An answer is the result of a task, or why it has none.
type answer struct {
	task
	solver.Result
	err error
	// postponed says that the task is to be solved in its turn, so that its
	// solutions can go out as they are found.
	postponed bool
	// waiting is its share of maxWaitingValues, and found counts the solutions
	// that have gone out.
	waiting int64
	found   int
	// last is the latest of them, which is the best if there is an objective.
	last      []int
	objective *csp.Objective
}

// solve answers a task ahead of its turn, unless its solutions are too many to hold.
func (s *solving) solve(ctx context.Context, t task) answer {
	a, c := answer{task: t}, s.config
	if a.postponed = t.alone || c.Threads == 1 && c.Solutions != 1; a.postponed {
		return a
	}
	if c.Threads = 1; c.Solutions == 1 {
		a.Result, a.err = s.search(ctx, t, c)
		return a
	}
	return s.solveAndHold(ctx, t, c)
}

func (s *solving) solveAndHold(ctx context.Context, t task, c solver.Config) answer {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	a := answer{task: t}
	var held [][]int
	c.Each = func(solution []int) {
		if a.postponed {
			return
		}
		held, a.waiting = append(held, solution), a.waiting+int64(len(solution))
		if a.postponed = s.waiting.Add(int64(len(solution))) > maxWaitingValues; a.postponed {
			s.waiting.Add(-a.waiting)
			held, a.waiting = nil, 0
			cancel()
		}
	}
	result, err := s.search(ctx, t, c)
	a.Result, a.err = result, err
	a.Solutions = held
	return a
}

func (s *solving) search(ctx context.Context, t task, c solver.Config) (solver.Result, error) {
	puzzle, isSudoku := t.problem.(sudoku.Puzzle)
	switch {
	case s.trace != "" && t.alone:
		return export.Trace(ctx, s.trace, t.problem, c)
	case s.trace != "":
		return solver.Result{}, errors.New("--trace follows one puzzle, and there are several")
	case isSudoku && !t.alone:
		return s.compiler.Solve(ctx, puzzle, c)
	}
	return solver.Solve(ctx, t.problem, c)
}

// deliver prints and saves an answer, in its turn.
func (s *solving) deliver(ctx context.Context, a answer) (err error) {
	if a.postponed {
		a, err = s.stream(ctx, a.task)
	} else {
		a.objective = export.ObjectiveOf(a.problem)
		for i := 0; i < len(a.Solutions) && err == nil; i++ {
			err = s.emit(&a, a.Solutions[i])
		}
		s.waiting.Add(-a.waiting)
	}
	if a.err != nil {
		return a.err
	}
	if err != nil { // not all that was found has gone out
		a.Exhausted, a.Ending = false, solver.Stopped
	}
	if s.count(a.task); a.Status != solver.Solved {
		s.unsolved++
	}
	if a.alone || s.printer.toTerminal {
		s.progress.clear()
	} else {
		s.progress.show(func() string { return fmt.Sprintf("%d puzzles", s.answered) })
	}
	if err = cmp.Or(err, s.printer.printOutcome(a, s.config.Strategy)); err != nil {
		return err
	}
	return s.saveOutcome(a)
}

// stream solves a task, and emits each solution as it is found. The error is
// that of the output, which ends the search.
func (s *solving) stream(ctx context.Context, t task) (a answer, err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	a, c := answer{task: t, objective: export.ObjectiveOf(t.problem)}, s.config
	s.printer.prepare(ctx, t)
	var kept [][]int
	full := false
	c.Each = func(solution []int) {
		if s.out.isSession() && a.objective == nil {
			kept = append(kept, solution)
			full = len(kept)*len(solution) >= maxSessionValues
		}
		if err == nil {
			err = s.emit(&a, solution)
		}
		if err != nil || full {
			cancel()
		}
	}
	if !t.alone {
		c.Threads = 1
	} else {
		c.Progress = func(stats solver.Stats) {
			if a.found == 0 || a.objective != nil && !s.asJSON || !s.printer.toTerminal {
				s.progress.show(func() string { return describeEffort(stats) })
			}
		}
	}
	result, failure := s.search(ctx, t, c)
	if a.Result, a.err = result, failure; kept != nil {
		a.Solutions = kept
	}
	if full && a.Ending == solver.Stopped {
		a.Ending = solver.SolutionLimit
	}
	return a, err
}

// emit prints a solution, and gives the output a sheet for it. A session takes
// one sheet, at the end, and so does any output of a problem with an objective.
func (s *solving) emit(a *answer, solution []int) error {
	a.found, a.last = a.found+1, solution
	if s.printer.toTerminal && (a.found == 1 || a.objective != nil) {
		s.progress.clear()
	}
	if err := s.printer.printSolution(a); err != nil || s.out.isSession() || a.objective != nil {
		return err
	}
	sheet := a.Sheet
	sheet.Solution = solution
	return s.out.add(sheet)
}

// saveOutcome gives the output what emit has not: a puzzle with no solution, the
// best solution, or a session's run.
func (s *solving) saveOutcome(a answer) error {
	sheet := a.Sheet
	if sheet.Solution = nil; a.objective != nil {
		sheet.Solution = a.last
	}
	switch {
	case s.out.isSession():
		if a.found > 0 && a.objective == nil {
			sheet.Solution = a.Solutions[0]
		}
		return s.out.add(sheet, storage.Run{Strategy: s.config.Strategy, Result: a.Result, Finished: time.Now()})
	case a.found > 0 && a.objective == nil:
		return nil
	case a.found == 0 && a.alone && s.printer.toStdout && s.out.content == export.Solution:
		return nil // a pipe would take the puzzle for its solution
	}
	// A format that cannot hold the puzzle gives up here, and not at the commit.
	switch err := s.out.add(sheet); {
	case !errors.Is(err, export.ErrNoSolution):
		return err
	case !a.alone:
		return fmt.Errorf("%s has no solution to write, and the format of %s cannot hold its rules: write JSON or a session", a.place, s.to.path)
	}
	return nil
}
