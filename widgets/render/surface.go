// Package render draws grids on a Surface: an image for the screen and for
// PNG, or a vector page. It knows no toolkit, so the window and the exports
// share one drawing, and it is tested without a display.
package render

import (
	"image/color"
	"math"
)

// A Surface is something to draw on. Its origin is at the top left and y grows
// downwards. Colours are opaque, and later shapes cover earlier ones.
type Surface interface {
	FillRect(r Rect, c color.RGBA)
	FillCircle(centre Point, radius float64, c color.RGBA)
	FillPolygon(corners []Point, c color.RGBA)
	// Line draws a straight line that stops flat at its two ends.
	Line(from, to Point, s Stroke)
	// Text writes one line of text. Its baseline is at s.Baseline(at.Y), which
	// centres digits and capitals on at.Y.
	Text(text string, at Point, s TextStyle)
}

// A Point is a place on a Surface.
type Point struct{ X, Y float64 }

// A Rect is a rectangle, given by its top left corner and its size.
type Rect struct{ X, Y, W, H float64 }

// Centre returns the middle of r.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Inset moves each side of r inwards by d.
func (r Rect) Inset(d float64) Rect { return Rect{r.X + d, r.Y + d, r.W - 2*d, r.H - 2*d} }

func (r Rect) has(p Point) bool { return p.X >= r.X && p.X < r.X+r.W && p.Y >= r.Y && p.Y < r.Y+r.H }

// A Stroke is the look of a line.
type Stroke struct {
	Colour color.RGBA
	Width  float64
	// Dash is the length of each dash and of each gap, or 0 for a solid line.
	Dash float64
}

// A TextStyle is the look of a line of text.
type TextStyle struct {
	Colour color.RGBA
	Font   Font
	// Size is the height of the em, in the surface's units.
	Size  float64
	Align Align
}

// Align says which point of a text is put at the given x.
type Align uint8

// The alignments. The zero value centres.
const (
	Centre Align = iota
	Left
	Right
)

// Frame draws the outline of r, just inside it.
func Frame(s Surface, r Rect, stroke Stroke) {
	in := r.Inset(stroke.Width / 2)
	s.Line(Point{r.X, in.Y}, Point{r.X + r.W, in.Y}, stroke)
	s.Line(Point{r.X, in.Y + in.H}, Point{r.X + r.W, in.Y + in.H}, stroke)
	s.Line(Point{in.X, r.Y}, Point{in.X, r.Y + r.H}, stroke)
	s.Line(Point{in.X + in.W, r.Y}, Point{in.X + in.W, r.Y + r.H}, stroke)
}

// FillRounded fills a rectangle with rounded corners.
func FillRounded(s Surface, r Rect, radius float64, c color.RGBA) {
	const steps = 4 // to a corner
	in := r.Inset(radius)
	var outline []Point
	for quarter, centre := range []Point{{in.X + in.W, in.Y + in.H}, {in.X, in.Y + in.H}, {in.X, in.Y}, {in.X + in.W, in.Y}} {
		for step := range steps + 1 {
			sin, cos := math.Sincos(math.Pi / 2 * (float64(quarter) + float64(step)/steps))
			outline = append(outline, Point{centre.X + radius*cos, centre.Y + radius*sin})
		}
	}
	s.FillPolygon(outline, c)
}
