package compare

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
)

// rankedRows is how many rows of the ranked table show above the chart without scrolling.
const rankedRows = 6

// A rankingPane is the winner and the ranked table.
type rankingPane struct {
	content           *fyne.Container
	headline, caption *widget.Label
	grid              *textGrid
}

func newRankingPane() *rankingPane {
	p := &rankingPane{headline: control.Paragraph(""), caption: control.Hint(""), grid: newPassiveGrid()}
	p.headline.TextStyle.Bold = true
	p.content = control.Tight(p.headline, container.New(wholeGrid{p.grid, rankedRows}, p.grid), p.caption)
	return p
}

func (p *rankingPane) show(r report.Ranking) {
	p.headline.SetText(r.Headline())
	control.SetVisible(p.headline, p.headline.Text != "")
	p.grid.showTable(r.Table())
	p.caption.SetText(r.Caption())
	p.content.Refresh()
}

func newPassiveGrid() *textGrid {
	g := newTextGrid()
	g.OnSelected = func(widget.TableCellID) { g.UnselectAll() }
	return g
}
