package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// bookletFlags ask for a PDF whose puzzles are rated first.
type bookletFlags struct {
	booklet, walkthrough   bool
	title, author, puzzles string
}

func (f *bookletFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&f.booklet, "booklet", false, "make the PDF a booklet: a title page, graded puzzles, and solutions unless --content is puzzle")
	flags.StringVar(&f.title, "title", "", "the booklet's title")
	flags.StringVar(&f.author, "author", "", "the booklet's author")
	flags.StringVar(&f.puzzles, "puzzles", "", "the puzzles for the booklet, or the one for the walkthrough, as a `LIST` such as 1-12,20")
	flags.BoolVar(&f.walkthrough, "walkthrough", false, "make the PDF one puzzle's steps, as a person would solve it")
}

// open returns nil if neither a booklet nor a walkthrough is wanted.
func (f *bookletFlags) open(cmd *cobra.Command, path string, o export.Options) (*bookletOutput, error) {
	given := cmd.Flags().Changed
	switch {
	case f.booklet && f.walkthrough:
		return nil, errors.New("give --booklet or --walkthrough, not both")
	case !f.booklet && (f.title != "" || f.author != ""):
		return nil, errors.New("--title and --author need --booklet")
	case !f.booklet && !f.walkthrough && f.puzzles != "":
		return nil, errors.New("--puzzles needs --booklet or --walkthrough")
	case !f.booklet && !f.walkthrough:
		return nil, nil
	case f.walkthrough && (given("content") || given("per-page")):
		return nil, errors.New("a walkthrough takes neither --content nor --per-page")
	case o.Content == export.Solution:
		return nil, errors.New("a booklet's --content is both or puzzle")
	}
	b := &bookletOutput{cmd: cmd, walkthrough: f.walkthrough, options: booklet.Options{
		Title: f.title, Author: f.author, Layout: render.Layout{Paper: o.Paper, PerPage: o.PerPage},
		Puzzles: booklet.Selection(f.puzzles), Solutions: !given("content") || o.Content == export.Both,
	}}
	if !given("per-page") {
		b.options.Layout.PerPage = booklet.UsualPerPage
	}
	if format, _ := export.Choose(path, export.Options{Format: o.Format}); path == "" || !format.Paged && (path != "-" || o.Format != "") {
		return nil, errors.New("a booklet or a walkthrough is a PDF: give -o a name that ends in .pdf, or - for standard output")
	}
	return b, errors.Join(b.options.Layout.Validate(), b.options.Puzzles.Validate())
}

// A bookletOutput gathers a command's puzzles, and rates them at the end.
type bookletOutput struct {
	cmd         *cobra.Command
	walkthrough bool
	options     booklet.Options
	sheets      []storage.Sheet
	cells       int
}

func (b *bookletOutput) add(sheet storage.Sheet) error {
	if b.cells += sheet.Cells(); b.cells > storage.MaxCollectionCells {
		return fmt.Errorf("a booklet is chosen from at most %d million cells: split the file", storage.MaxCollectionCells/1_000_000)
	}
	b.sheets = append(b.sheets, sheet)
	return nil
}

// write writes to a file, or to standard output if the path is "-".
func (b *bookletOutput) write(path string) (warnings []string, err error) {
	ctx, stop := interruptible(b.cmd)
	defer stop()
	d, err := b.pages(ctx)
	switch {
	case err == nil && path == "-":
		err = d.WritePDF(ctx, b.cmd.OutOrStdout())
	case err == nil:
		err = storage.WriteFile(path, func(w io.Writer) error { return d.WritePDF(ctx, w) })
	}
	switch {
	case err == nil:
		return d.Warnings, nil
	case ctx.Err() != nil:
		return nil, fmt.Errorf("interrupted: %s is left as it was", path)
	}
	return nil, err
}

func (b *bookletOutput) pages(ctx context.Context) (*paged.Document, error) {
	if b.walkthrough {
		sheet, err := b.options.Puzzles.Only(b.sheets)
		if err != nil {
			return nil, fmt.Errorf("%w: choose one with --puzzles", err)
		}
		w, err := booklet.NewWalkthrough(ctx, sheet)
		if err != nil {
			return nil, err
		}
		return w.Pages(b.options.Layout.Paper), nil
	}
	c, progress := booklet.NewCollection(b.sheets, nil), newProgressLine(b.cmd.ErrOrStderr())
	defer progress.clear()
	if err := c.Rate(ctx, b.options.Puzzles, func(p booklet.Progress) { progress.show(p.String) }); err != nil {
		return nil, err
	}
	return c.Booklet(b.options)
}
