package exportdialog

import (
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A Subject is what to print.
type Subject int

// The subjects, in the order of their list. The walkthrough is last, so that the
// arrow keys need not pass its preview, which shows the solution.
const (
	OpenPuzzle Subject = iota
	Booklet
	Walkthrough
)

// A printForm holds the choices of the print dialog.
type printForm struct {
	view                    *fyne.Container
	subject, paper, perPage *control.Select
	title, author, puzzles  *control.Entry
	solutions               *control.Check
	// bookletOnly holds the fields that only a booklet has.
	bookletOnly fyne.CanvasObject
	// isSudoku is of the open sheet.
	isSudoku bool
}

func newPrintForm(sheets []storage.Sheet, open int) *printForm {
	f := &printForm{isSudoku: sheets[open].Problem == "", title: control.NewEntry(), author: control.NewEntry(), puzzles: control.NewEntry()}
	subjects := []string{"This problem"}
	if slices.ContainsFunc(sheets, func(s storage.Sheet) bool { return s.Problem == "" }) {
		subjects = []string{"This puzzle", "Booklet", "Walkthrough of this puzzle"}
	}
	f.subject, f.paper, f.perPage = control.NewSelect(subjects, nil), control.NewSelect(papers, nil), control.NewSelect(perPages, nil)
	f.solutions = control.NewCheck("", nil)
	f.title.PlaceHolder, f.puzzles.PlaceHolder = "Sudoku", fmt.Sprintf("All, or such as 1-%d", min(len(sheets), 12))
	if !slices.ContainsFunc(sheets, func(s storage.Sheet) bool { return s.Author != sheets[0].Author }) {
		f.author.SetText(words.OnOneLine(sheets[0].Author))
	}
	f.bookletOnly = container.NewVBox(control.Captioned("Title", f.title),
		container.NewGridWithColumns(2, control.Captioned("Author", f.author), control.Captioned("Puzzles", f.puzzles)))
	f.view = container.NewVBox(control.Captioned("Print", f.subject), f.bookletOnly,
		container.NewGridWithColumns(2, control.Captioned("Paper", f.paper), control.Captioned("On a page", f.perPage)), f.solutions)
	return f
}

func (f *printForm) chosen() Subject { return Subject(f.subject.SelectedIndex()) }

// listen calls a function after every change.
func (f *printForm) listen(changed func()) {
	chosen := func(string) { changed() }
	f.paper.OnChanged, f.perPage.OnChanged, f.title.OnChanged, f.author.OnChanged, f.puzzles.OnChanged = chosen, chosen, chosen, chosen, chosen
	f.solutions.OnChanged = func(bool) { changed() }
	f.subject.OnChanged = func(string) {
		f.suitSubject()
		changed()
	}
}

// suitSubject shows the subject's fields with their first choices. A lone Sudoku
// is printed without its solution, unless that is asked for.
func (f *printForm) suitSubject() {
	subject, perPage := f.chosen(), 1
	f.solutions.Text, f.solutions.Checked = "With its solution", subject != OpenPuzzle || !f.isSudoku
	if subject == Booklet {
		f.solutions.Text, perPage = "Solutions at the back", booklet.UsualPerPage
	}
	f.solutions.Refresh()
	f.perPage.Display(strconv.Itoa(perPage))
	control.Enable(subject != Walkthrough, f.perPage, f.solutions)
	control.SetVisible(f.bookletOnly, subject == Booklet)
	control.Relayout(f.view)
}

func (f *printForm) options() booklet.Options {
	perPage, _ := strconv.Atoi(f.perPage.Selected) // the choices are numbers
	return booklet.Options{
		Title: f.title.Text, Author: f.author.Text, Puzzles: booklet.Selection(f.puzzles.Text), Solutions: f.solutions.Checked,
		Layout: render.Layout{Paper: render.Paper(f.paper.SelectedIndex()), PerPage: perPage},
	}
}
