package editor

import (
	"context"

	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

const (
	// promptNarrowing is done before the verdict on a small grid is shown. It
	// takes about a frame, and spares most 9×9s a flash of all their givens.
	promptNarrowing = 2_000_000
	// backgroundNarrowing follows unasked: about half a minute.
	backgroundNarrowing = 3_000_000_000
)

// A narrowing shrinks the givens at fault behind a verdict that is on show.
type narrowing struct {
	job.Task
	// work bounds it, unless it was asked for.
	work  int64
	asked bool
	// deferred says that it is waiting for a search to end.
	deferred bool
}

func (n *narrowing) reset() {
	n.Drop()
	n.asked, n.deferred = false, false
}

// narrowInBackground starts on the givens at fault, once the processor is free.
func (j *judge) narrowInBackground() {
	j.narrowing.asked, j.narrowing.deferred = false, j.suspended
	if !j.suspended {
		j.narrow(solver.Config{MaxWork: j.narrowing.work})
	}
}

// narrowOn narrows with no limit, until it is stopped.
func (j *judge) narrowOn() {
	j.narrowing.asked, j.narrowing.deferred = true, false
	j.narrow(onAllCores())
	j.changed()
}

func (j *judge) narrow(config solver.Config) {
	f := j.current()
	if f == nil || !f.Narrowable() {
		return
	}
	show := func(smaller sudoku.Finding) {
		j.finding = &smaller
		j.changed()
	}
	job.StartWithUpdates(&j.narrowing.Task, func(ctx context.Context, update func(sudoku.Finding)) (sudoku.Finding, error) {
		return f.Narrow(ctx, config, update)
	}, show, func(last sudoku.Finding, err error) {
		if err != nil {
			j.report("", err) // the verdict and the latest set still hold
		} else {
			show(last)
		}
	})
}
