package app

import (
	"fmt"
	"strings"
	"time"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/pane/generate"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/storage"
)

// This file says where a puzzle goes that has been pasted, generated or added.
// None takes the place of somebody's work unless they ask for that.

// start opens a new session, ready for typing.
func (w *window) start(session storage.Session) {
	w.keeper.Start(session)
	w.side.revealCollection()
	w.workspace.Focus()
}

func (w *window) pasted(sheet storage.Sheet, details storage.Details) {
	if document.Blank(w.doc.Sheet()) {
		w.replace(sheet, details)
	} else {
		w.startBeside(naming.OfPasted(sheet, time.Now()), itemOf(sheet, details))
	}
}

func (w *window) generated(sheet storage.Sheet, to generate.Destination) {
	switch to {
	case generate.NewSession:
		w.startBeside(sheet.Title, itemOf(sheet, storage.Details{}))
	case generate.InPlace:
		w.replace(sheet, storage.Details{})
	case generate.Collection:
		w.addSheet(sheet)
	}
}

// generatedSeveral opens the first of some puzzles. The name is for a collection of them alone.
func (w *window) generatedSeveral(name string, sheets []storage.Sheet, to generate.Destination) {
	items := make([]*storage.Item, len(sheets))
	for i, sheet := range sheets {
		items[i] = itemOf(sheet, storage.Details{})
	}
	switch to {
	case generate.NewSession:
		w.startBeside(name, items...)
	case generate.InPlace:
		if !w.isCollection() && naming.Automatic(w.keeper.Name()) {
			w.keeper.RenameLike(name)
		}
		first := w.puzzles.Index()
		w.puzzles.Replace(sheets[0], storage.Details{})
		w.add(items[1:]...)
		w.puzzles.Open(first)
	case generate.Collection:
		w.add(items...)
	}
}

func (w *window) gathered(name string, items []*storage.Item) { w.startBeside(name, items...) }

// startBeside opens a new session that is solved in the same way as the open one.
func (w *window) startBeside(name string, items ...*storage.Item) {
	left, session := w.keeper.Name(), storage.Session{Name: name}.WithItems(items, 0)
	now := w.keeper.Session()
	session.Strategy, session.Seed, session.Timeout, session.Threads, session.Solutions = strategyToPassOn(now), now.Seed, now.Timeout, now.Threads, now.Solutions
	w.start(session)
	w.notices.Post(notice.Notice{
		Topic: notice.General, Brief: true, Text: fmt.Sprintf("This is a new session. “%s” is as you left it.", left),
		Verb: "Go back", Action: func() { w.reopen(left) },
	})
}

func (w *window) reopen(name string) {
	w.side.sessions.Open(name, func() {
		w.side.revealCollection()
		w.workspace.Focus()
	})
}

// replace puts a sheet in the open one's place, as a step that can be undone. A
// session that nobody has named is named again, if its name no longer fits.
func (w *window) replace(sheet storage.Sheet, details storage.Details) {
	w.puzzles.Replace(sheet, details)
	old, name := w.keeper.Name(), naming.Of(sheet, time.Now())
	if kind, _, _ := strings.Cut(name, ","); !w.isCollection() && naming.Automatic(old) && !strings.HasPrefix(old, kind) {
		w.keeper.RenameLike(name)
	}
}

// followTitle gives the session its puzzle's new title, unless it has a name of its own.
func (w *window) followTitle() {
	if title := w.doc.Sheet().Title; title != "" && !w.isCollection() && naming.Automatic(w.keeper.Name()) {
		w.keeper.RenameLike(title)
	}
}

// add puts puzzles after the open one, which makes its session a collection.
func (w *window) add(items ...*storage.Item) {
	if err := w.puzzles.Add(items...); err != nil {
		modal.Error(w.native, "Cannot add to the collection", err)
	}
	w.workspace.Focus()
}

func (w *window) addSheet(sheet storage.Sheet) { w.add(itemOf(sheet, storage.Details{})) }

func itemOf(sheet storage.Sheet, details storage.Details) *storage.Item {
	return storage.NewItem(storage.Work{History: []storage.Sheet{sheet}, Details: details})
}
