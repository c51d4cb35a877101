package compare

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
	"fixpoint/widgets"
	"fixpoint/widgets/render/plot"
)

// A chartPane draws one chart of a group.
type chartPane struct {
	content fyne.CanvasObject
	kind    *control.Select
	log     *control.Check
	view    *widgets.FigureView

	group   experiment.Group
	measure experiment.Measure
	charts  []report.Chart
	picked  string // until the user picks one, the chart is the first
}

func newChartPane(chooseSeries func()) *chartPane {
	p := &chartPane{view: widgets.NewFigureView()}
	p.kind = control.NewSelect(nil, func(name string) {
		p.picked = name
		p.redraw()
	})
	p.kind.PlaceHolder = "Response to temperature" // it sets the width
	p.log = control.NewCheck("Log scale", func(bool) { p.redraw() })
	p.log.Checked = true
	p.content = container.NewBorder(container.NewHBox(p.kind, p.log, control.NewButton("Series…", nil, chooseSeries)), nil, nil, nil, p.view)
	return p
}

func (p *chartPane) show(g experiment.Group, m experiment.Measure) {
	p.group, p.measure, p.charts = g, m, report.Charts(g, m)
	var names []string
	for _, chart := range p.charts {
		names = append(names, chart.Name)
	}
	p.kind.Selected = p.picked
	offer(p.kind, names)
	p.redraw()
}

func (p *chartPane) figure() plot.Figure {
	return p.charts[p.kind.SelectedIndex()].Draw(p.group, p.measure, p.log.Checked)
}

func (p *chartPane) redraw() {
	figure := p.figure()
	figure.Title = "" // the list above says it
	p.view.SetFigure(figure)
}
