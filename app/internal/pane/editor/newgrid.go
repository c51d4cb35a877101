package editor

import (
	"fixpoint/app/internal/pane/gridform"
	"fixpoint/app/internal/ui/form"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// AskNewGrid asks for a shape and a variant, and hands over the empty grid. It
// then picks the tool that such a grid needs first.
func (e *Editor) AskNewGrid(accept func(storage.Sheet)) {
	shape := gridform.New(storage.Sheet{Puzzle: gridform.Classic()})
	modal.Show(e.window, modal.Spec{
		Title: "New grid", Confirm: "Create", Content: form.New(shape.Fields()...), Focus: shape.Size,
		OnConfirm: func() error {
			sheet, err := shape.Sheet()
			if err != nil {
				return err
			}
			accept(sheet)
			e.ShowView(Set)
			switch {
			case shape.Jigsaw():
				e.use(widgets.RegionTool)
			case shape.Killer():
				e.useRule(rule.Cage)
			default:
				e.use(widgets.GivenTool)
			}
			e.Focus()
			return nil
		},
	})
}
