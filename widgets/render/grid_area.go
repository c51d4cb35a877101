package render

import (
	"image"
	"image/color"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku/rule"
)

// This file plans the rules that mark whole cells.

func (p *plan) planParity(c clue) {
	at := middleOf(p.square(c.Cells[0]))
	outline := circle(at, 0.41)
	if c.Kind == rule.Even {
		outline = rectangle(at, 0.76, 0.76, 0)
	}
	p.add(inCells, shape{paths: [][]Point{outline}, fill: translucent(p.theme.Ink, 0.16)})
}

// planExtrema marks the edges across which a minimum or maximum is compared.
func (p *plan) planExtrema(clues []clue) {
	var cells []int
	for _, c := range clues {
		cells = append(cells, c.Cells[0])
	}
	alike, grid := newCellSet(cells, p.Side), image.Rect(0, 0, p.Side, p.Side)
	p.tint(translucent(p.theme.Ink, 0.1), cells...)
	p.crowd(0.14, cells...)
	for _, c := range clues {
		var chevrons [][]Point
		at := p.square(c.Cells[0])
		for _, out := range edgeSteps {
			if next := at.Add(out); alike[next] || !next.In(grid) {
				continue
			}
			base, tip, wing := 0.36, 0.44, stepOf(out).across().times(0.12)
			if c.Kind == rule.Minimum {
				base, tip = tip, base
			}
			foot := middleOf(at).plus(stepOf(out).times(base))
			chevrons = append(chevrons, []Point{foot.plus(wing), middleOf(at).plus(stepOf(out).times(tip)), foot.minus(wing)})
		}
		p.add(thinLines, stroked(p.theme.Muted, 0.03, chevrons...))
	}
}

func (p *plan) planPencilMarks(c clue) {
	decor := p.decorate(c.Cells[0])
	if len(decor.allowed) > 0 && len(c.Values) > 0 { // a second list holds as well
		decor.allowed = append(decor.allowed, "&")
	}
	decor.allowed = append(decor.allowed, p.labelsOf(c.Values)...)
}

var indexerLooks = map[rule.Kind]struct {
	hue color.RGBA
	tag string
}{
	rule.RowIndexer:    {rgb(0x2ea8e6), "R"},
	rule.ColumnIndexer: {rgb(0xf0605a), "C"},
	rule.BoxIndexer:    {rgb(0x3fbf5a), "B"},
}

// planIndexer tags the cell on a screen too, where a tint alone would pass for a highlight.
func (p *plan) planIndexer(c clue) {
	look := indexerLooks[c.Kind]
	p.tint(translucent(look.hue, 0.26), c.Cells...)
	p.tag(look.tag, c.Cells...)
}

func (p *plan) tag(text string, cells ...int) {
	for _, cell := range cells {
		if decor := p.decorate(cell); !slices.Contains(decor.tags, text) {
			decor.tags = append(decor.tags, text)
		}
	}
}

// planExtraRegions shades the regions grey if that shows which cell is in which, and
// otherwise gives each a colour and a number.
func (p *plan) planExtraRegions(clues []clue) {
	plain := len(clues) == 1 || p.standApart(clues)
	for i, c := range clues {
		if plain {
			p.tint(translucent(p.theme.Ink, 0.15), c.Cells...)
			continue
		}
		p.tint(translucent(areaHue(i+1), 0.28), c.Cells...)
		p.tag("#"+strconv.Itoa(i+1), c.Cells...)
	}
}

func areaHue(i int) color.RGBA {
	hues := tints()
	return hues[i%len(hues)]
}

// standApart reports whether each clue's cells are in one piece, which shares no
// cell or edge with another's.
func (p *plan) standApart(clues []clue) bool {
	var cells []int
	for _, c := range clues {
		cells = append(cells, c.Cells...)
	}
	left := newCellSet(cells, p.Side)
	for _, c := range clues {
		own, reached := newCellSet(c.Cells, p.Side), 0
		for queue := []image.Point{p.square(c.Cells[0])}; len(queue) > 0; queue = queue[1:] {
			if at := queue[0]; left[at] {
				if !own[at] {
					return false
				}
				left[at], reached = false, reached+1
				for _, step := range edgeSteps {
					queue = append(queue, at.Add(step))
				}
			}
		}
		if reached != len(own) {
			return false
		}
	}
	return true
}
