package export

import (
	"cmp"
	"fmt"
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"fixpoint/storage"
	"fixpoint/storage/formats"
	"fixpoint/widgets/render"
)

// A Format is a kind of file that can be exported.
type Format struct {
	Name, Title string
	// Extension is the usual one, with its dot.
	Extension string
	// Paged says that Paper and PerPage always apply, and Picture that they do
	// with OnPaper.
	Paged, Picture bool
	// SourceOnly says that it holds a user's problem, and never its solution.
	SourceOnly bool

	// problems says that it also takes all that are not Sudoku. One with languages takes only those.
	problems   bool
	languages  []storage.Language
	extensions []string
	// puzzles is nil for a picture.
	puzzles *formats.Format
	write   func(*job, io.Writer, iter.Seq[storage.Sheet]) error
}

// Formats lists the puzzle formats, the pictures, and then those of a model's text.
func Formats() []Format {
	var list []Format
	for _, f := range formats.Writable() {
		list = append(list, Format{
			Name: f.Name, Title: f.Title, Extension: f.Extensions[0], extensions: f.Extensions,
			problems: problemWriters[f.Name] != nil, puzzles: &f,
			write: func(j *job, w io.Writer, sheets iter.Seq[storage.Sheet]) error { return j.writeEntries(f, w, sheets) },
		})
	}
	list = append(list,
		Format{Name: "png", Title: "PNG picture", Extension: ".png", Picture: true, problems: true, write: (*job).writePNG},
		Format{Name: "svg", Title: "SVG picture", Extension: ".svg", Picture: true, problems: true, write: (*job).writeSVG},
		Format{Name: "pdf", Title: "PDF to print", Extension: ".pdf", Paged: true, problems: true, write: (*job).writePDF},
	)
	return append(list, sourceFormats()...)
}

// Takes reports whether the format is for a sheet's kind of problem.
func (f Format) Takes(sheet storage.Sheet) bool {
	if f.languages != nil {
		return sheet.Model != nil && slices.Contains(f.languages, sheet.Model.Language)
	}
	return sheet.Problem == "" || f.problems
}

// gameFormat is the one that has a player's entries and centre marks.
const gameFormat = "json"

// HoldsGame reports whether the format has a player's entries and centre marks.
func (f Format) HoldsGame() bool { return f.Name == gameFormat }

// Strips reports whether some content in the format leaves out a sheet's author, rules
// text, drawings or game, or any file of a model.
func (f Format) Strips(sheet storage.Sheet, content Content) bool {
	if m := sheet.Model; m != nil {
		return f.Name != sourceFormat(m) || len(m.Data)+len(m.Includes) > 0
	}
	if Played(sheet) && (!f.HoldsGame() || content == Solution) {
		return true
	}
	return f.puzzles != nil && leftOut(*f.puzzles, sheet.Entry()) != nil
}

// Choose returns the format that the options name, or else the one that goes
// with a path's extension. It also checks the options.
func Choose(path string, o Options) (Format, error) {
	if err := o.layout().Validate(); err != nil {
		return Format{}, err
	}
	extension := strings.ToLower(filepath.Ext(path))
	var names, extensions []string
	for _, f := range Formats() {
		if f.Name == o.Format || o.Format == "" && (f.Extension == extension || slices.Contains(f.extensions, extension)) {
			return f, nil
		}
		names, extensions = append(names, f.Name), append(extensions, f.Extension)
	}
	if o.Format != "" || path == "" {
		return Format{}, fmt.Errorf("there is no format %q: the formats are %s", o.Format, strings.Join(names, ", "))
	}
	return Format{}, fmt.Errorf("the name %s does not say which format to write: end it in %s or %s",
		filepath.Base(path), strings.Join(extensions, ", "), storage.Extension)
}

func (o Options) layout() render.Layout {
	return render.Layout{Paper: o.Paper, PerPage: cmp.Or(o.PerPage, 1)}
}
