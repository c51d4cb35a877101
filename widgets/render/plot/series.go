package plot

import "github.com/wcharczuk/go-chart/v2"

// maxKnots bounds the points of a drawn curve. go-chart's rasteriser takes
// time that grows with the square of the number of swings.
const maxKnots = 300

// A knot is a point of a series with its band.
type knot struct{ x, y, low, high float64 }

// knots returns the points that can be drawn, whatever the slices' lengths.
func (s Series) knots() []knot {
	knots := make([]knot, 0, len(s.X))
	for i := range min(len(s.X), len(s.Y)) {
		k := knot{s.X[i], s.Y[i], s.Y[i], s.Y[i]}
		if i < min(len(s.Low), len(s.High)) && drawable(s.Low[i]) && drawable(s.High[i]) {
			k.low, k.high = s.Low[i], s.High[i]
		}
		if drawable(k.x) && drawable(k.y) {
			knots = append(knots, k)
		}
	}
	return knots
}

// thin merges the knots that fall in one of so many columns, their x being a
// fraction of the axis. A line keeps their mean and a band of their extremes,
// so no spike is lost; the other shapes keep the last. The ends stay as they are.
func thin(knots []knot, columns int, shape Shape) []knot {
	if len(knots) <= 2 {
		return knots
	}
	buckets := make([]struct {
		knot
		count float64
	}, columns+1)
	for _, k := range knots[1 : len(knots)-1] {
		b := &buckets[int(k.x*float64(columns))]
		if b.count++; b.count > 1 && shape == Line {
			k = knot{b.x + (k.x-b.x)/b.count, b.y + (k.y-b.y)/b.count, min(b.low, k.low), max(b.high, k.high)}
		}
		b.knot = k
	}
	kept := []knot{knots[0]}
	for _, b := range buckets {
		if b.count > 0 {
			kept = append(kept, b.knot)
		}
	}
	return append(kept, knots[len(knots)-1])
}

// stairs adds the corner before each knot. It leaves out those along a level
// stretch, since go-chart starts its dashes afresh at each.
func stairs(knots []knot) []knot {
	steps := make([]knot, 0, 2*len(knots))
	for i, k := range knots {
		if i > 0 {
			corner := knots[i-1]
			if corner.x = k.x; corner == k && i < len(knots)-1 {
				continue
			}
			steps = append(steps, corner)
		}
		steps = append(steps, k)
	}
	return steps
}

// A curve is a series in fractions of its panel, as go-chart reads it.
type curve []knot

func (c curve) Len() int                       { return len(c) }
func (c curve) GetValues(i int) (x, y float64) { return c[i].x, c[i].y }
func (c curve) GetBoundedValues(i int) (x, high, low float64) {
	return c[i].x, c[i].high, c[i].low
}

func (s Series) curve(x, y scale, width float64) curve {
	knots := s.knots()
	for i, k := range knots {
		knots[i] = knot{x.fraction(k.x), y.fraction(k.y), y.fraction(k.low), y.fraction(k.high)}
	}
	knots = thin(knots, min(int(width/1.5)+1, maxKnots), s.Shape)
	if s.Shape == Steps {
		return stairs(knots)
	}
	return knots
}

// drawSeries draws every band before any line, and thin lines under the others.
func (p placedPanel) drawSeries(c *canvas, x scale) {
	box, across, up := c.plotArea(p.area)
	curves := make([]curve, len(p.Series))
	for i, s := range p.Series {
		curves[i] = s.curve(x, p.y, p.area.width())
		if len(curves[i]) > 1 && !s.Thin && !s.Dotted && (s.Low != nil || s.Shape == Line) {
			chart.Draw.BoundedSeries(c.Renderer, box, across, up, s.bandStyle(c), curves[i])
		}
	}
	for _, thinPass := range []bool{true, false} {
		for i, s := range p.Series {
			if s.Thin != thinPass || s.Shape == Area || len(curves[i]) == 0 {
				continue
			}
			chart.Draw.LineSeries(c.Renderer, box, across, up, s.lineStyle(c), curves[i])
			if s.Dotted || curves[i][0] == curves[i][len(curves[i])-1] {
				p.drawDots(c, s, curves[i])
			}
		}
	}
}

func (p placedPanel) drawDots(c *canvas, s Series, knots curve) {
	at := func(x, y float64) point {
		return point{p.area.left + x*p.area.width(), p.area.bottom - y*p.area.height()}
	}
	for _, k := range knots {
		if s.Dotted {
			c.line(c.pen(c.theme.solid(s.Colour), 1), at(k.x, k.low), at(k.x, k.high))
		}
		c.dot(at(k.x, k.y), 2.5, c.theme.solid(s.Colour))
	}
}

func (s Series) bandStyle(c *canvas) chart.Style {
	if s.Shape == Area {
		return chart.Style{FillColor: c.theme.solid(s.Colour)}
	}
	return chart.Style{FillColor: c.theme.wash(s.Colour)}
}

func (s Series) lineStyle(c *canvas) chart.Style {
	width := 1.7
	if s.Thin {
		width = 1
	}
	if s.Dashed {
		return c.pen(c.theme.solid(s.Colour), width, 4, 2)
	}
	return c.pen(c.theme.solid(s.Colour), width, c.theme.dashes(s.Colour)...)
}

func (s Series) drawSwatch(c *canvas, at point) {
	patch := rect{at.x - swatchWidth/2, at.y - 4, at.x + swatchWidth/2, at.y + 4}
	if s.Low != nil && !s.Dotted {
		c.polygon(s.bandStyle(c), patch.corners()...)
	}
	if s.Shape != Area {
		c.line(s.lineStyle(c), point{patch.left, at.y}, point{patch.right, at.y})
	}
}
