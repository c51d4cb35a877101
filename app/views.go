package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/ui/frame"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// views switches the window between Set, Solve and Play. The editor holds the
// view, since picking a tool or opening a game changes it too.
type views struct {
	main    *window
	choices []viewChoice
	buttons *fyne.Container
}

type viewChoice struct {
	view   editor.View
	key    fyne.KeyName
	button *frame.RailButton
}

func newViews(w *window) *views {
	v := &views{main: w, buttons: container.NewVBox()}
	add := func(view editor.View, name string, icon fyne.Resource, key fyne.KeyName) {
		button := frame.NewRailButton(name, icon, func() { v.open(view) })
		v.choices = append(v.choices, viewChoice{view, key, button})
		v.buttons.Add(button)
	}
	add(editor.Set, "Set", theme.DocumentCreateIcon(), fyne.KeyS)
	add(editor.Solve, "Solve", theme.ComputerIcon(), fyne.KeyV)
	add(editor.Play, "Play", theme.AccountIcon(), fyne.KeyP)
	return v
}

func (v *views) current() editor.View { return v.main.workspace.Editor.View() }

func (v *views) solving() bool { return v.current() == editor.Solve }

func (v *views) offered(view editor.View) bool { return v.main.workspace.Editor.Offers(view) }

func (v *views) open(view editor.View) {
	v.main.workspace.Editor.ShowView(view)
	v.main.workspace.Focus()
}

// inSolve returns a command that opens the Solve view first.
func (v *views) inSolve(command func()) func() {
	return func() {
		v.main.workspace.Editor.ShowView(editor.Solve)
		command()
	}
}

func (v *views) menuItems() (items []*fyne.MenuItem) {
	set := &v.main.items
	for _, c := range v.choices {
		item := menu.Item(c.button.Text, menu.Alt(c.key), func() { v.open(c.view) })
		set.Ticked(func() bool { return v.current() == c.view }, item)
		items = append(items, set.When(func() bool { return v.offered(c.view) }, item))
	}
	return items
}

func (v *views) showButtons() {
	for _, c := range v.choices {
		c.button.SetCurrent(c.view == v.current())
		control.Enable(v.offered(c.view), c.button)
	}
}

// changed fits the window to the view. A search waits while it is out of sight.
func (v *views) changed() {
	w, solving := v.main, v.solving()
	if state := w.solving.controller.State(); !solving && state.Active && !state.Paused {
		w.solving.controller.TogglePause()
	}
	v.showButtons()
	w.side.bar.Offer(w.side.stepsPage, solving)
	w.side.showPuzzles()
	w.frame.SetSolving(solving)
	w.workspace.FitView()
	w.prefs.change(func(s *storage.Settings) { s.View = string(v.current()) })
	w.items.Update()
}

func (w *window) playing() bool { return w.views.current() == editor.Play }
