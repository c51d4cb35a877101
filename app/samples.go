package app

import (
	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/samples"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/storage"
)

func (w *window) sampleItems() (items []*fyne.MenuItem) {
	for _, sample := range resources.Samples() {
		items = append(items, menu.Item(sample.Title, nil, func() { w.start(sampleSession(sample)) }))
	}
	items = append(items, separator())
	for _, sheet := range samples.Models() {
		items = append(items, menu.Item(sheet.Title, nil, func() { w.start(opening.SessionOfSheet(sheet)) }))
	}
	return items
}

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
