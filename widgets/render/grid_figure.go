package render

import (
	"cmp"
	"image/color"
	"math"
	"slices"
)

// A figure is a shape or a text that stands for a part of a rule or a drawing. It
// is measured in cells from the grid's top left corner.
type figure struct {
	shape
	text  string
	at    Point
	style TextStyle
	angle float64

	level  level
	bounds Rect
}

// A level says what covers what. Those before overDrawings lie beneath the grid's
// lines. Only onEdges, which keeps clear of the values, lies above them and a cell's frame.
type level uint8

const (
	underDrawings level = iota
	inCells
	halos
	lines
	thinLines
	overDrawings
	onEdges
)

// wideStroke is the width from which a line, rather than the cell's shade, is what
// a value is read against.
const wideStroke = 0.1

func (p *plan) add(l level, shapes ...shape) {
	for _, s := range shapes {
		if len(s.paths) > 0 {
			p.figures = append(p.figures, figure{shape: s, level: l, bounds: s.bounds()})
		}
	}
}

func (s shape) bounds() Rect {
	bounds := boundsOf(s.paths[0])
	for _, path := range s.paths[1:] {
		bounds = bounds.union(boundsOf(path))
	}
	return bounds.Inset(-s.width / 2)
}

// write adds the text of a clue, made smaller if it would be wider than room.
func (p *plan) write(text string, at Point, style TextStyle, room float64) {
	style.Size *= min(1, room/style.Width(text))
	p.figures = append(p.figures, textFigure(onEdges, text, at, style, 0))
}

func textFigure(l level, text string, at Point, style TextStyle, angle float64) figure {
	width := style.Width(text)
	centre := Point{style.Align.Start(at.X, width) + width/2, at.Y}
	bounds := boundsOf(rectangle(centre, width+style.Size/4, style.Size*1.3, angle))
	return figure{text: text, at: at, style: style, angle: angle, level: l, bounds: bounds}
}

// indexFigures sorts the figures by level, and lists those near each row.
func (p *plan) indexFigures() {
	if len(p.figures) == 0 {
		return
	}
	slices.SortStableFunc(p.figures, func(a, b figure) int { return cmp.Compare(a.level, b.level) })
	p.byRow, p.everyFigure = make([][]*figure, p.Side), make([]*figure, len(p.figures))
	for i := range p.figures {
		f := &p.figures[i]
		p.everyFigure[i] = f
		// In a tiny cell, the pixels of a figure reach well beyond its bounds.
		for row := max(int(f.bounds.Y)-1, 0); row <= min(int(f.bounds.Y+f.bounds.H)+1, p.Side-1); row++ {
			p.byRow[row] = append(p.byRow[row], f)
		}
		if f.level != onEdges {
			p.noteGround(f)
		}
	}
}

// noteGround records a figure in the cells that it lies in. Values change their ink to
// suit what is wide and pale, and get a rim against anything else.
func (p *plan) noteGround(f *figure) {
	note := func(at Point, c color.NRGBA, wide bool) {
		if at.X < 0 || at.Y < 0 || max(at.X, at.Y) >= float64(p.Side) {
			return
		}
		decor := p.decorate(int(at.Y)*p.Side + int(at.X))
		look := flatten(c, cmp.Or(decor.shade, p.theme.Paper))
		if ratio := contrast(p.theme.Ink, look); !wide || ratio < minContrast {
			decor.crossed = true
		} else if decor.ground.A == 0 || ratio < contrast(p.theme.Ink, decor.ground) {
			decor.ground = look
		}
	}
	if f.text != "" {
		note(f.at, color.NRGBA(f.style.Colour), false)
	}
	if f.fill.A > 0 {
		for y := math.Floor(f.bounds.Y + 0.2); y < f.bounds.Y+f.bounds.H-0.2; y++ {
			for x := math.Floor(f.bounds.X + 0.2); x < f.bounds.X+f.bounds.W-0.2; x++ {
				note(Point{x, y}, f.fill, true)
			}
		}
	}
	if f.stroke.A > 0 {
		wide := f.width >= wideStroke
		for _, path := range f.paths {
			note(path[0], f.stroke, wide)
			along(path, 0.5, func(at, _ Point) { note(at, f.stroke, wide) })
		}
	}
}

// paintFigures draws those of some figures whose level is from first to last.
func (p *painter) paintFigures(figures []*figure, first, last level) {
	for _, f := range figures {
		if f.level < first || f.level > last {
			continue
		}
		if f.text != "" {
			p.paintText(f)
			continue
		}
		s := f.shape
		p.points, p.paths = p.points[:0], p.paths[:0]
		for _, path := range f.paths {
			for _, point := range path {
				p.points = append(p.points, p.place(point))
			}
			p.paths = append(p.paths, p.points[len(p.points)-len(path):])
		}
		s.paths, s.width = p.paths, s.width*p.size
		drawShape(p.surface, s, p.theme.Paper)
	}
}

func (p *painter) paintText(f *figure) {
	style := f.style
	// A smudge still shows that there is a clue to zoom in on.
	if style.Size *= p.size; style.Size < p.minText/3 {
		return
	}
	if rich, ok := p.surface.(richSurface); ok && f.angle != 0 {
		rich.turnedText(f.text, p.place(f.at), style, f.angle)
	} else {
		p.surface.Text(f.text, p.place(f.at), style)
	}
}

// place returns where a point that is given in cells lies on the surface.
func (p *painter) place(point Point) Point { return p.origin.plus(point.times(p.size)) }

// figuresInSight returns the figures that may touch what is being painted.
func (p *painter) figuresInSight(firstRow, rows int) []*figure {
	near := p.everyFigure
	if _, ok := p.surface.(*Raster); ok && rows == 1 && p.Side > 1 && len(near) > 0 {
		near = p.byRow[firstRow]
	}
	p.inSight = p.appendInSight(p.inSight[:0], near)
	return p.inSight
}

func (p *painter) appendInSight(seen, near []*figure) []*figure {
	raster, ok := p.surface.(*Raster)
	if !ok || len(near) == 0 {
		return append(seen, near...)
	}
	clip := raster.clip.Inset(-2)
	sight := Rect{float64(clip.Min.X) - p.origin.X, float64(clip.Min.Y) - p.origin.Y, float64(clip.Dx()), float64(clip.Dy())}.scaled(1 / p.size)
	for _, f := range near {
		if f.bounds.overlaps(sight) {
			seen = append(seen, f)
		}
	}
	return seen
}
