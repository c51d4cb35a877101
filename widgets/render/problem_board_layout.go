package render

import "math"

const (
	// An array or matrix is not broken into lines shorter than shortestLine, and a
	// matrix not at all unless a side is longer than longestSide.
	shortestLine, longestSide = 8, 40
	// An array of more than mostIndexed cells is folded into a matrix, with no room
	// between its lines for an index over each cell.
	mostIndexed = 200
)

// A placement is where a block lies. Its columns are wrapped into bands of perLine.
type placement struct {
	box     Rect
	perLine int
	// cell is the height of one, and text the size of the labels. Head is the room
	// for the heading, left for the rows' labels, and above for a band's.
	cell, text, head, left, above float64
}

func (b *block) folded() bool { return b.dimensions() == 1 && b.columns > mostIndexed }

func (b *block) wraps() bool {
	return b.dimensions() == 1 || b.columns > longestSide && b.columns > 3*b.rows
}

// pitch is the distance from one band to the next.
func (b *block) pitch(p placement) float64 {
	if b.folded() {
		return p.cell
	}
	return p.above + p.cell*float64(b.rows)
}

// cellBox returns that of the cell in a row and a column, both from 0.
func (b *block) cellBox(p placement, row, column int) Rect {
	width := b.aspect * p.cell
	return Rect{
		p.box.X + p.left + width*float64(column%p.perLine),
		p.box.Y + p.head + p.above + b.pitch(p)*float64(column/p.perLine) + p.cell*float64(row), width, p.cell,
	}
}

// cellAt is the inverse of cellBox, and gives an index into vars.
func (b *block) cellAt(p placement, at Point) (cell int, hit bool) {
	first := b.cellBox(p, 0, 0)
	if at = at.minus(first.corner()); at.X < 0 || at.Y < 0 || at.X >= first.W*float64(p.perLine) {
		return 0, false
	}
	row, column := int(math.Mod(at.Y, b.pitch(p))/p.cell), int(at.Y/b.pitch(p))*p.perLine+int(at.X/first.W)
	return row*b.columns + column, row < b.rows && column < b.columns
}

// measure sizes a block for cells of a height, within a width if it can wrap. A
// single variable is lowered to the level of the arrays, if there are any.
func (b *block) measure(cell, em, width float64, arrays bool) {
	p := placement{cell: cell, perLine: b.columns, text: min(max(0.3*cell, 0.72*em), em)}
	p.head = 1.8 * p.text
	if arrays {
		p.above = 1.5 * p.text
	}
	switch {
	case b.folded():
		p.left = p.text * (0.6 + digitWidth*float64(max(digitCount(b.firstColumn), digitCount(b.firstColumn+b.columns))))
	case b.dimensions() > 1:
		p.left = p.text * (0.6 + digitWidth*float64(max(digitCount(b.firstRow), digitCount(b.firstRow+b.rows-1), longestMember(b.rowEnum()))))
	}
	if fit := max(int((width-p.left)/(b.aspect*cell)), shortestLine); fit < b.columns && b.wraps() {
		if p.perLine = ceilDiv(b.columns, ceilDiv(b.columns, fit)); b.folded() && fit >= 10 {
			p.perLine = fit / 10 * 10
		}
	}
	last := b.cellBox(p, b.rows-1, b.columns-1)
	p.box = Rect{W: p.left + last.W*float64(p.perLine), H: last.Y + last.H}
	if b.dimensions() > 0 {
		p.box.W = max(p.box.W, min(TextStyle{Font: Bold, Size: headingSize * p.text}.Width(b.heading), 8*p.text))
	}
	b.placement = p
}

// headingSize is in sizes of the labels.
const headingSize = 1.15

func (p placement) scaled(by float64) placement {
	box := Rect{p.box.X * by, p.box.Y * by, p.box.W * by, p.box.H * by}
	return placement{box, p.perLine, p.cell * by, p.text * by, p.head * by, p.left * by, p.above * by}
}

// shownBy returns the placement on the surface.
func (p placement) shownBy(view camera) placement {
	corner := view.show(p.box.corner())
	p = p.scaled(view.zoom)
	p.box.X, p.box.Y, p.text = corner.X, corner.Y, min(p.text, view.em)
	return p
}

// arrange finds the largest cells with which the blocks fit on the stage.
func (b *board) arrange(view camera) {
	stage := view.stage
	if key := [3]float64{stage.W, stage.H, view.em}; key == b.arrangedFor || len(b.blocks) == 0 {
		return
	}
	b.arrangedFor = [3]float64{stage.W, stage.H, view.em}
	// Many blocks leave each less room for its words.
	em := min(view.em, math.Sqrt(stage.W*stage.H/float64(len(b.blocks))/60))
	fits, tooLarge := 0.0, 7*view.em
	for range 20 {
		cell := (fits + tooLarge) / 2
		if size := b.flow(cell, em, stage); size.X <= stage.W && size.Y <= stage.H {
			fits = cell
		} else {
			tooLarge = cell
		}
	}
	size := b.flow(max(fits, em/100), em, stage)
	scale := min(1, stage.W/size.X, stage.H/size.Y)
	for i := range b.blocks {
		p := b.blocks[i].scaled(scale)
		p.box.X, p.box.Y = p.box.X+(stage.W-scale*size.X)/2, p.box.Y+(stage.H-scale*size.Y)/2
		b.blocks[i].placement = p
	}
}

// flow sets the blocks in rows like words, and returns the size of them all.
func (b *board) flow(cell, em float64, stage Rect) (size Point) {
	var at Point
	gap, share := min(max(cell/4, em/2), 1.2*em), 0.2*stage.W*stage.H/float64(len(b.blocks))
	for i := range b.blocks {
		part := &b.blocks[i]
		// A small block stays readable beside a huge one.
		least := min(2.2*em, math.Sqrt(share/float64(len(part.vars))/part.aspect), stage.H/2/float64(part.rows))
		if !part.wraps() {
			least = min(least, stage.W/2/part.aspect/float64(part.columns))
		}
		part.measure(max(cell, least), em, stage.W, b.blocks[len(b.blocks)-1].dimensions() > 0)
		if at.X > 0 && at.X+part.box.W > stage.W {
			at = Point{0, size.Y + gap}
		}
		part.box.X, part.box.Y = at.X, at.Y
		size = Point{max(size.X, at.X+part.box.W), max(size.Y, at.Y+part.box.H)}
		at.X += part.box.W + gap
	}
	return size
}

func (b *board) grain(view camera) float64 {
	b.arrange(view)
	least := math.Inf(1)
	for i := range b.blocks {
		least = min(least, b.blocks[i].cell)
	}
	return least
}
