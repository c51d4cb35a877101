package render

import (
	"image"
	"math"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// planOutside plans the margin. Clues that stand in one square share it.
func (p *plan) planOutside(clues []clue, open bool, cursor *sudoku.Point) {
	squareOf := func(c clue) image.Point {
		ray := c.Ray(p.Side)
		return image.Pt(ray.Column, ray.Row)
	}
	total, placed := map[image.Point]int{}, map[image.Point]int{}
	for _, c := range clues {
		total[squareOf(c)]++
	}
	// A little killer takes the part of its square that it points from.
	slant := func(c clue) int { return c.Ray(p.Side).Down + c.Ray(p.Side).Right }
	slices.SortStableFunc(clues, func(a, b clue) int { return slant(a) - slant(b) })
	for _, c := range clues {
		square := squareOf(c)
		at, size := middleOf(square), 1.0
		if count := total[square]; count > 1 {
			across := int(math.Ceil(math.Sqrt(float64(count))))
			down := (count + across - 1) / across
			size = 1 / float64(across)
			slot := Point{float64(placed[square]%across) - float64(across-1)/2, float64(placed[square]/across) - float64(down-1)/2}
			if square.Y >= 0 && square.Y < p.Side { // side by side along the grid's edge
				slot = Point{slot.Y, slot.X}
			}
			at, size = at.plus(slot.times(size)), size*1.2
		}
		placed[square]++
		p.planOutsideClue(c, at, size)
	}
	if open {
		p.planEmptyMargin(total)
	}
	if cursor != nil {
		at := Point{math.Floor(cursor.X) + 0.5, math.Floor(cursor.Y) + 0.5}
		p.add(onEdges, stroked(p.theme.Accent, 0.055, rectangle(at, 0.92, 0.92, 0)))
	}
}

// planOutsideClue draws a clue in a square of some size. A sandwich is a bare number,
// an X-sum is in a circle, a skyscraper in a square, and a little killer has an arrow.
func (p *plan) planOutsideClue(c clue, at Point, size float64) {
	t, ray := &p.theme, c.Ray(p.Side)
	if colour, dashed, ok := t.halo(c.flags); ok {
		frame := rectangle(at, 0.86*size, 0.86*size, 0)
		p.add(halos, haloStroke(colour, 0.05, dashed, frame))
		p.add(halos, stroked(t.behindValues(colour, lineContrast), 0.04, dashes(p.middles(c.Cells), 0.25, 0.08)...))
	}
	style, room := TextStyle{Colour: t.Ink, Size: 0.5 * size}, 0.8*size
	switch c.Kind {
	case rule.XSum:
		p.add(onEdges, stroked(t.Muted, 0.03*size, circle(at, 0.37*size)))
		style.Size, room = 0.44*size, 0.56*size
	case rule.Skyscraper:
		p.add(onEdges, stroked(t.Muted, 0.03*size, rectangle(at, 0.66*size, 0.66*size, 0)))
		style.Size, room = 0.44*size, 0.56*size
	case rule.LittleKiller:
		way := Point{float64(ray.Right), float64(ray.Down)}
		tip := at.plus(way.times(0.42 * size))
		p.add(onEdges, stroked(t.Ink, 0.03*size, []Point{at.plus(way.times(0.2 * size)), tip}, chevron(tip, at.heading(tip), 0.15*size)))
		at, style.Size, room = at.minus(way.times(0.06*size)), 0.44*size, 0.68*size
	}
	p.write(strconv.Itoa(c.Number), at, style, room)
}

// planEmptyMargin dots the squares that a clue could be put in.
func (p *plan) planEmptyMargin(taken map[image.Point]int) {
	for i := -1; i < p.Side; i++ {
		for _, square := range []image.Point{{i, -1}, {p.Side, i}, {i + 1, p.Side}, {-1, i + 1}} {
			if taken[square] == 0 {
				p.add(inCells, disc(p.theme.Rule, middleOf(square), 0.045))
			}
		}
	}
}
