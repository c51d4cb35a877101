package exportdialog

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/storage"
	"fixpoint/storage/formats"
	"fixpoint/widgets/render"
)

// A Purpose gives the export dialog its title and its first choices.
type Purpose struct {
	title, format string
	// content is what to write of a problem that has a solution. A Sudoku's is
	// never given away unasked.
	content export.Content
}

// The purposes. Whichever it is opened for, the dialog offers every format.
var (
	Save   = Purpose{"Save the puzzle", "json", export.Puzzle}
	Export = Purpose{"Export", "png", export.Solution}
	List   = Purpose{"Export the collection", "csv", export.Both}
)

// formatFor returns the purpose's format, or JSON if that cannot hold some rule.
func (p Purpose) formatFor(sheets []storage.Sheet) string {
	for _, f := range formats.Writable() {
		if f.Name == p.format && slices.ContainsFunc(sheets, func(s storage.Sheet) bool {
			return f.Lacks(s.Puzzle) != nil || f.Omits(s.Entry()) != nil
		}) {
			return "json"
		}
	}
	return p.format
}

// Sheets asks how and where to write some sheets, which must not be none.
func (e *Exporter) Sheets(purpose Purpose, name string, sheets ...storage.Sheet) {
	form := newSheetForm(purpose, sheets)
	var options export.Options
	var withGame bool
	var miniZinc string
	if e.MiniZinc != nil {
		miniZinc = e.MiniZinc()
	}
	saver := e.ask(picker.Target{
		Title: purpose.title, Name: picker.FileName(name, form.chosen().Extension), Options: form.view, OnTyped: form.follow,
		Check: func(path string) error {
			if err := form.checkName(path); err != nil {
				return err
			}
			form.follow(path)
			options, withGame = form.options(), form.game.Checked && !form.game.Disabled()
			return nil
		},
	}, func(ctx context.Context, path string) ([]string, error) {
		options := options
		options.Evaluate = export.MiniZinc(ctx, miniZinc)
		warnings, err := export.File(path, source(ctx, sheets, options.Content, withGame), options)
		return warnings, explained(err, sheets[0])
	})
	form.format.OnChanged = func(string) {
		saver.SetExtension(form.chosen().Extension)
		form.showLayout()
	}
}

// source yields sheets with their solutions, if those are wanted.
func source(ctx context.Context, sheets []storage.Sheet, content export.Content, withGame bool) export.Source {
	all := func(yield func(storage.Sheet, error) bool) {
		for _, sheet := range sheets {
			if !withGame {
				sheet = export.Unplayed(sheet)
			}
			if !yield(sheet, ctx.Err()) {
				return
			}
		}
	}
	if content == export.Puzzle {
		return all
	}
	return export.Proving(ctx, all)
}

// unprovedText says why a sheet has no solution to write, and how to get one.
func unprovedText(sheet storage.Sheet) string {
	if sheet.Problem != "" {
		return "to include a solution, solve first, or stop a search that has found one"
	}
	return "no solution is proved to be the only one: if there are several, Solve finds one to write"
}

func explained(err error, sheet storage.Sheet) error {
	if errors.Is(err, export.ErrNoSolution) {
		return errors.New(unprovedText(sheet))
	}
	return err
}

// Copy puts a sheet on the clipboard in a format, or says why it cannot. Done is
// what to say otherwise, if anything.
func (e *Exporter) Copy(sheet storage.Sheet, format string, content export.Content, done string) {
	var text strings.Builder
	var warnings []string
	write := func(ctx context.Context) (err error) {
		warnings, err = export.Write(&text, source(ctx, []storage.Sheet{sheet}, content, false), export.Options{Format: format, Content: content})
		return explained(err, sheet)
	}
	finish := func(err error) {
		if err != nil {
			modal.Error(e.Window, "Cannot copy", err)
			return
		}
		fyne.CurrentApp().Clipboard().SetContent(strings.TrimSpace(text.String()))
		warned := len(warnings) > 0
		if words := strings.TrimSpace(done + " " + control.Sentence(strings.Join(warnings, "; "))); words != "" {
			e.Notices.Post(notice.Notice{Topic: notice.General, Text: words, Warning: warned, Brief: !warned})
		}
	}
	if content != export.Puzzle && sheet.Solution == nil {
		e.Jobs.Run("Solving", write, finish)
	} else {
		finish(write(context.Background()))
	}
}

// A sheetForm holds the choices of the export dialog.
type sheetForm struct {
	view                            fyne.CanvasObject
	formats                         []export.Format
	format, content, paper, perPage *control.Select
	// solved says that there is a solution to write, or a Sudoku whose own may be proved.
	solved bool
	// game is offered if some sheet has been played.
	game *control.Check
}

// The choices, in the order of export.Content and of render.Paper.
var (
	contents = []string{"Puzzle", "Solution", "Both"}
	papers   = []string{"A4", "Letter"}
	perPages = []string{"1", "2", "4", "6"}
)

const noPaper = "Picture alone"

func newSheetForm(purpose Purpose, sheets []storage.Sheet) *sheetForm {
	f := &sheetForm{formats: slices.DeleteFunc(export.Formats(), func(f export.Format) bool {
		return !f.Takes(sheets[0]) || len(sheets) > 1 && f.SourceOnly
	})}
	var titles []string
	for _, format := range f.formats {
		titles = append(titles, format.Title)
	}
	f.format, f.content = control.NewSelect(titles, nil), control.NewSelect(contents, nil)
	f.paper, f.perPage = control.NewSelect(nil, nil), control.NewSelect(perPages, nil)
	first := purpose.formatFor(sheets)
	f.format.SetSelectedIndex(max(0, slices.IndexFunc(f.formats, func(f export.Format) bool { return f.Name == first })))
	f.content.SetSelectedIndex(int(purpose.content))
	f.perPage.SetSelectedIndex(0)
	f.paper.OnChanged = func(paper string) { control.Enable(slices.Contains(papers, paper), f.perPage) }
	hint := control.Hint("")
	hint.Hide()
	sudoku := slices.ContainsFunc(sheets, func(s storage.Sheet) bool { return s.Problem == "" })
	f.solved = sudoku || slices.ContainsFunc(sheets, func(s storage.Sheet) bool { return s.Solution != nil })
	if sudoku || !f.solved {
		f.content.SetSelectedIndex(int(export.Puzzle))
	}
	if !f.solved {
		hint.SetText(control.Sentence(unprovedText(sheets[0])))
		hint.Show()
	}
	f.game = control.NewCheck("With my entries and centre marks, which only JSON holds", nil)
	control.SetVisible(f.game, slices.ContainsFunc(sheets, export.Played))
	f.showLayout()
	layout := container.NewHBox(
		control.Sized(8, 0, control.Captioned("Content", f.content)),
		control.Sized(10.5, 0, control.Captioned("Paper", f.paper)),
		control.Captioned("On a page", f.perPage))
	f.view = control.Tight(container.NewBorder(nil, nil, nil, layout, control.Captioned("Format", f.format)), f.game, hint)
	return f
}

func (f *sheetForm) chosen() export.Format { return f.formats[f.format.SelectedIndex()] }

// follow chooses the format that a file's name implies, unless the chosen one
// has that extension too.
func (f *sheetForm) follow(name string) {
	if strings.HasSuffix(strings.ToLower(name), f.chosen().Extension) {
		return
	}
	implied, err := export.Choose(name, export.Options{})
	if err == nil && slices.Contains(f.format.Options, implied.Title) {
		f.format.Display(implied.Title)
		f.showLayout()
	}
}

// checkName refuses a name that implies none of the formats on offer.
func (f *sheetForm) checkName(path string) error {
	implied, err := export.Choose(path, export.Options{})
	var extensions []string
	for _, format := range f.formats {
		if err == nil && format.Extension == implied.Extension {
			return nil
		}
		if !slices.Contains(extensions, format.Extension) {
			extensions = append(extensions, format.Extension)
		}
	}
	last := len(extensions) - 1
	return fmt.Errorf("the name %s fits no format in the list: end it in %s or %s",
		filepath.Base(path), strings.Join(extensions[:last], ", "), extensions[last])
}

// showLayout offers the contents and papers that suit the format.
func (f *sheetForm) showLayout() {
	format := f.chosen()
	control.Enable(f.solved && !format.SourceOnly, f.content)
	control.Enable(format.HoldsGame(), f.game)
	offered := []string{"None"}
	switch {
	case format.Paged:
		offered = papers
	case format.Picture:
		offered = append([]string{noPaper}, papers...)
	}
	f.paper.SetOptions(offered)
	f.paper.SetSelectedIndex(max(0, f.paper.SelectedIndex()))
	control.Enable(len(offered) > 1, f.paper)
}

func (f *sheetForm) options() export.Options {
	options := export.Options{Format: f.chosen().Name, Content: export.Content(f.content.SelectedIndex())}
	if f.chosen().SourceOnly {
		options.Content = export.Puzzle
	}
	if paper := slices.Index(papers, f.paper.Selected); paper >= 0 {
		options.Paper, options.OnPaper = render.Paper(paper), f.chosen().Picture
		options.PerPage, _ = strconv.Atoi(f.perPage.Selected) // the choices are numbers
	}
	return options
}
