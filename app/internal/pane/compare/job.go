package compare

import (
	"context"
	"errors"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/report"
	"fixpoint/solver/experiment"
)

// The window shares the cores with runs that are being timed, so it is redrawn sparingly.
const (
	progressInterval = 500 * time.Millisecond
	reportInterval   = 2 * time.Second
)

// An order is a study and where to keep it.
type order struct {
	study   report.Study
	folder  string
	threads int
}

// An update is how far a job has come, now and then with a fresh report.
type update struct {
	progress experiment.Progress
	report   *report.Report
}

// A studyJob runs an order in the background. Its callbacks run on the UI goroutine.
type studyJob struct {
	order
	advanced func(update)
	ended    func(update, error)

	ctx      context.Context
	cancel   context.CancelFunc
	done     chan struct{}
	progress atomic.Pointer[experiment.Progress]
	pending  atomic.Bool
	// abandoned says that the window may be gone.
	abandoned atomic.Bool
}

func newStudyJob(o order, advanced func(update), ended func(update, error)) *studyJob {
	j := &studyJob{order: o, advanced: advanced, ended: ended, done: make(chan struct{})}
	j.ctx, j.cancel = context.WithCancel(context.Background())
	j.progress.Store(&experiment.Progress{})
	return j
}

func (j *studyJob) run() {
	defer close(j.done)
	defer j.cancel()
	final, err := j.work()
	j.post(func() { j.ended(update{*j.progress.Load(), final}, err) })
}

func (j *studyJob) post(call func()) {
	fyne.Do(func() {
		if !j.abandoned.Load() {
			call()
		}
	})
}

func (j *studyJob) work() (*report.Report, error) {
	folder, err := report.Open(j.folder)
	if err != nil {
		return nil, err
	}
	outcome := make(chan error)
	go func() {
		outcome <- folder.Run(j.ctx, j.study, j.threads, func(p experiment.Progress) { j.progress.Store(&p) })
	}()
	err = j.follow(folder, outcome)
	final, closeErr := folder.Close()
	if closeErr != nil && errors.Is(err, context.Canceled) {
		err = nil // which would hide the failure to write
	}
	return &final, errors.Join(err, closeErr)
}

// follow posts updates, at most one at a time, until the outcome arrives.
func (j *studyJob) follow(folder *report.Folder, outcome <-chan error) error {
	ticker := time.NewTicker(progressInterval)
	defer ticker.Stop()
	var due time.Time
	reported := 0
	for {
		select {
		case err := <-outcome:
			return err
		case now := <-ticker.C:
			if !j.pending.CompareAndSwap(false, true) {
				continue
			}
			u := update{progress: *j.progress.Load()}
			if now.After(due) && u.progress.Done > reported {
				fresh := report.New(folder.Results())
				u.report, reported = &fresh, u.progress.Done
				due = now.Add(max(reportInterval, 100*time.Since(now)))
			}
			j.post(func() {
				j.advanced(u)
				j.pending.Store(false)
			})
		}
	}
}
