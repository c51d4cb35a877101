package render

import (
	"fmt"
)

// A Paper is a size of page.
type Paper uint8

// The papers.
const (
	A4 Paper = iota
	Letter
)

// Size returns the width and height, in points.
func (p Paper) Size() (width, height float64) {
	if p == Letter {
		return 612, 792
	}
	return 595.28, 841.89
}

// A Layout shares a page out among panels.
type Layout struct {
	Paper   Paper
	PerPage int
}

// pageMargin is wider than the edge that printers cannot reach.
const pageMargin = 36

// Validate reports a number of panels that there is no layout for.
func (l Layout) Validate() error {
	if l.PerPage != 1 && l.PerPage != 2 && l.PerPage != 4 && l.PerPage != 6 {
		return fmt.Errorf("a page holds 1, 2, 4 or 6 puzzles, not %d", l.PerPage)
	}
	return nil
}

// Areas returns the place of each panel, in reading order. They leave room for
// a footer.
func (l Layout) Areas() []Rect {
	const gutter = 24
	columns := min(l.PerPage/4+1, 2)
	rows := l.PerPage / columns
	width, height := l.Paper.Size()
	w := (width - 2*pageMargin - gutter*float64(columns-1)) / float64(columns)
	h := (height - 2.5*pageMargin - gutter*float64(rows-1)) / float64(rows)
	areas := make([]Rect, l.PerPage)
	for i := range areas {
		areas[i] = Rect{pageMargin + float64(i%columns)*(w+gutter), pageMargin + float64(i/columns)*(h+gutter), w, h}
	}
	return areas
}

// Draw draws a page of at most PerPage panels, with a footer.
func (l Layout) Draw(s Surface, panels []Panel, footer string) {
	areas := l.Areas()
	for i, panel := range panels {
		panel.Draw(s, areas[i])
	}
	l.drawFooter(s, footer)
}

func (l Layout) drawFooter(s Surface, footer string) {
	if width, height := l.Paper.Size(); footer != "" {
		s.Text(footer, Point{width / 2, height - pageMargin}, TextStyle{Colour: Print().Muted, Size: 9})
	}
}

// A TextPage is a page of a text that no panel had room for.
type TextPage struct {
	layout  Layout
	heading string
	notes   notes
}

// TextPages wraps a text onto as many pages as it takes, each under a heading.
func (l Layout) TextPages(heading, text string) (pages []TextPage) {
	const size = 11
	area := l.textArea()
	for rest := layNotes(nil, text, area.W, size); len(rest.lines) > 0; {
		page := TextPage{layout: l, heading: heading}
		page.notes, rest = rest.split(area.H - headingHeight)
		pages = append(pages, page)
	}
	return pages
}

const headingHeight = 32

func (l Layout) textArea() Rect { return Layout{l.Paper, 1}.Areas()[0] }

// Draw draws the page, with a footer.
func (p TextPage) Draw(s Surface, footer string) {
	area := p.layout.textArea()
	Panel{Caption: p.heading}.drawCaption(s, Rect{area.X, area.Y, area.W, headingHeight})
	p.notes.draw(s, Point{area.X, area.Y + headingHeight}, Print())
	p.layout.drawFooter(s, footer)
}
