package plot

import "math"

// Distances, in units.
const (
	margin     = 6.0
	panelGap   = 13.0
	tickLength = 4.0
	xTickRoom  = 62.0
	yTickRoom  = 30.0
)

type point struct{ x, y float64 }

type rect struct{ left, top, right, bottom float64 }

func (r rect) width() float64  { return r.right - r.left }
func (r rect) height() float64 { return r.bottom - r.top }

// A Frame is where a figure's panels fell. It turns a pointer's position into
// a value on the X axis, and back. Positions are in units, as in Size.
type Frame struct {
	Left, Top, Right, Bottom float64
	x                        scale
}

// Frame returns where the figure's panels fall at a size, without drawing it.
func (f Figure) Frame(size Size) Frame { return newLayout(f, size).frame }

// Value returns the X value at a distance from the figure's left edge.
func (f Frame) Value(position float64) float64 {
	return f.x.value((position - f.Left) / (f.Right - f.Left))
}

// Position returns the distance of an X value from the figure's left edge.
func (f Frame) Position(value float64) float64 {
	return f.Left + f.x.fraction(value)*(f.Right-f.Left)
}

// A layout is a figure with everything given its place.
type layout struct {
	Figure
	size   Size
	frame  Frame
	legend []legendEntry
	panels []placedPanel
}

type placedPanel struct {
	Panel
	area rect
	y    scale
}

func (p placedPanel) position(value float64) float64 {
	return p.area.bottom - p.y.fraction(value)*p.area.height()
}

func newLayout(f Figure, size Size) layout {
	if len(f.Panels) == 0 {
		f.Panels = []Panel{{}}
	}
	l := layout{Figure: f, size: size}
	top := margin + l.headingHeight()
	l.legend, top = placeLegend(f, rect{margin, top, size.Width - margin, top + (size.Height-top)/4})
	l.frame.Top = math.Round(top + lineGap)
	l.frame.Bottom = math.Round(size.Height - margin - tickLength - tickSize - lineGap)
	if f.X.Label != "" {
		l.frame.Bottom -= labelSize + 1
	}
	l.frame.Bottom = max(l.frame.Bottom, l.frame.Top+1)
	l.stackPanels()
	l.frame.Left = math.Round(margin + l.sideWidth())
	l.frame.Right = max(math.Round(size.Width-margin-tickSize), l.frame.Left+1)
	l.frame.x = newScale(f.X, f.xExtent(), int((l.frame.Right-l.frame.Left)/xTickRoom/roominess(size)))
	if len(f.Categories) > 0 {
		l.frame.x = categoryScale(f.Categories, l.frame.Right-l.frame.Left)
	}
	for i := range l.panels {
		l.panels[i].area.left, l.panels[i].area.right = l.frame.Left, l.frame.Right
	}
	return l
}

// roominess spreads the ticks of a large figure, which would otherwise have dozens.
func roominess(size Size) float64 { return max(1, math.Sqrt(size.Height/250)) }

func (l *layout) headingHeight() (height float64) {
	if l.Title != "" {
		height += titleSize + lineGap
	}
	if l.Note != "" {
		height += labelSize + lineGap
	}
	return height
}

// stackPanels shares the frame's height among the panels.
func (l *layout) stackPanels() {
	total := 0.0
	for _, p := range l.Panels {
		total += p.weight()
	}
	room := max(l.frame.Bottom-l.frame.Top-panelGap*float64(len(l.Panels)-1), 1)
	top := l.frame.Top
	for _, p := range l.Panels {
		height := room * p.weight() / total
		l.panels = append(l.panels, placedPanel{
			Panel: p,
			area:  rect{top: math.Round(top), bottom: math.Round(top + height)},
			y:     p.yScale(max(2, int(height/yTickRoom/roominess(l.size)))),
		})
		top += height + panelGap
	}
}

// sideWidth is the room that the labels left of the panels need.
func (l *layout) sideWidth() float64 {
	width := 0.0
	for _, p := range l.panels {
		for _, b := range p.Boxes {
			width = max(width, min(textWidth(b.Name, labelSize), l.size.Width/2))
		}
		if len(p.Boxes) > 0 {
			continue
		}
		for _, t := range p.y.ticks {
			width = max(width, textWidth(t.label, tickSize)+labelSize+lineGap)
		}
	}
	return width + lineGap + 1
}

func (p Panel) weight() float64 {
	if p.Tall {
		return 1.5
	}
	return 1
}

func (p Panel) yExtent() (e extent) {
	for _, s := range p.Series {
		for _, k := range s.knots() {
			e.add(k.y, k.low, k.high)
		}
	}
	return e
}

func (f Figure) xExtent() (e extent) {
	for _, p := range f.Panels {
		for _, s := range p.Series {
			e.add(s.X...)
		}
		for _, b := range p.Boxes {
			e.add(b.Low, b.Q1, b.Median, b.Q3, b.High)
			e.add(b.Outliers...)
			e.add(b.Censored...)
		}
	}
	return e
}
