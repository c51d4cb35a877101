package collection

import (
	"context"
	"runtime"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"golang.org/x/sync/errgroup"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// reportEvery spaces the updates of the list.
const reportEvery = 150 * time.Millisecond

// An answer is what a search made of one puzzle. The zero answer is "not tried".
type answer struct {
	index    int
	status   solver.Status
	solution []int
	err      error
}

// A bulk solves many puzzles on all cores.
type bulk struct {
	cancel  context.CancelFunc
	stopped chan struct{}

	mu    sync.Mutex
	fresh []answer
}

// solveAll calls report on the UI goroutine from time to time, with the answers
// that are new. The last call says so.
func solveAll(entries []formats.Entry, config solver.Config, report func(b *bulk, fresh []answer, last bool)) *bulk {
	ctx, cancel := context.WithCancel(context.Background())
	b := &bulk{cancel: cancel, stopped: make(chan struct{})}
	config.Threads, config.Solutions, config.Record = 1, 1, false
	go func() {
		defer close(b.stopped)
		solved := make(chan struct{})
		go func() {
			defer close(solved)
			b.solveEach(ctx, entries, config)
		}()
		for last := false; !last; {
			select {
			case <-solved:
				last = true
			case <-time.After(reportEvery):
			}
			if fresh, last := b.take(), last; last || len(fresh) > 0 {
				fyne.Do(func() { report(b, fresh, last) })
			}
		}
	}()
	return b
}

func (b *bulk) solveEach(ctx context.Context, entries []formats.Entry, config solver.Config) {
	var group errgroup.Group
	var compiler sudoku.Compiler
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(entries) && ctx.Err() == nil; i++ {
		group.Go(func() error {
			problem, err := compiler.Problem(entries[i].Puzzle)
			if err != nil {
				b.add(i, solver.Result{}, err)
				return nil
			}
			result, err := solver.Solve(ctx, problem, config)
			if result.Status != solver.Unknown || ctx.Err() == nil {
				b.add(i, result, err)
			}
			return nil
		})
	}
	_ = group.Wait() // errors travel in the answers
}

func (b *bulk) add(index int, result solver.Result, err error) {
	a := answer{index: index, status: result.Status, err: err}
	if len(result.Solutions) > 0 {
		a.solution = result.Solutions[0]
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.fresh = append(b.fresh, a)
}

func (b *bulk) take() []answer {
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
