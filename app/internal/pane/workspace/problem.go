package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/widgets"
)

// A Classic is a problem that is not a Sudoku.
type Classic interface {
	solver.Problem
	Spec() string
	Title() string
}

// A problemPane draws a Classic under its title.
type problemPane struct {
	view    fyne.CanvasObject
	title   *widget.Label
	picture *widgets.ProblemView
}

func newProblemPane() *problemPane {
	p := &problemPane{title: control.Line(""), picture: widgets.NewProblemView()}
	p.title.TextStyle.Bold, p.title.SizeName = true, theme.SizeNameSubHeadingText
	p.title.Alignment = fyne.TextAlignCenter
	p.view = container.NewPadded(container.NewBorder(p.title, nil, nil, nil, container.NewPadded(p.picture)))
	return p
}

func (p *problemPane) setProblem(problem Classic) {
	p.title.SetText(problem.Title())
	p.picture.SetProblem(problem)
}

func (p *problemPane) show(snapshot *solver.Snapshot, solution []int) {
	if snapshot == nil && solution != nil {
		p.picture.SetSolution(solution)
	} else {
		p.picture.SetSnapshot(snapshot)
	}
}
