package sidebyside

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/headless/lockstep"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A side shows one of the two runs: its strategy, its picture and its pages.
type side struct {
	view     fyne.CanvasObject
	strategy solver.Strategy
	history  []solver.Sample
	picker   *widgets.StrategyPicker
	picture  *fyne.Container
	grid     *widgets.GridView
	problem  *widgets.ProblemView
	summary  *summary
	charts   *widgets.Charts
	pages    *pages.Pages
	body     *fyne.Container
	// model is the user's own problem that is laid out in problem, or nil.
	model *storage.Model
}

func newSide(more []pages.Page) *side {
	s := &side{
		picker: widgets.NewStrategyPicker(), grid: widgets.NewGridView(), problem: widgets.NewProblemView(),
		summary: newSummary(), charts: widgets.NewChartsInStep(),
	}
	s.pages = pages.New(s.charts)
	for _, page := range more {
		s.pages.Add(page)
	}
	s.picture = container.NewStack(s.grid, s.problem)
	s.body = container.New(sideLayout{s}, s.picture, s.summary, s.pages.View)
	s.view = container.NewPadded(control.Border(s.picker.List(), nil, nil, nil, s.body))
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
	switch {
	case sheet.Problem == "":
		s.grid.SetGrid(editor.SearchPicture(sheet, &solver.Snapshot{}))
	case sheet.Model != nil && sheet.Model == s.model:
		s.problem.SetSnapshot(nil)
	default:
		s.model = sheet.Model
		s.problem.SetProblem(export.Pictured(problem, sheet.Model))
	}
	s.summary.display(nil, nil)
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
	s.summary.display(run.Snapshot, run.Result)
	s.pages.Display(run.Snapshot)
	s.charts.SetEarlier([]widgets.ChartRun{other})
	s.history = run.History
	s.charts.SetHistory(run.History)
	s.charts.SetPosition(run.Work)
}

// toggleLargePages gives the pages the picture's room, or gives it back.
func (s *side) toggleLargePages() {
	control.SetVisible(s.picture, !s.picture.Visible())
	s.body.Refresh()
}

// A sideLayout puts the picture over the words, and the pages beside them at full
// height, as trees and paths are tall. With no picture, the words go over the pages.
type sideLayout struct{ *side }

// wordsHeight is the least that the words get, in ems.
const wordsHeight = 9

func (l sideLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return l.pages.View.MinSize().AddWidthHeight(l.picture.MinSize().Width, wordsHeight*theme.TextSize())
}

func (l sideLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	place := func(object fyne.CanvasObject, x, y, width, height float32) {
		object.Move(fyne.NewPos(x, y))
		object.Resize(fyne.NewSize(width, height))
	}
	words := wordsHeight * theme.TextSize()
	if !l.picture.Visible() {
		place(l.summary, 0, 0, size.Width, words)
		place(l.pages.View, 0, words, size.Width, size.Height-words)
		return
	}
	const pictureShare = 0.44
	square := min(pictureShare*size.Width, size.Width-l.pages.View.MinSize().Width, size.Height-words)
	place(l.picture, 0, 0, square, square)
	place(l.summary, 0, square, square, size.Height-square)
	place(l.pages.View, square, 0, size.Width-square, size.Height)
}
