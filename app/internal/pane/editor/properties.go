package editor

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/gridform"
	"fixpoint/app/internal/ui/form"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/widgets"
)

// askProperties changes the words, the grid and the symbols of the open puzzle, as
// one step.
func (e *Editor) askProperties() {
	sheet := e.doc.Sheet()
	written := sheet.Puzzle.RulesText()
	shape, title, author := gridform.New(sheet), form.NewEntry(sheet.Title, "Printed above the grid"), form.NewEntry(sheet.Author, "")
	text := newTextArea(cmp.Or(sheet.Text, written))
	reset := control.NewButton("Reset", nil, func() { text.SetText(written) })
	note := control.Hint("The text follows the rules until you change it.")
	modal.Show(e.window, modal.Spec{
		Title: "Properties", Confirm: "Apply", Focus: title, Width: 42, OnCancel: e.Focus,
		Content: form.New(append([]form.Field{
			form.NewField("Title", title), form.NewField("Author", author),
			form.NewField("Rules text", container.NewVBox(text, container.NewBorder(nil, nil, nil, reset, note))),
		}, shape.ReshapeFields()...)...),
		OnConfirm: func() error {
			old := e.doc.Sheet()
			reshape, err := shape.Reshape(old)
			if err != nil {
				return err
			}
			own := strings.TrimSpace(text.Text)
			if own == written {
				own = ""
			}
			e.doc.Apply(reshape.Then(document.SetLabels(strings.TrimSpace(title.Text), shape.Symbols())).
				Then(document.SetText(strings.TrimSpace(author.Text), own)))
			if shape.Jigsaw() && old.Puzzle.Regions == nil {
				e.use(widgets.RegionTool)
			}
			if lost := len(old.Puzzle.AllRules()) - len(e.doc.Sheet().Puzzle.AllRules()); lost > 0 {
				e.grid.Say(words.Count(lost, "clue") + " did not fit the new size. Undo brings back the old one.")
			}
			e.Focus()
			return nil
		},
	})
}

// A textArea is an entry of several lines, which Tab leaves and Esc passes through.
type textArea struct{ widget.Entry }

func newTextArea(text string) *textArea {
	a := &textArea{widget.Entry{Text: text, MultiLine: true, Wrapping: fyne.TextWrapWord}}
	a.ExtendBaseWidget(a)
	a.SetMinRowsVisible(6)
	return a
}

// AcceptsTab implements fyne.Tabbable.
func (*textArea) AcceptsTab() bool { return false }

// TypedKey implements fyne.Focusable.
func (a *textArea) TypedKey(key *fyne.KeyEvent) {
	if !control.Forward(a, key) {
		a.Entry.TypedKey(key)
	}
}
