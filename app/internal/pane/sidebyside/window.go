// Package sidebyside is the window in which two strategies solve one puzzle,
// step for step.
package sidebyside

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/pane/search"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Setup is a puzzle and how to solve it. Both runs get the plan's seed and
// limits, and the first its strategy.
type Setup struct {
	Name  string
	Sheet storage.Sheet
	Plan  search.Plan
	// Large says that the problem is too slow to try strategies on.
	Large bool
	// Saved are the user's own strategies.
	Saved []solver.Strategy
}

// A Window holds two runs while it is on show. It belongs to the UI goroutine.
type Window struct {
	window    fyne.Window
	sides     [2]*side
	controls  *controls
	complaint *widget.Label

	setup Setup
	// driver is nil while the window is hidden, or a strategy cannot run.
	driver *driver
	// step and ended are those of the frame on show.
	step  int64
	ended bool
	// pausable is set while a command that can be paused is under way, and playing
	// if that is Play.
	pausable, playing bool
}

// New returns the window, not yet shown. Each side gets pages of its own, which
// steer both runs.
func New(app fyne.App, newPages func(seek func(step int64), runTo func(solver.Milestone)) []pages.Page) *Window {
	w := &Window{window: app.NewWindow(""), complaint: control.Complaint()}
	for i := range w.sides {
		s := newSide(newPages(w.seek, w.runTo))
		s.charts.OnSeekStep, s.pages.OnEnlarge = w.seek, w.toggleLargePages
		s.pages.OnTapped = w.showPage
		s.charts.OnSeek = s.seekByWork(w.seek)
		s.picker.OnPicked = func(strategy solver.Strategy) {
			s.choose(strategy)
			w.begin()
		}
		w.sides[i] = s
	}
	w.controls = newControls(w)
	top := control.Tight(w.controls.view, w.complaint, widget.NewSeparator())
	w.window.SetContent(control.Border(top, nil, nil, nil, container.NewGridWithColumns(2, w.sides[0].view, w.sides[1].view)))
	w.window.SetPadded(false)
	w.window.Resize(fyne.NewSize(1270, 684))
	w.window.SetCloseIntercept(w.hide)
	menu.Install(w.window, w.controls.menu())
	return w
}

// Show brings the window to the front, at the start of two new runs. The second
// strategy stays, unless the first has changed.
func (w *Window) Show(setup Setup) {
	first, fresh := setup.Plan.Config.Strategy, w.setup.Plan.Problem == nil
	for _, s := range w.sides {
		s.picker.SetSaved(setup.Saved)
	}
	if fresh || first.Name() != w.sides[0].strategy.Name() {
		w.sides[1].choose(counterpart(first, setup))
	} else {
		w.sides[1].choose(w.sides[1].strategy)
	}
	w.sides[0].choose(first)
	w.setup = setup
	w.window.SetTitle(fmt.Sprintf("Side by side: %s, seed %d", setup.Name, setup.Plan.Config.Seed))
	w.begin()
	w.window.Show()
	w.window.RequestFocus()
}

// contrasts pairs the presets for which the next one would show little: without an
// objective, lns takes the very steps of learning.
var contrasts = map[string]string{"propagate-split": "learning", "learning": "propagate-split", "lns": "learning"}

// counterpart suggests what to hold a strategy against: the preset that it was
// changed from, or else the next that applies, as presets stand beside their kin.
func counterpart(s solver.Strategy, setup Setup) solver.Strategy {
	presets := solver.Presets()
	index := func(name string) int {
		return slices.IndexFunc(presets, func(preset solver.Strategy) bool { return preset.Name() == name })
	}
	at := index(s.Base())
	if len(s.Changes()) == 0 {
		if at++; contrasts[s.Base()] != "" {
			at = index(contrasts[s.Base()])
		}
	}
	for i := range presets {
		if preset := presets[(at+i)%len(presets)]; suits(preset, setup) {
			return preset
		}
	}
	return s
}

// suits tries no preset on a large problem, and takes those that every model allows.
func suits(preset solver.Strategy, setup Setup) bool {
	if setup.Large {
		return preset.Name() == "propagate-split" || preset.Name() == "learning"
	}
	return preset.AppliesTo(setup.Plan.Problem) == nil
}

// Stop ends the runs, and waits for them. It touches no widget, so it can follow
// the end of the UI goroutine.
func (w *Window) Stop() {
	if w.driver != nil {
		w.driver.close()
		w.driver = nil
	}
}

// Close ends the runs, and closes the window.
func (w *Window) Close() {
	w.Stop()
	w.window.Close()
}

func (w *Window) hide() {
	w.reset()
	if w.window.FullScreen() { // GLFW does not hide such a window
		w.window.SetFullScreen(false)
	}
	w.window.Hide()
}

func (w *Window) reset() {
	w.Stop()
	w.step, w.ended, w.pausable, w.playing = 0, false, false, false
	for _, s := range w.sides {
		s.reset(w.setup.Sheet, w.setup.Plan.Problem)
	}
}

func (w *Window) begin() {
	w.reset()
	var configs [2]solver.Config
	for i, s := range w.sides {
		configs[i] = w.setup.Plan.Config
		configs[i].Strategy = s.strategy
	}
	var err error
	w.driver, err = newDriver(w.setup.Plan.Problem, configs, w.showFrame, w.commandEnded)
	w.commandEnded(err)
	w.seek(0)
}

func (w *Window) showFrame(frame lockstep.Frame) {
	w.step, w.ended = frame.Step(), frame.Ended()
	for i, s := range w.sides {
		s.show(w.setup.Sheet, frame[i], widgets.ChartRun{Name: "best of " + w.sides[1-i].name(), History: frame[1-i].History})
	}
	w.controls.update()
}

func (w *Window) commandEnded(err error) {
	if err != nil {
		w.reset()
	}
	w.pausable, w.playing = false, false
	control.Complain(w.complaint, err)
	w.controls.update()
}

func (w *Window) toggleLargePages() {
	for _, s := range w.sides {
		s.toggleLargePages()
	}
}

// showPage turns both sides to a page, since it is there to be compared.
func (w *Window) showPage(title string) {
	for _, s := range w.sides {
		s.pages.Choose(title)
	}
}

// turnPages goes through the pages of the side that has more.
func (w *Window) turnPages(by int) {
	leading := w.sides[0].pages
	if other := w.sides[1].pages; len(other.Titles()) > len(leading.Titles()) {
		leading = other
	}
	leading.Turn(by)
	w.showPage(leading.Current())
	w.window.Canvas().Focus(leading.Picture())
}
