package editor

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/pane/play"
	"fixpoint/solver"
)

func (e *Editor) newPlayer() *play.Player {
	return play.New(e.window, e.doc, e.host.Play, play.Editor{
		Changed: e.refresh, Focus: e.Focus, Reveal: e.grid.Reveal, Solutions: e.judge.solutions,
		Scroll: func(down float32) { e.column.verdict.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, down)}) },
		Say:    e.grid.Say, Another: func() { e.generator.AskLike(e.judge.rating.note.Rating) },
		GoToSolve: e.thenFocus(func() { e.ShowView(Solve) }),
		More:      func() []*fyne.MenuItem { return e.menus.play },
	})
}

// RestoreGame takes up the open puzzle's game as it was left.
func (e *Editor) RestoreGame(r game.Record) { e.play.Restore(r) }

// RestorePlaySettings takes up a player's choices.
func (e *Editor) RestorePlaySettings(settings play.Settings) { e.play.Settings = settings }

// StopTimer saves the time of a game that is about to be left. It touches no widget.
func (e *Editor) StopTimer() { e.play.StopTimer() }

// TogglePause stops the timer and hides the grid, or goes on with the game.
func (e *Editor) TogglePause() { e.play.TogglePause() }

// AskToReveal shows a player the solution, if they confirm that they want it.
func (e *Editor) AskToReveal() { e.play.AskToReveal() }

// solutions returns those that the check has found, or says why there is none.
func (j *judge) solutions() ([][]int, solver.Verdict, error) {
	switch f := j.current(); {
	case f != nil && len(f.Solutions) > 0:
		return f.Solutions, f.Verdict, nil
	case j.err != nil:
		return nil, solver.Inconclusive, fmt.Errorf("this is not a puzzle yet: %w", j.err)
	case j.unsolvable():
		return nil, solver.None, errors.New("this puzzle has no solution")
	case j.check.Busy():
		return nil, solver.Inconclusive, errors.New("the check has not found a solution yet: try again in a moment")
	}
	return nil, solver.Inconclusive, errors.New("the check found no solution in its time, but the Solve view can search for longer")
}

// setting returns a ticked item that turns one of the settings off and on.
func (m *menus) setting(label string, off *bool) *command {
	e := m.editor
	return m.add(label, func() {
		*off = !*off
		e.host.Play.Chosen(e.play.Settings)
		e.refresh()
	}).tickedIf(func() bool { return !*off })
}

// playItems returns the items that a player needs often, and the rest.
func (m *menus) playItems() (often, more []*fyne.MenuItem) {
	e, p := m.editor, m.editor.play
	playing := func() bool { return e.view == Play }
	inPlay := func(action func()) func() {
		return func() {
			e.ShowView(Play)
			action()
		}
	}
	return []*fyne.MenuItem{
			m.add("Hint, or Its Next Stage", inPlay(p.Hint)).on(fyne.KeyModifierAlt, fyne.KeyH).MenuItem,
			m.add("Check My Work", inPlay(p.Check)).on(fyne.KeyModifierAlt, fyne.KeyC).MenuItem,
			m.add("Pause or Resume the Game", p.TogglePause).on(fyne.KeyModifierAlt, fyne.KeyT).onlyIf(p.CanPause).MenuItem,
		}, []*fyne.MenuItem{
			m.add("Show the Solution…", p.AskToReveal).onlyIf(playing).MenuItem,
			m.add("Start Over…", p.AskToStartOver).onlyIf(playing).MenuItem,
			m.setting("Show the Timer", &p.Settings.TimerHidden).MenuItem,
			m.setting("Clear a Value from Its Peers’ Marks", &p.Settings.KeepPeerMarks).MenuItem,
		}
}
