package render

import (
	"image"
	"math"
	"slices"
)

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) minus(q Point) Point   { return Point{p.X - q.X, p.Y - q.Y} }
func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }
func (p Point) length() float64       { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// across is p after a quarter turn clockwise.
func (p Point) across() Point { return Point{-p.Y, p.X} }

// turned is p after a clockwise turn, in degrees.
func (p Point) turned(angle float64) Point {
	sin, cos := math.Sincos(angle * math.Pi / 180)
	return p.times(cos).plus(p.across().times(sin))
}

// heading is the unit step from p towards q, or to the right if they coincide.
func (p Point) heading(q Point) Point {
	if d := q.minus(p); d.length() > 0 {
		return d.times(1 / d.length())
	}
	return Point{X: 1}
}

func boundsOf(points []Point) Rect {
	lo, hi := points[0], points[0]
	for _, p := range points[1:] {
		lo, hi = Point{min(lo.X, p.X), min(lo.Y, p.Y)}, Point{max(hi.X, p.X), max(hi.Y, p.Y)}
	}
	return Rect{lo.X, lo.Y, hi.X - lo.X, hi.Y - lo.Y}
}

func (r Rect) union(s Rect) Rect {
	return boundsOf([]Point{{r.X, r.Y}, {r.X + r.W, r.Y + r.H}, {s.X, s.Y}, {s.X + s.W, s.Y + s.H}})
}

func (r Rect) overlaps(s Rect) bool {
	return r.X <= s.X+s.W && s.X <= r.X+r.W && r.Y <= s.Y+s.H && s.Y <= r.Y+r.H
}

// ellipse returns a closed path, turned by an angle in degrees.
func ellipse(centre Point, width, height, angle float64) []Point {
	const sides = 40
	path := make([]Point, sides+1)
	for i := range path {
		sin, cos := math.Sincos(2 * math.Pi * float64(i%sides) / sides)
		path[i] = centre.plus(Point{cos * width / 2, sin * height / 2}.turned(angle))
	}
	return path
}

func circle(centre Point, radius float64) []Point { return ellipse(centre, 2*radius, 2*radius, 0) }

// rectangle returns a closed path, turned by an angle in degrees.
func rectangle(centre Point, width, height, angle float64) []Point {
	path := []Point{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}}
	for i, corner := range path {
		path[i] = centre.plus(Point{corner.X * width / 2, corner.Y * height / 2}.turned(angle))
	}
	return path
}

// pill returns the closed path that runs at a radius round an open one.
func pill(path []Point, radius float64) []Point {
	if len(path) == 1 {
		return circle(path[0], radius)
	}
	var outline []Point
	for _, half := range [][]Point{path, reversed(path)} {
		outline = append(outline, shifted(half, slices.Repeat([]float64{-radius}, len(half)-1))...)
		end := half[len(half)-1]
		ahead := half[len(half)-2].heading(end).times(radius)
		for angle := -80.0; angle < 90; angle += 10 {
			outline = append(outline, end.plus(ahead.turned(angle)))
		}
	}
	return append(outline, outline[0])
}

// chevron returns the head of an arrow whose tip looks along a unit step.
func chevron(tip, heading Point, size float64) []Point {
	back := heading.times(-size)
	return []Point{tip.plus(back.turned(42)), tip, tip.plus(back.turned(-42))}
}

func reversed(path []Point) []Point {
	path = slices.Clone(path)
	slices.Reverse(path)
	return path
}

// shifted moves each step of a path to its right, by its own distance.
func shifted(path []Point, by []float64) []Point {
	moved := slices.Clone(path)
	for i := range min(len(path), 2*len(by)) {
		before, after := max(i-1, 0), min(i, len(by)-1)
		m, n := path[before].heading(path[before+1]).across(), path[after].heading(path[after+1]).across()
		a, b := by[before], by[after]
		shift := m.times(a)
		if sine := m.X*n.Y - m.Y*n.X; math.Abs(sine) > 0.5 { // where the two moved steps meet
			shift = Point{a*n.Y - b*m.Y, b*m.X - a*n.X}.times(1 / sine)
		} else if math.Abs(b) > math.Abs(a) {
			shift = n.times(b)
		}
		if most := 1.5 * max(math.Abs(a), math.Abs(b)); shift.length() > most {
			shift = shift.times(most / shift.length())
		}
		moved[i] = path[i].plus(shift)
	}
	return moved
}

// trimmed shortens the first and last steps of a path of two or more points.
func trimmed(path []Point, start, end float64) []Point {
	last, short := len(path)-1, slices.Clone(path)
	short[0] = path[0].plus(path[0].heading(path[1]).times(start))
	short[last] = path[last].plus(path[last].heading(path[last-1]).times(end))
	return short
}

// along visits places about a spacing apart, spread evenly over each step of a
// path, with the step's heading.
func along(path []Point, spacing float64, visit func(at, heading Point)) {
	for i := 1; i < len(path); i++ {
		step := path[i].minus(path[i-1])
		count := max(1, math.Round(step.length()/spacing))
		for k := 0.5; k < count; k++ {
			visit(path[i-1].plus(step.times(k/count)), path[i-1].heading(path[i]))
		}
	}
}

// dashes returns strokes of a length along a path. At 0 they are dots.
func dashes(path []Point, spacing, length float64) (strokes [][]Point) {
	along(path, spacing, func(at, heading Point) {
		strokes = append(strokes, []Point{at.minus(heading.times(length / 2)), at.plus(heading.times(length / 2))})
	})
	return strokes
}

// edgeSteps lead to the four cells that share an edge with one.
var edgeSteps = [...]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}

// A cellSet holds columns and rows.
type cellSet map[image.Point]bool

func newCellSet(cells []int, side int) cellSet {
	set := make(cellSet, len(cells))
	for _, cell := range cells {
		set[image.Pt(cell%side, cell/side)] = true
	}
	return set
}

// contour returns the strokes that run round some cells, a little inside them.
func contour(cells []int, side int, inset float64) (strokes [][]Point) {
	set := newCellSet(cells, side)
	for _, cell := range cells {
		at := image.Pt(cell%side, cell/side)
		for _, out := range edgeSteps {
			if set[at.Add(out)] {
				continue
			}
			end := func(way image.Point) Point {
				reach := 0.5 - inset
				if set[at.Add(way)] && set[at.Add(way).Add(out)] {
					reach = 0.5 + inset
				} else if set[at.Add(way)] {
					reach = 0.5
				}
				return middleOf(at).plus(stepOf(out).times(0.5 - inset)).plus(stepOf(way).times(reach))
			}
			strokes = append(strokes, []Point{end(image.Pt(out.Y, -out.X)), end(image.Pt(-out.Y, out.X))})
		}
	}
	return strokes
}

func stepOf(p image.Point) Point { return Point{float64(p.X), float64(p.Y)} }

func middleOf(square image.Point) Point { return stepOf(square).plus(Point{0.5, 0.5}) }
