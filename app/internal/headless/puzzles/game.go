package puzzles

import "fixpoint/app/internal/headless/game"

// Game returns the record of the open puzzle's play.
func (l *List) Game() game.Record {
	return game.Record{Elapsed: l.details.Elapsed, SolutionShown: l.details.SolutionShown}
}

// SetGame records the open puzzle's play. It is no step of the undo history.
func (l *List) SetGame(r game.Record) {
	l.details.Elapsed, l.details.SolutionShown = r.Elapsed, r.SolutionShown
	l.changed()
}

// Finished reports whether a player's entries solve a puzzle.
func (l *List) Finished(i int) bool { return game.StateOf(l.Sheet(i)) == game.Solved }
