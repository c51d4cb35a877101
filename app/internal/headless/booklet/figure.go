package booklet

import (
	"strconv"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/widgets/render"
)

const (
	textSize   = 9.5
	passageGap = 12
	// figureCell is large enough for nine pencil marks.
	figureCell = 24.5
	// numbersRoom is left of a grid and above it.
	numbersRoom = 10
)

// A paragraph is a text in one style.
type paragraph struct {
	text  string
	style render.TextStyle
}

// addFigure sets a grid at the left of some text. A large one goes under the first
// paragraph, and over the rest.
func addFigure(d *paged.Document, p puzzle, grid render.Grid, text []paragraph) {
	const narrowestText, gap = 180, 14
	panel := render.Panel{Drawing: grid, TextSize: 8}
	side := max(figureCell*p.cellsAcross(), 160)
	if p.Side > 9 { // whose cells have more marks
		side *= 1.3
	}
	side = min(side, d.Area().W-numbersRoom)
	_, key := panel.Extent(side)
	width, height := numbersRoom+side, numbersRoom+side+key
	large := d.Area().W-width-gap < narrowestText
	if large {
		d.Need(height + 2*paged.Pitch(text[0].style))
		d.Paragraph(text[0].text, text[0].style)
		text = text[1:]
	}
	d.Need(height)
	area, page, bottom := d.Take(0), d.Pages(), d.Room()-height
	area = render.Rect{X: area.X + numbersRoom, Y: area.Y + numbersRoom, W: side, H: side + key}
	d.Add(func(s render.Surface) {
		numberLines(s, grid, render.Rect{X: area.X, Y: area.Y, W: side, H: side})
		panel.Draw(s, area)
	})
	indent := width + gap
	if large {
		indent = 0
		d.Skip(height + 4)
	}
	for _, part := range text {
		d.Indented(part.text, part.style, indent)
		d.Skip(3)
	}
	if d.Pages() == page && d.Room() > bottom {
		d.Skip(d.Room() - bottom)
	}
	d.Skip(passageGap)
}

// numberLines numbers the rows and columns of a grid that fills a square, as the steps name cells by them.
func numberLines(s render.Surface, grid render.Grid, square render.Rect) {
	m, side := grid.Margins(), float64(grid.Puzzle.Side)
	across, down := m.Left+side+m.Right, m.Top+side+m.Bottom
	cell := square.W / max(across, down)
	left, top := square.Centre().X+cell*(m.Left-across/2), square.Centre().Y+cell*(m.Top-down/2)
	style := paged.Aligned(paged.Quiet(min(6.5, cell/2)), render.Centre)
	for i := range grid.Puzzle.Side {
		middle := cell * (float64(i) + 0.5)
		s.Text(strconv.Itoa(i+1), render.Point{X: left + middle, Y: square.Y - numbersRoom/2}, style)
		s.Text(strconv.Itoa(i+1), render.Point{X: square.X - numbersRoom/2, Y: top + middle}, style)
	}
}
