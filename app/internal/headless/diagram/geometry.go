package diagram

import "math"

// Between returns the point that is a share of the way from a to b.
func Between(a, b Point, share float64) Point {
	return Point{X: a.X + (b.X-a.X)*share, Y: a.Y + (b.Y-a.Y)*share}
}

// Arrowhead returns the corners of the head that runs from a base to a tip.
func Arrowhead(base, tip Point) []Point {
	const halfWidth = 0.45
	x, y := (tip.Y-base.Y)*halfWidth, (base.X-tip.X)*halfWidth
	return []Point{tip, shifted(base, x, y), shifted(base, -x, -y)}
}

// onCurve returns a point of the parabola that bends towards a point between its ends.
func onCurve(from, bend, to Point, share float64) Point {
	return Between(Between(from, bend, share), Between(bend, to, share), share)
}

func shifted(p Point, x, y float64) Point { return Point{X: p.X + x, Y: p.Y + y} }

func distance(a, b Point) float64 { return math.Hypot(b.X-a.X, b.Y-a.Y) }
