package render

import "fmt"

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
	if width, height := l.Paper.Size(); footer != "" {
		s.Text(footer, Point{width / 2, height - pageMargin}, TextStyle{Colour: Print().Muted, Size: 9})
	}
}
