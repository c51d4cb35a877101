// Package sessions keeps the open session saved, and lists the others.
package sessions

import (
	"cmp"
	"fmt"
	"slices"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Keeper holds the open session, and saves each change to it.
type Keeper struct {
	// OnOpened is called when another session is open, and OnNamed then too and
	// whenever the open one changes its name. OnSaved follows each write.
	OnOpened, OnNamed, OnSaved func()
	// OnLeaving is the last chance to change the open session.
	OnLeaving func()

	store   *storage.Store
	puzzles *puzzles.List
	notices *notice.Bar
	saver   *autosaver
	// open lacks its puzzles, which are the list's.
	open storage.Session
	// complaint is the last failure that was shown, so as to show it once.
	complaint string
}

// NewKeeper returns a keeper with no session open yet.
func NewKeeper(store *storage.Store, list *puzzles.List, notices *notice.Bar) *Keeper {
	k := &Keeper{store: store, puzzles: list, notices: notices}
	k.saver = newAutosaver(store, k.review)
	list.Listen(k.changed)
	return k
}

// Name returns the name of the open session.
func (k *Keeper) Name() string { return k.open.Name }

// Session returns the open session as it stands.
func (k *Keeper) Session() storage.Session { return k.puzzles.Into(k.open) }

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

// leave saves the open session as it is left. A failure has been shown, and is
// no bar: the session stays in memory.
func (k *Keeper) leave() {
	k.OnLeaving()
	_ = k.Flush()
}

// Open opens a saved session. On an error the open one stays open.
func (k *Keeper) Open(name string) error {
	k.leave()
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
	k.leave()
	name, err := k.store.Create(session)
	if err != nil {
		session.Name = k.unusedName(cmp.Or(session.Name, "Untitled"))
		k.saver.schedule(session)
	} else {
		session.Name = name
	}
	k.adopt(session)
}

func (k *Keeper) takenNames() map[string]bool {
	taken := map[string]bool{}
	for _, row := range k.list() {
		taken[row.Name] = true
	}
	return taken
}

func (k *Keeper) unusedName(wanted string) string { return nameLike(wanted, k.takenNames()) }

// nameLike numbers a name until it is not taken.
func nameLike(wanted string, taken map[string]bool) string {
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

// RenameLike gives the open session a name, or one like it if that is taken. If
// it cannot, the old name will do.
func (k *Keeper) RenameLike(name string) { _ = k.Rename(k.unusedName(name)) }

// Flush saves now what would have been saved shortly, and says what it could not.
func (k *Keeper) Flush() error {
	k.saver.flush()
	k.review()
	return k.failure()
}

// Close saves what is left, once finish has made the last changes. It touches
// no widget, so it can follow the end of the UI goroutine.
func (k *Keeper) Close(finish func()) error {
	k.saver.close()
	finish()
	k.saver.flush()
	k.rescue(func(string, string) {})
	return k.failure()
}

func (k *Keeper) changed() { k.saver.schedule(k.Session()) }

func (k *Keeper) adopt(session storage.Session) {
	k.open = session.WithWork(storage.Work{})
	k.open.Before, k.open.After, k.open.Removed = nil, nil, nil
	k.puzzles.Load(session)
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
