package sessions

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// A List shows every session. Picking one opens it, and the buttons under the
// list act on the open one.
type List struct {
	View fyne.CanvasObject

	window fyne.Window
	keeper *Keeper
	rows   []storage.Listing
	list   *control.List
	// undo restores the session that was deleted last.
	undo func()
}

// NewList returns a list that is empty until Reload.
func NewList(window fyne.Window, keeper *Keeper) *List {
	l := &List{window: window, keeper: keeper}
	l.list = control.NewList(func() int { return len(l.rows) }, newRow, l.fillRow)
	l.list.OnSelected = l.pick
	l.View = container.NewBorder(nil, container.NewHBox(
		control.NewButton("Rename…", nil, l.AskToRename),
		control.NewButton("Duplicate", nil, l.Duplicate),
		control.NewButton("Delete", nil, func() { l.Delete(keeper.Name()) }),
	), nil, nil, l.list)
	return l
}

// Focus gives the list the keyboard.
func (l *List) Focus() { l.window.Canvas().Focus(l.list) }

// Reload lists the sessions afresh.
func (l *List) Reload() {
	l.rows = l.keeper.list()
	if i := slices.IndexFunc(l.rows, func(row storage.Listing) bool { return row.Name == l.keeper.Name() }); i >= 0 {
		l.list.Select(i)
	} else {
		l.list.UnselectAll()
	}
	l.list.Refresh()
}

func (l *List) pick(i int) {
	name := l.rows[i].Name
	if name == l.keeper.Name() {
		return
	}
	err := l.keeper.Open(name)
	if err == nil {
		return
	}
	l.Reload()
	modal.Show(l.window, modal.Spec{
		Title: "Cannot open the session", Content: control.Paragraph(control.Sentence(err.Error()) + " Its file has been left as it is."),
		Dismiss: "Close", Extra: "Delete it", OnExtra: func() { l.Delete(name) },
	})
}

// AskToRename asks for another name for the open session.
func (l *List) AskToRename() {
	modal.AskName(l.window, "Rename the session", l.keeper.Name(), "Rename", func(name string) error {
		return l.keeper.Rename(strings.TrimSpace(name))
	})
}

// Duplicate opens a copy of the open session.
func (l *List) Duplicate() { l.keeper.Start(l.keeper.Session()) }

// Delete deletes a session, and offers to undo that.
func (l *List) Delete(name string) {
	k := l.keeper
	k.leave() // what is restored should be up to date
	deleted, err := k.store.Delete(name)
	if err != nil {
		modal.Error(l.window, "Cannot delete the session", err)
		return
	}
	k.saver.drop(name)
	if name == k.Name() {
		OpenLatest(k, "", storage.NewSession("Untitled", storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})}))
	}
	l.undo = func() { l.restore(deleted) }
	k.OnSaved()
	k.notices.Post(notice.Notice{Topic: notice.General, Text: fmt.Sprintf("Deleted “%s”.", name), Verb: "Undo", Action: l.UndoDelete})
}

// CanUndoDelete reports whether there is a session to bring back.
func (l *List) CanUndoDelete() bool { return l.undo != nil }

// UndoDelete brings back the session that was deleted last, and opens it.
func (l *List) UndoDelete() {
	if undo := l.undo; undo != nil {
		l.undo = nil
		undo()
	}
}

func (l *List) restore(deleted storage.Deleted) {
	name, err := l.keeper.store.Restore(deleted)
	if err == nil {
		err = l.keeper.Open(name)
	}
	l.Reload()
	if err != nil {
		modal.Error(l.window, "Cannot open the restored session", err)
	}
}

// OpenLatest opens the session of some name. Failing that, it opens the newest
// one that it can, or else starts a new one. It reports a damaged first choice.
func OpenLatest(k *Keeper, name string, otherwise storage.Session) {
	if name != "" {
		err := k.Open(name)
		if err == nil {
			return
		}
		if !errors.Is(err, fs.ErrNotExist) {
			defer k.notices.Post(notice.Notice{Topic: notice.General, Warning: true, Text: control.Sentence(err.Error()) + " Its file has been left as it is."})
		}
	}
	for _, row := range k.list() {
		if k.Open(row.Name) == nil {
			return
		}
	}
	k.Start(otherwise)
}

func newRow() fyne.CanvasObject {
	details := control.Hint("")
	details.Wrapping, details.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	return control.Lines(control.Line(""), details)
}

func (l *List) fillRow(i int, object fyne.CanvasObject) {
	row, parts := l.rows[i], object.(*fyne.Container).Objects
	name, details := parts[0].(*widget.Label), parts[1].(*widget.Label)
	name.Text = strings.Join(strings.Fields(row.Name), " ")
	details.Text, details.Importance = row.Summary+" · "+when(row.Modified, time.Now()), widget.LowImportance
	switch {
	case row.Err != nil:
		details.Text, details.Importance = "Cannot be opened", widget.DangerImportance
	case row.Modified.IsZero():
		details.Text, details.Importance = row.Summary, widget.WarningImportance
	}
	object.Refresh()
}

func when(moment, now time.Time) string {
	switch {
	case moment.Year() != now.Year():
		return moment.Format("2 Jan 2006")
	case moment.YearDay() != now.YearDay():
		return moment.Format("2 Jan")
	}
	return moment.Format("15:04")
}
