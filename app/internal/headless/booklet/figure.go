package booklet

import (
	"fixpoint/app/internal/headless/paged"
	"fixpoint/widgets/render"
)

const (
	textSize   = 9.5
	passageGap = 12
	// figureCell is large enough for nine pencil marks.
	figureCell = 24.5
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
	side = min(side, d.Area().W)
	_, key := panel.Extent(side)
	large := d.Area().W-side-gap < narrowestText
	if large {
		d.Need(side + key + 2*paged.Pitch(text[0].style))
		d.Paragraph(text[0].text, text[0].style)
		text = text[1:]
	}
	d.Need(side + key)
	area, page, bottom := d.Take(0), d.Pages(), d.Room()-side-key
	area.W, area.H = side, side+key
	d.Add(func(s render.Surface) { panel.Draw(s, area) })
	indent := side + gap
	if large {
		indent = 0
		d.Skip(area.H + 4)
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
