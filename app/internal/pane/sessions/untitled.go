package sessions

import (
	"errors"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/storage"
)

// untitled reports whether a session has a name such as release 1.0 gave.
func untitled(row storage.Listing) bool {
	return row.Err == nil && !row.Modified.IsZero() && strings.HasPrefix(row.Name, "Untitled") && naming.Automatic(row.Name)
}

// NameUntitled names such sessions as new ones are named, with the time of their
// last change. It is never done unasked, as a command may know them by name.
func (l *List) NameUntitled() {
	var failures []error
	taken := l.keeper.takenNames()
	for _, row := range slices.Backward(l.keeper.list()) { // renaming makes each the newest
		if untitled(row) {
			failures = append(failures, l.keeper.nameByContent(row, taken))
		}
	}
	l.Reload()
	l.Focus()
	if err := errors.Join(failures...); err != nil {
		modal.Error(l.window, "Cannot name every session", err)
	}
}

// nameByContent keeps taken up to date, as listing the sessions reads every file.
func (k *Keeper) nameByContent(row storage.Listing, taken map[string]bool) (err error) {
	session, rename := k.Session(), k.Rename
	if row.Name != k.Name() {
		if session, err = k.store.Load(row.Name); err != nil {
			return err
		}
		rename = func(name string) error { return k.store.Rename(row.Name, name) }
	}
	name := nameLike(naming.Of(session.Sheet(), row.Modified), taken)
	if err = rename(name); err == nil {
		delete(taken, row.Name)
		taken[name] = true
	}
	return err
}
