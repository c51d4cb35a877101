package job

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
)

// A Task does one thing at a time in the background, and brings its result to
// the UI goroutine. The work must read only sheets, which never change.
type Task struct {
	cancel context.CancelFunc
	// turn counts the starts and drops, so that a late result can be ignored.
	turn    int
	workers sync.WaitGroup
}

// Start drops whatever the task is doing, and does some work instead.
func Start[T any](t *Task, work func(context.Context) (T, error), done func(T, error)) {
	t.Drop()
	ctx, cancel := context.WithCancel(context.Background())
	t.cancel = cancel
	post := t.Poster()
	t.workers.Go(func() {
		var result T
		err := guarded(ctx, func(ctx context.Context) (err error) {
			result, err = work(ctx)
			return err
		})
		post(func() {
			t.Drop()
			done(result, err)
		})
	})
}

// UpdateInterval is the least time between two updates from a task.
const UpdateInterval = 100 * time.Millisecond

// StartWithUpdates is Start for work that has results along the way. The work
// never waits for them to be shown: on each tick the newest goes to show.
func StartWithUpdates[T any](t *Task, work func(ctx context.Context, update func(T)) (T, error), show func(T), done func(T, error)) {
	var newest atomic.Pointer[T]
	over := make(chan struct{})
	Start(t, func(ctx context.Context) (T, error) {
		defer close(over)
		return work(ctx, func(update T) { newest.Store(&update) })
	}, done)
	post := t.Poster()
	t.workers.Go(func() {
		ticker := time.NewTicker(UpdateInterval)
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

// Poster returns a way for any goroutine to run a function on the UI's, for as
// long as the present work lasts.
func (t *Task) Poster() func(func()) {
	turn := t.turn
	return func(f func()) {
		fyne.Do(func() {
			if t.turn == turn {
				f()
			}
		})
	}
}

// Busy reports whether a result is yet to arrive.
func (t *Task) Busy() bool { return t.cancel != nil }

// Stop ends the work early. What it has found still arrives.
func (t *Task) Stop() {
	if t.Busy() {
		t.cancel()
	}
}

// Drop ends the work and discards its result.
func (t *Task) Drop() {
	t.Stop()
	t.cancel = nil
	t.turn++
}

// Close drops the work and waits for its goroutines.
func (t *Task) Close() {
	t.Drop()
	t.Wait()
}

// Wait waits for the task's goroutines.
func (t *Task) Wait() { t.workers.Wait() }
