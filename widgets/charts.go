package widgets

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/widgets/render/plot"
)

// mostEarlierRuns is as many as have a colour of their own.
const mostEarlierRuns = 4

// A ChartRun is a finished run that can be drawn behind the present one.
type ChartRun struct {
	Name    string
	History []solver.Sample
}

// Charts is the pane that plots a run as it goes, with the choices of what to
// plot. Pointing at the chart, or the arrow keys, show the values at a moment;
// a click, or Enter, asks to go there.
type Charts struct {
	widget.BaseWidget
	// OnSeek is called with the work of the moment that the user picks.
	OnSeek func(work int64)
	// OnSeekStep, if set, is called instead when the moment has a step's number.
	OnSeekStep func(step int64)
	// OnExport and OnEnlarge, if set, are offered in the pane's menu.
	OnExport, OnEnlarge func()

	chart    runChart
	earlier  []ChartRun
	overlaid bool
	position int64
	view     *FigureView
	probe    *chartProbe
	log      *control.Check
}

// NewCharts returns a pane with no run in it.
func NewCharts() *Charts {
	c := &Charts{chart: runChart{kind: chartKinds[0], against: byWork}, position: -1, view: NewFigureView()}
	c.probe = newChartProbe(c)
	c.log = control.NewCheck("Log", func(log bool) {
		c.chart.chooseLog(log)
		c.replot()
	})
	c.ExtendBaseWidget(c)
	c.replot()
	return c
}

// NewChartsInStep returns a pane for a run that keeps step with another. It plots
// the objective or else the cost against steps, and overlays what SetEarlier gives it.
func NewChartsInStep() *Charts {
	c := NewCharts()
	c.chart.kind, c.chart.against, c.overlaid = objectiveOrCost, bySteps, true
	return c
}

// SetHistory plots a run's history, which must not be changed afterwards. With nil
// the chart is empty. It is cheap enough to call for every snapshot.
func (c *Charts) SetHistory(history []solver.Sample) {
	old := c.chart.history
	if len(history) == len(old) && (len(old) == 0 || history[len(old)-1] == old[len(old)-1]) {
		return
	}
	c.chart.history = history
	c.replot()
}

// SetPosition marks the moment that the grid shows, when it lies before the
// end of the history. A negative work removes the mark.
func (c *Charts) SetPosition(work int64) {
	if work != c.position {
		c.position = work
		c.probe.Refresh()
	}
}

// SetEarlier gives the runs, oldest first, of which the user can overlay the last few.
func (c *Charts) SetEarlier(runs []ChartRun) {
	c.earlier = runs[max(len(runs)-mostEarlierRuns, 0):]
	c.replot()
}

// Figure returns the chart as it is shown, for export.
func (c *Charts) Figure() plot.Figure { return c.chart.figure() }

func (c *Charts) replot() {
	c.chart.earlier = nil
	if c.overlaid {
		c.chart.earlier = c.earlier
	}
	figure := c.chart.figure()
	if len(c.chart.history) == 0 {
		figure.Note = "Press Solve to see the search converge."
	}
	if figure.X.Label == byWork.axis.Label {
		figure.X.Label = workExplained
	}
	if log, label := c.chart.logarithmic(), c.chart.logLabel(); log != c.log.Checked || label != c.log.Text {
		c.log.Checked, c.log.Text = log, label
		c.log.Refresh()
	}
	c.view.SetFigure(figure)
	c.probe.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (c *Charts) CreateRenderer() fyne.WidgetRenderer {
	kind := chartChoice(c, chartKinds, &c.chart.kind, func(k chartKind) string { return k.name })
	against := chartChoice(c, chartAxes, &c.chart.against, func(a chartAxis) string { return a.name })
	against.PlaceHolder = byMoves.name // which sets its width
	more := control.NewButton("", theme.MoreVerticalIcon(), nil)
	more.Importance = widget.LowImportance
	more.OnTapped = func() { control.ShowMenuUnder(c.menu(), more) }
	bar := control.Border(nil, nil, nil, container.NewHBox(against, c.log, more), kind)
	return widget.NewSimpleRenderer(control.Border(bar, nil, nil, nil, container.NewStack(c.view, c.probe)))
}

// chartChoice returns a list that stores what is picked, and replots.
func chartChoice[T any](c *Charts, choices []T, chosen *T, name func(T) string) *control.Select {
	list := control.NewSelect(nil, nil)
	for _, choice := range choices {
		list.Options = append(list.Options, name(choice))
	}
	list.Selected = name(*chosen)
	list.OnChanged = func(string) {
		*chosen = choices[list.SelectedIndex()]
		c.replot()
	}
	return list
}

func (c *Charts) toggle(choice *bool) {
	*choice = !*choice
	c.replot()
}

func (c *Charts) menu() *fyne.Menu {
	items := []*fyne.MenuItem{
		{Label: "Overlay earlier runs", Checked: c.overlaid, Disabled: len(c.earlier) == 0, Action: func() { c.toggle(&c.overlaid) }},
		{Label: "Log scale on the x axis", Checked: c.chart.logX, Action: func() { c.toggle(&c.chart.logX) }},
	}
	if c.OnEnlarge != nil {
		items = append(items, fyne.NewMenuItem("Enlarge or shrink", c.OnEnlarge))
	}
	if c.OnExport != nil {
		items = append(items, &fyne.MenuItem{Label: "Export chart…", Disabled: len(c.chart.history) == 0, Action: c.OnExport})
	}
	return fyne.NewMenu("", items...)
}
