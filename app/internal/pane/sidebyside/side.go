package sidebyside

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// pictureShare is the picture's part of a side's height, until the pages are enlarged.
const pictureShare = 0.52

// A side shows one of the two runs: its strategy, its picture and its pages.
type side struct {
	view     fyne.CanvasObject
	strategy solver.Strategy
	history  []solver.Sample
	picker   *widgets.StrategyPicker
	grid     *widgets.GridView
	problem  *widgets.ProblemView
	summary  *widgets.RunSummary
	charts   *widgets.Charts
	pages    *pages.Pages
	split    *container.Split
}

func newSide(more []pages.Page) *side {
	s := &side{
		picker: widgets.NewStrategyPicker(), grid: widgets.NewGridView(), problem: widgets.NewProblemView(),
		summary: widgets.NewRunSummary(), charts: widgets.NewChartsInStep(),
	}
	s.pages = pages.New(s.charts)
	for _, page := range more {
		s.pages.Add(page)
	}
	top := container.New(squareFirst{}, container.NewStack(s.grid, s.problem), s.summary)
	s.split = container.NewVSplit(top, s.pages.View)
	s.split.Offset = pictureShare
	s.view = container.NewPadded(control.Border(s.picker.List(), nil, nil, nil, s.split))
	return s
}

func (s *side) choose(strategy solver.Strategy) {
	s.strategy = strategy
	s.picker.Display(strategy, nil)
}

func (s *side) name() string { return s.picker.Label(s.strategy) }

// seekByWork returns the chart's way to its two ends, which it gives as work.
func (s *side) seekByWork(seek func(step int64)) func(work int64) {
	return func(work int64) {
		if i := slices.IndexFunc(s.history, func(at solver.Sample) bool { return at.Work == work }); i >= 0 {
			seek(s.history[i].Step)
		}
	}
}

// reset shows a puzzle with no run.
func (s *side) reset(sheet storage.Sheet, problem solver.Problem) {
	control.SetVisible(s.grid, sheet.Problem == "")
	control.SetVisible(s.problem, sheet.Problem != "")
	if sheet.Problem != "" {
		s.problem.SetProblem(problem)
	} else {
		s.grid.SetGrid(editor.SearchPicture(sheet, &solver.Snapshot{}))
	}
	s.summary.Display(nil, nil)
	s.charts.SetHistory(nil)
	s.charts.SetEarlier(nil)
	s.pages.Display(nil)
}

func (s *side) show(sheet storage.Sheet, run lockstep.Side, other widgets.ChartRun) {
	if sheet.Problem != "" {
		s.problem.SetSnapshot(run.Snapshot)
	} else {
		s.grid.SetGrid(editor.SearchPicture(sheet, run.Snapshot))
	}
	s.summary.Display(run.Snapshot, run.Result)
	s.pages.Display(run.Snapshot)
	s.charts.SetEarlier([]widgets.ChartRun{other})
	s.history = run.History
	s.charts.SetHistory(run.History)
	s.charts.SetPosition(run.Work)
}

// squareFirst gives a square to the picture, and what is left beside it to the words.
type squareFirst struct{}

func (squareFirst) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(objects[1].MinSize().Width, 0)
}

func (squareFirst) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const widest = 0.65
	width := min(size.Height, widest*size.Width)
	objects[0].Resize(fyne.NewSize(width, size.Height))
	objects[1].Move(fyne.NewPos(width, 0))
	objects[1].Resize(size.SubtractWidthHeight(width, 0))
}
