package editor

import (
	"context"
	"errors"
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/widgets"
)

// A Destination is where a generated puzzle goes.
type Destination int

// The destinations.
const (
	NewSession Destination = iota
	InPlace
	Collection
)

func (d Destination) String() string {
	return [...]string{NewSession: "In a new session", InPlace: "In place of this puzzle", Collection: "After this puzzle, as a collection"}[d]
}

// AskGenerate asks what to generate. It proposes a new session, unless the grid
// is blank, or is the untouched result of the last order: then as last time.
func (e *Editor) AskGenerate() {
	switch sheet, last := e.doc.Sheet(), e.lastOrder; {
	case document.Blank(sheet):
		e.AskGenerateTo(InPlace)
	case last != nil && last.made.Equal(sheet.Puzzle) && sheet.Problem == "" && !document.Played(sheet):
		e.AskGenerateTo(last.to.value())
	default:
		e.AskGenerateTo(NewSession)
	}
}

// AskGenerateTo asks what to generate, and proposes a destination.
func (e *Editor) AskGenerateTo(to Destination) { e.askGenerate(e.proposeOrder(to), to) }

// bookletCount is how many puzzles are proposed for a collection.
const bookletCount = "12"

// AskGenerateCollection asks what to generate, and proposes a graded collection.
func (e *Editor) AskGenerateCollection() {
	to := NewSession
	if document.Blank(e.doc.Sheet()) {
		to = InPlace
	}
	form := e.proposeOrder(to)
	form.instance.display(false)
	form.level.choice.display(levelOption{detail: byGrades})
	form.count.SetText(bookletCount)
	e.askGenerate(form, to)
}

func (e *Editor) proposeOrder(to Destination) *orderForm {
	form := newOrderForm(e.doc.Sheet())
	form.to.display(to)
	form.symmetry.display(e.options.Symmetry)
	if last := e.lastOrder; last != nil { // a setter tries the same order several times
		form.repeat(last)
		form.count.SetText(last.count.Text)
	}
	return form
}

func (e *Editor) askGenerate(form *orderForm, to Destination) {
	fields, arrange := form.fields()
	arrange()
	var dialog *modal.Dialog
	dialog = modal.Show(e.window, modal.Spec{
		Title: "Generate", Confirm: "Generate", Content: newForm(fields...), Focus: form.shape.size,
		OnConfirm: func() error {
			o, err := form.order()
			if err == nil {
				e.lastOrder = form
				e.generate(o, dialog)
			}
			return err
		},
	})
	form.shape.size.SelectAll()
	refit := func() {
		arrange()
		dialog.Fit()
	}
	form.instance.OnChanged = func(string) { refit() }
	form.variants.resized = refit
	form.level.choice.OnChanged = func(string) {
		if form.level.choice.value().detail == byGrades && !form.several() {
			form.count.SetText(bookletCount)
		}
		refit()
	}
	form.own.OnChanged = func(keep bool) {
		if to == NewSession && document.Unfilled(form.drawn) { // finding givens for one's own rules loses nothing
			if form.to.display(to); keep {
				form.to.display(InPlace)
			}
		}
		refit()
	}
}

// generate shows progress until an order is filled, is stopped, or cannot be met.
// What was made is kept. If that is nothing, the dialog that it came from returns.
func (e *Editor) generate(o order, asked *modal.Dialog) {
	bar, tally := widget.NewProgressBar(), control.Line("")
	show := func(p batch.Progress) {
		bar.SetValue(p.Done)
		tally.SetText(fmt.Sprintf("%s of %s made. Stop keeps them.", words.Grouped(p.Made), words.Grouped(o.Count)))
	}
	show(batch.Progress{})
	control.SetVisible(tally, o.Count > 1)
	var progress *modal.Dialog
	progress = modal.Show(e.window, modal.Spec{
		Title: "Generating…", Dismiss: "Stop", Progress: true, Content: container.NewVBox(tally, container.NewPadded(bar)),
		OnCancel: func() {
			if o.Count == 1 {
				e.generator.Drop()
				asked.Reopen()
				return
			}
			progress.Reopen() // until what was made has arrived
			e.generator.Stop()
		},
	})
	type state struct {
		batch.Progress
		delivery
	}
	job.StartWithUpdates(&e.generator, func(ctx context.Context, update func(state)) (state, error) {
		d, err := o.fill(ctx, func(p batch.Progress) { update(state{Progress: p}) })
		return state{delivery: d}, err
	}, func(s state) { show(s.Progress) }, func(s state, err error) {
		progress.Close()
		if errors.Is(err, context.Canceled) {
			err = nil
		}
		if len(s.sheets) == 0 {
			asked.Reopen()
			asked.Complain(err)
			return
		}
		if e.deliver(o, s.delivery); err != nil {
			modal.Error(e.window, fmt.Sprintf("Made %s of %s", words.Grouped(len(s.sheets)), words.GroupedCount(o.Count, "puzzle")), err)
		}
	})
}

func (e *Editor) deliver(o order, d delivery) {
	if len(d.sheets) == 1 {
		e.lastOrder.made = d.sheets[0].Puzzle
		e.host.Generated(d.sheets[0], o.to)
		e.judge.report("Generated: "+d.name, nil)
	} else {
		e.host.GeneratedSeveral(d.name, d.sheets, o.to)
		e.judge.report(fmt.Sprintf("Generated %s: %s", words.Grouped(len(d.sheets)), d.name), nil)
	}
	e.use(widgets.GivenTool)
	e.Focus()
}
