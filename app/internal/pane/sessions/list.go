package sessions

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A List shows the sessions that match a search. Picking one opens it, and the
// buttons under the list act on the open one.
type List struct {
	View fyne.CanvasObject

	window fyne.Window
	jobs   *job.Runner
	keeper *Keeper
	// asked counts the calls of Open, so that only the last one opens its session.
	asked int
	// rows are those of all that match the search.
	all, rows  []storage.Listing
	search     *control.Entry
	none       *widget.Label
	nameAll    *control.Button
	list       *control.List
	thumbnails *thumbnails
	// undo restores the session that was deleted last.
	undo func()
}

// NewList returns a list of the sessions in a folder, which is empty until Reload.
func NewList(window fyne.Window, jobs *job.Runner, keeper *Keeper, folder string) *List {
	l := &List{window: window, jobs: jobs, keeper: keeper, search: control.NewEntry(), none: control.Hint("No session matches.")}
	l.list = control.NewList(func() int { return len(l.rows) }, newRow, l.fillRow)
	l.list.OnSelected = l.pick
	l.list.OnTypedRune = func(r rune) {
		window.Canvas().Focus(l.search)
		l.search.TypedRune(r)
	}
	l.thumbnails = &thumbnails{store: storage.NewStore(folder), drawn: l.list.Refresh, pictures: map[string]thumbnail{}}
	l.search.PlaceHolder = "Search by name or kind"
	l.search.OnChanged = func(string) { l.filter() }
	l.search.OnSubmitted = func(string) {
		if len(l.rows) > 0 {
			l.Focus()
			l.list.Select(0)
		}
	}
	l.nameAll = control.NewButton("Name the untitled ones", nil, l.NameUntitled)
	l.View = control.Border(l.search, container.NewVBox(l.nameAll, container.NewHBox(
		control.NewButton("Rename…", nil, l.AskToRename),
		control.NewButton("Duplicate", nil, l.Duplicate),
		control.NewButton("Delete", nil, func() { l.Delete(keeper.Name()) }),
	)), nil, nil, container.NewStack(l.list, l.none))
	return l
}

// Focus gives the list the keyboard.
func (l *List) Focus() { l.window.Canvas().Focus(l.list) }

// Reload lists the sessions afresh.
func (l *List) Reload() {
	l.all = l.keeper.list()
	l.thumbnails.keepOnly(l.all)
	if some := slices.ContainsFunc(l.all, untitled); some != l.nameAll.Visible() {
		control.SetVisible(l.nameAll, some)
		l.View.Refresh()
	}
	l.filter()
}

// Close waits for the picture that is being drawn.
func (l *List) Close() { l.thumbnails.close() }

func (l *List) filter() {
	l.rows = slices.DeleteFunc(slices.Clone(l.all), func(row storage.Listing) bool { return !matches(row, l.search.Text) })
	control.SetVisible(l.none, len(l.rows) == 0)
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
	// The open session stays marked until the other has taken its place.
	offset := l.list.GetScrollOffset()
	l.filter()
	l.list.ScrollToOffset(offset)
	l.Open(name, func() {})
}

// Open opens another session, and then calls opened. It reads the file as a job:
// for a solution of a large model, that takes seconds.
func (l *List) Open(name string, opened func()) {
	l.asked++
	k := l.keeper
	done := func(err error) {
		if l.complain(name, err); err == nil {
			opened()
		}
	}
	if _, unsaved := k.saver.drafts()[name]; unsaved {
		done(k.Open(name))
		return
	}
	var session storage.Session
	asked, left := l.asked, k.Name()
	l.jobs.Run("Opening the session", func(context.Context) (err error) {
		session, err = k.store.Load(name)
		return err
	}, func(err error) {
		if asked != l.asked || left != k.Name() {
			return
		}
		if err == nil {
			k.leave()
			k.adopt(session)
		}
		done(err)
	})
}

func (l *List) complain(name string, err error) {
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
func (l *List) Duplicate() {
	session, taken := l.keeper.Session(), l.keeper.takenNames()
	session.Name = naming.OfCopy(session.Name, func(name string) bool { return taken[name] })
	l.keeper.Start(session)
}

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
		blank := storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})}
		OpenLatest(k, "", storage.NewSession(naming.Of(blank, time.Now()), blank))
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
	if l.Reload(); err != nil {
		modal.Error(l.window, "Cannot restore the session", err)
		return
	}
	l.Open(name, func() {})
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

func (l *List) fillRow(i int, object fyne.CanvasObject) {
	listing := l.rows[i]
	pixels := int(thumbnailSide * theme.TextSize() * l.window.Canvas().Scale())
	version := thumbnailVersion{listing.Modified, pixels, theme.Color(theme.ColorNameBackground)}
	request := thumbnailRequest{name: listing.Name, version: version, theme: widgets.DrawingTheme()}
	if listing.Name == l.keeper.Name() {
		request.sheet = new(l.keeper.Session().Sheet())
	}
	object.(*row).show(listing, l.thumbnails.get(request))
}

// matches reports whether every word of a search is in a session's name or
// summary. An x stands for the × of a size.
func matches(listing storage.Listing, search string) bool {
	plain := func(text string) string { return strings.ReplaceAll(strings.ToLower(text), "×", "x") }
	text := plain(listing.Name + " " + listing.Summary)
	for word := range strings.FieldsSeq(plain(search)) {
		if !strings.Contains(text, word) {
			return false
		}
	}
	return true
}
