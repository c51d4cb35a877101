package exportdialog

import (
	"cmp"
	"context"
	"sync/atomic"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/storage"
)

// A printout is one thing that can be printed. Its methods are called off the UI goroutine.
type printout interface {
	// prepare does the searching that the pages need, unless it has been done.
	prepare(ctx context.Context, o booklet.Options, report func(booklet.Progress)) error
	// pages returns those that can be made so far, or nil.
	pages(o booklet.Options) (*paged.Document, error)
}

type bookletPrintout struct{ *booklet.Collection }

func (p bookletPrintout) prepare(ctx context.Context, o booklet.Options, report func(booklet.Progress)) error {
	return p.Rate(ctx, o.Puzzles, report)
}

func (p bookletPrintout) pages(o booklet.Options) (*paged.Document, error) { return p.Booklet(o) }

type sheetPrintout struct {
	sheet  storage.Sheet
	proved atomic.Pointer[storage.Sheet]
}

func (p *sheetPrintout) prepare(ctx context.Context, o booklet.Options, _ func(booklet.Progress)) error {
	if !o.Solutions || p.proved.Load() != nil {
		return nil
	}
	for sheet, err := range export.Proving(ctx, export.Sheets(p.sheet)) {
		if err != nil {
			return err
		}
		p.proved.Store(&sheet)
	}
	return nil
}

func (p *sheetPrintout) pages(o booklet.Options) (*paged.Document, error) {
	sheet, options := cmp.Or(p.proved.Load(), &p.sheet), export.Options{Paper: o.Layout.Paper, PerPage: o.Layout.PerPage}
	if o.Solutions && sheet.Solution != nil {
		options.Content = export.Both
	}
	d, err := export.Pages(export.Sheets(*sheet), options)
	if err == nil && o.Solutions && sheet.Solution == nil {
		d.Warn(unprovedText(*sheet))
	}
	return d, err
}

type walkthroughPrintout struct {
	sheet storage.Sheet
	found atomic.Pointer[booklet.Walkthrough]
}

func (p *walkthroughPrintout) prepare(ctx context.Context, _ booklet.Options, _ func(booklet.Progress)) error {
	if p.found.Load() != nil {
		return nil
	}
	w, err := booklet.NewWalkthrough(ctx, p.sheet)
	if err == nil {
		p.found.Store(w)
	}
	return err
}

func (p *walkthroughPrintout) pages(o booklet.Options) (d *paged.Document, _ error) {
	if w := p.found.Load(); w != nil {
		d = w.Pages(o.Layout.Paper)
	}
	return d, nil
}
