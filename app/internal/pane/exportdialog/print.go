package exportdialog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// A printDialog shows the pages of a PDF beside the choices that make them.
type printDialog struct {
	*Exporter
	// name is the session's, and puzzleName is for a file of the open puzzle alone.
	name, puzzleName string

	dialog    *modal.Dialog
	form      *printForm
	preview   *preview
	printouts [Walkthrough + 1]printout

	preparing, layingOut *job.Task
	// sought is what is being prepared, or has been. stopped says that the user
	// ended that, and failure is why it failed.
	sought  search
	stopped bool
	failure error

	count    *widget.Label
	progress *widget.ProgressBar
	stop     *control.Button
	// work holds those three, and side the column that they are in.
	work, side *fyne.Container
	remarks    *widget.Label
}

// A search is the choices that decide what must be prepared.
type search struct {
	subject   Subject
	puzzles   booklet.Selection
	solutions bool
}

// seedInName ends the name of a generated session, and is no part of a title.
var seedInName = regexp.MustCompile(`, seed \d+( \(\d+\))*$`)

// Print previews a PDF of a session's sheets, or of the open one, and asks where to write it.
func (e *Exporter) Print(subject Subject, name string, sheets []storage.Sheet, open int) {
	e.newPrintDialog(subject, name, sheets, open).start()
}

func (e *Exporter) newPrintDialog(subject Subject, name string, sheets []storage.Sheet, open int) *printDialog {
	e.rated = booklet.NewCollection(sheets, e.rated)
	d := &printDialog{
		Exporter: e, name: name, puzzleName: name, form: newPrintForm(sheets, open), preparing: e.Jobs.NewTask(), layingOut: e.Jobs.NewTask(),
		printouts: [...]printout{
			OpenPuzzle: &sheetPrintout{sheet: sheets[open]}, Booklet: bookletPrintout{e.rated}, Walkthrough: &walkthroughPrintout{sheet: sheets[open]},
		},
	}
	if len(sheets) > 1 {
		d.puzzleName = fmt.Sprintf("%s %d", name, open+1)
	}
	if e.printed == name {
		d.form.title.SetText(e.choices.Title)
		d.form.author.SetText(e.choices.Author)
	} else if !naming.Automatic(name) {
		d.form.title.SetText(seedInName.ReplaceAllString(name, ""))
	}
	d.form.subject.SetSelectedIndex(min(int(subject), len(d.form.subject.Options)-1))
	d.form.paper.SetSelectedIndex(int(e.choices.Layout.Paper))
	d.form.suitSubject()
	d.form.listen(d.changed)
	return d
}

func (d *printDialog) start() {
	d.show()
	d.form.title.SelectAll()
	d.form.author.SelectAll()
	d.prepare()
	d.layOut()
}

func (d *printDialog) show() {
	// The page is as tall as the window lets it be. Lengths are in ems.
	const sideWidth, surround, pageShape = 24, 11, 0.78
	canvas, em := d.Window.Canvas(), theme.TextSize()
	height := min(max(canvas.Size().Height/em-surround, 20), 60)
	d.preview = newPreview(d.Jobs.NewTask(), canvas.Scale())
	d.progress, d.stop, d.remarks = widget.NewProgressBar(), control.NewButton("Stop", nil, d.stopOrResume), control.Hint("")
	d.count, d.progress.TextFormatter = control.Hint(""), func() string { return "" }
	d.work = control.Border(d.count, nil, nil, control.Sized(6, 0, d.stop), d.progress)
	d.side = control.Border(container.NewVBox(d.form.view, d.work), nil, nil, nil, container.NewVScroll(d.remarks))
	pages := control.Border(nil, d.preview.controls, nil, nil, d.preview)
	d.dialog = modal.Show(d.Window, modal.Spec{
		Title: "Print to a PDF", Confirm: "Save PDF…", OnConfirm: d.save, OnCancel: d.drop, Focus: d.form.subject,
		Content: control.Border(nil, nil, container.NewHBox(control.Sized(sideWidth, 0, d.side), control.Gap(0.5)), nil, pages),
		Width:   sideWidth + pageShape*height, Height: height + 2,
	})
}

func (d *printDialog) search() search {
	o := d.form.options()
	if d.form.chosen() == Booklet {
		return search{subject: Booklet, puzzles: o.Puzzles}
	}
	return search{subject: d.form.chosen(), solutions: o.Solutions}
}

func (d *printDialog) changed() {
	if search := d.search(); search != d.sought {
		d.preview.page = 0
		d.prepare()
	}
	d.layOut()
}

func (d *printDialog) prepare() {
	d.sought, d.stopped, d.failure = d.search(), false, nil
	p, o := d.printouts[d.form.chosen()], d.form.options()
	d.showProgress(booklet.Progress{})
	job.StartWithUpdates(d.preparing, func(ctx context.Context, report func(booklet.Progress)) (booklet.Progress, error) {
		report(booklet.Progress{})
		return booklet.Progress{}, p.prepare(ctx, o, report)
	}, func(progress booklet.Progress) {
		d.showProgress(progress)
		d.showWork(true)
	}, func(_ booklet.Progress, err error) {
		if d.stopped = errors.Is(err, context.Canceled); !d.stopped {
			d.failure = err
		}
		d.showWork(d.stopped)
		d.layOut()
	})
	d.showWork(false) // until the first update, so that quick work does not flash a bar
}

func (d *printDialog) showProgress(p booklet.Progress) {
	text := "Solving."
	if p.Total > 0 {
		text = control.Sentence(p.String())
	}
	control.SetText(d.count, text)
	d.progress.SetValue(float64(p.Done) / float64(max(p.Total, 1)))
}

func (d *printDialog) showWork(visible bool) {
	if canvas := d.Window.Canvas(); !visible && canvas.Focused() == d.stop {
		canvas.Focus(d.preview)
	}
	d.stop.SetText("Stop")
	if d.stopped {
		d.stop.SetText("Go on")
		d.count.SetText(d.count.Text + " Stopped.")
	}
	control.SetVisible(d.work, visible)
	d.side.Refresh()
}

func (d *printDialog) stopOrResume() {
	if d.preparing.Busy() {
		d.preparing.Stop()
		return
	}
	d.prepare()
	d.showWork(true)
	d.layOut()
}

func (d *printDialog) layOut() {
	p, o := d.printouts[d.form.chosen()], d.form.options()
	job.Start(d.layingOut, func(context.Context) (*paged.Document, error) { return p.pages(o) }, func(pages *paged.Document, err error) {
		var remarks []string
		d.remarks.Importance = widget.WarningImportance
		switch err = cmp.Or(err, d.failure); {
		case err != nil:
			pages, remarks, d.remarks.Importance = nil, []string{control.Sentence(err.Error())}, widget.DangerImportance
		case pages != nil && !d.preparing.Busy(): // or they would be of what is yet to come
			if d.form.chosen() == Booklet && d.Sorted != nil && d.Sorted() {
				remarks = append(remarks, "The booklet is not in the order of the sorted list. For that, cancel and press “Keep this order”.")
			}
			for _, warning := range pages.Warnings {
				remarks = append(remarks, control.Sentence(warning))
			}
		}
		d.remarks.SetText(strings.Join(remarks, "\n"))
		d.preview.show(pages)
	})
}

func (d *printDialog) drop() {
	d.preparing.Drop()
	d.layingOut.Drop()
	d.preview.drawing.Drop()
	d.printed, d.choices = d.name, d.form.options()
}

func (d *printDialog) reopen() {
	if d.dialog.Reopen(); !d.stopped {
		d.prepare()
	}
	d.layOut()
}

// save asks where to write. What is still being prepared is finished then, but a
// booklet whose rating was stopped is written as it stands.
func (d *printDialog) save() error {
	subject, o := d.form.chosen(), d.form.options()
	if d.failure != nil {
		return modal.ErrStay // the remarks say why
	}
	d.drop()
	p, asItStands := d.printouts[subject], d.stopped && subject != Walkthrough
	name := map[Subject]string{OpenPuzzle: d.puzzleName, Walkthrough: d.puzzleName + " walkthrough", Booklet: cmp.Or(strings.TrimSpace(o.Title), d.name)}[subject]
	target := picker.Target{Title: "Save the PDF", Name: picker.FileName(name, ".pdf"), Check: checkPDFName, OnCancel: d.reopen}
	d.ask(target, func(ctx context.Context, path string) ([]string, error) {
		if !asItStands {
			if err := p.prepare(ctx, o, func(booklet.Progress) {}); err != nil {
				return nil, err
			}
		}
		pages, err := p.pages(o)
		if err != nil {
			return nil, err
		}
		return pages.Warnings, storage.WriteFile(path, func(w io.Writer) error { return pages.WritePDF(ctx, w) })
	})
	return nil
}

func checkPDFName(path string) error {
	if extensionOf(path) != ".pdf" {
		return fmt.Errorf("the name %s is not that of a PDF: end it in .pdf", filepath.Base(path))
	}
	return nil
}
