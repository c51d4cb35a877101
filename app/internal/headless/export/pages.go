package export

import (
	"cmp"
	"context"
	"io"
	"iter"
	"slices"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// Pages returns those that an export to PDF writes, with its warnings.
func Pages(sheets Source, o Options) (*paged.Document, error) {
	o.Format = "pdf"
	format, err := Choose("", o)
	if err != nil {
		return nil, err
	}
	var d *paged.Document
	warnings, err := run(format, sheets, o, func(j *job, sheets iter.Seq[storage.Sheet]) (err error) {
		d, err = j.pages(sheets)
		return err
	})
	if err != nil {
		return nil, err
	}
	d.Warnings = warnings
	return d, nil
}

func (j *job) writePDF(w io.Writer, sheets iter.Seq[storage.Sheet]) error {
	d, err := j.pages(sheets)
	if err != nil || d == nil {
		return err
	}
	return d.WritePDF(context.Background(), w)
}

// pages starts the solutions on a page of their own, at the back. It returns nil
// if there is no sheet.
func (j *job) pages(sheets iter.Seq[storage.Sheet]) (*paged.Document, error) {
	g, err := j.collect(sheets, true)
	if err != nil || j.sheets == 0 {
		return nil, err
	}
	layout := j.layout()
	long := slices.Concat(takeLongTexts(g.puzzles, layout), takeLongTexts(g.solutions, layout))
	j.warnIfSmall(g)
	d := &paged.Document{Paper: j.Paper, Title: cmp.Or(slices.Concat(g.puzzles, g.solutions)[0].Caption, "Sudoku")}
	addPanels := func(all []render.Panel) {
		for panels := range slices.Chunk(all, layout.PerPage) {
			d.NewPage()
			d.Add(func(s render.Surface) { layout.Draw(s, panels, "") })
		}
	}
	addPanels(g.puzzles)
	for _, panel := range long {
		d.NewPage()
		d.Heading(cmp.Or(panel.Caption, "Rules"), 17, 0)
		d.Paragraph(panel.Text, paged.Plain(11))
	}
	addPanels(g.solutions)
	return d, nil
}

// takeLongTexts takes from the panels each text that would be cut short, and
// returns those panels as they were.
func takeLongTexts(panels []render.Panel, layout render.Layout) (long []render.Panel) {
	for i, panel := range panels {
		if _, whole := panel.Fit(layout.Areas()[0]); !whole && panel.Text != "" {
			long = append(long, panel)
			panels[i].Text = "The rules are on a page of their own."
		}
	}
	return long
}
