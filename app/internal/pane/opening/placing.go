package opening

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// start opens a reading as a new session.
func (o *Opener) start(from source, got reading) {
	switch {
	case got.session != nil:
		got.session.Name = cmp.Or(got.session.Name, from.title)
		o.Host.Start(*got.session)
	case len(got.entries) > 1:
		o.Host.Start(storage.Session{Name: from.title}.WithItems(itemsOf(got.entries), 0))
	default:
		o.Host.Start(storage.Session{Name: nameOf(from, got.entries[0])}.WithItems(itemsOf(got.entries), 0))
	}
}

// single gives take a single puzzle. Anything more starts a session.
func (o *Opener) single(take func(storage.Sheet, storage.Details)) func(source, reading) {
	return func(from source, got reading) {
		if len(got.entries) == 1 {
			take(storage.NewSheet(got.entries[0]), detailsOf(got.entries[0]))
		} else {
			o.start(from, got)
		}
	}
}

func (o *Opener) add(from source, got reading) {
	switch {
	case got.session == nil:
		o.Host.Add(itemsOf(got.entries)...)
	case got.session.Sheet().Problem == "" || got.session.Sheet().Model != nil:
		o.Host.Add(got.session.Items()...)
	default:
		modal.Error(o.Window, "Cannot add "+from.name, errors.New("a collection holds only Sudokus, models and graphs"))
	}
}

// detailsOf returns what a file says of a puzzle, and its sheet does not hold.
func detailsOf(entry formats.Entry) storage.Details {
	return storage.Details{Answer: entry.Solution, Warnings: entry.Warnings}
}

// itemsOf leaves out the assumptions that the first entry has. They are stated
// on opening, and are often those of every puzzle in the file.
func itemsOf(entries []formats.Entry) []*storage.Item {
	items := make([]*storage.Item, len(entries))
	for i, entry := range entries {
		details := detailsOf(entry)
		for _, a := range entry.Assumptions {
			if !slices.ContainsFunc(entries[0].Assumptions, func(first formats.Assumption) bool { return first.Text == a.Text }) {
				details.Assumptions = append(details.Assumptions, a.Text)
			}
		}
		items[i] = storage.NewItem(storage.Work{History: []storage.Sheet{storage.NewSheet(entry)}, Details: details})
	}
	return items
}

// nameOf adds the size to a file's name that is a mere number, as in benchmarks.
func nameOf(from source, entry formats.Entry) string {
	if entry.Title == "" && strings.Trim(from.title, "0123456789") == "" {
		return fmt.Sprintf("%d×%[1]d, %s", entry.Puzzle.Side, from.name)
	}
	return cmp.Or(entry.Title, from.title)
}
