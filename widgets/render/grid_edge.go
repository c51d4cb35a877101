package render

import (
	"math"
	"strconv"
	"strings"

	"fixpoint/solver/sudoku/rule"
)

// This file plans the clues that stand on an edge or a corner.

// planPairs puts the clues of one edge side by side along it.
func (p *plan) planPairs(clues []clue) {
	between := func(c clue) Point { return boundsOf(p.middles(c.Cells)).Centre() }
	total, placed := map[Point]float64{}, map[Point]float64{}
	for _, c := range clues {
		total[between(c)]++
	}
	for _, c := range clues {
		at, ends := between(c), p.middles(c.Cells)
		way := ends[0].heading(ends[len(ends)-1])
		if way.X+way.Y < 0 {
			way = way.times(-1)
		}
		shift := (placed[at] - (total[at]-1)/2) * min(0.32, 0.9/total[at])
		placed[at]++
		at = at.plus(way.across().times(shift))
		if len(ends) == 2 && ends[1].minus(ends[0]).length() > 1 { // no edge says which cells are meant
			p.add(thinLines, stroked(p.theme.Muted, 0.025, dashes(trimmed(ends, 0.3, 0.3), 0.1, 0.02)...))
		}
		p.crowd(0.11, c.Cells...)
		p.planPair(c, at)
	}
}

func (p *plan) planPair(c clue, at Point) {
	t, radius := &p.theme, 0.12
	if c.Kind == rule.XV || p.unusual(c.Rule) {
		radius = 0.155
	}
	p.planRingHalo(c.flags, at, radius)
	if c.Kind == rule.XV {
		letter := "X"
		if c.Number == 5 {
			letter = "V"
		}
		p.add(onEdges, disc(t.Paper, at, radius))
		p.write(letter, at, TextStyle{Colour: t.Ink, Font: Bold, Size: 0.32}, 1)
		return
	}
	// The rules call the dots white and black, so they are that in any theme.
	fill, ink := rgb(0xffffff), rgb(0x000000)
	if c.Kind == rule.Ratio {
		fill, ink = ink, fill
	}
	p.add(onEdges, disc(t.Ink, at, radius), disc(fill, at, radius-0.024))
	if p.unusual(c.Rule) {
		p.write(strconv.Itoa(c.Number), at, TextStyle{Colour: ink, Font: Bold, Size: 0.22}, 0.22)
	}
}

// planQuadruples puts the circles of one corner side by side.
func (p *plan) planQuadruples(clues []clue) {
	const radius = 0.26
	placed := map[Point]float64{}
	for _, c := range clues {
		around := boundsOf(p.middles(c.Cells))
		corner := around.Centre()
		at := corner.plus(Point{X: 2 * radius * placed[corner]})
		placed[corner]++
		if len(c.Cells) != 4 || around.W != 1 || around.H != 1 { // no corner says which cells are meant
			p.add(thinLines, stroked(p.theme.Muted, 0.025, contour(c.Cells, p.Side, 0.05)...))
		} else {
			p.decorate(int(corner.Y)*p.Side + int(corner.X)).cornered = true
		}
		p.crowd(0.16, c.Cells...)
		p.planRingHalo(c.flags, at, radius)
		p.add(onEdges, disc(p.theme.Ink, at, radius), disc(p.theme.Paper, at, radius-0.02))
		rows := inRows(p.labelsOf(c.Values), int(math.Ceil(math.Sqrt(float64(len(c.Values))))))
		style := TextStyle{Colour: p.theme.Ink, Font: Bold, Size: min(0.25, 0.4/float64(len(rows)))}
		for _, row := range rows {
			style.Size *= min(1, (0.48-0.06*min(2, float64(len(rows))))/style.Width(row))
		}
		for i, row := range rows {
			p.write(row, at.plus(Point{Y: (float64(i) - float64(len(rows)-1)/2) * style.Size * 0.92}), style, 1)
		}
	}
}

// inRows joins labels into rows of so many.
func inRows(labels []string, perRow int) (rows []string) {
	for ; len(labels) > 0; labels = labels[min(perRow, len(labels)):] {
		rows = append(rows, strings.Join(labels[:min(perRow, len(labels))], " "))
	}
	return rows
}
