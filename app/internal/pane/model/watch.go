package model

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/widgets"
)

// A watchView shows a model's variables, and beside them its output.
type watchView struct {
	view    *fyne.Container
	title   *widget.Label
	colours *colourChoice
	picture *widgets.ProblemView
	output  *outputView
	// onFalse hears that the sheet's solution is none of its model.
	onFalse func()

	built    *Built
	snapshot *solver.Snapshot
	// solution is the sheet's. It is on show only once it has been checked, as it
	// may come from a file, or from what another MiniZinc made of the text.
	solution []int
	check    job.Task
}

func newWatchView(setting func() string, setColours func(int), onFalse func()) *watchView {
	v := &watchView{
		title: control.Line(""), colours: newColourChoice(setColours), picture: widgets.NewProblemView(),
		output: newOutputView(setting), onFalse: onFalse,
	}
	v.title.TextStyle.Bold, v.title.SizeName = true, theme.SizeNameSubHeadingText
	head := control.Border(nil, nil, nil, v.colours.view, v.title)
	v.view = container.New(besideOrUnder{}, container.NewPadded(control.Border(head, nil, nil, nil, v.picture)), v.output.view)
	return v
}

// follow takes up a model, which is nil until it is built, and the sheet's solution.
func (v *watchView) follow(built *Built, solution []int) {
	if built == v.built && slices.Equal(solution, v.solution) {
		return
	}
	if built != v.built {
		v.built, v.snapshot = built, nil
		v.output.clear()
		if built != nil {
			v.picture.SetProblem(built.pictured)
		}
	}
	control.SetVisible(v.picture, built != nil)
	v.check.Drop()
	if v.solution = solution; built != nil && solution != nil {
		job.Start(&v.check, func(context.Context) (bool, error) { return built.Problem.Solves(solution), nil }, func(solves bool, _ error) {
			if solves {
				v.display()
			} else {
				v.onFalse()
			}
		})
	}
	v.display()
}

func (v *watchView) show(snapshot *solver.Snapshot) {
	v.snapshot = snapshot
	v.display()
}

func (v *watchView) display() {
	switch s := v.snapshot; {
	case v.built == nil:
	case s != nil && s.Ended && v.check.Busy() && slices.Equal(s.Incumbent, v.solution):
	case s != nil:
		v.picture.SetSnapshot(s)
		v.output.show(v.printingOf(s))
	case v.solution == nil:
		v.picture.SetSnapshot(nil)
		v.output.clear()
	case !v.check.Busy():
		v.picture.SetSolution(v.solution)
		v.output.show(printing{"Output", v.built, v.solution})
	}
}

func (v *watchView) printingOf(s *solver.Snapshot) printing {
	switch {
	case s.Incumbent != nil && s.Ended:
		return printing{"Output", v.built, s.Incumbent}
	case s.Ended && s.Solutions > 0:
		return printing{"Output", v.built, v.solution}
	}
	return printing{"Output of the best so far", v.built, s.Incumbent}
}

func (v *watchView) close() {
	v.check.Close()
	v.output.task.Close()
}

// besideOrUnder gives its second object a share of the longer side. It goes by the
// room alone, so that nothing moves when an output arrives.
type besideOrUnder struct{}

func (besideOrUnder) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (besideOrUnder) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	first, second := objects[0], objects[1]
	if size.Width > 1.15*size.Height {
		width := min(0.36*size.Width, 30*theme.TextSize())
		first.Resize(size.SubtractWidthHeight(width, 0))
		second.Move(fyne.NewPos(size.Width-width, 0))
		second.Resize(fyne.NewSize(width, size.Height))
		return
	}
	height := 0.3 * size.Height
	first.Resize(size.SubtractWidthHeight(0, height))
	second.Move(fyne.NewPos(0, size.Height-height))
	second.Resize(fyne.NewSize(size.Width, height))
}
