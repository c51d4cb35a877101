package solver

import (
	"fixpoint/solver/internal/playback"
	"fixpoint/solver/internal/search"
)

// A Pace says how fast a Run plays.
type Pace struct {
	// StepsPerSecond is 0 for flat out.
	StepsPerSecond float64
	// Accelerate starts slowly and speeds up until it is flat out, so that a
	// short run and a long one can both be followed for a few seconds.
	Accelerate bool
	Paused     bool
}

// An Outcome is what Solve would have returned.
type Outcome struct {
	Result Result
	Err    error
}

// A Run is a search in a goroutine of its own. Its methods may be called from
// any goroutine, and only Close waits. It lasts until it is closed, so a run
// that has ended can still be stepped back and replayed.
type Run struct {
	player *playback.Player
	output output
}

// Start begins a run. It always records its history.
func Start(p Problem, c Config, pace Pace) (run *Run, err error) {
	defer search.Catch(&err)
	c.Record = true
	s, err := newSearch(p, c)
	if err != nil {
		return nil, err
	}
	s.KeepReplayable()
	s.KeepTrees()
	out := output{s, make(chan *Snapshot, 1), make(chan Outcome, 1)}
	return &Run{playback.Start(s, playback.Pace(pace), out), out}, nil
}

// Snapshots holds the newest snapshot that has not been taken. The search
// never waits for its reader.
func (r *Run) Snapshots() <-chan *Snapshot { return r.output.snapshots }

// Done delivers the outcome exactly once: when the run ends, is stopped or is
// closed. The snapshot of the end is on offer by then.
func (r *Run) Done() <-chan Outcome { return r.output.done }

// Pause holds the run after its next step.
func (r *Run) Pause() { r.player.Pause() }

// Resume plays on at the pace last set.
func (r *Run) Resume() { r.player.Resume() }

// SetPace changes the speed, and pauses or resumes as the pace says.
func (r *Run) SetPace(pace Pace) { r.player.SetPace(playback.Pace(pace)) }

// Step takes one step, and pauses.
func (r *Run) Step() { r.player.StepBy(1) }

// StepBack returns to the step before, and pauses. See Snapshot.Replayable.
func (r *Run) StepBack() { r.player.StepBy(-1) }

// RunTo runs until the next milestone or the end, and pauses.
func (r *Run) RunTo(m Milestone) { r.player.RunToNext(m.counter(r.output.search)) }

// SeekWork goes to the first step at or after an amount of work, and pauses. See
// Snapshot.Replayable.
func (r *Run) SeekWork(work int64) { r.player.SeekWork(work) }

// SeekStep goes to right after the step of that number, or with 0 to the start,
// and pauses. If the run ends sooner, it goes to the end. See Snapshot.Replayable.
func (r *Run) SeekStep(step int64) { r.player.SeekStep(step) }

// Stop ends the run where it has got to.
func (r *Run) Stop() { r.player.Stop() }

// Close stops the run, and waits until its goroutines have gone.
func (r *Run) Close() { r.player.Close() }

// output implements playback.Output, with the channels of a Run.
type output struct {
	search    *search.Search
	snapshots chan *Snapshot
	done      chan Outcome
}

// Publish cannot block: the channel has one slot, and only the player sends.
func (o output) Publish(stepping, paused bool) {
	shot := snapshotOf(o.search, stepping)
	shot.Paused = paused
	select {
	case <-o.snapshots:
	default:
	}
	o.snapshots <- shot
}

func (o output) Unread() bool { return len(o.snapshots) > 0 }

func (o output) Finish(err error) {
	var result Result
	if err == nil {
		result, err = resultOf(o.search)
	}
	o.done <- Outcome{result, err}
}
