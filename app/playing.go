package app

import (
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/play"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// playHost connects the Play view to the session, the settings and Help.
func (w *window) playHost() play.Host {
	return play.Host{
		Keep: w.puzzles.SetGame, Next: w.nextPuzzle, Chosen: w.prefs.setPlay,
		Explain: func(name technique.Name) { w.guide.ShowTechnique(name) },
	}
}

// nextPuzzle returns what opens the puzzle after this one in Play, or nil at the end.
func (w *window) nextPuzzle() func() {
	next := w.puzzles.Index() + 1
	if next == w.puzzles.Len() {
		return nil
	}
	return func() {
		w.puzzles.Open(next)
		w.views.open(editor.Play)
	}
}

func (p *preferences) play() play.Settings {
	return play.Settings{KeepPeerMarks: p.settings.KeepPeerMarks, TimerHidden: p.settings.TimerHidden}
}

func (p *preferences) setPlay(chosen play.Settings) {
	p.change(func(s *storage.Settings) { s.KeepPeerMarks, s.TimerHidden = chosen.KeepPeerMarks, chosen.TimerHidden })
}

// pauseOrResume acts on the game in Play, and elsewhere on the search.
func (w *window) pauseOrResume() {
	if w.playing() {
		w.workspace.Editor.TogglePause()
	} else {
		w.views.inSolve(w.solving.controller.TogglePause)()
	}
}
