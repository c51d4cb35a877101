// Package diagram draws a search's tree, its conflict sets and its implication
// graphs, without Fyne.
package diagram

import "fixpoint/widgets/render"

// Point is short for a place or a size, in the window's units.
type Point = render.Point

// A Diagram is laid out in units of its own, which a Camera maps to a view.
type Diagram interface {
	// Extent returns its size, and whether it may be squeezed more one way than the other.
	Extent() (size Point, elastic bool)
	// Focus returns the place to keep in sight.
	Focus() Point
	Draw(pen *Pen)
}

const (
	// MaxZoom is the most that a diagram is magnified, and maxFit the most to fill its view.
	MaxZoom = 3
	maxFit  = 1.4
	// Legible is the least scale at which words can be read.
	Legible = 0.72
	// margin is kept free in a view, however small the scale.
	margin = 6
)

// A Camera looks at a diagram.
type Camera struct {
	// View is the size of the view, and Centre the place in the diagram at its middle.
	View, Centre Point
	Scale        Point
}

// Look returns a camera that looks at a place as nearly as it can without showing
// empty space. At a zoom of 0 the whole diagram fits.
func Look(d Diagram, view, at Point, zoom float64) Camera {
	size, elastic := d.Extent()
	room := Point{X: max(view.X-2*margin, 1), Y: max(view.Y-2*margin, 1)}
	fit := Point{X: min(room.X/size.X, maxFit), Y: min(room.Y/size.Y, maxFit)}
	if both := min(fit.X, fit.Y); elastic {
		fit = Point{X: max(both, min(fit.X, 1)), Y: max(both, min(fit.Y, 1))}
	} else {
		fit = Point{X: both, Y: both}
	}
	scale := Point{X: max(fit.X, zoom), Y: max(fit.Y, zoom)}
	return Camera{view, Point{X: within(at.X, size.X, room.X/scale.X), Y: within(at.Y, size.Y, room.Y/scale.Y)}, scale}
}

// within moves the middle of a span so that it lies in a length, or around it.
func within(middle, length, span float64) float64 {
	if span >= length {
		return length / 2
	}
	return min(max(middle, span/2), length-span/2)
}

// Zoom returns the scale of shapes and words.
func (c Camera) Zoom() float64 { return min(c.Scale.X, c.Scale.Y) }

// ToView maps a place in the diagram to the view.
func (c Camera) ToView(p Point) Point {
	return Point{X: (p.X-c.Centre.X)*c.Scale.X + c.View.X/2, Y: (p.Y-c.Centre.Y)*c.Scale.Y + c.View.Y/2}
}

// FromView maps a place in the view to the diagram.
func (c Camera) FromView(p Point) Point {
	return Point{X: (p.X-c.View.X/2)/c.Scale.X + c.Centre.X, Y: (p.Y-c.View.Y/2)/c.Scale.Y + c.Centre.Y}
}
