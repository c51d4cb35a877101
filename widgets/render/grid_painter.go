package render

import "image"

// A painter draws any block of a grid's cells. A block drawn alone looks as it
// does in the whole, which lets the screen repaint only what has changed.
type painter struct {
	*plan
	surface Surface
	// origin is the grid's top left corner, and size the side of a cell.
	origin Point
	size   float64
	// border is the width of the thick lines, which the others follow.
	border float64
	// minText is the size under which text gives way to shapes. Paper has none.
	minText float64
	// overview is set for a search whose cells are too small for digits.
	overview bool
	// These are scratch space for figures.
	inSight []*figure
	points  []Point
	paths   [][]Point
}

func borderWidth(cellSize float64) float64 { return min(cellSize/7, 1.2+cellSize/42) }

// paint draws a block, given in columns and rows.
func (p *painter) paint(cells []Cell, block image.Rectangle) {
	p.surface.FillRect(p.area(block), p.theme.Paper)
	p.each(block, func(i int) {
		if shade := p.shade(i, cells[i]); shade != p.theme.Paper {
			p.surface.FillRect(p.box(i), shade)
		}
	})
	p.eachFenced(block, func(i int) {
		p.paintHatching(i, cells[i])
		p.paintCross(i, cells[i])
	})
	figures := p.figuresInSight(block.Min.Y, block.Dy())
	if !p.overview {
		p.paintFigures(figures, underDrawings, thinLines)
	}
	p.paintRules(block)
	// The corners of borders and cages reach into the cells next to theirs.
	around := p.around(block)
	if p.outlines != nil {
		p.each(around, p.paintCages)
	}
	contents := func(i int) { p.paintContents(i, cells[i]) }
	switch {
	case p.overview: // its tints fill their cells, and only a conflict may hide a clue
		p.eachFenced(block, contents)
		p.paintFigures(figures, underDrawings, onEdges)
		p.eachFenced(block, func(i int) {
			if len(figures) > 0 && cells[i].Flags&(Conflict|Culprit|Unfilled) != 0 {
				contents(i)
			}
		})
		p.paintBorders(around)
	case p.tiny():
		p.eachFenced(block, contents)
		p.paintBorders(around)
		p.paintFigures(figures, overDrawings, overDrawings)
		p.paintHint(cells)
	default:
		p.paintBorders(around)
		p.paintFigures(figures, overDrawings, overDrawings)
		p.paintHint(cells)
		p.eachFenced(block, contents)
	}
	p.each(block, func(i int) { p.paintFrame(i, cells[i]) })
	if !p.overview {
		p.paintFigures(figures, onEdges, onEdges)
	}
}

// around grows a block by a cell each way, as far as the grid goes.
func (p *painter) around(block image.Rectangle) image.Rectangle {
	return block.Inset(-1).Intersect(image.Rect(0, 0, p.Side, p.Side))
}

func (p *painter) each(block image.Rectangle, visit func(cell int)) {
	for row := block.Min.Y; row < block.Max.Y; row++ {
		for column := block.Min.X; column < block.Max.X; column++ {
			visit(row*p.Side + column)
		}
	}
}

// eachFenced keeps what is drawn for a cell inside its pixels. A speck rounded
// into a neighbour would stay there after the cell was repainted.
func (p *painter) eachFenced(block image.Rectangle, visit func(cell int)) {
	raster, ok := p.surface.(*Raster)
	if !ok {
		p.each(block, visit)
		return
	}
	outer := raster.clip
	p.each(block, func(cell int) {
		raster.clipTo(p.box(cell).pixels().Intersect(outer))
		visit(cell)
	})
	raster.clipTo(outer)
}

func (p *painter) corner(column, row int) Point {
	return Point{p.origin.X + float64(column)*p.size, p.origin.Y + float64(row)*p.size}
}

func (p *painter) area(block image.Rectangle) Rect {
	at := p.corner(block.Min.X, block.Min.Y)
	return Rect{at.X, at.Y, float64(block.Dx()) * p.size, float64(block.Dy()) * p.size}
}

func (p *painter) box(cell int) Rect {
	at := p.corner(cell%p.Side, cell/p.Side)
	return Rect{at.X, at.Y, p.size, p.size}
}

// paintRules draws the thin lines between cells.
func (p *painter) paintRules(block image.Rectangle) {
	rule := Stroke{Colour: p.theme.Rule, Width: p.border / 3}
	if p.tiny() {
		rule.Colour = Mix(p.theme.Paper, p.theme.Rule, 0.4)
	}
	for column := block.Min.X; column <= block.Max.X; column++ {
		p.surface.Line(p.corner(column, block.Min.Y), p.corner(column, block.Max.Y), rule)
	}
	for row := block.Min.Y; row <= block.Max.Y; row++ {
		p.surface.Line(p.corner(block.Min.X, row), p.corner(block.Max.X, row), rule)
	}
}

// paintBorders draws the thick lines around the grid and its boxes or regions.
func (p *painter) paintBorders(block image.Rectangle) {
	border := Stroke{Colour: p.theme.Border, Width: p.border}
	if p.minText > 0 {
		border.Width = float64(max(1, round(border.Width))) // so that corners meet on a pixel
	}
	n, reach := p.Side, border.Width/2
	for column := block.Min.X; column <= block.Max.X; column++ {
		divides := func(row int) bool { return column%n == 0 || p.Region(row*n+column-1) != p.Region(row*n+column) }
		runs(block.Min.Y, block.Max.Y, divides, func(first, end int) {
			from, to := p.corner(column, first), p.corner(column, end)
			p.surface.Line(Point{from.X, from.Y - reach}, Point{to.X, to.Y + reach}, border)
		})
	}
	for row := block.Min.Y; row <= block.Max.Y; row++ {
		divides := func(column int) bool { return row%n == 0 || p.Region((row-1)*n+column) != p.Region(row*n+column) }
		runs(block.Min.X, block.Max.X, divides, func(first, end int) {
			from, to := p.corner(first, row), p.corner(end, row)
			p.surface.Line(Point{from.X - reach, from.Y}, Point{to.X + reach, to.Y}, border)
		})
	}
}

// runs visits each longest stretch of [from, to) on which holds is true.
func runs(from, to int, holds func(int) bool, visit func(first, end int)) {
	for i := from; i < to; i++ {
		first := i
		for i < to && holds(i) {
			i++
		}
		if i > first {
			visit(first, i)
		}
	}
}
