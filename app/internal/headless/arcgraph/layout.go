package arcgraph

import (
	"math"
	"slices"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/widgets/render"
)

const (
	// A node's box is so many times as wide as high, and at most so many ems high.
	boxAspect, maxBoxHeight = 2.1, 3.0
	// The exponents of two superellipses. Chords need a ring that is round, and
	// spokes leave room for a squarer one.
	roundRing, squareRing = 2.0, 4.0
)

// layOut puts boxes clockwise round a ring, as large as they fit. The one at
// centre, unless that is -1, goes in the middle. The places depend on nothing
// that changes from one step to the next.
func layOut(nodes, centre int, area render.Rect, em float64) []render.Rect {
	onRing, exponent := nodes, roundRing
	if centre >= 0 {
		onRing, exponent = nodes-1, squareRing
	}
	height := min(maxBoxHeight*em, area.H/4.5, area.W/boxAspect/4.5)
	boxes := ring(onRing, exponent, area, height)
	for crowded(boxes) && height > 1 {
		height *= 0.97
		boxes = ring(onRing, exponent, area, height)
	}
	if centre >= 0 {
		boxes = slices.Insert(boxes, centre, boxAt(area.Centre(), 1.3*height))
	}
	return boxes
}

func boxAt(c render.Point, height float64) render.Rect {
	return render.Rect{X: c.X - boxAspect*height/2, Y: c.Y - height/2, W: boxAspect * height, H: height}
}

// ring spaces boxes evenly, from the top left. It measures the way in widths and
// heights of a box, so that they stand closer where they are stacked.
func ring(count int, exponent float64, area render.Rect, height float64) []render.Rect {
	const samples = 360
	a, b, middle := (area.W-boxAspect*height)/2, (area.H-height)/2, area.Centre()
	points, way := make([]render.Point, samples+1), make([]float64, samples+1)
	for i := range points {
		sin, cos := math.Sincos(2*math.Pi*float64(i)/samples - math.Pi/2)
		reach := math.Pow(math.Pow(math.Abs(cos), exponent)+math.Pow(math.Abs(sin), exponent), -1/exponent)
		if points[i] = (render.Point{X: middle.X + a*reach*cos, Y: middle.Y + b*reach*sin}); i > 0 {
			way[i] = way[i-1] + max(math.Abs(points[i].X-points[i-1].X)/boxAspect, math.Abs(points[i].Y-points[i-1].Y))
		}
	}
	boxes := make([]render.Rect, count)
	for n := range boxes {
		share := math.Mod((float64(n)-0.5)/float64(count)+1, 1)
		i, _ := slices.BinarySearch(way, share*way[samples])
		boxes[n] = boxAt(points[i], height)
	}
	return boxes
}

func crowded(boxes []render.Rect) bool {
	const margin = 1.06
	for i, a := range boxes {
		for _, b := range boxes[:i] {
			if math.Abs(a.X-b.X) < margin*a.W && math.Abs(a.Y-b.Y) < margin*a.H {
				return true
			}
		}
	}
	return false
}

// exit returns where a line from the middle of a box towards a point leaves it.
func exit(box render.Rect, towards render.Point) render.Point {
	c := box.Centre()
	return diagram.Between(c, towards, min(box.W/2/math.Abs(towards.X-c.X), box.H/2/math.Abs(towards.Y-c.Y), 1))
}
