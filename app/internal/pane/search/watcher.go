package search

import (
	"time"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

// The time between two frames. Painting competes with the search for the
// processor and its caches, so a search that runs flat out is painted less often,
// and a long one less often still.
const (
	smoothFrame   = 40 * time.Millisecond
	sparseFrame   = 400 * time.Millisecond
	sparsestFrame = time.Second
)

// A watcher carries a run's snapshots and its outcome to the UI goroutine. It
// keeps at most one call queued there, and sleeps while there is no news.
type watcher struct {
	run        *solver.Run
	onSnapshot func(*solver.Snapshot)
	onOutcome  func(solver.Outcome)

	steered chan struct{}
	quit    chan struct{}
	stopped chan struct{}
	// taken is the outcome once carry has it, which may be too late to deliver it.
	taken *solver.Outcome
}

func watch(run *solver.Run, onSnapshot func(*solver.Snapshot), onOutcome func(solver.Outcome)) *watcher {
	w := &watcher{
		run: run, onSnapshot: onSnapshot, onOutcome: onOutcome,
		steered: make(chan struct{}, 1), quit: make(chan struct{}), stopped: make(chan struct{}),
	}
	go w.carry()
	return w
}

// steer returns the run, to give it a command whose effect should show at once.
func (w *watcher) steer() *solver.Run {
	select {
	case w.steered <- struct{}{}:
	default:
	}
	return w.run
}

// close ends the run. Called on the UI goroutine, it is the last word: neither
// listener is called after it.
func (w *watcher) close() {
	close(w.quit)
	<-w.stopped
	w.run.Close()
}

// outcome returns that of a run which has been closed.
func (w *watcher) outcome() solver.Outcome {
	if w.taken == nil {
		w.taken = new(<-w.run.Done())
	}
	return *w.taken
}

func (w *watcher) carry() {
	defer close(w.stopped)
	snapshots, done := w.run.Snapshots(), w.run.Done()
	frames := framer{shown: time.Now()}
	var nextFrame <-chan time.Time
	for {
		select {
		case snapshot := <-snapshots:
			control.Deliver(w.quit, func() { w.onSnapshot(snapshot) })
			snapshots, nextFrame = nil, time.After(frames.after(snapshot, time.Now()))
		case <-nextFrame:
			snapshots, nextFrame = w.run.Snapshots(), nil
		case <-w.steered:
			snapshots = w.run.Snapshots()
		case outcome := <-done:
			done, w.taken = nil, &outcome
			control.Deliver(w.quit, func() { w.finish(outcome) })
		case <-w.quit:
			return
		}
	}
}

// A framer tells from two snapshots whether the search has been resting between
// steps, or has been using all its time.
type framer struct {
	shown    time.Time
	searched float64
}

// after returns how long to wait after showing a snapshot.
func (f *framer) after(snapshot *solver.Snapshot, now time.Time) time.Duration {
	busy := snapshot.Seconds-f.searched > now.Sub(f.shown).Seconds()/3
	f.shown, f.searched = now, snapshot.Seconds
	if busy && !snapshot.Paused {
		return min(max(sparseFrame, time.Duration(snapshot.Seconds*float64(time.Second))/5), sparsestFrame)
	}
	return smoothFrame
}

// finish shows the snapshot of the end before the outcome, however long the
// next frame would have been in coming.
func (w *watcher) finish(outcome solver.Outcome) {
	select {
	case snapshot := <-w.run.Snapshots():
		w.onSnapshot(snapshot)
	default:
	}
	w.onOutcome(outcome)
}
