package sidebyside

import (
	"context"
	"errors"

	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A command is anything that takes a pair to another step.
type command func(*lockstep.Pair, context.Context) error

// A driver gives a pair its commands off the UI goroutine. Each one cuts short
// the one before. The listeners are called on the UI goroutine, and never after close.
type driver struct {
	pair    *lockstep.Pair
	onFrame func(lockstep.Frame)
	onRest  func(error)

	cancel context.CancelFunc
	// idle is closed when the latest command has returned, and closed by close.
	idle, closed chan struct{}
}

func newDriver(problem solver.Problem, configs [2]solver.Config, onFrame func(lockstep.Frame), onRest func(error)) (d *driver, err error) {
	d = &driver{onFrame: onFrame, onRest: onRest, cancel: func() {}, idle: make(chan struct{}), closed: make(chan struct{})}
	close(d.idle)
	if d.pair, err = lockstep.Start(problem, configs, d.show); err != nil {
		return nil, err
	}
	return d, nil
}

func (d *driver) do(c command) {
	d.cancel()
	ctx, cancel := context.WithCancel(context.Background())
	before, idle := d.idle, make(chan struct{})
	d.cancel, d.idle = cancel, idle
	go func() {
		defer close(idle)
		<-before
		if err := c(d.pair, ctx); !errors.Is(err, context.Canceled) {
			control.Deliver(d.closed, func() {
				if err != nil || ctx.Err() == nil {
					d.onRest(err)
				}
			})
		}
	}()
}

func (d *driver) show(frame lockstep.Frame) { control.Deliver(d.closed, func() { d.onFrame(frame) }) }

// close ends both runs, and waits for them. It touches no widget.
func (d *driver) close() {
	close(d.closed)
	d.cancel()
	<-d.idle
	d.pair.Close()
}
