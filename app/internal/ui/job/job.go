// Package job does slow work, such as reading and writing files, off the UI
// goroutine. Work that is not over in a moment gets a dialog that can stop it.
package job

import (
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/modal"
)

// A quicker job would only flash its dialog.
const moment = 700 * time.Millisecond

// A Runner runs the jobs of a window.
type Runner struct {
	window  fyne.Window
	ctx     context.Context
	cancel  context.CancelFunc
	running sync.WaitGroup
	// busy counts the jobs that have not reported yet.
	busy  int
	tasks []*Task
}

// NewRunner returns a runner for a window.
func NewRunner(window fyne.Window) *Runner {
	r := &Runner{window: window}
	r.ctx, r.cancel = context.WithCancel(context.Background())
	return r
}

// Run calls work on a goroutine. Unless the user stops it, done then gets its
// error on the UI goroutine. A panic becomes an error.
func (r *Runner) Run(title string, work func(context.Context) error, done func(error)) {
	ctx, stop := context.WithCancel(r.ctx)
	dismiss := func() {}
	timer := time.AfterFunc(moment, func() {
		fyne.Do(func() {
			if ctx.Err() == nil {
				dismiss = r.showProgress(title, stop)
			}
		})
	})
	r.busy++
	r.running.Go(func() {
		err := guarded(ctx, work)
		timer.Stop()
		fyne.Do(func() {
			if r.ctx.Err() != nil {
				return
			}
			r.busy--
			stopped := ctx.Err() != nil
			stop()
			if !stopped {
				dismiss()
				done(err)
			}
		})
	})
}

// NewTask returns a task that ends with the runner, for a dialog that shows its own progress.
func (r *Runner) NewTask() *Task {
	r.tasks = append(r.tasks, new(Task))
	return r.tasks[len(r.tasks)-1]
}

// Busy reports whether any job or task has yet to report.
func (r *Runner) Busy() bool { return r.busy > 0 || slices.ContainsFunc(r.tasks, (*Task).Busy) }

// Close stops every job and task, and waits for them.
func (r *Runner) Close() {
	r.cancel()
	for _, task := range r.tasks {
		task.Close()
	}
	r.running.Wait()
}

func (r *Runner) showProgress(title string, stop func()) (dismiss func()) {
	bar := widget.NewProgressBarInfinite()
	dialog := modal.Show(r.window, modal.Spec{Title: title, Content: container.NewPadded(bar), Dismiss: "Stop", Progress: true, OnCancel: func() {
		bar.Stop()
		stop()
	}})
	return func() {
		bar.Stop()
		dialog.Close()
	}
}

func guarded(ctx context.Context, work func(context.Context) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("an internal error: %v", cause)
		}
	}()
	return work(ctx)
}
