package render

import (
	"image"
	"image/color"
	"math"

	"golang.org/x/image/vector"
)

// A Raster is a Surface of pixels. Rectangles and level or upright lines snap
// to whole pixels, so they are sharp at any scale. It is for one goroutine.
type Raster struct {
	image    *image.RGBA
	clip     image.Rectangle
	stamps   stamps
	coverage coverage
}

// NewRaster returns a transparent surface whose unit is one pixel.
func NewRaster(width, height int) *Raster {
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	return &Raster{image: pixels, clip: pixels.Rect}
}

// Image returns the pixels. Further drawing changes them.
func (r *Raster) Image() *image.RGBA { return r.image }

// clipTo keeps further drawing inside an area.
func (r *Raster) clipTo(area image.Rectangle) { r.clip = area.Intersect(r.image.Rect) }

func round(x float64) int { return int(math.Floor(x + 0.5)) }

func (r Rect) pixels() image.Rectangle {
	// The nudge makes cells that share an edge round it alike.
	const nudge = 1e-6
	return image.Rect(round(r.X+nudge), round(r.Y+nudge), round(r.X+r.W+nudge), round(r.Y+r.H+nudge))
}

// FillRect implements Surface.
func (r *Raster) FillRect(rect Rect, c color.RGBA) { r.fill(rect.pixels(), c) }

func (r *Raster) fill(area image.Rectangle, c color.RGBA) {
	area = area.Intersect(r.clip)
	if area.Empty() {
		return
	}
	start := r.image.PixOffset(area.Min.X, area.Min.Y)
	first := r.image.Pix[start : start+4*area.Dx()]
	for i := 0; i < len(first); i += 4 {
		first[i], first[i+1], first[i+2], first[i+3] = c.R, c.G, c.B, c.A
	}
	for y := 1; y < area.Dy(); y++ {
		copy(r.image.Pix[start+y*r.image.Stride:], first)
	}
}

// Line implements Surface.
func (r *Raster) Line(from, to Point, s Stroke) {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	if s.Dash <= 0 || length == 0 {
		r.segment(from, to, s)
		return
	}
	along := func(d float64) Point {
		return Point{from.X + (to.X-from.X)*d/length, from.Y + (to.Y-from.Y)*d/length}
	}
	for d := 0.0; d < length; d += 2 * s.Dash {
		r.segment(along(d), along(min(d+s.Dash, length)), s)
	}
}

func (r *Raster) segment(from, to Point, s Stroke) {
	width := max(1, math.Round(s.Width))
	dx, dy := to.X-from.X, to.Y-from.Y
	switch {
	case dy == 0:
		r.FillRect(Rect{from.X, from.Y - width/2, dx, width}, s.Colour)
	case dx == 0:
		r.FillRect(Rect{from.X - width/2, from.Y, width, dy}, s.Colour)
	default:
		half := s.Width / 2 / math.Hypot(dx, dy)
		x, y := -dy*half, dx*half
		r.FillPolygon([]Point{{from.X + x, from.Y + y}, {to.X + x, to.Y + y}, {to.X - x, to.Y - y}, {from.X - x, from.Y - y}}, s.Colour)
	}
}

// FillCircle implements Surface.
func (r *Raster) FillCircle(centre Point, radius float64, c color.RGBA) {
	disc := r.stamps.disc(radius)
	half := float64(disc.Rect.Dx()) / 2
	r.stamp(disc, image.Pt(round(centre.X-half), round(centre.Y-half)), c)
}

// FillPolygon implements Surface.
func (r *Raster) FillPolygon(corners []Point, c color.RGBA) {
	var bounds image.Rectangle
	for _, p := range corners {
		bounds = bounds.Union(image.Rect(round(p.X)-1, round(p.Y)-1, round(p.X)+1, round(p.Y)+1))
	}
	if bounds.Overlaps(r.clip) {
		r.stamp(polygonMask(corners, bounds), bounds.Min, c)
	}
}

// polygonMask returns the part of a polygon inside bounds, moved to the origin.
func polygonMask(corners []Point, bounds image.Rectangle) *image.Alpha {
	outline := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	step := outline.MoveTo
	for _, p := range corners {
		step(float32(p.X-float64(bounds.Min.X)), float32(p.Y-float64(bounds.Min.Y)))
		step = outline.LineTo
	}
	outline.ClosePath()
	mask := image.NewAlpha(outline.Bounds())
	outline.Draw(mask, mask.Rect, image.Opaque, image.Point{})
	return mask
}

// Text implements Surface.
func (r *Raster) Text(text string, at Point, s TextStyle) {
	word := r.stamps.word(text, s)
	r.stamp(word.mask, image.Pt(round(s.Align.Start(at.X, word.width)), round(s.Baseline(at.Y))), s.Colour)
}

// rim writes a text a little aside in every direction.
func (r *Raster) rim(text string, at Point, s TextStyle) {
	reach := max(1, math.Round(s.Size/24))
	for _, step := range [...]Point{{-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}} {
		r.Text(text, at.plus(step.times(reach)), s)
	}
}

// stamp paints a colour through a mask whose origin is put at a pixel.
func (r *Raster) stamp(mask *image.Alpha, at image.Point, c color.RGBA) {
	area := mask.Rect.Add(at).Intersect(r.clip)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		cover := mask.Pix[mask.PixOffset(area.Min.X-at.X, y-at.Y):][:area.Dx()]
		row := r.image.Pix[r.image.PixOffset(area.Min.X, y):]
		for x, a := range cover {
			if a != 0 {
				p := row[4*x : 4*x+4]
				p[0], p[1], p[2], p[3] = lerp(p[0], c.R, a), lerp(p[1], c.G, a), lerp(p[2], c.B, a), lerp(p[3], 0xff, a)
			}
		}
	}
}

// lerp goes from a to b as share goes from 0 to 255.
func lerp(a, b, share uint8) uint8 {
	return uint8((uint32(a)*uint32(255-share) + uint32(b)*uint32(share) + 127) / 255)
}
