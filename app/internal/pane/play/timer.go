package play

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/game"
	"fixpoint/internal/control"
)

// A timerRow heads Play's column: the time, Pause, and the seldom-used commands.
type timerRow struct {
	*fyne.Container
	player *Player
	time   *widget.Label
	pause  *control.Button
	// tick is set while the next second is awaited.
	tick   *time.Timer
	closed bool
}

func newTimerRow(p *Player) *timerRow {
	r := &timerRow{player: p, time: control.Heading(""), pause: control.NewButton("Pause", theme.MediaPauseIcon(), p.TogglePause)}
	more := control.NewButton("", theme.MoreHorizontalIcon(), nil)
	more.OnTapped = func() {
		p.editor.Focus()
		control.ShowMenuUnder(fyne.NewMenu("", p.editor.More()...), more)
	}
	r.pause.Importance, more.Importance = widget.LowImportance, widget.LowImportance
	r.Container = container.NewBorder(nil, nil, nil, container.New(layout.NewCustomPaddedHBoxLayout(0), r.pause, more), r.time)
	return r
}

func (r *timerRow) show() {
	p := r.player
	elapsed, importance := p.game.Record().Elapsed, widget.LowImportance
	if p.game.Running() {
		importance = widget.MediumImportance
	}
	if r.time.Importance != importance {
		r.time.Importance = importance
		r.time.Refresh()
	}
	if control.SetVisible(r.time, !p.Settings.TimerHidden); r.time.Visible() {
		control.SetText(r.time, game.Clock(elapsed))
	}
	control.Enable(p.CanPause() && !p.game.Paused(), r.pause)
	control.SetVisible(r.Container, p.playing)
	if p.game.Running() && r.tick == nil && !r.closed {
		r.tick = time.AfterFunc(time.Second-elapsed%time.Second, func() { fyne.Do(r.ticked) })
	}
}

func (r *timerRow) ticked() {
	if r.tick = nil; !r.closed {
		r.player.game.Tick()
		r.show()
	}
}

func (r *timerRow) close() {
	if r.closed = true; r.tick != nil {
		r.tick.Stop()
	}
}

// newPauseCover returns what stands in for the grid, so that a pause is no time to think.
func newPauseCover(resume func()) (*fyne.Container, *control.Button) {
	button := control.NewButton("Resume", theme.MediaPlayIcon(), resume)
	button.Importance = widget.HighImportance
	title := control.Heading("Paused")
	title.Alignment, title.SizeName, title.Truncation = fyne.TextAlignCenter, theme.SizeNameSubHeadingText, fyne.TextTruncateOff
	cover := container.NewCenter(container.NewVBox(title, control.Sized(9, 0, button)))
	cover.Hide()
	return cover, button
}
