package app

import (
	"fixpoint/app/internal/pane/opening"
	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/storage"
)

func sampleSession(sample resources.Sample) storage.Session {
	session := opening.SessionOfSheet(storage.Sheet{Puzzle: sample.Puzzle, Title: sample.Title})
	session.Strategy = sample.Strategy
	return session
}

// strategyToPassOn returns a session's strategy, for a puzzle that is opened
// beside it. One that only came with a sample may not suit that puzzle.
func strategyToPassOn(session storage.Session) solver.Strategy {
	sample := resources.Samples()[0]
	if s := session.Strategy; s.Name() != sample.Strategy.Name() || len(s.Changes()) > 0 || session.Sheet().Title != sample.Title {
		return s
	}
	return solver.Strategy{}
}
