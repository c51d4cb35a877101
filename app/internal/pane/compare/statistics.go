package compare

import (
	"math"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
)

// A statisticsPane is the matrix of verdicts, with the full table of one measure under it.
type statisticsPane struct {
	content       *control.Page
	matrix, table *textGrid
	verdict       *widget.Label
}

func newStatisticsPane() *statisticsPane {
	p := &statisticsPane{matrix: newTextGrid(), table: newPassiveGrid(), verdict: control.Paragraph("")}
	p.matrix.OnSelected = func(id widget.TableCellID) {
		if note := p.matrix.note(id); note.Text != "" {
			p.verdict.SetText(note.Text)
		}
	}
	p.content = control.NewPage(container.NewVBox(
		control.Heading("Pair by pair"), container.New(wholeGrid{p.matrix, math.MaxInt}, p.matrix), p.verdict, control.Hint(report.MatrixKey),
		control.Heading("Statistics"), container.New(wholeGrid{p.table, math.MaxInt}, p.table), control.Hint(report.Key),
	))
	return p
}

func (p *statisticsPane) show(r report.Ranking) {
	p.matrix.UnselectAll()
	p.matrix.showTable(r.Matrix())
	p.verdict.SetText("Pick a cell for its verdict.")
	if p.matrix.count == 0 {
		p.verdict.SetText("There are no two strategies to compare by " + r.Measure.Noun() + ".")
	}
	p.table.showTable(report.SummaryTable(r.Group, r.Measure))
	p.content.Refresh()
}
