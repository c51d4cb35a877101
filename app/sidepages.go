package app

import (
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/pane/collection"
	"fixpoint/app/internal/pane/sessions"
	"fixpoint/app/internal/ui/frame"
	"fixpoint/storage"
)

// sidePages are the pages of the sidebar, and the rules for when each appears.
type sidePages struct {
	main       *window
	bar        *frame.Sidebar
	sessions   *sessions.List
	collection *collection.Pane

	sessionsPage, stepsPage, collectionPage *frame.Page
	// stepsDeclined says that the user has folded the steps away.
	stepsDeclined bool
	// wasCollection says that the session had several puzzles when last shown.
	wasCollection bool
}

func newSidePages(w *window) *sidePages {
	p := &sidePages{main: w, bar: frame.NewSidebar(), sessions: sessions.NewList(w.native, w.jobs, w.keeper, w.folder)}
	p.collection = collection.NewPane(w.puzzles, collection.Host{
		Window: w.native, Notices: w.notices, Config: w.solving.config, Sources: w.sources, Export: w.exportCollection,
		Playing: w.playing, OrderChanged: func() { w.items.Update() },
	})
	p.sessionsPage = p.bar.Add("Sessions", theme.HistoryIcon(), p.sessions.View)
	p.stepsPage = p.bar.Add("Steps", theme.MediaSkipNextIcon(), w.solving.controller.Steps)
	p.collectionPage = p.bar.Add("Collection", theme.ListIcon(), p.collection.View)
	p.bar.Offer(p.collectionPage, false)
	p.bar.OnToggled = p.toggled
	p.bar.OnShown = func() {
		p.reloadSessions()
		w.items.Update()
	}
	return p
}

func (p *sidePages) toggled(page *frame.Page, open bool) {
	switch page {
	case p.stepsPage:
		p.stepsDeclined = !open
	case p.sessionsPage:
		p.main.prefs.change(func(s *storage.Settings) { s.SidebarFolded = !open })
	}
	switch {
	case open && page == p.sessionsPage:
		p.sessions.Focus()
	case open && page == p.collectionPage:
		p.collection.Focus()
	default:
		p.main.workspace.Focus()
	}
}

func (p *sidePages) reloadSessions() {
	if p.bar.Current() == p.sessionsPage {
		p.sessions.Reload()
	}
}

func (p *sidePages) revealSteps() {
	if !p.stepsDeclined {
		p.bar.Show(p.stepsPage)
	}
}

func (p *sidePages) revealCollection() {
	if p.main.isCollection() {
		p.bar.Show(p.collectionPage)
	}
}

// puzzlesChanged brings up the list when a session gains its second puzzle.
func (p *sidePages) puzzlesChanged() {
	was := p.wasCollection
	if p.showPuzzles(); !was {
		p.revealCollection()
	}
}

// showPuzzles offers the collection's page for as long as there is a collection.
func (p *sidePages) showPuzzles() {
	w := p.main
	if p.wasCollection = w.isCollection(); p.wasCollection {
		p.collection.Refresh()
	} else if p.bar.Current() == p.collectionPage {
		p.bar.Show(nil)
		w.workspace.Focus()
	}
	p.bar.Offer(p.collectionPage, p.wasCollection)
	w.items.Update()
}
