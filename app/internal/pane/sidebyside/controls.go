package sidebyside

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/app/internal/pane/search"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/internal/control"
)

// controls are the one row of buttons, and the menu, that steer both runs.
type controls struct {
	view                           fyne.CanvasObject
	owner                          *Window
	play, start, back, step, runTo *control.Button
	speed                          search.SpeedChoice
}

func newControls(w *Window) *controls {
	c := &controls{
		owner: w,
		play:  control.NewButton("Play", theme.MediaPlayIcon(), w.playOrPause),
		start: control.NewButton("To the start", theme.MediaReplayIcon(), func() { w.seek(0) }),
		back:  control.NewButton("Back", theme.MediaSkipPreviousIcon(), func() { w.stepBy(-1) }),
		step:  control.NewButton("Step", theme.MediaSkipNextIcon(), func() { w.stepBy(1) }),
	}
	c.play.Importance = widget.HighImportance
	c.runTo = control.NewButton("Run to…", theme.MediaFastForwardIcon(), func() {
		control.ShowMenuUnder(fyne.NewMenu("", c.targets()...), c.runTo)
	})
	c.speed = search.NewSpeedChoice(func() {
		if w.playing {
			w.play()
		}
	})
	row := container.NewHBox(control.Sized(8, 0, c.play), c.start, c.back, c.step, c.runTo, control.Sized(10.5, 0, c.speed.Select))
	c.view = container.NewPadded(container.NewCenter(row))
	return c
}

func (c *controls) targets() []*fyne.MenuItem {
	w := c.owner
	difference := menu.Item("First Difference", menu.Ctrl(fyne.KeyD), func() { w.doPausable((*lockstep.Pair).RunToDifference) })
	seek := func(step int64) {
		w.doPausable(func(p *lockstep.Pair, ctx context.Context) error { return p.Seek(ctx, step) })
	}
	return slices.Insert(search.RunToItems(w.window, w.runTo, func() int64 { return w.step }, seek), 0, difference)
}

func (c *controls) menu() *fyne.Menu {
	w := c.owner
	closing := menu.Item("Close", menu.Ctrl(fyne.KeyW), w.hide)
	closing.IsQuit = true // or Fyne adds an item that quits the program
	next := menu.Item("Next Tab", menu.Ctrl(fyne.KeyRightBracket), func() { w.turnPages(1) })
	return fyne.NewMenu("Both Runs",
		menu.Item("Play", menu.Key(fyne.KeyF5), w.play),
		menu.Item("Pause or Resume", menu.Key(fyne.KeyF6), w.playOrPause),
		menu.Item("Pause", menu.Key(fyne.KeyEscape), w.pause),
		menu.Item("To the Start", menu.Ctrl(fyne.KeyHome), c.start.OnTapped),
		menu.Item("Step Back", menu.Key(fyne.KeyF7), c.back.OnTapped),
		menu.Item("Step", menu.Key(fyne.KeyF8), c.step.OnTapped),
		menu.Submenu("Run To", c.targets()...),
		menu.Item("Slower", menu.Ctrl(fyne.KeyComma), func() { c.speed.Shift(-1) }),
		menu.Item("Faster", menu.Ctrl(fyne.KeyPeriod), func() { c.speed.Shift(1) }),
		fyne.NewMenuItemSeparator(),
		next,
		menu.Alias(next, menu.Key(fyne.KeyF2)),
		menu.Item("Previous Tab", menu.Ctrl(fyne.KeyLeftBracket), func() { w.turnPages(-1) }),
		menu.Item("Large Chart", menu.CtrlShift(fyne.KeyC), w.toggleLargePages),
		menu.FullScreen(w.window),
		closing,
	)
}

// update enables the buttons that would do something.
func (c *controls) update() {
	w := c.owner
	label, icon := "Play", theme.MediaPlayIcon()
	if w.pausable {
		label, icon = "Pause", theme.MediaPauseIcon()
	}
	if c.play.Text != label {
		c.play.Icon = icon
		c.play.SetText(label)
	}
	control.Enable(w.driver != nil, c.play)
	control.Enable(w.driver != nil && !w.ended, c.step, c.runTo)
	control.Enable(w.step > 0, c.start, c.back)
}
