// Package lockstep holds two runs on one problem at the same step, so that they
// can be watched side by side. A run that has ended stays at its end.
package lockstep

import (
	"context"
	"math"
	"slices"

	"fixpoint/solver"
)

// A Side is one of the runs, at some step.
type Side struct {
	*solver.Snapshot
	// Result is nil until the run has once reached its end.
	Result *solver.Result
}

// A Frame is both runs at one step.
type Frame [2]Side

// Step returns the frame's step. A run that has ended may have taken fewer.
func (f Frame) Step() int64 { return max(f[0].Steps, f[1].Steps) }

// Ended reports whether both runs have.
func (f Frame) Ended() bool { return f[0].Ended && f[1].Ended }

// A Pair is two runs. Its methods wait for them, and are for one goroutine at a
// time. If a context ends one early, the runs are anywhere until the next.
type Pair struct {
	runs    [2]*solver.Run
	results [2]*solver.Result
	show    func(Frame)
	// step is the one last asked for, so that commands which were cut short add up.
	step int64
}

// Start returns two runs at their start, each on one thread so that it can step
// back. Show is given each frame that is worth a look.
func Start(problem solver.Problem, configs [2]solver.Config, show func(Frame)) (*Pair, error) {
	p := &Pair{show: show}
	for side, config := range configs {
		config.Threads = 1
		run, err := solver.Start(problem, config, solver.Pace{Paused: true})
		if err != nil {
			p.Close()
			return nil, err
		}
		p.runs[side] = run
	}
	return p, nil
}

// Close ends both runs.
func (p *Pair) Close() {
	for _, run := range p.runs {
		if run != nil {
			run.Close()
		}
	}
}

// Seek goes to a step, or to the end if that comes first.
func (p *Pair) Seek(ctx context.Context, step int64) error {
	frame, err := p.reach(ctx, step)
	if err == nil {
		p.show(frame)
	}
	return err
}

// StepBy goes some steps on, or back if they are negative.
func (p *Pair) StepBy(ctx context.Context, steps int64) error { return p.Seek(ctx, p.step+steps) }

// RunTo goes to the next step at which either run reaches a milestone, or ends.
func (p *Pair) RunTo(ctx context.Context, m solver.Milestone) error {
	frame, err := p.reach(ctx, p.step)
	if err != nil {
		return err
	}
	// Neither run has a milestone before its place in passed.
	first, passed := int64(math.MaxInt64), [2]int64{math.MaxInt64, math.MaxInt64}
	for side, run := range p.runs {
		if !frame[side].Ended {
			passed[side] = p.step
			run.RunTo(m)
		}
	}
	for min(passed[0], passed[1]) < first {
		side, shot, err := p.next(ctx)
		if err != nil {
			return err
		}
		switch arrived := shot.Paused && shot.Steps > p.step; {
		case arrived:
			first, passed[side] = min(first, shot.Steps), math.MaxInt64
		case shot.Ended:
			passed[side] = math.MaxInt64
		default:
			passed[side] = max(passed[side], shot.Steps)
		}
	}
	return p.Seek(ctx, first)
}

// RunToDifference goes to the first step after which the runs hold different
// values, or to their end if there is none.
func (p *Pair) RunToDifference(ctx context.Context) error {
	for step := int64(0); ; step++ {
		frame, err := p.reach(ctx, step)
		if err != nil {
			return err
		}
		if frame.Ended() || !slices.Equal(frame[0].Values, frame[1].Values) {
			p.show(frame)
			return nil
		}
	}
}

// reach takes both runs to a step.
func (p *Pair) reach(ctx context.Context, step int64) (frame Frame, err error) {
	p.step = max(step, 0)
	for _, run := range p.runs {
		select {
		case <-run.Snapshots(): // of an earlier command
		default:
		}
		run.SeekStep(p.step)
	}
	for frame[0].Snapshot == nil || frame[1].Snapshot == nil {
		side, shot, err := p.next(ctx)
		if err != nil {
			return Frame{}, err
		}
		if shot.Paused && (shot.Steps == p.step || shot.Ended && shot.Steps < p.step) {
			frame[side] = Side{shot, p.results[side]}
		}
	}
	p.step = frame.Step()
	return frame, nil
}

// next returns the next snapshot of either run, and at a run's end notes its result.
func (p *Pair) next(ctx context.Context) (side int, shot *solver.Snapshot, err error) {
	for shot == nil && err == nil {
		select {
		case shot = <-p.runs[0].Snapshots():
			side = 0
		case shot = <-p.runs[1].Snapshots():
			side = 1
		case outcome := <-p.runs[0].Done():
			err = p.note(0, outcome)
		case outcome := <-p.runs[1].Done():
			err = p.note(1, outcome)
		case <-ctx.Done():
			err = ctx.Err()
		}
	}
	if err == nil && shot.Ended && shot.Paused && p.results[side] == nil {
		err = p.note(side, <-p.runs[side].Done()) // it follows that snapshot at once
	}
	return side, shot, err
}

func (p *Pair) note(side int, outcome solver.Outcome) error {
	p.results[side] = &outcome.Result
	return outcome.Err
}
