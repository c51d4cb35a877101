package render

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A lineLook is how one kind of line is drawn. The colours are those that setters
// usually give them.
type lineLook struct {
	hue   color.RGBA
	width float64
	// ends returns the line's shapes, if it is more than a plain stroke.
	ends func(l line) []shape
	// pattern tells the line from the others where there is no colour.
	pattern func(l line) shape
}

var lineLooks = map[rule.Kind]lineLook{
	rule.Thermometer:     {rgb(0xc6c6c6), 0.26, thermometer, nil},
	rule.SlowThermometer: {rgb(0xc6c6c6), 0.26, slowThermometer, nil},
	rule.Arrow:           {rgb(0x8c8c8c), 0.05, arrow, nil},
	rule.DoubleArrow:     {rgb(0x8c8c8c), 0.05, doubleArrow, nil},
	rule.Between:         {rgb(0x8c8c8c), 0.07, between, nil},
	rule.Lockout:         {rgb(0x5a8cf0), 0.07, lockout, nil},
	rule.Whispers:        {rgb(0x5fe06a), 0.16, nil, nil},
	rule.Renban:          {rgb(0xf59af0), 0.3, nil, edged},
	rule.Palindrome:      {rgb(0xb8b8b8), 0.2, nil, doubled},
	rule.RegionSum:       {rgb(0x45c5ff), 0.2, nil, dashed},
	rule.Entropic:        {rgb(0xffa366), 0.2, nil, dotted},
	rule.Modular:         {rgb(0x33c4b0), 0.2, nil, barred},
	rule.Nabner:          {rgb(0xf0d030), 0.2, nil, crossed},
	rule.Zipper:          {rgb(0xb9a8ff), 0.2, zipper, toothed},
}

// A line is one rule's line as it is drawn.
type line struct {
	rule.Rule
	path  []Point
	width float64
	// colour is the line's own. Patterns are drawn in paper or in deep, which is further from it.
	colour, paper, deep color.RGBA
}

// endRadius is that of the circle at a line's end.
const endRadius = 0.4

func (p *plan) planLines(clues []clue) {
	lanes := shareLanes(clues)
	// Where lines cross, the narrower is on top.
	slices.SortStableFunc(clues, func(a, b clue) int { return cmp.Compare(lineLooks[b.Kind].width, lineLooks[a.Kind].width) })
	for _, c := range clues {
		look, t := lineLooks[c.Kind], &p.theme
		shifts, room := lanes.of(c.Rule)
		l := line{Rule: c.Rule, path: shifted(p.middles(c.Cells), shifts), width: min(look.width, room), paper: t.Paper}
		l.colour, l.deep = t.behindValues(look.hue, lineContrast), t.behindValues(Mix(look.hue, t.Ink, 0.5), minContrast)
		level := lines
		if look.width < wideStroke {
			l.colour, level = t.behindValues(look.hue, thinContrast), thinLines
		}
		shapes := []shape{l.stroke(l.path)}
		if look.ends != nil {
			shapes = look.ends(l)
		}
		p.planLineHalo(c.flags, shapes)
		p.add(level, shapes...)
		if t.patterned && look.pattern != nil {
			p.add(level, look.pattern(l))
		}
		if c.Kind != rule.Arrow && p.unusual(c.Rule) {
			p.planLineNumber(l)
		}
	}
}

// linesLookAlike reports whether, without colour or patterns, one kind of line could be
// taken for another, or for a drawn one.
func (g Grid) linesLookAlike() bool {
	plain := map[rule.Kind]bool{}
	for _, r := range g.Puzzle.Rules {
		if lineLooks[r.Kind].pattern != nil || r.Kind == rule.Whispers {
			plain[r.Kind] = true
		}
	}
	return len(plain) > 1 || slices.ContainsFunc(g.Puzzle.Drawings, func(d sudoku.Drawing) bool { return d.Form == sudoku.LineForm })
}

// planLineNumber writes a line's number halfway along its middle step, clear of the values.
func (p *plan) planLineNumber(l line) {
	middle := len(l.path) / 2
	at := boundsOf(l.path[max(middle-1, 0) : middle+1]).Centre()
	p.add(onEdges, disc(l.deep, at, 0.17), disc(l.paper, at, 0.145))
	p.write(strconv.Itoa(l.Number), at, TextStyle{Colour: p.theme.Ink, Font: Bold, Size: 0.23}, 0.24)
}

func (p *plan) planDiagonal(c clue) {
	n := float64(p.Side)
	path := []Point{{0, 0}, {n, n}}
	if c.Kind == rule.RisingDiagonal {
		path = []Point{{0, n}, {n, 0}}
	}
	s := stroked(p.theme.behindValues(rgb(0x34bbe6), thinContrast), 0.04, trimmed(path, 0.03, 0.03))
	p.planLineHalo(c.flags, []shape{s})
	p.add(thinLines, s)
}

func (l line) stroke(paths ...[]Point) shape { return stroked(l.colour, l.width, paths...) }

// middle returns the middle of the cell that the line has at an index. A line that
// shares a step has moved aside from it.
func (l line) middle(i int) Point {
	return Point{float64(int(l.path[i].X)) + 0.5, float64(int(l.path[i].Y)) + 0.5}
}

func thermometer(l line) []shape { return []shape{l.stroke(l.path), disc(l.colour, l.middle(0), 0.36)} }

// slowThermometer has a hollow bulb and a broken thread.
func slowThermometer(l line) []shape {
	thread := stroked(l.paper, l.width/3, dashes(l.path, 0.5, 0.22)...)
	return append(thermometer(l), thread, disc(l.paper, l.middle(0), 0.27))
}

func arrow(l line) []shape {
	bulb := make([]Point, min(max(l.Number, 1), len(l.path)))
	for i := range bulb {
		bulb[i] = l.middle(i)
	}
	paths := [][]Point{pill(bulb, endRadius)}
	if shaft := l.path[len(bulb)-1:]; len(shaft) > 1 {
		last := len(shaft) - 1
		short := trimmed(shaft, endRadius, 0)
		paths = append(paths, short, chevron(short[last], shaft[last-1].heading(shaft[last]), 0.24))
	}
	return []shape{l.stroke(paths...)}
}

// joining draws an outline round each end cell, and the line between the two.
func (l line) joining(outline func(Point) []Point, reach func(heading Point) float64) []shape {
	last := len(l.path) - 1
	shapes := []shape{stroked(l.colour, 0.05, outline(l.middle(0)), outline(l.middle(last)))}
	if last > 0 {
		shapes = append(shapes, l.stroke(trimmed(l.path, reach(l.path[0].heading(l.path[1])), reach(l.path[last].heading(l.path[last-1])))))
	}
	return shapes
}

func between(l line) []shape {
	return l.joining(func(at Point) []Point { return circle(at, endRadius) }, func(Point) float64 { return endRadius + 0.01 })
}

// doubleArrow is a between line with a head that points away from each circle.
func doubleArrow(l line) []shape {
	shapes := between(l)
	for _, path := range [][]Point{l.path, reversed(l.path)} {
		if len(path) > 1 {
			heading := path[0].heading(path[1])
			shapes = append(shapes, l.stroke(chevron(path[0].plus(heading.times(endRadius+0.26)), heading, 0.2)))
		}
	}
	return shapes
}

func lockout(l line) []shape {
	const side, corner = 0.64, 0.4525 // the distance from the diamond's middle
	return l.joining(
		func(at Point) []Point { return rectangle(at, side, side, 45) },
		func(h Point) float64 { return corner/(max(h.X, -h.X)+max(h.Y, -h.Y)) + 0.01 })
}

// zipper has a knot at its middle.
func zipper(l line) []shape {
	middle := boundsOf(l.path[(len(l.path)-1)/2 : len(l.path)/2+1]).Centre()
	return []shape{l.stroke(l.path), disc(l.colour, middle, 0.24)}
}

// edged runs a thin line along each side.
func edged(l line) shape {
	if len(l.path) == 1 {
		return stroked(l.deep, 0.02, circle(l.path[0], l.width/2))
	}
	side := func(way float64) []Point {
		return shifted(l.path, slices.Repeat([]float64{way * (l.width/2 - 0.01)}, len(l.path)-1))
	}
	return stroked(l.deep, 0.02, side(1), side(-1))
}

func doubled(l line) shape { return stroked(l.paper, l.width/3, l.path) }

func dashed(l line) shape { return stroked(l.deep, l.width/4, dashes(l.path, 0.33, 0.16)...) }

func dotted(l line) shape { return stroked(l.paper, l.width/2, dashes(l.path, 0.2, 0)...) }

func barred(l line) shape { return stroked(l.paper, 0.05, l.bars(0.25, 0)...) }

func crossed(l line) shape {
	return stroked(l.deep, 0.025, append(l.bars(0.33, 45), l.bars(0.33, -45)...)...)
}

// bars returns strokes across the line, at an angle to its normal.
func (l line) bars(spacing, angle float64) (bars [][]Point) {
	along(l.path, spacing, func(at, heading Point) {
		half := heading.across().turned(angle).times(l.width/2 - 0.01)
		bars = append(bars, []Point{at.minus(half), at.plus(half)})
	})
	return bars
}

func toothed(l line) shape {
	zigzag, way := []Point{l.path[0]}, 0.32
	along(l.path, 0.125, func(at, heading Point) {
		zigzag, way = append(zigzag, at.plus(heading.across().times(way*l.width))), -way
	})
	return stroked(l.paper, 0.035, zigzag)
}
