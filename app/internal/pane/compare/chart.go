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
}

func newChartPane() *chartPane {
	p := &chartPane{view: widgets.NewFigureView()}
	var names []string
	for _, chart := range report.Charts() {
		names = append(names, chart.Name)
	}
	p.kind = control.NewSelect(names, func(string) { p.redraw() })
	p.kind.Selected, p.kind.PlaceHolder = names[0], names[0]
	p.log = control.NewCheck("Log scale", func(bool) { p.redraw() })
	p.log.Checked = true
	p.content = container.NewBorder(container.NewHBox(p.kind, p.log), nil, nil, nil, p.view)
	return p
}

func (p *chartPane) show(g experiment.Group, m experiment.Measure) {
	p.group, p.measure = g, m
	p.redraw()
}

func (p *chartPane) figure() plot.Figure {
	return report.Charts()[p.kind.SelectedIndex()].Draw(p.group, p.measure, p.log.Checked)
}

func (p *chartPane) redraw() {
	figure := p.figure()
	figure.Title = "" // the list above says it
	p.view.SetFigure(figure)
}
