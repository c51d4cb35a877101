package diagram

import (
	"image/color"
	"math"
	"regexp"
	"strings"

	"fixpoint/widgets/render"
)

const (
	textSize = 11
	// A longer line is drawn in pieces, as the cost of one is that of the rectangle around it.
	maxStroke = 48
)

// A Pen draws a diagram through a camera. Its methods take places in pixels, which
// at gives, and leave out what is not in sight.
type Pen struct {
	render.Theme
	surface render.Surface
	camera  Camera
	// density is the pixels to a unit of the view, and unit those to a unit of a shape.
	density, unit float64
}

// Paint draws a diagram on a surface that has density pixels to a unit of the view.
func Paint(s render.Surface, d Diagram, c Camera, density float64, theme render.Theme) {
	s.FillRect(render.Rect{W: c.View.X*density + 1, H: c.View.Y*density + 1}, theme.Paper)
	d.Draw(&Pen{theme, s, c, density, density * c.Zoom()})
}

func (p *Pen) at(place Point) Point {
	v := p.camera.ToView(place)
	return Point{X: v.X * p.density, Y: v.Y * p.density}
}

// sees reports whether the rectangle of two corners comes within a margin of the view.
func (p *Pen) sees(a, b Point, margin float64) bool {
	return max(a.X, b.X) > -margin && min(a.X, b.X) < p.camera.View.X*p.density+margin &&
		max(a.Y, b.Y) > -margin && min(a.Y, b.Y) < p.camera.View.Y*p.density+margin
}

func (p *Pen) stroke(colour color.RGBA, width float64) render.Stroke {
	return render.Stroke{Colour: colour, Width: width * p.density * min(max(p.camera.Zoom(), 0.8), 1.5)}
}

func (p *Pen) dashed(colour color.RGBA, width float64) render.Stroke {
	s := p.stroke(colour, width)
	s.Dash = 4 * p.density
	return s
}

// tint returns a light shade of a colour, or in the dark a dim one.
func (p *Pen) tint(colour color.RGBA) color.RGBA { return render.Mix(p.Paper, colour, 0.16) }

func (p *Pen) line(from, to Point, s render.Stroke) {
	switch length := distance(from, to); {
	case length < 0.5 || !p.sees(from, to, s.Width):
	case length <= maxStroke*p.density:
		p.surface.Line(from, to, s)
	default:
		// Dashes go on evenly across a cut after a whole number of them.
		cut := Between(from, to, math.Round(length/2/8/p.density)*8*p.density/length)
		p.line(from, cut, s)
		p.line(cut, to, s)
	}
}

// arrow draws a line with a head whose tip is at its end.
func (p *Pen) arrow(from, to Point, s render.Stroke) {
	length, head := distance(from, to), 4*s.Width+2*p.density
	if length <= head {
		p.line(from, to, s)
		return
	}
	base := Between(to, from, head/length)
	p.line(from, base, s)
	if p.sees(to, base, head) {
		p.surface.FillPolygon(Arrowhead(base, to), s.Colour)
	}
}

// curvedArrow draws a parabola that bends towards a point, and stops short of its end.
func (p *Pen) curvedArrow(from, bend, to Point, short float64, s render.Stroke) {
	if !p.sees(from, to, distance(Between(from, to, 0.5), bend)) {
		return
	}
	to = Between(to, bend, min(short/distance(to, bend), 0.5))
	pieces := min(max(int((distance(from, bend)+distance(bend, to))/(10*p.density)), 2), 24)
	last := from
	for i := 1; i < pieces; i++ {
		share := float64(i) / float64(pieces)
		next := onCurve(from, bend, to, share)
		p.line(last, next, s)
		last = next
	}
	p.arrow(last, to, s)
}

// words writes a text, unless it would be too small to read.
func (p *Pen) words(text string, at Point, colour color.RGBA, font render.Font, align render.Align) {
	reach := float64(len(text)) * textSize * p.unit
	if text != "" && p.camera.Zoom() >= 0.55 && p.sees(shifted(at, -reach, 0), shifted(at, reach, 0), textSize*p.unit) {
		p.surface.Text(text, at, render.TextStyle{Colour: colour, Font: font, Size: textSize * p.unit, Align: align})
	}
}

// pill draws a text in a rounded box, given in the diagram's units.
func (p *Pen) pill(box render.Rect, text string, edge, fill, ink color.RGBA) {
	a, b := p.at(Point{X: box.X, Y: box.Y}), p.at(Point{X: box.X + box.W, Y: box.Y + box.H})
	if !p.sees(a, b, 1) {
		return
	}
	r := render.Rect{X: a.X, Y: a.Y, W: b.X - a.X, H: b.Y - a.Y}
	render.FillRounded(p.surface, r, 4*p.unit, edge)
	if p.camera.Zoom() > 0.3 {
		render.FillRounded(p.surface, r.Inset(1.2*p.unit), 3*p.unit, fill)
	}
	p.words(text, r.Centre(), render.Legible(ink, fill), render.Regular, render.Centre)
}

func widthOf(text string) float64 { return render.TextStyle{Size: textSize}.Width(text) }

// literalEnd matches what tells a model's long literals apart: the last of the name or
// its indexes, the relation and the value.
var literalEnd = regexp.MustCompile(`(\[[-\d,]+\]|\d*_?) [=≠≤≥] \S+$`)

// shortened cuts a text to a width. Of a literal it cuts the name, if that is enough.
func shortened(text string, width float64) string {
	if widthOf(text) <= width {
		return text
	}
	if end := literalEnd.FindString(text); end != "" && widthOf("M…"+end) <= width {
		return shortened(strings.TrimSuffix(text, end), width-widthOf(end)) + end
	}
	runes := []rune(text)
	runes = runes[:min(len(runes), max(int(width/3), 0))] // no letter is narrower
	for len(runes) > 0 && widthOf(string(runes)+"…") > width {
		runes = runes[:len(runes)-1]
	}
	return string(runes) + "…"
}
