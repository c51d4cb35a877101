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
)

// reportEvery spaces the updates of the list.
const reportEvery = 150 * time.Millisecond

// A bulk works on many puzzles on all cores. It keeps its answers until they are
// taken, so none is lost with a call that the closing window drops.
type bulk[Answer any] struct {
	cancel  context.CancelFunc
	stopped chan struct{}

	mu    sync.Mutex
	fresh []Answer
}

// A worker does one task. An answer that a stop has cut short is not worth keeping.
type worker[Answer any] func(context.Context, puzzles.Task) (a Answer, keep bool)

// startBulk calls report on the UI goroutine from time to time, and a last time
// at the end, unless it has been stopped.
func startBulk[Answer any](tasks []puzzles.Task, work worker[Answer], report func(b *bulk[Answer], last bool)) *bulk[Answer] {
	ctx, cancel := context.WithCancel(context.Background())
	b := &bulk[Answer]{cancel: cancel, stopped: make(chan struct{})}
	done := make(chan struct{})
	go func() {
		defer close(done)
		b.doEach(ctx, tasks, work)
	}()
	go func() {
		defer close(b.stopped)
		defer cancel()
		var posted atomic.Bool
		for last := false; !last; {
			select {
			case <-done:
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

func (b *bulk[Answer]) doEach(ctx context.Context, tasks []puzzles.Task, work worker[Answer]) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < len(tasks) && ctx.Err() == nil; i++ {
		group.Go(func() error {
			if a, keep := work(ctx, tasks[i]); keep {
				b.mu.Lock()
				defer b.mu.Unlock()
				b.fresh = append(b.fresh, a)
			}
			return nil
		})
	}
	_ = group.Wait() // errors travel in the answers
}

func (b *bulk[Answer]) take() []Answer {
	b.mu.Lock()
	defer b.mu.Unlock()
	fresh := b.fresh
	b.fresh = nil
	return fresh
}

// stop ends the work, and waits until it has ended.
func (b *bulk[Answer]) stop() {
	b.cancel()
	<-b.stopped
}
