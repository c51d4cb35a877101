package sidebyside

import (
	"context"

	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/solver"
)

// This file holds what the controls ask of both runs.

func (w *Window) do(c command) {
	if w.driver != nil {
		w.driver.do(c)
		w.pausable, w.playing = false, false
	}
}

// doPausable is do for a command that may be worth a pause.
func (w *Window) doPausable(c command) {
	w.do(c)
	w.pausable = w.driver != nil
	w.controls.update()
}

func (w *Window) seek(step int64) {
	w.do(func(p *lockstep.Pair, ctx context.Context) error { return p.Seek(ctx, step) })
}

func (w *Window) stepBy(steps int64) {
	if w.pausable {
		w.pause() // the runs may be ahead of the frame on show
	}
	w.do(func(p *lockstep.Pair, ctx context.Context) error { return p.StepBy(ctx, steps) })
}

func (w *Window) runTo(m solver.Milestone) {
	w.doPausable(func(p *lockstep.Pair, ctx context.Context) error { return p.RunTo(ctx, m) })
}

func (w *Window) play() {
	if w.ended {
		w.seek(0)
	}
	pace := w.controls.speed.Pace()
	w.doPausable(func(p *lockstep.Pair, ctx context.Context) error { return p.Play(ctx, pace) })
	w.playing = w.pausable
}

// pause holds the runs at the frame on show.
func (w *Window) pause() { w.seek(w.step) }

func (w *Window) playOrPause() {
	if w.pausable {
		w.pause()
	} else {
		w.play()
	}
}
