package compare

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/widgets/render/plot"
)

const (
	measuredRows = 200 // how many rows decide the widths of the columns
	longestCell  = 48  // in characters
	cellMargin   = 5
)

// A textGrid shows rows of text under a fixed heading. It asks for a row only
// when it comes into view, so there may be millions.
type textGrid struct {
	widget.Table
	header []string
	names  int
	count  int
	row    func(int) []string
	table  report.Table // if that is what it shows
}

func newTextGrid() *textGrid {
	g := &textGrid{}
	g.ShowHeaderRow = true
	g.Length = func() (int, int) { return g.count, len(g.header) }
	g.CreateCell = func() fyne.CanvasObject { return newTextCell(false) }
	g.CreateHeader = func() fyne.CanvasObject { return newTextCell(true) }
	g.UpdateCell = func(id widget.TableCellID, o fyne.CanvasObject) { g.fill(o, id.Col, g.row(id.Row), g.note(id).Lead) }
	g.UpdateHeader = func(id widget.TableCellID, o fyne.CanvasObject) { g.fill(o, id.Col, g.header, 0) }
	g.ExtendBaseWidget(g)
	return g
}

// A textCell is a line of text, lower and narrower than a label.
type textCell struct {
	widget.BaseWidget
	text *canvas.Text
}

func newTextCell(bold bool) *textCell {
	c := &textCell{text: &canvas.Text{TextStyle: fyne.TextStyle{Bold: bold}, TextSize: theme.TextSize()}}
	c.ExtendBaseWidget(c)
	return c
}

func (c *textCell) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(layout.NewCustomPaddedLayout(1, 1, cellMargin, cellMargin), c.text))
}

func (g *textGrid) note(id widget.TableCellID) report.Note {
	if id.Row < 0 || id.Row >= g.count || id.Col < 0 || id.Col >= len(g.header) {
		return report.Note{}
	}
	return g.table.Note(id.Row, id.Col)
}

func (g *textGrid) fill(object fyne.CanvasObject, column int, row []string, lead int) {
	cell, ok := object.(*textCell)
	if !ok || column < 0 || column >= len(row) {
		return
	}
	cell.text.Text, cell.text.TextSize = shorten(row[column], longestCell), theme.TextSize()
	cell.text.Color, cell.text.Alignment = theme.Color(theme.ColorNameForeground), fyne.TextAlignTrailing
	if lead != 0 { // blue for a win and orange for a loss, as in the charts
		cell.text.Color = plot.On(theme.Color(theme.ColorNameBackground)).Colour((1 - lead) / 2)
	}
	if column < g.names {
		cell.text.Alignment = fyne.TextAlignLeading
	}
	cell.Refresh()
}

func (g *textGrid) showTable(t report.Table) {
	g.table = t
	g.show(t.Header, t.Names, len(t.Rows), func(i int) []string { return t.Rows[i] })
}

// show takes a heading, how many columns hold words, and the rows.
func (g *textGrid) show(header []string, names, count int, row func(int) []string) {
	g.header, g.names, g.count, g.row = header, names, count, row
	widths := make([]float32, len(header))
	measure := func(cells []string, bold bool) {
		for i, text := range cells {
			widths[i] = max(widths[i], fyne.MeasureText(shorten(text, longestCell), theme.TextSize(), fyne.TextStyle{Bold: bold}).Width)
		}
	}
	measure(header, true)
	for i := 0; i < count; i += count/measuredRows + 1 {
		measure(row(i), false)
	}
	for i, width := range widths {
		g.SetColumnWidth(i, width+2*cellMargin)
	}
	g.Refresh()
}

// TypedKey lets Enter select, and passes Esc and the function keys to the window.
func (g *textGrid) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter {
		key = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	if !control.Forward(g, key) {
		g.Table.TypedKey(key)
	}
}

// wholeGrid is a layout that gives a grid the height of its rows, up to so many.
type wholeGrid struct {
	grid *textGrid
	most int
}

func (w wholeGrid) MinSize([]fyne.CanvasObject) fyne.Size {
	row := w.grid.CreateHeader().MinSize().Height + theme.Padding()
	rows := min(float32(w.grid.count), float32(w.most)+0.5) // half a row shows that there are more
	return fyne.NewSize(w.grid.MinSize().Width, row*(rows+1)+theme.Padding())
}

func (w wholeGrid) Layout(_ []fyne.CanvasObject, size fyne.Size) { w.grid.Resize(size) }
