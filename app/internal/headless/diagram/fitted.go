package diagram

import "fixpoint/widgets/render"

// Fitted is a diagram that lays itself out to fill a view, and is magnified whole.
type Fitted struct {
	View Point
	// Paint is told how many of the surface's units make one of the view's.
	Paint func(s render.Surface, area render.Rect, unit float64, theme render.Theme)
}

// Extent implements Diagram.
func (f Fitted) Extent() (size Point, elastic bool) { return f.View, false }

// Focus implements Diagram.
func (f Fitted) Focus() Point { return Between(Point{}, f.View, 0.5) }

// Draw implements Diagram.
func (f Fitted) Draw(pen *Pen) {
	corner := pen.at(Point{})
	f.Paint(pen.surface, render.Rect{X: corner.X, Y: corner.Y, W: f.View.X * pen.unit, H: f.View.Y * pen.unit}, pen.unit, pen.Theme)
}
