package compare

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
)

const mostVerdicts = 28

// A summaryPane is the table of a group, with the verdicts under it.
type summaryPane struct {
	content  *container.Scroll
	grid     *textGrid
	verdicts *widget.Label
}

func newSummaryPane() *summaryPane {
	p := &summaryPane{grid: newTextGrid(), verdicts: control.Paragraph("")}
	p.grid.OnSelected = func(widget.TableCellID) { p.grid.UnselectAll() }
	p.content = container.NewVScroll(container.NewVBox(container.New(wholeGrid{p.grid}, p.grid), p.verdicts, control.Hint(report.Key)))
	p.content.SetMinSize(fyne.NewSize(0, 100))
	return p
}

func (p *summaryPane) show(g experiment.Group, m experiment.Measure) {
	p.grid.showTable(report.SummaryTable(g, m))
	p.verdicts.SetText(report.VerdictLines(g, m, mostVerdicts))
	control.SetVisible(p.verdicts, p.verdicts.Text != "")
	p.content.Refresh()
}
