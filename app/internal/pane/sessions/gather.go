package sessions

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// A gathering asks which sessions to copy into a new collection.
type gathering struct {
	// rows are those of all that match the search.
	all, rows []storage.Listing
	// chosen has their names, in the order in which they were ticked.
	chosen       []string
	search, name *control.Entry
	list         *control.List
	tally        *widget.Label
}

// AskToGather asks for some sessions and a name, and hands over copies of their
// puzzles. The sessions stay as they are.
func (l *List) AskToGather(accept func(name string, items []*storage.Item)) {
	l.keeper.leave()
	g := newGathering(l.keeper.list())
	g.search.OnSubmitted = func(string) { l.window.Canvas().Focus(g.list) }
	var dialog *modal.Dialog
	dialog = modal.Show(l.window, modal.Spec{
		Title: "Gather sessions into a collection", Confirm: "Gather", Content: g.content(), Focus: g.search, Width: 38, Height: 30,
		OnConfirm: func() error {
			if len(g.chosen) == 0 {
				return errors.New("tick the sessions to gather")
			}
			var items []*storage.Item
			names, load := slices.Clone(g.chosen), l.keeper.loader()
			l.jobs.Run("Gathering", func(ctx context.Context) (err error) {
				items, err = gather(ctx, names, load)
				return err
			}, func(err error) {
				if err != nil {
					dialog.Reopen()
					dialog.Complain(err)
					return
				}
				accept(cmp.Or(strings.TrimSpace(g.name.Text), g.name.PlaceHolder), items)
			})
			return nil
		},
	})
}

func newGathering(sessions []storage.Listing) *gathering {
	g := &gathering{search: control.NewEntry(), name: control.NewEntry(), tally: control.Line("")}
	g.all = slices.DeleteFunc(sessions, func(row storage.Listing) bool { return row.Err != nil })
	g.search.PlaceHolder, g.name.PlaceHolder = "Search by name or kind", "Collection"
	g.list = control.NewList(func() int { return len(g.rows) }, func() fyne.CanvasObject {
		tick, summary := widget.NewIcon(nil), widget.NewLabel("")
		summary.Importance = widget.LowImportance
		return container.New(layout.NewBorderLayout(nil, nil, tick, summary), tick, control.Line(""), summary)
	}, g.fillRow)
	g.list.OnSelected = func(i int) {
		g.list.Unselect(i)
		g.toggle(g.rows[i : i+1])
	}
	g.search.OnChanged = func(string) { g.filter() }
	g.filter()
	return g
}

func (g *gathering) content() fyne.CanvasObject {
	all := control.NewButton("All shown", nil, func() { g.toggle(g.rows) })
	name := container.New(layout.NewFormLayout(), widget.NewLabel("Name"), g.name)
	return control.Border(g.search, container.NewVBox(control.Border(nil, nil, nil, all, g.tally), name), nil, nil, g.list)
}

func (g *gathering) filter() {
	g.rows = slices.DeleteFunc(slices.Clone(g.all), func(row storage.Listing) bool { return !matches(row, g.search.Text) })
	g.refresh()
}

// toggle ticks some rows, from the oldest, or unticks them if all are ticked.
func (g *gathering) toggle(rows []storage.Listing) {
	before := len(g.chosen)
	for _, row := range slices.Backward(rows) {
		if !slices.Contains(g.chosen, row.Name) {
			g.chosen = append(g.chosen, row.Name)
		}
	}
	if len(g.chosen) == before {
		g.chosen = slices.DeleteFunc(g.chosen, func(name string) bool {
			return slices.ContainsFunc(rows, func(row storage.Listing) bool { return row.Name == name })
		})
	}
	g.refresh()
}

func (g *gathering) refresh() {
	text := "Tick sessions, in the order that you want."
	if len(g.chosen) > 0 {
		text = words.Count(len(g.chosen), "session") + " to copy, in the order ticked."
	}
	g.tally.SetText(text)
	g.list.Refresh()
}

func (g *gathering) fillRow(i int, object fyne.CanvasObject) {
	row, parts := g.rows[i], object.(*fyne.Container).Objects
	tick, name := theme.CheckButtonIcon(), words.OnOneLine(row.Name)
	if place := slices.Index(g.chosen, row.Name); place >= 0 {
		tick, name = theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon()), fmt.Sprintf("%d. %s", place+1, name)
	}
	parts[0].(*widget.Icon).SetResource(tick)
	parts[1].(*widget.Label).SetText(name)
	parts[2].(*widget.Label).SetText(row.Summary)
	object.Refresh()
}

// loader returns a way for any goroutine to read the sessions as they stand now.
func (k *Keeper) loader() func(name string) (storage.Session, error) {
	open, drafts := k.Session(), k.saver.drafts()
	return func(name string) (storage.Session, error) {
		if name == open.Name {
			return open, nil
		}
		if unsaved, ok := drafts[name]; ok {
			return unsaved.session, nil
		}
		return k.store.Load(name)
	}
}

// gather returns the puzzles of some sessions as they were set: without a player's
// work, a solution on show, history or runs. An untitled puzzle that is alone in a
// session takes the session's name, if somebody chose that.
func gather(ctx context.Context, names []string, load func(string) (storage.Session, error)) (items []*storage.Item, err error) {
	cells := 0
	for _, name := range names {
		session, err := load(name)
		if err = cmp.Or(ctx.Err(), err); err != nil {
			return nil, err
		}
		all := session.Items()
		for _, item := range all {
			s := item.Sheet()
			if s.Problem != "" && s.Model == nil {
				return nil, fmt.Errorf("a collection holds only Sudokus, models and graphs, and “%s” is none of them", name)
			}
			if cells += s.Cells(); cells > storage.MaxCollectionCells {
				return nil, fmt.Errorf("a collection holds at most %d million cells, and these sessions have more", storage.MaxCollectionCells/1_000_000)
			}
			sheet := storage.Sheet{Puzzle: s.Puzzle, Problem: s.Problem, Model: s.Model, Title: s.Title, Author: s.Author, Text: s.Text, Symbols: s.Symbols}
			if sheet.Title == "" && len(all) == 1 && !naming.Automatic(name) {
				sheet.Title = name
			}
			// A solution on show will not do for an answer, as it may be one of several.
			details := storage.Details{Answer: item.Details().Answer}
			items = append(items, storage.NewItem(storage.Work{History: []storage.Sheet{sheet}, Details: details}))
		}
	}
	return items, nil
}
