// Package generate is the dialog that asks what puzzles to make, and shows their
// progress until they are handed over.
package generate

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/form"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/look"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// A Destination is where a generated puzzle goes.
type Destination int

// The destinations.
const (
	NewSession Destination = iota
	InPlace
	Collection
)

func (to Destination) String() string {
	return [...]string{NewSession: "In a new session", InPlace: "In place of this puzzle", Collection: "After this puzzle, as a collection"}[to]
}

// A Host is what a Dialog needs of the editor and the window. Every function must be set.
type Host struct {
	// Symmetry returns the one to propose.
	Symmetry func() sudoku.Symmetry
	// One takes a new puzzle to where the user wants it, and opens it.
	One func(storage.Sheet, Destination)
	// Several does so for two or more. The name is for a collection of them alone.
	Several func(name string, sheets []storage.Sheet, to Destination)
	// Done follows either, with a phrase that says what was made.
	Done func(report string)
}

// A Dialog generates puzzles, and remembers the last order.
type Dialog struct {
	job.Task
	window fyne.Window
	doc    *document.Document
	host   Host
	last   *orderForm
	// progress is the dialog of the order that is being filled.
	progress *modal.Dialog
}

// New returns a dialog that starts from the puzzle of a document.
func New(window fyne.Window, doc *document.Document, host Host) *Dialog {
	d := &Dialog{window: window, doc: doc, host: host}
	doc.Listen(func(change document.Change) {
		if change.Loaded && d.Busy() { // the order was for a puzzle that has gone
			d.Drop()
			d.progress.Close()
		}
	})
	return d
}

// Ask asks what to generate. It proposes a new session, unless the grid
// is blank, or is the untouched result of the last order: then as last time.
func (d *Dialog) Ask() {
	switch sheet, last := d.doc.Sheet(), d.last; {
	case document.Blank(sheet):
		d.AskTo(InPlace)
	case last != nil && last.made.Equal(sheet.Puzzle) && sheet.Problem == "" && !document.Played(sheet):
		d.AskTo(last.to.Value())
	default:
		d.AskTo(NewSession)
	}
}

// AskTo asks what to generate, and proposes a destination.
func (d *Dialog) AskTo(to Destination) { d.ask(d.proposeOrder(to), to) }

// bookletCount is how many puzzles are proposed for a collection.
const bookletCount = "12"

// AskCollection asks what to generate, and proposes a graded collection.
func (d *Dialog) AskCollection() {
	to := NewSession
	if document.Blank(d.doc.Sheet()) {
		to = InPlace
	}
	f := d.proposeOrder(to)
	f.instance.Display(false)
	f.level.choice.Display(levelOption{detail: byGrades})
	f.count.SetText(bookletCount)
	d.ask(f, to)
}

// AskLike proposes one more puzzle of the open one's kind, and of the grade of its
// rating unless that is 0.
func (d *Dialog) AskLike(rating technique.Rating) {
	f := newOrderForm(d.doc.Sheet())
	f.variants.display(variantsOf(d.doc.Sheet().Puzzle))
	if rating > 0 {
		f.level.choice.Display(levelOption{grade: rating.Grade()})
	}
	d.ask(f, NewSession)
}

func (d *Dialog) proposeOrder(to Destination) *orderForm {
	f := newOrderForm(d.doc.Sheet())
	f.to.Display(to)
	f.symmetry.Display(d.host.Symmetry())
	if last := d.last; last != nil { // a setter tries the same order several times
		f.repeat(last)
		f.count.SetText(last.count.Text)
		// The rest of the grid is the open one's, and the two must not be mixed unasked.
		open := variantsOf(f.drawn.Puzzle)
		f.variants.display(slices.DeleteFunc(last.variants.value(), func(v sudoku.Variant) bool {
			return !document.Blank(f.drawn) && !slices.Contains(open, v)
		}))
	}
	return f
}

func (d *Dialog) ask(f *orderForm, to Destination) {
	fields, arrange := f.fields()
	arrange()
	var dialog *modal.Dialog
	dialog = modal.Show(d.window, modal.Spec{
		Title: "Generate", Confirm: "Generate", Content: form.New(fields...), Focus: f.shape.Size,
		OnConfirm: func() error {
			o, err := f.order()
			if err == nil {
				d.last = f
				d.generate(o, dialog)
			}
			return err
		},
	})
	refit := func() {
		arrange()
		dialog.Fit()
	}
	f.instance.OnChanged = func(string) { refit() }
	f.variants.resized = refit
	f.level.choice.OnChanged = func(string) {
		if f.level.choice.Value().detail == byGrades && !f.several() {
			f.count.SetText(bookletCount)
		}
		refit()
	}
	f.own.OnChanged = func(keep bool) {
		if to == NewSession && document.Unfilled(f.drawn) { // finding givens for one's own rules loses nothing
			if f.to.Display(to); keep {
				f.to.Display(InPlace)
			}
		}
		refit()
	}
}

// generate shows progress until an order is filled, is stopped, or cannot be met.
// What was made is kept. If that is nothing, the dialog that it came from returns.
func (d *Dialog) generate(o order, asked *modal.Dialog) {
	bar, tally := look.NewBar(), control.Line("")
	show := func(p batch.Progress) {
		bar.SetValue(p.Done)
		tally.SetText(fmt.Sprintf("%s of %s made. Stop keeps them.", words.Grouped(p.Made), words.Grouped(o.Count)))
	}
	show(batch.Progress{})
	control.SetVisible(tally, o.Count > 1)
	d.progress = modal.Show(d.window, modal.Spec{
		Title: "Generating…", Dismiss: "Stop", Progress: true, Content: container.NewVBox(tally, container.NewPadded(bar.View)),
		OnCancel: func() {
			if o.Count == 1 {
				d.Drop()
				asked.Reopen()
				return
			}
			d.progress.Reopen() // until what was made has arrived
			d.Stop()
		},
	})
	type state struct {
		batch.Progress
		delivery
	}
	job.StartWithUpdates(&d.Task, func(ctx context.Context, update func(state)) (state, error) {
		made, err := o.fill(ctx, func(p batch.Progress) { update(state{Progress: p}) })
		return state{delivery: made}, err
	}, func(s state) { show(s.Progress) }, func(s state, err error) {
		d.progress.Close()
		if errors.Is(err, context.Canceled) {
			err = nil
		}
		if len(s.sheets) == 0 {
			asked.Reopen()
			asked.Complain(err)
			return
		}
		if d.deliver(o, s.delivery); err != nil {
			modal.Error(d.window, fmt.Sprintf("Made %s of %s", words.Grouped(len(s.sheets)), words.GroupedCount(o.Count, "puzzle")), err)
		}
	})
}

func (d *Dialog) deliver(o order, made delivery) {
	if len(made.sheets) == 1 {
		d.last.made = made.sheets[0].Puzzle
		d.host.One(made.sheets[0], o.to)
	} else {
		d.host.Several(made.name, made.sheets, o.to)
	}
	d.host.Done(o.report(made))
}
