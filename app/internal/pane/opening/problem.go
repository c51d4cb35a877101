package opening

import (
	"strings"
	"time"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/naming"
	"fixpoint/app/internal/pane/workspace"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// AskProblem asks for one of the classic problems, and starts a session with it.
func (o *Opener) AskProblem() {
	kinds := problems.Kinds()
	titles := make([]string, len(kinds))
	for i, kind := range kinds {
		titles[i] = kind.Title
	}
	help, detailLabel, detail := control.Paragraph(""), widget.NewLabel("Size"), control.NewEntry()
	shortest := control.NewCheck("Make it as short as can be", nil)
	choice := control.NewSelect(titles, nil)
	choice.OnChanged = func(string) {
		kind := kinds[choice.SelectedIndex()]
		_, example, sized := strings.Cut(kind.Example, ":")
		help.SetText(kind.Help)
		detailLabel.SetText(detailName(example))
		detail.SetText(example)
		control.SetVisible(detailLabel, sized)
		control.SetVisible(detail, sized)
		control.SetVisible(shortest, kind.Name == "schedule")
	}
	choice.SetSelectedIndex(1) // the first is a Sudoku, which has a dialog of its own too
	parse := func() (solver.Problem, error) {
		name := kinds[choice.SelectedIndex()].Name
		if shortest.Visible() && shortest.Checked {
			return problems.Parse(name + ":shortest")
		}
		return problems.Parse(name + ":" + detail.Text)
	}
	dialog := modal.Show(o.Window, modal.Spec{
		Title: "New problem", Confirm: "Create", Focus: choice, Width: 34, Height: 10,
		Content: container.NewVBox(container.New(layout.NewFormLayout(), widget.NewLabel("Problem"), choice, detailLabel, detail), help, shortest),
		OnConfirm: func() error {
			problem, err := parse()
			if err == nil {
				o.Host.Start(SessionOf(problem))
			}
			return err
		},
	})
	detail.OnChanged = func(string) {
		_, err := parse()
		dialog.Complain(err)
	}
}

func detailName(example string) string {
	if strings.Contains(example, "=") {
		return "Sum"
	}
	return "Size"
}

// SessionOf returns a new session for a Sudoku or one of the classic problems.
func SessionOf(problem solver.Problem) storage.Session {
	if p, ok := problem.(workspace.Classic); ok {
		return storage.NewSession(p.Title(), storage.Sheet{Problem: p.Spec()})
	}
	return SessionOfSheet(storage.Sheet{Puzzle: problem.(sudoku.Puzzle)})
}

// SessionOfSheet returns a new session, named after the title or the kind of grid.
func SessionOfSheet(sheet storage.Sheet) storage.Session {
	return storage.NewSession(naming.Of(sheet, time.Now()), sheet)
}
