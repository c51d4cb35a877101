package render

import (
	"image"
	"image/color"
	"math/bits"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
)

// An outline is a cage as it is drawn. Cages that share a cell lie on different
// layers, each further in than the last and in another ink.
type outline struct {
	sum, layer int
}

// layers is how many outlines fit in a cell before they start again outside.
const layers = 4

func (p *plan) planCages() {
	if len(p.Cages) == 0 {
		return
	}
	cells := p.Side * p.Side
	p.outlines, p.sums = make([][]*outline, cells), map[int][]*outline{}
	// The larger of two nested cages goes outside.
	cages := slices.SortedStableFunc(slices.Values(p.Cages), func(a, b sudoku.Cage) int { return len(b.Cells) - len(a.Cells) })
	drawn, used := make([]outline, len(cages)), make([]uint64, cells)
	for i, cage := range cages {
		var taken uint64
		for _, cell := range cage.Cells {
			taken |= used[cell]
		}
		free := bits.TrailingZeros64(^taken)
		drawn[i] = outline{cage.Sum, free % layers}
		p.deepest = max(p.deepest, drawn[i].layer)
		for _, cell := range cage.Cells {
			used[cell] |= 1 << free
			p.outlines[cell] = append(p.outlines[cell], &drawn[i])
		}
	}
	// A sum goes where it is least likely to be taken for another cage's.
	crowding := func(cell int) int { return (len(p.sums[cell])*layers+len(p.outlines[cell]))*cells + cell }
	for i, cage := range slices.Backward(cages) {
		if cage.Sum > 0 {
			cell := slices.MinFunc(cage.Cells, func(a, b int) int { return crowding(a) - crowding(b) })
			p.sums[cell] = slices.Insert(p.sums[cell], 0, &drawn[i])
		}
	}
}

// dashesPerCell counts dashes and gaps. An outline runs a whole number and a
// half of them inside its cells, so that it starts and ends on a dash.
const dashesPerCell = 18

// inset is how many dashes an outline runs inside its cells.
func (o *outline) inset() float64 { return 1.5 + float64(o.layer) }

// cageInk returns the colour of a layer, given that of the outermost.
func (p *painter) cageInk(o *outline, outermost color.RGBA) color.RGBA {
	return [layers]color.RGBA{outermost, p.theme.Chosen, p.theme.Sampled, p.theme.Deduced}[o.layer]
}

// paintCages draws a cell's share of the outlines of its cages.
func (p *painter) paintCages(cell int) {
	for _, o := range p.outlines[cell] {
		p.paintOutline(cell, o)
	}
}

func (p *painter) paintOutline(cell int, o *outline) {
	at := image.Pt(cell%p.Side, cell/p.Side)
	inside := func(step image.Point) bool {
		q := at.Add(step)
		return q.In(image.Rect(0, 0, p.Side, p.Side)) && slices.Contains(p.outlines[q.Y*p.Side+q.X], o)
	}
	dash, centre := p.size/dashesPerCell, p.box(cell).Centre()
	stroke := Stroke{Colour: p.cageInk(o, p.theme.Muted), Width: p.border / 2.5, Dash: dash}
	if dash < p.minText/5 || o.layer%2 == 1 { // paper has no colours to tell layers apart
		stroke.Dash = 0
	}
	inner, across := p.size/2-o.inset()*dash, 2*o.inset()*dash
	for _, out := range [...]image.Point{{0, -1}, {1, 0}, {0, 1}, {-1, 0}} {
		if inside(out) {
			continue
		}
		along := image.Pt(out.Y*out.Y, out.X*out.X)
		// end is where the outline turns, or runs on for so far.
		end := func(way image.Point, runOn float64) Point {
			reach := inner
			if inside(way) && inside(way.Add(out)) {
				reach += across
			} else if inside(way) {
				reach += runOn
			}
			return Point{centre.X + float64(out.X)*inner + float64(way.X)*reach, centre.Y + float64(out.Y)*inner + float64(way.Y)*reach}
		}
		p.surface.Line(end(along.Mul(-1), 0), end(along, across), stroke)
	}
}

// sumHeight is the share of a cell that a cage's sum takes.
const sumHeight = 0.27

// paintSums writes a cell's sums side by side over the corner of their outlines,
// the outermost first. The sum of a solid outline has a solid frame.
func (p *painter) paintSums(cell int, pen pen) {
	sums, size := p.sums[cell], max(p.size*0.23, min(p.minText*1.2, p.size*0.4))
	if len(sums) == 0 || size < p.minText {
		return
	}
	const margins, gap = 0.2, 0.25 // in heights of the text
	box, width := p.box(cell).Inset(p.size*0.05), -margins-gap
	for _, o := range sums {
		width += digitWidth*float64(len(strconv.Itoa(o.sum))) + margins + gap
	}
	size = min(size, box.W*0.9/width)
	for _, o := range sums {
		text, style := strconv.Itoa(o.sum), pen.style(p.cageInk(o, p.theme.Ink), Bold, size)
		style.Align = Left
		patch := Rect{box.X, box.Y, size * (digitWidth*float64(len(text)) + margins), size}
		p.surface.FillRect(patch, pen.shade)
		if o.layer%2 == 1 {
			Frame(p.surface, patch, Stroke{Colour: style.Colour, Width: p.border / 2.5})
		}
		p.surface.Text(text, Point{patch.X + size*margins/2, patch.Centre().Y}, style)
		box.X += patch.W + size*gap
	}
}
