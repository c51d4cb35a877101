package app

import (
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/pane/collection"
	"fixpoint/app/internal/pane/exportdialog"
	"fixpoint/app/internal/pane/sessions"
	"fixpoint/app/internal/ui/frame"
	"fixpoint/storage"
	"fixpoint/storage/formats"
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
	// collectionName is empty until one is opened. Its puzzles are shown in
	// one session, which is named collectionSession.
	collectionName, collectionSession string
}

func newSidePages(w *window) *sidePages {
	p := &sidePages{main: w, bar: frame.NewSidebar(), sessions: sessions.NewList(w.native, w.keeper)}
	p.collection = collection.NewPane(collection.Host{Config: w.solving.config, Browse: p.browse, Solved: p.solved, Export: p.export})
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
	if open && page == p.sessionsPage {
		p.sessions.Focus()
	} else {
		p.main.workspace.Focus()
	}
}

func (p *sidePages) reloadSessions() {
	if p.bar.Current() == p.sessionsPage {
		p.sessions.Reload()
	}
}

// sessionNamed follows a change of the open session, or of its name.
func (p *sidePages) sessionNamed() {
	p.reloadSessions()
	if p.collectionSession != "" && p.collectionSession != p.main.keeper.Name() {
		p.collectionSession = ""
		p.collection.Unselect()
	}
}

func (p *sidePages) revealSteps() {
	if !p.stepsDeclined {
		p.bar.Show(p.stepsPage)
	}
}

func (p *sidePages) hasCollection() bool { return p.collectionName != "" }

func (p *sidePages) list(name string, entries []formats.Entry) {
	p.collectionName, p.collectionSession = name, ""
	p.bar.Offer(p.collectionPage, true)
	p.bar.Show(p.collectionPage)
	p.collection.Show(name, entries)
	p.main.items.Update()
}

// browse shows a puzzle of the collection, and never in place of other work.
func (p *sidePages) browse(entry formats.Entry) {
	w := p.main
	if w.keeper.Name() == p.collectionSession {
		w.doc.Replace(solvedSheet(entry))
	} else {
		w.start(storage.NewSession(p.collectionName, solvedSheet(entry)))
		p.collectionSession = w.keeper.Name()
	}
	w.opener.Remark(entry)
}

func (p *sidePages) solved(entry formats.Entry) {
	if doc := p.main.doc; entry.Solution != nil && doc.Sheet().Solution == nil && doc.Sheet().Puzzle.Equal(entry.Puzzle) {
		doc.SetSolution(entry.Solution)
	}
}

func (p *sidePages) export(name string, entries []formats.Entry) {
	sheets := make([]storage.Sheet, len(entries))
	for i, entry := range entries {
		sheets[i] = solvedSheet(entry)
	}
	p.main.export.Sheets(exportdialog.List, name, sheets...)
}

func solvedSheet(entry formats.Entry) storage.Sheet {
	sheet := storage.NewSheet(entry)
	sheet.Solution = entry.Solution
	return sheet
}
