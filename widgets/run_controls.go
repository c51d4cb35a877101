package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A Transport starts and steers a search.
type Transport interface {
	Solve()
	// TogglePause pauses a running search, or resumes a paused one.
	TogglePause()
	Stop()
	Step()
	StepBack()
	RunTo(solver.Milestone)
}

// A RunState says what can be done with a search at present.
type RunState struct {
	// Active is true from Solve until the search ends, through pauses.
	Active, Paused bool

	CanStop, CanStep, CanStepBack bool
}

// RunControls are the buttons that start and steer a search.
type RunControls struct {
	widget.BaseWidget
	// Targets, unless nil, replace the three plain items under Run to….
	Targets *fyne.Menu

	transport                             Transport
	solve, pause, stop, back, step, runTo *control.Button
}

// NewRunControls returns controls that drive a transport, with no search active.
func NewRunControls(t Transport) *RunControls {
	c := &RunControls{
		transport: t,
		solve:     control.NewButton("Solve", theme.MediaPlayIcon(), t.Solve),
		pause:     control.NewButton("Pause", theme.MediaPauseIcon(), t.TogglePause),
		stop:      control.NewButton("Stop", theme.MediaStopIcon(), t.Stop),
		back:      control.NewButton("Back", theme.MediaSkipPreviousIcon(), t.StepBack),
		step:      control.NewButton("Step", theme.MediaSkipNextIcon(), t.Step),
	}
	c.runTo = control.NewButton("Run to…", theme.MediaFastForwardIcon(), c.offerMilestones)
	c.solve.Importance = widget.HighImportance
	c.ExtendBaseWidget(c)
	c.SetState(RunState{CanStep: true})
	return c
}

// CreateRenderer implements fyne.Widget.
func (c *RunControls) CreateRenderer() fyne.WidgetRenderer {
	halt := container.NewGridWithColumns(2, c.pause, c.stop)
	return widget.NewSimpleRenderer(container.NewVBox(
		control.Sized(0, 3, container.NewBorder(nil, nil, nil, control.Sized(14.5, 0, halt), c.solve)),
		container.NewGridWithColumns(3, c.back, c.step, c.runTo),
	))
}

// SetState enables the buttons that would do something.
func (c *RunControls) SetState(state RunState) {
	label, icon := "Pause", theme.MediaPauseIcon()
	if state.Active && state.Paused {
		label, icon = "Resume", theme.MediaPlayIcon()
	}
	if c.pause.Text != label {
		c.pause.Icon = icon
		c.pause.SetText(label)
	}
	solve := "Solve"
	if state.Active {
		solve = "Solve afresh"
	}
	if c.solve.Text != solve {
		c.solve.SetText(solve)
	}
	control.Enable(state.Active, c.pause)
	control.Enable(state.CanStop, c.stop)
	control.Enable(state.CanStep, c.step, c.runTo)
	control.Enable(state.CanStepBack, c.back)
}

// offerMilestones falls back on the three of release 1.0 for a program that sets no Targets.
func (c *RunControls) offerMilestones() {
	item := func(label string, milestone solver.Milestone) *fyne.MenuItem {
		return fyne.NewMenuItem(label, func() { c.transport.RunTo(milestone) })
	}
	menu := fyne.NewMenu("",
		item("Next split", solver.NextSplit), item("Next restart", solver.NextRestart), item("Next solution", solver.NextSolution))
	if c.Targets != nil {
		menu.Items = c.Targets.Items
	}
	control.ShowMenuUnder(menu, c.runTo)
}
