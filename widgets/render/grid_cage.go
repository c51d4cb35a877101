package render

import (
	"cmp"
	"image"
	"image/color"
	"math/bits"
	"slices"
	"strconv"
)

// An outline is a cage as it is drawn. Cages that share a cell lie on different
// layers, each further in than the last and in another ink.
type outline struct {
	// label is the sum, or a drawn outline's text.
	label string
	layer int
	// A drawn outline has its own colours, and may be no more than its label.
	stroke, ink color.RGBA
	unstroked   bool
}

// A cage is an outline that has yet to be given a layer.
type cage struct {
	Cells []int
	look  outline
}

func ruleCages(clues []clue) []cage {
	cages := make([]cage, len(clues))
	for i, c := range clues {
		if cages[i].Cells = c.Cells; c.Number > 0 {
			cages[i].look.label = strconv.Itoa(c.Number)
		}
	}
	return cages
}

// layers is how many outlines fit in a cell before they start again outside.
const layers = 4

func (p *plan) planCages(cages []cage) {
	if len(cages) == 0 {
		return
	}
	cells := p.Side * p.Side
	p.outlines, p.sums = make([][]*outline, cells), map[int][]*outline{}
	// The larger of two nested cages goes outside.
	slices.SortStableFunc(cages, func(a, b cage) int { return len(b.Cells) - len(a.Cells) })
	drawn, used := make([]outline, len(cages)), make([]uint64, cells)
	for i, cage := range cages {
		var taken uint64
		for _, cell := range cage.Cells {
			taken |= used[cell]
		}
		free := bits.TrailingZeros64(^taken)
		if drawn[i] = cage.look; cage.look.unstroked {
			continue
		}
		drawn[i].layer = free % layers
		p.deepest = max(p.deepest, drawn[i].layer)
		for _, cell := range cage.Cells {
			used[cell] |= 1 << free
			p.outlines[cell] = append(p.outlines[cell], &drawn[i])
		}
	}
	// A sum goes where it is least likely to be taken for another cage's.
	crowding := func(cell int) int { return (len(p.sums[cell])*layers+len(p.outlines[cell]))*cells + cell }
	for i, cage := range slices.Backward(cages) {
		if cage.look.label != "" {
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
	stroke := Stroke{Colour: cmp.Or(o.stroke, p.cageInk(o, p.theme.Muted)), Width: p.border / 2.5, Dash: dash}
	if dash < p.minText/5 || o.layer%2 == 1 { // paper has no colours to tell layers apart
		stroke.Dash = 0
	}
	inner, across := p.size/2-o.inset()*dash, 2*o.inset()*dash
	for _, out := range edgeSteps {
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

func (p *painter) sumSize() float64 { return max(p.size*0.23, min(p.minText*1.2, p.size*0.4)) }

// valueDrop is how far every value of a size moves down, to clear the sums of small cells.
func (p *painter) valueDrop(valueSize float64) float64 {
	if len(p.sums) == 0 || p.sumSize() < p.minText {
		return 0
	}
	sumFoot, valueHead := p.size*0.05+p.sumSize()*(1+capHeight)/2, (p.size-valueSize*capHeight)/2
	return min(max(sumFoot-valueHead+p.size*0.02, 0), p.size*0.1)
}

// paintSums writes a cell's sums side by side over the corner of their outlines,
// the outermost first. The sum of a solid outline has a solid frame.
func (p *painter) paintSums(cell int, pen pen) {
	sums, size := p.sums[cell], p.sumSize()
	if len(sums) == 0 || size < p.minText {
		return
	}
	const margins, gap = 0.2, 0.25 // in heights of the text
	box, width := p.box(cell).Inset(p.size*0.05), -margins-gap
	if p.decorOf(cell).cornered {
		box.X, box.W = box.X+p.size*0.22, box.W-p.size*0.22
	}
	pen.ground = color.RGBA{} // a sum has a patch of the shade
	em := TextStyle{Font: Bold, Size: 1}
	for _, o := range sums {
		width += em.Width(o.label) + margins + gap
	}
	size = min(size, box.W*0.9/width)
	for _, o := range sums {
		text, style := o.label, pen.style(cmp.Or(o.ink, p.cageInk(o, p.theme.Ink)), Bold, size)
		style.Align = Left
		patch := Rect{box.X, box.Y, size * (em.Width(text) + margins), size}
		p.surface.FillRect(patch, pen.shade)
		if o.layer%2 == 1 {
			Frame(p.surface, patch, Stroke{Colour: style.Colour, Width: p.border / 2.5})
		}
		p.surface.Text(text, Point{patch.X + size*margins/2, patch.Centre().Y}, style)
		box.X += patch.W + size*gap
	}
}
