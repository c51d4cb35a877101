package editor

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// An aboutPane is the column on the right: the puzzle's title, author and rules
// text, and for a setter the list of its clues.
type aboutPane struct {
	*fyne.Container
	title, author, own *widget.Label
	text               string
	paragraphs         *fyne.Container
	words              *control.Page
	listing            fyne.CanvasObject
	clues              *clueList
	// rulesText is written from rules, a puzzle without its givens.
	rules     sudoku.Puzzle
	rulesText string
}

func newAboutPane(e *Editor) *aboutPane {
	a := &aboutPane{title: control.Paragraph(""), author: control.Hint(""), paragraphs: container.New(layout.NewCustomPaddedVBoxLayout(-theme.InnerPadding())), own: control.Hint(""), clues: newClueList(e)}
	a.title.TextStyle.Bold = true
	a.words = control.NewPage(control.Tight(control.Lines(a.title, a.author), a.paragraphs, a.own))
	heading := container.NewVBox(widget.NewSeparator(), container.NewBorder(nil, nil, control.Heading("Clues"), a.clues.remove))
	a.listing = container.NewBorder(heading, nil, nil, nil, a.clues)
	a.Container = container.NewGridWithColumns(1, a.words, a.listing)
	return a
}

func (a *aboutPane) show(sheet storage.Sheet, view View) {
	showText(a.title, cmp.Or(sheet.Title, "Rules"))
	author, own := "", ""
	if sheet.Author != "" {
		author = "by " + sheet.Author
	}
	if sheet.Text != "" && view == Set {
		own = "This text is the setter’s own, and does not follow the clues. Properties… can reset it."
	}
	showText(a.author, author)
	showText(a.own, own)
	rules := sheet.Puzzle
	if rules.Givens = nil; !rules.Equal(a.rules) {
		a.rules, a.rulesText = rules, sheet.Puzzle.RulesText()
	}
	a.setText(cmp.Or(sheet.Text, a.rulesText))
	a.clues.show(sheet.Puzzle)
	if listed := view == Set && a.clues.Length() > 0; listed != a.listing.Visible() {
		control.SetVisible(a.listing, listed)
		control.Relayout(a.Container)
	}
}

// rewind scrolls to the top, for another puzzle.
func (a *aboutPane) rewind() {
	a.words.ScrollToTop()
	a.clues.ScrollToOffset(0)
}

func (a *aboutPane) setText(text string) {
	if text == a.text {
		return
	}
	// Each is a widget, so those past the limit share the last.
	const maxParagraphs = 50
	a.text, a.paragraphs.Objects = text, nil
	for _, paragraph := range strings.SplitN(text, "\n", maxParagraphs) {
		if strings.TrimSpace(paragraph) != "" {
			a.paragraphs.Objects = append(a.paragraphs.Objects, control.Paragraph(paragraph))
		}
	}
	// Wrapped text knows its height only once it has been given its width.
	control.Relayout(a.paragraphs)
	a.words.Refresh()
}

func (e *Editor) aboutNeed() need {
	sheet := e.doc.Sheet()
	switch {
	case e.options.Tool == widgets.RuleTool, e.view == Play && (sheet.Text != "" || len(sheet.Puzzle.AllRules()) > 0):
		return always
	case e.view == Set:
		return ifRoomy
	}
	return never
}

// switchesOn names the switches that leave no mark on the grid.
func switchesOn(p sudoku.Puzzle) string {
	var titles []string
	for _, kind := range rule.Kinds() {
		if kind.Shape() == rule.Switch && slices.ContainsFunc(p.Rules, rule.Rule{Kind: kind}.Equal) {
			titles = append(titles, kind.Title())
		}
	}
	return strings.Join(titles, "  ·  ")
}
