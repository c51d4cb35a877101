package render

import (
	"image"
	"math"
	"slices"

	"fixpoint/solver/technique"
)

// This file draws a step's links as arrows. Each takes the bend that hides least
// of the values, the candidates and the arrows before it. It is all measured in
// cells, so that panning moves no arrow.

// A spot is where a value or a candidate is written.
type spot struct {
	value  int
	at     Point
	radius float64
	// weight is the harm of running over it.
	weight float64
}

// A router finds the ways of one picture's arrows.
type router struct {
	// painter has its origin at zero.
	painter
	cells []Cell
	spots map[int][]spot
	// taken counts the arrows that pass through each small square.
	taken map[image.Point]int
}

// pace is the distance between two points of an arrow.
const pace = 0.06

// bends are how far the middle of an arrow may lie aside.
var bends = [...]float64{0, 0.14, -0.14, 0.22, -0.22, 0.3, -0.3, 0.45, -0.45, 0.65, -0.65, 0.9, -0.9}

func (p *painter) router(cells []Cell) *router {
	r := &router{painter: *p, cells: cells, spots: map[int][]spot{}, taken: map[image.Point]int{}}
	r.origin = Point{}
	return r
}

// arrows returns the figures of the links.
func (p *painter) arrows(cells []Cell) []*figure {
	r := p.router(cells)
	// However small the cells, an arrow keeps a width that can be seen.
	width := max(0.028, p.minText/6/p.size)
	var groups, arrows []*figure
	for _, link := range p.hint.links {
		from, to := r.ends(link.From), r.ends(link.To)
		for _, group := range [][]spot{from, to} {
			if len(group) > 1 {
				groups = append(groups, newFigure(r.band(group)))
			}
		}
		if path := r.route(nearest(from, to)); len(path) > 1 {
			for _, s := range p.theme.arrow(path, width, link.Strong) {
				arrows = append(arrows, newFigure(s))
			}
		}
	}
	return slices.Concat(groups, arrows)
}

func newFigure(s shape) *figure { return &figure{shape: s, level: overDrawings, bounds: s.bounds()} }

// arrow returns the shaft and the head of a link: solid if strong, or else dashed.
func (t *Theme) arrow(path []Point, width float64, strong bool) []shape {
	ink, tip := t.Deduced, path[len(path)-1]
	head := chevron(tip, path[max(len(path)-3, 0)].heading(tip), 3.6*width)
	shaft := [][]Point{path}
	if !strong {
		ink, shaft = t.Sampled, nil
		dash := int(math.Ceil(2.5 * width / pace))
		for i := 0; i+1 < len(path); i += 2 * dash {
			shaft = append(shaft, path[i:min(i+dash+1, len(path))])
		}
	}
	point := stroked(ink, width/2, append(head, head[0]))
	point.fill = point.stroke
	return []shape{stroked(ink, width, shaft...), point}
}

// spotsIn lists what is written in a cell.
func (r *router) spotsIn(cell int) []spot {
	spots, known := r.spots[cell]
	if known {
		return spots
	}
	if c := r.cells[cell]; r.filled(c) {
		spots = []spot{{c.Value, middleOf(r.square(cell)), 0.24, 2}}
	} else if !r.tiny() {
		s := r.spread(cell, c)
		for value, at := range s.all() {
			radius, weight := s.size*0.45, 2.0
			if r.hint.parts[cell][value] != 0 { // an arrow would seem to stop there
				radius, weight = badgeReach(r.labels[value], s.size).X*1.1, 10
			}
			spots = append(spots, spot{value, at.times(1 / r.size), radius / r.size, weight})
		}
	}
	r.spots[cell] = spots
	return spots
}

// ends returns the spots of some candidates. One that is not written is at its
// cell's speck.
func (r *router) ends(candidates []technique.Candidate) []spot {
	ends := make([]spot, len(candidates))
	for i, c := range candidates {
		spots := r.spotsIn(c.Cell)
		if k := slices.IndexFunc(spots, func(s spot) bool { return s.value == c.Value }); k >= 0 {
			ends[i] = spots[k]
		} else {
			ends[i] = spot{value: c.Value, at: middleOf(r.square(c.Cell)), radius: speckReach}
		}
	}
	return ends
}

// band joins the candidates of an end that stands for "one of these".
func (r *router) band(group []spot) shape {
	path := make([]Point, len(group))
	for i, s := range group {
		path[i] = s.at
	}
	return shape{paths: [][]Point{path}, width: group[0].radius * 1.5, stroke: translucent(r.theme.Accent, 0.16)}
}

// nearest returns the closest two spots of two groups.
func nearest(from, to []spot) (a, b spot) {
	least := math.Inf(1)
	for _, f := range from {
		for _, t := range to {
			if d := f.at.minus(t.at).length(); d > 0 && d < least {
				a, b, least = f, t, d
			}
		}
	}
	return a, b
}

// route returns the best way from the rim of one spot to that of another, or nil if
// they are too close for any.
func (r *router) route(from, to spot) (best []Point) {
	least := math.Inf(1)
	for _, bend := range bends {
		path := arc(from, to, bend)
		if len(path) < 4 || len(path) < 7 && bend != 0 { // all head and no shaft
			continue
		}
		if cost := 6*math.Abs(bend) + r.harm(path, from, to); cost < least {
			best, least = path, cost
		}
	}
	for _, at := range best {
		r.taken[smallSquare(at)]++
	}
	return best
}

// arc returns points a pace apart on a curve between two spots, but for those on them.
// It is a parabola, which opens into a horseshoe as the spots come close.
func arc(from, to spot, bend float64) (path []Point) {
	chord, aside := to.at.minus(from.at), from.at.heading(to.at).across().times(4*bend)
	open := 3 * max(0, 1-chord.length())
	point := func(t float64) Point {
		return from.at.plus(chord.times(t + open*t*(1-t)*(t-0.5))).plus(aside.times(t * (1 - t)))
	}
	for t := 0.0; t < 1; {
		const nudge = 1e-3
		at := point(t)
		step := pace / max(point(t+nudge).minus(at).length()/nudge, 10*pace)
		switch {
		case at.minus(from.at).length() < from.radius:
			step /= 4 // so as to start close to the rim
		case at.minus(to.at).length() < to.radius:
			if len(path) > 0 {
				path = append(path, to.at.plus(to.at.heading(at).times(to.radius)))
			}
			return path
		default:
			path = append(path, at)
		}
		t += step
	}
	return path
}

// harm adds up what a path runs over, but for its own ends.
func (r *router) harm(path []Point, from, to spot) (harm float64) {
	const offGrid, clearance = 20, 0.03
	for _, at := range path {
		if min(at.X, at.Y) < clearance || max(at.X, at.Y) > float64(r.Side)-clearance {
			harm += offGrid
			continue
		}
		harm += 1.5 * float64(r.taken[smallSquare(at)])
		for _, s := range r.spotsIn(int(at.Y)*r.Side + int(at.X)) {
			if s != from && s != to && s.at.minus(at).length() < s.radius+clearance {
				harm += s.weight
			}
		}
	}
	return harm
}

func smallSquare(at Point) image.Point { return image.Pt(int(at.X*8), int(at.Y*8)) }
