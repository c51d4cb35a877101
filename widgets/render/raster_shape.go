package render

import (
	"image"
	"image/color"
	"math"
	"slices"

	"golang.org/x/image/draw"
	"golang.org/x/image/math/f64"
)

// Shapes are not left to x/image/vector. It has no strokes, and it costs a path's
// whole bounds, where a line across a zoomed grid may be repainted for one cell.
// Here a pixel's cover depends on that pixel alone, so any clip gives the same picture.

// A span is the pixels of a row from x0 up to x1.
type span struct{ y, x0, x1 int }

// coverage gathers how much of each pixel a shape covers, so that a pixel is
// painted once where the shape overlaps itself. It is all zero between shapes.
type coverage struct {
	cover []uint8
	// spans has one for each row in use, and spanOf its index plus one.
	spans     []span
	spanOf    []int
	crossings []float64
}

func (r *Raster) drawShape(s shape) {
	if r.coverage.cover == nil {
		r.coverage.cover = make([]uint8, r.image.Rect.Dx()*r.image.Rect.Dy())
		r.coverage.spanOf = make([]int, r.image.Rect.Dy())
	}
	if s.fill.A > 0 {
		for _, path := range s.paths {
			r.coverInside(path)
		}
		r.paintCovered(s.fill)
	}
	if s.stroke.A > 0 {
		for _, path := range s.paths {
			for i := min(1, len(path)-1); i < len(path); i++ {
				r.coverSegment(path[max(i-1, 0)], path[i], max(s.width, 0.8)/2)
			}
		}
		r.paintCovered(s.stroke)
	}
}

// coverSegment covers the pixels within a radius of a segment.
func (r *Raster) coverSegment(a, b Point, radius float64) {
	reach, d := radius+0.5, b.minus(a)
	top, bottom := max(int(min(a.Y, b.Y)-reach), r.clip.Min.Y), min(int(max(a.Y, b.Y)+reach)+1, r.clip.Max.Y)
	left, right := min(a.X, b.X)-reach, max(a.X, b.X)+reach
	if top >= bottom || right < float64(r.clip.Min.X) || left > float64(r.clip.Max.X) {
		return
	}
	length := d.length()
	perSquare := 1 / max(length*length, 1e-12)
	for y := top; y < bottom; y++ {
		dy, from, to := float64(y)+0.5-a.Y, left, right
		if math.Abs(d.Y) > reach { // only a part of the row is near the line
			middle, half := a.X+dy*d.X/d.Y, reach*length/math.Abs(d.Y)
			from, to = max(from, middle-half), min(to, middle+half)
		}
		row := r.coverRow(y, from, to)
		cover := r.coverage.cover[y*r.image.Rect.Dx():]
		for x := row.x0; x < row.x1; x++ {
			dx := float64(x) + 0.5 - a.X
			t := clampShare((dx*d.X + dy*d.Y) * perSquare)
			ex, ey := dx-t*d.X, dy-t*d.Y
			cover[x] = max(cover[x], uint8(255*clampShare(reach-math.Sqrt(ex*ex+ey*ey))))
		}
	}
}

// clampShare is quicker than min and max, which must look out for NaN.
func clampShare(x float64) float64 {
	if x < 0 {
		return 0
	} else if x > 1 {
		return 1
	}
	return x
}

// coverInside covers a polygon, sampling each row of pixels at several heights.
func (r *Raster) coverInside(corners []Point) {
	const samples = 5 // divides 255
	c, box := &r.coverage, boundsOf(corners)
	for y := max(int(box.Y), r.clip.Min.Y); y < min(int(box.Y+box.H)+1, r.clip.Max.Y); y++ {
		row, cover := r.coverRow(y, box.X, box.X+box.W), c.cover[y*r.image.Rect.Dx():]
		for sample := range samples {
			level, a := float64(y)+(float64(sample)+0.5)/samples, corners[len(corners)-1]
			c.crossings = c.crossings[:0]
			for _, b := range corners {
				if (a.Y < level) != (b.Y < level) {
					c.crossings = append(c.crossings, a.X+(level-a.Y)*(b.X-a.X)/(b.Y-a.Y))
				}
				a = b
			}
			slices.Sort(c.crossings)
			for i := 0; i+1 < len(c.crossings); i += 2 {
				from, to := c.crossings[i], c.crossings[i+1]
				for x := max(int(from), row.x0); x < min(int(to)+1, row.x1); x++ {
					share := clampShare(to-float64(x)) - clampShare(from-float64(x))
					cover[x] += min(uint8(share*255/samples), 255-cover[x])
				}
			}
		}
	}
}

// coverRow notes that a part of a row is about to be covered, and returns it clipped.
func (r *Raster) coverRow(y int, from, to float64) span {
	row := span{y, max(int(from), r.clip.Min.X), min(int(to)+1, r.clip.Max.X)}
	if c := &r.coverage; c.spanOf[y] == 0 {
		c.spans = append(c.spans, row)
		c.spanOf[y] = len(c.spans)
	} else {
		all := &c.spans[c.spanOf[y]-1]
		all.x0, all.x1 = min(all.x0, row.x0), max(all.x1, row.x1)
	}
	return row
}

func (r *Raster) paintCovered(c color.NRGBA) {
	for _, row := range r.coverage.spans {
		r.coverage.spanOf[row.y] = 0
		cover, pixels := r.coverage.cover[row.y*r.image.Rect.Dx():], r.image.Pix[row.y*r.image.Stride:]
		for x := row.x0; x < row.x1; x++ {
			if cover[x] != 0 {
				a, p := lerp(0, c.A, cover[x]), pixels[4*x:4*x+4]
				p[0], p[1], p[2], p[3] = lerp(p[0], c.R, a), lerp(p[1], c.G, a), lerp(p[2], c.B, a), lerp(p[3], 0xff, a)
				cover[x] = 0
			}
		}
	}
	r.coverage.spans = r.coverage.spans[:0]
}

func (r *Raster) turnedText(text string, at Point, s TextStyle, angle float64) {
	word := r.stamps.word(text, s)
	start := Point{s.Align.Start(0, word.width), s.Baseline(0)}.turned(angle).plus(at)
	box := word.mask.Rect
	middle := stepOf(box.Min.Add(box.Max)).times(0.5).turned(angle).plus(start)
	bounds := boundsOf(rectangle(middle, float64(box.Dx()), float64(box.Dy()), angle))
	mask := image.NewAlpha(bounds.Inset(-2).pixels().Intersect(r.clip))
	sin, cos := math.Sincos(angle * math.Pi / 180)
	draw.ApproxBiLinear.Transform(mask, f64.Aff3{cos, -sin, start.X, sin, cos, start.Y}, word.mask, word.mask.Rect, draw.Src, nil)
	r.stamp(mask, image.Point{}, s.Colour)
}
