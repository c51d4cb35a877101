// Package sessions keeps the open session saved, and lists the others.
package sessions

import (
	"cmp"
	"fmt"
	"slices"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// Every edit writes the whole session, so it keeps only so many runs, and of
// each run's solutions only so many values.
const (
	mostRuns   = 12
	mostValues = 200_000
)

// A Keeper holds the open session, and saves each change to it.
type Keeper struct {
	// OnOpened is called when another session is open, and OnNamed then too and
	// whenever the open one changes its name. OnSaved follows each write.
	OnOpened, OnNamed, OnSaved func()

	store   *storage.Store
	doc     *document.Document
	notices *notice.Bar
	saver   *autosaver
	// open lacks its history, which is the document's.
	open storage.Session
	// complaint is the last failure that was shown, so as to show it once.
	complaint string
}

// NewKeeper returns a keeper with no session open yet.
func NewKeeper(store *storage.Store, doc *document.Document, notices *notice.Bar) *Keeper {
	k := &Keeper{store: store, doc: doc, notices: notices}
	k.saver = newAutosaver(store, k.review)
	doc.Listen(func(change document.Change) {
		if !change.Loaded {
			k.changed()
		}
	})
	return k
}

// Name returns the name of the open session.
func (k *Keeper) Name() string { return k.open.Name }

// Session returns the open session as it stands.
func (k *Keeper) Session() storage.Session {
	session := k.open
	session.History, session.Position = k.doc.History(), k.doc.Position()
	return session
}

// Setup returns how the open session is to be solved.
func (k *Keeper) Setup() (solver.Strategy, widgets.Limits) {
	s := k.open
	return s.Strategy, widgets.Limits{Seed: s.Seed, Timeout: s.Timeout, Threads: s.Threads, Solutions: s.Solutions}
}

// SetSetup records how the open session is to be solved.
func (k *Keeper) SetSetup(strategy solver.Strategy, limits widgets.Limits) {
	s := &k.open
	s.Strategy, s.Seed, s.Timeout, s.Threads, s.Solutions = strategy, limits.Seed, limits.Timeout, limits.Threads, limits.Solutions
	k.changed()
}

// Runs returns the open session's runs, oldest first.
func (k *Keeper) Runs() []storage.Run { return k.open.Runs }

// AddRun records a run.
func (k *Keeper) AddRun(run storage.Run) {
	if found := run.Result.Solutions; len(found) > 1 && len(found)*len(found[0]) > mostValues {
		run.Result.Solutions, run.Result.Exhausted = slices.Clone(found[:max(1, mostValues/len(found[0]))]), false
	}
	runs := k.open.Runs
	k.open.Runs = append(slices.Clone(runs[max(0, len(runs)-mostRuns+1):]), run)
	k.changed()
}

// ForgetRuns drops the record of runs.
func (k *Keeper) ForgetRuns() {
	k.open.Runs = nil
	k.changed()
}

// Open opens a saved session. On an error the open one stays open.
func (k *Keeper) Open(name string) error {
	k.Flush()
	if unsaved, ok := k.saver.drafts()[name]; ok {
		k.adopt(unsaved.session)
		return nil
	}
	session, err := k.store.Load(name)
	if err == nil {
		k.adopt(session)
	}
	return err
}

// Start opens a new session, under its own name or else one like it.
func (k *Keeper) Start(session storage.Session) {
	k.Flush()
	name, err := k.store.Create(session)
	if err != nil {
		session.Name = k.unusedName(cmp.Or(session.Name, "Untitled"))
		k.saver.schedule(session)
	} else {
		session.Name = name
	}
	k.adopt(session)
}

func (k *Keeper) unusedName(wanted string) string {
	taken := map[string]bool{}
	for _, row := range k.list() {
		taken[row.Name] = true
	}
	name := wanted
	for n := 2; taken[name]; n++ {
		name = fmt.Sprintf("%s (%d)", wanted, n)
	}
	return name
}

// Rename gives the open session another name.
func (k *Keeper) Rename(name string) error {
	if err := k.Flush(); err != nil {
		return err
	}
	if err := k.store.Rename(k.open.Name, name); err != nil {
		return err
	}
	k.open.Name = name
	k.OnNamed()
	return nil
}

// Flush saves now what would have been saved shortly, and says what it could not.
func (k *Keeper) Flush() error {
	k.saver.flush()
	k.review()
	return k.failure()
}

// Close saves what is left. It touches no widget, so it can follow the end of
// the UI goroutine.
func (k *Keeper) Close() error {
	k.saver.close()
	k.saver.flush()
	k.rescue(func(string, string) {})
	return k.failure()
}

func (k *Keeper) changed() { k.saver.schedule(k.Session()) }

func (k *Keeper) adopt(session storage.Session) {
	history, position := session.History, session.Position
	k.open = session
	k.open.History = nil
	k.doc.Load(history, position)
	k.OnOpened()
	k.OnNamed()
}

// list returns the sessions, newest first, with those that are only in memory.
func (k *Keeper) list() []storage.Listing {
	rows, _ := k.store.List() // a folder that cannot be read shows in saving
	for name, unsaved := range k.saver.drafts() {
		if unsaved.err != nil {
			rows = slices.DeleteFunc(rows, func(row storage.Listing) bool { return row.Name == name })
			rows = slices.Insert(rows, 0, storage.Listing{Name: name, Summary: "Not saved"})
		}
	}
	return rows
}
