// Package search runs the solver for the window. It starts and steers one run
// at a time, and shows it on the workspace, the chart, the steps and the status line.
//
// Everything here belongs to the UI goroutine, but for the watcher's loop.
package search

import (
	"fixpoint/app/internal/headless/document"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Host is what a Controller needs of the window.
type Host struct {
	// Plan returns what to solve and how, or false after telling the user why not.
	Plan func() (Plan, bool)
	// Await, if set, calls a command once there is a problem to plan for.
	Await func(command func())
	// Model, if set, stands in for ModelOf the document's sheet.
	Model func() (*csp.Model, error)
	// Start, if set, stands in for solver.Start. It may call started later, or never.
	Start func(plan Plan, pace solver.Pace, started func(*solver.Run, error))
	// Finished keeps a run that has ended, and Runs returns those kept.
	Finished func(storage.Run)
	Runs     func() []storage.Run
	// Settled returns what holds of the last run's result for the puzzle as it stands.
	Settled func() solver.Result
	Failed  func(error)
	// Worsened hears the objective of a better solution that a run's has replaced.
	Worsened func(objective int)
	// Stepping is called when the search goes slowly enough to be read.
	Stepping func()
	// Changed is called when the State may have changed.
	Changed func()
	// SpeedChosen hears the speed's Offset when it changes.
	SpeedChosen func(offset int)
}

// A Workspace is the centre pane.
type Workspace interface {
	// Expect announces a run, by its strategy.
	Expect(solver.Strategy)
	// Show shows a search, or with nil the document again.
	Show(*solver.Snapshot)
	Focus()
}

// A Plan is all that is needed to make a run, or to make it again.
type Plan struct {
	Problem solver.Problem
	Config  solver.Config
}

// A Controller is the widgets.Transport of the window.
type Controller struct {
	*Display
	Controls *widgets.RunControls
	Speed    SpeedChoice

	doc       *document.Document
	workspace Workspace
	host      Host
	run       *activeRun
	// last is the latest run of the puzzle as it stands, for LastPlan.
	last *activeRun
	// recording is set while the document changes to show a solution.
	recording bool
}

// NewController returns a controller for the puzzle or problem in a document.
func NewController(doc *document.Document, workspace Workspace, host Host) *Controller {
	if host.Await == nil {
		host.Await = func(command func()) { command() }
	}
	if host.Model == nil {
		host.Model = func() (*csp.Model, error) { return ModelOf(doc.Sheet()) }
	}
	if host.Start == nil {
		host.Start = func(plan Plan, pace solver.Pace, started func(*solver.Run, error)) {
			started(solver.Start(plan.Problem, plan.Config, pace))
		}
	}
	c := &Controller{doc: doc, workspace: workspace, host: host}
	c.Display = newDisplay(c.browsed)
	c.Charts.OnSeek, c.Charts.OnSeekStep = c.SeekWork, c.SeekStep
	c.Controls, c.Speed = widgets.NewRunControls(c), NewSpeedChoice(c.speedChanged)
	doc.Listen(c.documentChanged)
	return c
}

// Solve starts a new run, in place of any other.
func (c *Controller) Solve() {
	c.host.Await(func() {
		c.start(c.Speed.Pace(), func() {
			if c.Speed.readable() {
				c.host.Stepping()
			}
		})
		c.workspace.Focus()
	})
}

// TogglePause pauses a running search, or resumes a paused one.
func (c *Controller) TogglePause() {
	switch state := c.State(); {
	case state.Active && state.Paused:
		c.steer(false).SetPace(c.Speed.Pace())
	case state.Active:
		c.steer(false).Pause()
	}
}

// Stop ends the search where it has got to. Once it has ended, Stop leaves it
// and goes back to the puzzle.
func (c *Controller) Stop() {
	if c.run != nil && c.run.result == nil {
		c.steer(false).Stop()
	} else {
		c.Close()
	}
}

// Step applies one function, of a new run if none is under way.
func (c *Controller) Step() { c.forward((*solver.Run).Step) }

// RunTo runs to the next milestone, of a new run if none is under way.
func (c *Controller) RunTo(m solver.Milestone) { c.forward(func(run *solver.Run) { run.RunTo(m) }) }

// StartAndSeekStep is SeekStep, in a new run if there is none to go on with.
func (c *Controller) StartAndSeekStep(step int64) {
	seek := func() {
		c.SeekStep(step)
		c.host.Stepping()
	}
	c.host.Await(func() {
		if c.run != nil {
			seek()
		} else {
			c.start(solver.Pace{Paused: true}, seek)
		}
	})
}

// PresentStep returns the number of the step on show, or 0 without a run.
func (c *Controller) PresentStep() int64 {
	if c.run == nil || c.run.snapshot == nil {
		return 0
	}
	return c.run.snapshot.Steps
}

// StepBack returns to the step before.
func (c *Controller) StepBack() {
	if c.State().CanStepBack {
		c.steer(true).StepBack()
		c.host.Stepping()
	}
}

// SeekWork goes to the moment at which some work had been done.
func (c *Controller) SeekWork(work int64) { c.seek(func(run *solver.Run) { run.SeekWork(work) }) }

// SeekStep takes the grid and every page to right after a step.
func (c *Controller) SeekStep(step int64) { c.seek(func(run *solver.Run) { run.SeekStep(step) }) }

// seek steers the latest run. If that has been left, it is made again from its seed.
func (c *Controller) seek(command func(*solver.Run)) {
	if c.run != nil {
		command(c.steer(true))
	} else if last := c.last; last != nil && last.repeatable() {
		c.launch(last.again(), solver.Pace{Paused: true}, func() {
			c.run.rerun = last.result
			command(c.steer(true))
		})
	}
}

// State says what can be done at present.
func (c *Controller) State() widgets.RunState {
	if c.run == nil {
		return widgets.RunState{CanStep: true}
	}
	return c.run.state()
}

// LastPlan returns the plan that repeats the latest run as far as it has gone,
// if the puzzle has not changed since.
func (c *Controller) LastPlan() (Plan, bool) {
	if c.last == nil {
		return Plan{}, false
	}
	return c.last.again(), true
}

// Replanned leaves a run that is not playing, so that the next step is one of
// the strategy now chosen.
func (c *Controller) Replanned() {
	if state := c.State(); !state.Active || state.Paused {
		c.KeepBest()
		c.Close()
	}
}

// KeepBest ends an optimising run that has shown a solution, and records it as Stop
// would, but at once. It is for a run that is about to be left.
func (c *Controller) KeepBest() {
	r := c.run
	if r == nil || r.outcome() != nil || r.snapshot == nil || r.snapshot.Objective == nil {
		return
	}
	c.closeRun()
	if outcome := r.watcher.outcome(); outcome.Err == nil {
		r.result = &outcome.Result
		c.record(r.plan, outcome.Result)
	}
}

// Close leaves the run, if there is one, and waits for its goroutines to end.
func (c *Controller) Close() {
	if c.Solutions.turnToBest() && c.run == nil {
		c.showSolution()
	}
	c.closeRun()
}

func (c *Controller) closeRun() {
	if c.run == nil {
		return
	}
	left := c.run
	left.watcher.close()
	c.run = nil
	c.showSolution()
	c.leave(left.outcome())
	c.showState()
}

func (c *Controller) forward(command func(*solver.Run)) {
	step := func() {
		command(c.steer(true))
		c.host.Stepping()
	}
	c.host.Await(func() {
		switch state := c.State(); {
		case state.CanStep && state.Active:
			step()
		case state.CanStep:
			c.start(solver.Pace{Paused: true}, step)
		}
	})
}

func (c *Controller) showState() {
	c.Controls.SetState(c.State())
	c.host.Changed()
}

func (c *Controller) steer(byHand bool) *solver.Run {
	c.run.byHand, c.run.browsing = byHand, false
	c.Solutions.turnToBest()
	return c.run.watcher.steer()
}

func (c *Controller) speedChanged() {
	c.host.SpeedChosen(c.Speed.Offset())
	if state := c.State(); state.Active && !state.Paused {
		c.steer(false).SetPace(c.Speed.Pace())
		if c.Speed.readable() {
			c.host.Stepping()
		}
	}
}

// start and launch call then once the run is under way, if it ever is.
func (c *Controller) start(pace solver.Pace, then func()) {
	if plan, ok := c.host.Plan(); ok {
		c.launch(plan, pace, func() {
			c.last = c.run
			c.begin(c.host.Runs())
			c.host.Changed()
			then()
		})
	}
}

func (c *Controller) launch(plan Plan, pace solver.Pace, then func()) {
	c.KeepBest()
	c.Close()
	c.host.Start(plan, pace, func(run *solver.Run, err error) {
		if err != nil {
			c.host.Failed(err)
			return
		}
		c.Close()
		c.workspace.Expect(plan.Config.Strategy)
		c.run = &activeRun{plan: plan, watcher: watch(run, c.onSnapshot, c.onOutcome)}
		c.showState()
		then()
	})
}
