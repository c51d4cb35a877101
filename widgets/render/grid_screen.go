package render

import (
	"image"
	"image/color"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
)

// minReadable is the size of the smallest text worth showing, in a window's units.
const minReadable = 7

// A Screen paints a grid frame after frame. It paints only the cells that can
// be seen and have changed, so a 100×100 search can be watched. The zero value
// is ready for use.
type Screen struct {
	raster *Raster
	// What the raster shows.
	plan  *plan
	shown Grid
	frame frame
}

// A frame is all but the grid that decides where pixels go. When it changes,
// every cell is painted again.
type frame struct {
	view     Viewport
	size     image.Point
	paper    color.RGBA
	overview bool
}

// Paint returns the picture of a grid in so many pixels, transparent around the
// grid. The next call reuses the image.
func (s *Screen) Paint(g Grid, view Viewport, theme Theme, size image.Point) *image.RGBA {
	overview := g.Searching && view.cellSize() < overviewCell
	resized := view.cellSize() != s.frame.view.cellSize() || size != s.frame.size || view.Width != s.frame.view.Width
	stale := s.prepare(g, theme, frame{view, size, theme.Paper, overview})
	scale := float64(size.X) / view.Width
	grid := view.grid().scaled(scale)
	p := &painter{
		plan: s.plan, surface: s.raster, overview: overview,
		origin: Point{math.Round(grid.X), math.Round(grid.Y)}, size: view.cellSize() * scale,
		border: borderWidth(view.cellSize()) * scale,
		// Finer pixels make smaller text readable, but only so far.
		minText: minReadable * math.Pow(scale, 0.6),
	}
	seen := view.seen().scaled(scale)
	clip := seen.Inset(-p.border/2 - 1).pixels()
	// Arrows go round what the cells hold, so a change in any cell may move them.
	if hint := &s.plan.hint; len(hint.links) > 0 && (resized || !slices.EqualFunc(g.Cells, s.shown.Cells, Cell.writtenAlike)) {
		hint.arrows, stale = nil, true
	}
	if stale || !s.paintChanges(p, g.Cells, view.block(), clip) {
		clear(s.raster.image.Pix)
		s.raster.clipTo(clip)
		p.paint(g.Cells, p.around(view.block()))
	}
	s.paintMargins(p, g.Cells, clip, scale)
	s.shown.Cells = append(s.shown.Cells[:0], g.Cells...)
	return s.raster.image
}

// prepare reports whether the old picture is of no use.
func (s *Screen) prepare(g Grid, theme Theme, f frame) (stale bool) {
	g.Puzzle.Givens = nil // the cells hold them
	if s.plan == nil || f.paper != s.frame.paper || !g.plansAlike(s.shown) {
		// The editor may change these in place.
		g.Draft, g.RuleFlags = g.Draft.Clone(), maps.Clone(g.RuleFlags)
		if g.MarginCursor != nil {
			g.MarginCursor = new(*g.MarginCursor)
		}
		if g.Hint != nil {
			g.Hint = new(*g.Hint)
		}
		g.Cells = s.shown.Cells
		s.plan, s.shown, stale = newPlan(g, theme), g, true
	}
	if s.raster == nil || f.size != s.frame.size {
		s.raster = NewRaster(f.size.X, f.size.Y)
	}
	stale, s.frame = stale || f != s.frame, f
	return stale
}

// plansAlike reports whether two grids differ in nothing but their cells.
func (g Grid) plansAlike(h Grid) bool {
	sameCursor := g.MarginCursor == h.MarginCursor || g.MarginCursor != nil && h.MarginCursor != nil && *g.MarginCursor == *h.MarginCursor
	return sameCursor && g.OpenMargin == h.OpenMargin && g.Symbols == h.Symbols && g.Draft.Equal(h.Draft) &&
		maps.Equal(g.RuleFlags, h.RuleFlags) && g.Puzzle.Equal(h.Puzzle) && reflect.DeepEqual(g.Hint, h.Hint)
}

// writtenAlike reports whether two cells differ in nothing but their highlights.
func (c Cell) writtenAlike(d Cell) bool {
	c.Flags = d.Flags
	return c == d
}

// paintChanges paints the changed cells one by one, unless there are so many
// that it is quicker to paint them all.
func (s *Screen) paintChanges(p *painter, cells []Cell, block, clip image.Rectangle) bool {
	var changed []int
	p.each(p.around(block), func(i int) {
		if cells[i] != s.shown.Cells[i] {
			changed = append(changed, i)
		}
	})
	if len(changed) > block.Dx()*block.Dy()/4 {
		return false
	}
	for _, i := range changed {
		s.raster.clipTo(p.box(i).pixels().Intersect(clip))
		p.paint(cells, image.Rect(i%p.Side, i/p.Side, i%p.Side+1, i/p.Side+1))
	}
	return true
}

func (r Rect) scaled(by float64) Rect { return Rect{r.X * by, r.Y * by, r.W * by, r.H * by} }

// paintMargins numbers the rows and columns around the visible cells, and marks
// how much of the grid those are.
func (s *Screen) paintMargins(p *painter, cells []Cell, seen image.Rectangle, scale float64) {
	cursor := slices.IndexFunc(cells, func(c Cell) bool { return c.Flags&Cursor != 0 })
	column, row := cursor%p.Side, cursor/p.Side
	if cursor < 0 {
		row = -1
	}
	wide := round(gutter * scale)
	left, top := float64(seen.Min.X), float64(seen.Min.Y)
	s.blank(image.Rect(seen.Min.X-wide, seen.Min.Y-wide, seen.Max.X+wide, seen.Min.Y))
	p.number(column, p.origin.X, seen.Min.X, seen.Max.X, scale, func(text string, x float64, style TextStyle) {
		s.raster.Text(text, Point{x, top - 7*scale}, style)
	})
	s.blank(image.Rect(seen.Min.X-wide, seen.Min.Y, seen.Min.X, seen.Max.Y+wide))
	p.number(row, p.origin.Y, seen.Min.Y, seen.Max.Y, scale, func(text string, y float64, style TextStyle) {
		s.raster.Text(text, Point{left - 8.5*scale, y}, style)
	})

	s.raster.clipTo(s.raster.image.Rect)
	whole, thick := p.size*float64(p.Side), 3*scale
	if w := float64(seen.Dx()); w < whole {
		s.raster.FillRect(Rect{left + (left-p.origin.X)*w/whole, float64(seen.Max.Y) + scale, w * w / whole, thick}, p.theme.Muted)
	}
	if h := float64(seen.Dy()); h < whole {
		s.raster.FillRect(Rect{float64(seen.Max.X) + scale, top + (top-p.origin.Y)*h/whole, thick, h * h / whole}, p.theme.Muted)
	}
}

// blank empties a strip, and keeps further drawing inside it.
func (s *Screen) blank(strip image.Rectangle) {
	s.raster.clipTo(strip)
	s.raster.fill(strip, color.RGBA{})
}

// number writes as many of the numbers of rows or columns as have room, and
// always the cursor's.
func (p *painter) number(cursor int, origin float64, from, to int, scale float64, write func(string, float64, TextStyle)) {
	const size, room = 9.5, 15
	every := 1
	for _, step := range []int{2, 5, 10, 20} {
		if float64(every)*p.size < room*scale {
			every = step
		}
	}
	for i := range p.Side {
		at := origin + (float64(i)+0.5)*p.size
		crowded := cursor >= 0 && math.Abs(float64(i-cursor))*p.size < room*scale
		switch {
		case at < float64(from) || at > float64(to):
		case i == cursor:
			write(strconv.Itoa(i+1), at, TextStyle{Colour: p.theme.Deduced, Font: Bold, Size: size * scale})
		case (i+1)%every == 0 && !crowded:
			write(strconv.Itoa(i+1), at, TextStyle{Colour: p.theme.Muted, Size: size * scale})
		}
	}
}
