package booklet

import (
	"strconv"

	"fixpoint/app/internal/headless/paged"
	"fixpoint/widgets/render"
)

// leastSolutionCell is enough to read a digit in.
const leastSolutionCell = 11

// addSolutions starts a page, and sets the solutions three abreast. Large ones go
// two abreast, or alone.
func addSolutions(d *paged.Document, entries []*entry) {
	const captionHeight, gap = 15, 10
	d.NewPage()
	d.Heading("Solutions", 18, 0)
	height, width := d.Room(), d.Area().W
	column := func(columns int) float64 { return (width+gutter)/float64(columns) - gutter }
	side := func(columns int) float64 {
		rows := [...]float64{1: 1, 2: 3, 3: 4}[columns]
		return min(column(columns), (height+gap)/rows-gap-captionHeight)
	}
	var free render.Rect
	for _, e := range entries {
		columns := 3
		for columns > 1 && e.solution != nil && side(columns) < leastSolutionCell*e.cellsAcross() {
			columns--
		}
		size := side(columns)
		if free.W < column(columns)-1 || free.H != captionHeight+size {
			free = d.Take(captionHeight + size)
			d.Skip(gap)
		}
		caption := render.Rect{X: free.X, Y: free.Y, W: size, H: captionHeight}
		free = after(free, column(columns)+gutter)
		number := strconv.Itoa(e.number)
		d.Write(number, caption, paged.Bold(9))
		if name := after(caption, paged.Bold(9).Width(number)+5); e.title != "" {
			d.Write(paged.Clipped(paged.Quiet(8), e.title, name.W, 1)[0], name, paged.Quiet(8))
		}
		d.Add(func(s render.Surface) {
			e.drawSolution(s, render.Rect{X: caption.X, Y: caption.Y + captionHeight, W: size, H: size})
		})
	}
}

// drawSolution says why there is none, if so.
func (e *entry) drawSolution(s render.Surface, area render.Rect) {
	if e.solution != nil {
		e.grid(e.solution).Draw(s, area, render.Print())
		return
	}
	reason := "No solution is proved"
	if e.isFaulty() {
		reason = e.Label()
	}
	render.Frame(s, area, render.Stroke{Colour: render.Print().Rule, Width: 0.5})
	paged.Write(s, reason, area, paged.Aligned(paged.Quiet(9), render.Centre))
}
