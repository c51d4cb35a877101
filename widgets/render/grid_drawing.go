package render

import (
	"cmp"
	"image/color"
	"math"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
)

const (
	// dotSize is the width up to which a drawn ellipse is a dot, like a kropki's.
	dotSize = 0.4
	// A drawn text is made no taller or wider than this, which bounds its mask when zoomed.
	tallestText, widestText = 3, 40
)

// planDrawings plans the drawings, but for the outlines, which it returns as cages.
func (p *plan) planDrawings() (cages []cage) {
	for _, d := range p.Drawings {
		t, level := &p.theme, underDrawings
		if d.Over {
			level = overDrawings
		}
		if d.Form == sudoku.OutlineForm {
			look := outline{label: strings.Join(strings.Fields(d.Text), " "), unstroked: d.Stroke.A == 0}
			look.stroke, look.ink = t.drawnInk(d.Stroke), t.drawnInk(d.Ink)
			cages = append(cages, cage{d.Cells, look})
		}
		if d.Form == sudoku.OutlineForm || d.Form == sudoku.ShadeForm {
			p.tint(t.adapt(d.Fill), d.Cells...)
			continue
		}
		s := p.recoloured(drawnShape(d), d)
		if cell, fills := p.cellFilledBy(d); fills { // as a shade, it lets highlights show
			p.tint(s.fill, cell)
			s.fill = color.NRGBA{}
		}
		p.add(level, s)
		for _, f := range drawnText(d) {
			f.level, f.style.Colour = max(level, thinLines), p.drawnTextColour(d, s.fill)
			p.figures = append(p.figures, f)
		}
	}
	return cages
}

func (p *plan) cellFilledBy(d sudoku.Drawing) (cell int, fills bool) {
	near := func(a, b float64) bool { return math.Abs(a-b) < 0.03 }
	x, y := math.Floor(d.Points[0].X), math.Floor(d.Points[0].Y)
	return int(y)*p.Side + int(x), d.Form == sudoku.RectangleForm && !d.Over && d.Angle == 0 && near(d.Width, 1) && near(d.Height, 1) &&
		near(d.Points[0].X, x+0.5) && near(d.Points[0].Y, y+0.5) && min(x, y) >= 0 && max(x, y) < float64(p.Side)
}

// drawnShape returns a drawing's shape in its own colours. A text has no paths.
func drawnShape(d sudoku.Drawing) shape {
	s := shape{width: cmp.Or(d.Thickness, 0.02), stroke: d.Stroke, fill: d.Fill}
	path := make([]Point, len(d.Points))
	for i, point := range d.Points {
		path[i] = Point(point)
	}
	switch last := len(path) - 1; {
	case len(path) == 0 || d.Form == sudoku.TextForm:
		return shape{}
	case d.Form == sudoku.EllipseForm:
		s.paths = [][]Point{ellipse(path[0], d.Width, d.Height, d.Angle)}
	case d.Form == sudoku.RectangleForm:
		s.paths = [][]Point{rectangle(path[0], d.Width, d.Height, d.Angle)}
	case d.Form == sudoku.ArrowForm && last > 0:
		head := min(0.12+2*s.width, max(0.1, path[last].minus(path[0]).length()/2))
		s.paths, s.fill = [][]Point{path, chevron(path[last], path[last-1].heading(path[last]), head)}, color.NRGBA{}
	default:
		s.paths = [][]Point{path}
	}
	return s
}

// recoloured suits a drawing's shape to the theme, and pales what values are read against.
func (p *plan) recoloured(s shape, d sudoku.Drawing) shape {
	t := &p.theme
	if len(s.paths) == 0 {
		return s
	}
	bounds := s.bounds()
	small := max(bounds.W, bounds.H) <= dotSize
	if small && d.Form == sudoku.EllipseForm && s.fill.A == 0xff && (s.stroke.A > 0 || opaque(s.fill) == rgb(0)) && d.Text == "" && t.dark() {
		s.stroke = color.NRGBA(t.Ink) // a white or black dot stays so, but a bare white disc only hides a line
		return s
	}
	s.stroke, s.fill = t.adapt(s.stroke), t.adapt(s.fill)
	if small || !bounds.overlaps(Rect{W: float64(p.Side), H: float64(p.Side)}.Inset(0.1)) {
		return s
	}
	pale := func(c color.NRGBA) color.NRGBA {
		if c.A == 0 || contrast(t.Ink, flatten(c, t.Paper)) >= minContrast+0.5 {
			return c
		}
		return translucent(t.behindValues(opaque(c), minContrast+0.5), float64(c.A)/255)
	}
	if s.fill = pale(s.fill); s.width >= wideStroke && crossesCells(s.paths[0]) {
		s.stroke = pale(s.stroke)
	}
	return s
}

// crossesCells reports whether a path leaves the grid's lines.
func crossesCells(path []Point) (crosses bool) {
	inside := func(x float64) bool { return math.Abs(x-math.Round(x)) > 0.2 }
	along(path, 0.5, func(at, _ Point) { crosses = crosses || inside(at.X) && inside(at.Y) })
	return crosses || len(path) == 1
}

// drawnText returns a figure for each line of a drawing's text, without a colour.
func drawnText(d sudoku.Drawing) (figures []figure) {
	if len(d.Points) == 0 || d.Ink.A == 0 || strings.TrimSpace(d.Text) == "" {
		return nil
	}
	const mostLines, longestLine = 50, 400
	lines := strings.Split(strings.TrimRight(d.Text, "\n"), "\n")
	lines = lines[:min(len(lines), mostLines)]
	style, room := TextStyle{Size: min(cmp.Or(d.Height, 0.5), tallestText)}, float64(widestText)
	if d.Form != sudoku.TextForm && d.Width > 0 { // it labels a shape
		style.Size, room = min(max(0.7*d.Height/float64(len(lines)), 0.2), 0.6), max(0.85*d.Width, 0.3)
	}
	for i, line := range lines {
		runes := []rune(strings.Map(visible, line))
		lines[i] = string(runes[:min(len(runes), longestLine)])
		style.Size *= min(1, room/style.Width(lines[i]))
	}
	for i, line := range lines {
		if down := (float64(i) - float64(len(lines)-1)/2) * style.Size * 1.1; line != "" {
			figures = append(figures, textFigure(0, line, Point(d.Points[0]).plus(Point{Y: down}.turned(d.Angle)), style, d.Angle))
		}
	}
	return figures
}

// visible drops a character that only styles the one before, and blanks a control.
func visible(r rune) rune {
	if unicode.Is(unicode.Variation_Selector, r) {
		return -1
	}
	return max(r, ' ')
}

// drawnTextColour returns an ink that can be read on a drawing's own fill. White text
// without one is left alone, as it is meant for some other shape.
func (p *plan) drawnTextColour(d sudoku.Drawing, fill color.NRGBA) color.RGBA {
	ink := p.theme.drawnInk(d.Ink)
	if fill.A == 0 && (!p.theme.dark() || luminance(opaque(d.Ink)) > 0.8) {
		return ink
	}
	return Legible(ink, flatten(fill, p.theme.Paper))
}

// drawnInk returns the look of a drawing's colour on the paper, or zero for none.
func (t *Theme) drawnInk(c color.NRGBA) color.RGBA {
	if c.A == 0 {
		return color.RGBA{}
	}
	return flatten(t.adapt(c), t.Paper)
}

// adapt turns a colour that was chosen for white paper into one for the theme's. On
// dark paper it keeps its hue, and light and dark change places.
func (t *Theme) adapt(c color.NRGBA) color.NRGBA {
	if !t.dark() || c.A == 0 {
		return c
	}
	shift := 255 - int(max(c.R, c.G, c.B)) - int(min(c.R, c.G, c.B))
	flip := func(v, paper, ink uint8) uint8 { return lerp(paper, ink, uint8(int(v)+shift)) }
	flipped := color.RGBA{flip(c.R, t.Paper.R, t.Ink.R), flip(c.G, t.Paper.G, t.Ink.G), flip(c.B, t.Paper.B, t.Ink.B), 0xff}
	// A pure blue is as light as its flip, and too dark to see.
	wanted := min(contrast(opaque(c), rgb(0xffffff)), 3)
	for step := 0; step < 10 && contrast(flipped, t.Paper) < wanted; step++ {
		flipped = Mix(flipped, t.Ink, 0.1)
	}
	return color.NRGBA{flipped.R, flipped.G, flipped.B, c.A}
}

// drawingBounds returns the area that a drawing takes, in cells.
func drawingBounds(d sudoku.Drawing) (bounds Rect) {
	if s := drawnShape(d); len(s.paths) > 0 && s.fill.A|s.stroke.A != 0 {
		bounds = s.bounds()
	}
	for _, f := range drawnText(d) {
		bounds = bounds.union(f.bounds)
	}
	return bounds
}
