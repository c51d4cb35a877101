package editor

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/pane/hint"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver/technique"
	"fixpoint/widgets/render"
)

// A PlayHost is what the Play view needs of the window. Every function must be set.
type PlayHost struct {
	// Keep saves the record of the open puzzle's game.
	Keep func(game.Record)
	// Next returns what opens the next puzzle of a collection, or nil if there is none.
	Next func() func()
	// Explain opens a technique's page in Help.
	Explain func(technique.Name)
	// Chosen hears of each change to the settings.
	Chosen func(PlaySettings)
}

// PlaySettings are a player's choices, which hold for every puzzle.
type PlaySettings struct{ KeepPeerMarks, TimerHidden bool }

// A player is the part of the editor that only the Play view has.
type player struct {
	editor   *Editor
	game     *game.Game
	settings PlaySettings
	// state is that of the document's sheet.
	state game.State
	// revealed is the solution that the player has asked to see, while it is on show.
	revealed *revelation

	timer   *timerRow
	hints   *hint.Card
	outcome *outcomeCard
	// cover takes the grid's place during a pause.
	cover          *pauseCover
	words, buttons *fyne.Container
}

func newPlayer(e *Editor) *player {
	host := e.host.Play
	p := &player{editor: e, game: game.New(time.Now, host.Keep), outcome: newOutcomeCard(e)}
	p.hints = hint.New(e.doc, hint.Host{
		Changed: e.refresh, Reveal: e.grid.Reveal, Focus: e.Focus, Explain: host.Explain,
		Scroll:        func(down float32) { e.column.verdict.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, down)}) },
		KeepPeerMarks: func() bool { return p.settings.KeepPeerMarks },
	})
	p.timer, p.cover = newTimerRow(p), newPauseCover(p.togglePause)
	p.words, p.buttons = container.NewVBox(p.outcome.words, p.hints.Words), container.NewVBox(p.outcome.button, p.hints.Buttons)
	return p
}

// RestoreGame takes up the open puzzle's game as it was left.
func (e *Editor) RestoreGame(r game.Record) {
	e.play.game.Load(r)
	e.refresh()
}

// RestorePlaySettings takes up a player's choices.
func (e *Editor) RestorePlaySettings(settings PlaySettings) { e.play.settings = settings }

// StopTimer saves the time of a game that is about to be left. It touches no widget,
// so it can follow the end of the UI goroutine.
func (e *Editor) StopTimer() {
	if g := e.play.game; g.Running() {
		g.Stop()
	}
}

func (p *player) close() {
	p.timer.close()
	p.hints.Close()
}

func (p *player) playing() bool { return p.editor.view == Play }

func (p *player) follow(change document.Change) {
	p.state = game.StateOf(change.After)
	if change.Loaded || change.PuzzleChanged() || !document.SamePlay(change.Before, change.After) {
		p.revealed = nil
	}
	p.game.Follow(change, p.playing())
}

// leave puts away all that belongs to the view.
func (p *player) leave() {
	p.game.Stop()
	p.revealed = nil
	p.hints.Dismiss()
}

// speaking reports whether a hint or an outcome has the verdict's place.
func (p *player) speaking() bool { return p.playing() && (p.hints.Open() || p.message().title != "") }

func (p *player) show() {
	paused, message := p.game.Paused(), p.message()
	if p.hints.Open() {
		message = outcome{}
	}
	p.timer.show()
	p.outcome.show(message)
	control.SetVisible(p.hints.Buttons, p.state != game.Solved && p.revealed == nil || p.hints.Open())
	control.SetVisible(p.words, p.speaking() && !paused)
	control.SetVisible(p.buttons, p.playing() && !paused)
	if paused != p.cover.Visible() {
		control.SetVisible(p.cover.Container, paused)
		control.SetVisible(p.editor.grid, !paused)
		control.Relayout(p.cover.Container)
		p.editor.Focus()
	}
}

// mark adds to a picture of the sheet what only a player sees.
func (p *player) mark(grid *render.Grid) {
	sheet := p.editor.doc.Sheet()
	for cell, colour := range sheet.Colours {
		grid.Cells[cell].Colour = uint8(colour)
	}
	if p.revealed != nil {
		p.revealed.mark(*grid)
	}
	p.hints.Mark(grid)
}

// asking returns a command that puts a question to the hint card, from any view.
func (p *player) asking(question func()) func() {
	return func() {
		e := p.editor
		e.ShowView(Play)
		p.revealed = nil
		p.game.Play(e.doc.Sheet())
		question()
		e.refresh()
		e.Focus()
	}
}

func (p *player) canPause() bool { return p.playing() && p.state != game.Solved }

func (p *player) togglePause() {
	switch {
	case p.game.Paused():
		p.game.Play(p.editor.doc.Sheet())
	case p.canPause():
		p.revealed = nil
		p.game.Pause()
	}
	p.editor.refresh()
}

// TogglePause stops the timer and hides the grid, or goes on with the game.
func (e *Editor) TogglePause() { e.play.togglePause() }

func (p *player) askToStartOver() {
	e := p.editor
	modal.Confirm(e.window, "Start over?", "Your values, marks and colours go, and the timer returns to 0:00. Undo brings them back.", "Start over", func() {
		ended := e.doc.Sheet()
		p.leave()
		e.doc.Apply(document.StartOver)
		p.game.Restart(ended)
		e.refresh()
		e.Focus()
	})
}

// setting returns a ticked item that turns one of the settings off and on.
func (m *menus) setting(label string, off *bool) *command {
	e := m.editor
	return m.add(label, func() {
		*off = !*off
		e.host.Play.Chosen(e.play.settings)
		e.refresh()
	}).tickedIf(func() bool { return !*off })
}

// playItems returns the items that a player needs often, and the rest.
func (m *menus) playItems() (often, more []*fyne.MenuItem) {
	p := m.editor.play
	return []*fyne.MenuItem{
			m.add("Hint, or Its Next Stage", p.asking(p.hints.Next)).on(fyne.KeyModifierAlt, fyne.KeyH).MenuItem,
			m.add("Check My Work", p.asking(p.hints.Check)).on(fyne.KeyModifierAlt, fyne.KeyC).MenuItem,
			m.add("Pause or Resume the Game", p.togglePause).on(fyne.KeyModifierAlt, fyne.KeyT).onlyIf(p.canPause).MenuItem,
		}, []*fyne.MenuItem{
			m.add("Show the Solution…", m.editor.AskToReveal).onlyIf(p.playing).MenuItem,
			m.add("Start Over…", p.askToStartOver).onlyIf(p.playing).MenuItem,
			m.setting("Show the Timer", &p.settings.TimerHidden).MenuItem,
			m.setting("Clear a Value from Its Peers’ Marks", &p.settings.KeepPeerMarks).MenuItem,
		}
}
