// Package compare is the Compare window, which sets up an experiment, runs it and
// shows its tables, verdicts and charts.
package compare

import (
	"context"
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage"
)

const title = "Compare strategies"

// A Host is what the Compare window needs of the main one.
type Host struct {
	// Current returns the open puzzle with its name, and the strategy in the panel.
	Current func() (string, storage.Sheet, solver.Strategy)
	// MiniZinc returns the setting that says where that program is.
	MiniZinc func() string
	// Saved returns the user's own strategies.
	Saved func() []solver.Strategy
	// Folder is where experiments are kept unless the user names a place.
	Folder string
	Memory picker.Memory
	// Watch opens one run of an experiment.
	Watch func(Replay)
}

// A Window is the Compare window. It keeps its set-up and results while hidden.
type Window struct {
	window  fyne.Window
	setup   *setup
	results *results
	job     *studyJob // the latest, which may have ended
	running bool

	side      *fyne.Container
	button    *control.Button
	bar       *widget.ProgressBar
	status    *widget.Label
	complaint *widget.Label
}

// New returns the window, not yet shown.
func New(app fyne.App, host Host) *Window {
	w := &Window{
		window: app.NewWindow(title),
		bar:    widget.NewProgressBar(), status: control.Hint(""), complaint: control.Complaint(),
	}
	w.setup = newSetup(w.window, host)
	w.results = newResults(w.window, host.Memory, func(replay Replay) {
		host.Watch(replay)
		w.setup.refresh() // another puzzle is open now
	})
	w.button = control.NewButton("", nil, w.toggle)
	w.bar.TextFormatter = func() string { return "" } // the status line says it
	w.status.Hide()
	w.setRunning(false)
	controls := container.NewVBox(widget.NewSeparator(), w.setup.limits, w.complaint, w.bar, w.status, w.button)
	w.side = container.NewBorder(nil, controls, nil, nil, w.setup.content)
	w.window.SetContent(control.Border(nil, nil, look.OnColour(look.Panel, w.side), nil, container.NewPadded(w.results.content)))
	w.window.SetPadded(false)
	w.window.Resize(fyne.NewSize(1220, 680))
	menu.Install(w.window, w.commands())
	w.window.Canvas().SetOnTypedKey(w.typedKey)
	w.window.SetCloseIntercept(w.putAway)
	return w
}

// commands carries the shortcuts, which a focused entry would otherwise swallow.
func (w *Window) commands() *fyne.Menu {
	press := func(button *control.Button) func() { return func() { button.Tapped(&fyne.PointEvent{}) } }
	closing := menu.Item("Close", menu.Ctrl(fyne.KeyW), w.putAway)
	closing.IsQuit = true // or Fyne adds an item that quits the program
	return fyne.NewMenu("Experiment",
		menu.Item("Run or stop", menu.Ctrl(fyne.KeyReturn), w.toggle),
		menu.Item("Open…", menu.Ctrl(fyne.KeyO), press(w.results.open)),
		menu.Item("Export…", menu.Ctrl(fyne.KeyE), press(w.results.export)),
		menu.Item("Next page", menu.Ctrl(fyne.KeyRightBracket), func() { w.results.turn(1) }),
		menu.Item("Previous page", menu.Ctrl(fyne.KeyLeftBracket), func() { w.results.turn(-1) }),
		closing,
	)
}

func (w *Window) putAway() {
	w.stop()
	w.window.Hide()
}

// Show brings the window to the front, with the main window's strategies as they are now.
func (w *Window) Show() {
	w.setup.refresh()
	w.window.Show()
	w.window.RequestFocus()
}

// Abandon tells any experiment to stop, and hears no more of it. It touches no
// widget, so it can follow the end of the UI goroutine. Wait returns once the
// experiment's files are whole.
func (w *Window) Abandon() (wait func()) {
	j, files := w.job, w.setup.instances
	files.abandon()
	if j != nil {
		j.abandoned.Store(true)
		j.cancel()
	}
	return func() {
		w.results.jobs.Close()
		files.compiling.Wait()
		if j != nil {
			<-j.done
		}
	}
}

// Close stops any experiment, waits until its files are whole, and closes the window.
func (w *Window) Close() {
	w.Abandon()()
	w.window.Close()
}

func (w *Window) typedKey(key *fyne.KeyEvent) {
	if modal.HandleKey(w.window, key) {
		return
	}
	switch key.Name {
	case fyne.KeyEscape:
		w.stop()
	case fyne.KeyF5, fyne.KeyReturn, fyne.KeyEnter:
		w.start()
	}
}

func (w *Window) toggle() {
	if w.running {
		w.stop()
	} else {
		w.start()
	}
}

func (w *Window) stop() {
	if w.running {
		w.job.cancel()
	}
}

func (w *Window) start() {
	if w.running {
		return
	}
	order, err := w.setup.order()
	control.Complain(w.complaint, err)
	w.status.Hide()
	if err != nil {
		w.side.Refresh()
		return
	}
	w.setRunning(true)
	w.bar.SetValue(0)
	w.say("Starting…")
	w.window.SetTitle(title)
	w.results.begin(order.folder)
	w.side.Refresh()
	w.job = newStudyJob(order, w.advanced, w.ended)
	go w.job.run()
}

func (w *Window) advanced(u update) {
	w.bar.SetValue(float64(u.progress.Done) / float64(max(u.progress.Total, 1)))
	w.say(u.progress.String())
	w.window.SetTitle(fmt.Sprintf("%s: %d of %d runs", title, u.progress.Done, u.progress.Total))
	if u.report != nil {
		w.results.show(*u.report)
	}
}

func (w *Window) ended(u update, err error) {
	w.setRunning(false)
	w.advanced(u)
	switch p := u.progress; {
	case errors.Is(err, context.Canceled):
		w.say(fmt.Sprintf("Stopped after %d of %d runs. Run goes on from there.", p.Done, p.Total))
	case err != nil:
		w.status.Hide()
		control.Complain(w.complaint, err)
	case p.Resumed > 0:
		w.say(fmt.Sprintf("Finished %d runs, %d of them made earlier.", p.Total, p.Resumed))
	default:
		w.say(fmt.Sprintf("Finished %d runs.", p.Total))
	}
	if err == nil {
		w.window.SetTitle(fmt.Sprintf("%s: %d runs finished", title, u.progress.Total))
	}
	w.side.Refresh()
}

func (w *Window) say(text string) {
	control.SetText(w.status, text)
	w.status.Show()
}

func (w *Window) setRunning(running bool) {
	w.running = running
	w.button.Text, w.button.Icon, w.button.Importance = "Run", theme.MediaPlayIcon(), widget.HighImportance
	if running {
		w.button.Text, w.button.Icon, w.button.Importance = "Stop", theme.MediaStopIcon(), widget.MediumImportance
	}
	w.button.Refresh()
	control.SetVisible(w.bar, running)
	control.Enable(!running, w.results.open)
}
