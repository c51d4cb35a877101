package collection

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"golang.org/x/sync/errgroup"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// reportEvery spaces the updates of the list.
const reportEvery = 150 * time.Millisecond

// A bulk solves many puzzles on all cores. It keeps its answers until they are
// taken, so none is lost with a call that the closing window drops.
type bulk struct {
	cancel  context.CancelFunc
	stopped chan struct{}

	mu    sync.Mutex
	fresh []puzzles.Answer
}

// solveAll calls report on the UI goroutine from time to time, and a last time
// at the end, unless it has been stopped.
func solveAll(tasks []puzzles.Task, config solver.Config, report func(b *bulk, last bool)) *bulk {
	ctx, cancel := context.WithCancel(context.Background())
	b := &bulk{cancel: cancel, stopped: make(chan struct{})}
	config.Threads, config.Solutions, config.Record = 1, 1, false
	solved := make(chan struct{})
	go func() {
		defer close(solved)
		b.solveEach(ctx, tasks, config)
	}()
	go func() {
		defer close(b.stopped)
		defer cancel()
		var posted atomic.Bool
		for last := false; !last; {
			select {
			case <-solved:
				last = true
			case <-time.After(reportEvery):
			}
			if last := last; ctx.Err() == nil && (last || !posted.Swap(true)) {
				fyne.Do(func() {
					report(b, last)
					posted.Store(false)
				})
			}
		}
	}()
	return b
}

func (b *bulk) solveEach(ctx context.Context, tasks []puzzles.Task, config solver.Config) {
	var group errgroup.Group
	var compiler sudoku.Compiler
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(tasks) && ctx.Err() == nil; i++ {
		group.Go(func() error {
			if a := answer(ctx, &compiler, tasks[i], config); a.Status != solver.Unknown || ctx.Err() == nil {
				b.mu.Lock()
				defer b.mu.Unlock()
				b.fresh = append(b.fresh, a)
			}
			return nil
		})
	}
	_ = group.Wait() // errors travel in the answers
}

func answer(ctx context.Context, compiler *sudoku.Compiler, task puzzles.Task, config solver.Config) puzzles.Answer {
	var problem solver.Problem
	var err error
	switch {
	case task.Sheet.Model != nil:
		problem, err = task.Sheet.Model.Problem(ctx)
	case task.Sheet.Problem != "":
		problem, err = task.Sheet.Solvable()
	default:
		problem, err = compiler.Problem(task.Sheet.Puzzle)
	}
	if err != nil {
		return puzzles.Answer{Task: task, Err: err}
	}
	result, err := solver.Solve(ctx, problem, config)
	a := puzzles.Answer{Task: task, Status: result.Status, Err: err}
	if len(result.Solutions) > 0 {
		a.Solution = result.Solutions[len(result.Solutions)-1] // with an objective, the best
	}
	return a
}

func (b *bulk) take() []puzzles.Answer {
	b.mu.Lock()
	defer b.mu.Unlock()
	fresh := b.fresh
	b.fresh = nil
	return fresh
}

// stop ends the work, and waits until it has ended.
func (b *bulk) stop() {
	b.cancel()
	<-b.stopped
}
