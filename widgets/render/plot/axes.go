package plot

import (
	"math"

	"github.com/wcharczuk/go-chart/v2"
)

// draw paints the whole figure, from the back to the front.
func (l *layout) draw(c *canvas) {
	c.polygon(chart.Style{FillColor: c.theme.ink(0)}, rect{0, 0, l.size.Width + 1, l.size.Height + 1}.corners()...)
	l.drawHeading(c)
	l.drawLegend(c)
	for _, p := range l.panels {
		l.drawGrid(c, p)
		if len(p.Boxes) > 0 {
			p.drawBoxes(c, l.frame)
			continue
		}
		p.drawYAxis(c)
		p.drawBreaks(c)
		l.drawMarkLines(c, p)
		p.drawSeries(c, l.frame.x)
	}
	for _, x := range distinctPositions(l.Marks.At, l.frame, 3) {
		c.pointer(point{x, l.frame.Top})
	}
	l.drawXAxis(c)
}

func (l *layout) drawHeading(c *canvas) {
	y, width := margin, l.size.Width-2*margin
	if l.Title != "" {
		c.text(fit(l.Title, titleSize, width), point{margin, y + titleSize/2}, flushLeft, titleSize, c.theme.ink(1))
		y += titleSize + lineGap
	}
	c.text(fit(l.Note, labelSize, width), point{margin, y + labelSize/2}, flushLeft, labelSize, c.theme.ink(mutedInk))
}

func (l *layout) drawGrid(c *canvas, p placedPanel) {
	for _, t := range l.frame.x.ticks {
		if x := l.frame.Position(t.value); t.label != "" {
			c.rule(gridInk, point{x, p.area.top}, point{x, p.area.bottom})
		}
	}
	for _, t := range p.y.ticks {
		if y := p.position(t.value); t.label != "" && len(p.Boxes) == 0 {
			c.rule(gridInk, point{p.area.left, y}, point{p.area.right, y})
		}
	}
	c.rule(axisInk, point{p.area.left, p.area.bottom}, point{p.area.right, p.area.bottom})
}

// drawMarkLines draws nothing when the lines would be so many as to hide the curves.
func (l *layout) drawMarkLines(c *canvas, p placedPanel) {
	positions := distinctPositions(l.Marks.At, l.frame, 1)
	if float64(len(positions)) > p.area.width()/12 {
		return
	}
	for _, x := range positions {
		c.line(c.pen(c.theme.ink(axisInk), 0.8, 2, 2), point{x, p.area.top}, point{x, p.area.bottom})
	}
}

func (p placedPanel) drawYAxis(c *canvas) {
	last := math.Inf(1)
	for _, t := range p.y.ticks {
		if y := p.position(t.value); t.label != "" && last-y >= tickSize {
			c.text(t.label, point{p.area.left - lineGap, y}, flushRight, tickSize, c.theme.ink(mutedInk))
			last = y
		}
	}
	label := p.y.label(p.Y, p.area.height()+panelGap-2)
	c.uprightText(label, point{margin + labelSize/2, p.area.top + p.area.height()/2}, labelSize, c.theme.ink(1))
}

func (l *layout) drawXAxis(c *canvas) {
	base, free := l.frame.Bottom, 0.0
	y := base + tickLength + 2 + tickSize/2
	for _, t := range l.frame.x.ticks {
		x := l.frame.Position(t.value)
		if t.label == "" {
			c.rule(axisInk, point{x, base}, point{x, base + tickLength/2})
			continue
		}
		c.rule(axisInk, point{x, base}, point{x, base + tickLength})
		half := textWidth(t.label, tickSize) / 2
		if x = min(x, l.size.Width-1-half); x-half >= free {
			c.text(t.label, point{x, y}, centred, tickSize, c.theme.ink(mutedInk))
			free = x + half + lineGap
		}
	}
	label := l.frame.x.label(l.X, l.frame.Right-l.frame.Left)
	c.text(label, point{(l.frame.Left + l.frame.Right) / 2, y + labelSize + 3}, centred, labelSize, c.theme.ink(1))
}

// label says that a scale is logarithmic, where there is room for that.
func (s scale) label(axis Axis, room float64) string {
	full, tails := axis.Label+" (log scale)", s.below.reach+s.above.reach > 0
	if tails {
		full = axis.Label + " (log past dotted line)"
	}
	if (s.log || tails) && axis.Label != "" && textWidth(full, labelSize) <= room {
		return fit(full, labelSize, room)
	}
	return fit(axis.Label, labelSize, room)
}
