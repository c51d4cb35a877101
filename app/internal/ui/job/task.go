package editor

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
)

// A task does one thing at a time in the background, and brings its result to
// the UI goroutine. The work must read only sheets, which never change.
type task struct {
	cancel context.CancelFunc
	// turn counts the starts and drops, so that a late result can be ignored.
	turn    int
	workers sync.WaitGroup
}

// start drops whatever the task is doing, and does some work instead.
func start[T any](t *task, work func(context.Context) (T, error), done func(T, error)) {
	t.drop()
	ctx, cancel := context.WithCancel(context.Background())
	t.cancel = cancel
	post := t.poster()
	t.workers.Go(func() {
		result, err := guarded(ctx, work)
		post(func() {
			t.drop()
			done(result, err)
		})
	})
}

// updateInterval is the least time between two updates from a task.
const updateInterval = 100 * time.Millisecond

// startWithUpdates is start for work that has results along the way. The work
// never waits for them to be shown: on each tick the newest goes to show.
func startWithUpdates[T any](t *task, work func(ctx context.Context, update func(T)) (T, error), show func(T), done func(T, error)) {
	var newest atomic.Pointer[T]
	over := make(chan struct{})
	start(t, func(ctx context.Context) (T, error) {
		defer close(over)
		return work(ctx, func(update T) { newest.Store(&update) })
	}, done)
	post := t.poster()
	t.workers.Go(func() {
		ticker := time.NewTicker(updateInterval)
		defer ticker.Stop()
		var posted atomic.Bool
		for {
			select {
			case <-over:
				return
			case <-ticker.C:
			}
			if newest.Load() != nil && !posted.Swap(true) {
				post(func() {
					show(*newest.Swap(nil))
					posted.Store(false)
				})
			}
		}
	})
}

// guarded turns a panic into an error, so that the puzzle outlives it.
func guarded[T any](ctx context.Context, work func(context.Context) (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	return work(ctx)
}

// poster returns a way for any goroutine to run a function on the UI's, for as
// long as the present work lasts.
func (t *task) poster() func(func()) {
	turn := t.turn
	return func(f func()) {
		fyne.Do(func() {
			if t.turn == turn {
				f()
			}
		})
	}
}

func (t *task) busy() bool { return t.cancel != nil }

// stop ends the work early. What it has found still arrives.
func (t *task) stop() {
	if t.busy() {
		t.cancel()
	}
}

// drop ends the work and discards its result.
func (t *task) drop() {
	t.stop()
	t.cancel = nil
	t.turn++
}

// close drops the work and waits for its goroutines.
func (t *task) close() {
	t.drop()
	t.workers.Wait()
}
