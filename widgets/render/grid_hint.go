package render

import (
	"image/color"
	"slices"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A Hint is a step of a solve, drawn on the position that it starts from. The
// step's lists must not change while a Screen shows it.
type Hint struct {
	Step technique.Step
	// WhereOnly outlines the step's Cells, and shows no more of it.
	WhereOnly bool
}

// StepGrid returns the picture of a step. Values holds those that are placed
// before it, and candidates those of each blank. Either may be nil.
func StepGrid(p sudoku.Puzzle, values []int, candidates [][]int, step technique.Step, symbols sudoku.Symbols) Grid {
	g := NewGrid(p, values, symbols)
	for cell := range min(len(candidates), len(g.Cells)) {
		g.Cells[cell].Candidates = ValuesOf(candidates[cell]...)
	}
	g.Hint = &Hint{Step: step}
	return g
}

// parts are those that a candidate has in a step. Each has a shape of its own, so
// that none rests on colour alone.
type parts uint8

const (
	supporting parts = 1 << iota // in a ring
	extra                        // in a square
	eliminated                   // struck through
	placed                       // reversed on a disc
)

// A hintPlan is a Hint, by cell. It leaves out whatever is not on the grid.
type hintPlan struct {
	region  map[int]bool
	outline []*figure
	// parts has those of each cell's values. It is nil unless the whole step is shown.
	parts map[int]map[int]parts
	links []technique.Link
	// arrows are the links as last routed, which is slow. They are nil until then.
	arrows []*figure
}

func (p *plan) planHint(h *Hint) {
	if h == nil {
		return
	}
	offGrid := func(cell int) bool { return cell < 0 || cell >= p.Side*p.Side }
	cells := slices.DeleteFunc(slices.Clone(h.Step.Cells), offGrid)
	p.hint.region = map[int]bool{}
	for _, cell := range cells {
		p.hint.region[cell] = true
	}
	// Among arrows, the outline would pass for more of them.
	if len(cells) > 0 && (h.WhereOnly || len(h.Step.Links) == 0) {
		p.hint.outline = []*figure{newFigure(stroked(p.theme.Notice, 0.045, contour(cells, p.Side, 0.02)...))}
	}
	if h.WhereOnly {
		return
	}
	p.hint.parts = map[int]map[int]parts{}
	give := func(part parts, candidates []technique.Candidate) (given []technique.Candidate) {
		for _, c := range candidates {
			if offGrid(c.Cell) || c.Value < 1 || c.Value > p.Side {
				continue
			}
			if p.hint.parts[c.Cell] == nil {
				p.hint.parts[c.Cell] = map[int]parts{}
			}
			if part != supporting || p.hint.parts[c.Cell][c.Value] == 0 {
				p.hint.parts[c.Cell][c.Value] |= part
			}
			given = append(given, c)
		}
		return given
	}
	give(placed, h.Step.Placements)
	give(eliminated, h.Step.Eliminations)
	give(extra, h.Step.Extras)
	give(supporting, h.Step.Support)
	for _, link := range h.Step.Links {
		if link.From, link.To = give(supporting, link.From), give(supporting, link.To); len(link.From) > 0 && len(link.To) > 0 {
			p.hint.links = append(p.hint.links, link)
		}
	}
}

// paintHint draws what of a hint spans cells. Their contents go over it.
func (p *painter) paintHint(cells []Cell) {
	p.paintFigures(p.hint.outline, overDrawings, overDrawings)
	if len(p.hint.links) > 0 && p.hint.arrows == nil {
		p.hint.arrows = p.arrows(cells)
	}
	p.paintFigures(p.appendInSight(nil, p.hint.arrows), overDrawings, overDrawings)
}

// paintLonePlacement writes a placement large, if the cell has no arrow to receive,
// and no other candidate or only tiny places for them. It reports whether it did.
func (p *painter) paintLonePlacement(cell int, c Cell, pen pen) bool {
	if len(p.hint.parts[cell]) != 1 || len(p.hint.links) > 0 {
		return false
	}
	for value, part := range p.hint.parts[cell] {
		if only := ValuesOf(value); part == placed && (p.Side > 9 || c.Marks.union(c.Candidates).union(only) == only) {
			room, top := p.markRoom(cell, c)
			room = room.below(top)
			pen.candidate(p.labels[value], room.Centre(), min(room.H*0.75, room.W*0.8/float64(p.digits)), part)
			return true
		}
	}
	return false
}

// paintSpeck stands in for the candidates of a cell that has no room for them, with
// one badge for all their parts.
func (p *painter) paintSpeck(cell int, pen pen) {
	var all parts
	for _, part := range p.hint.parts[cell] {
		all |= part
	}
	at, reach := p.box(cell).Centre(), Point{p.size, p.size}.times(speckReach)
	pen.badge(at, reach, all)
	pen.strike(at, reach, all)
}

// speckReach is the radius of a speck, in cells.
const speckReach = 0.32

// badgeReach is half the width and the height of the badge round a label.
func badgeReach(label string, size float64) Point {
	return Point{size * max(0.6, 0.12+digitWidth*float64(utf8.RuneCountInString(label))/2), size * 0.6}
}

// candidate writes one that has a part in a step.
func (p pen) candidate(label string, at Point, size float64, part parts) {
	reach, ink := badgeReach(label, size), p.theme.Ink
	if part&placed != 0 {
		ink = p.theme.Paper
	}
	p = p.badge(at, reach, part)
	p.strike(at, reach, part)
	p.surface.Text(label, at, p.style(ink, Bold, size))
}

// badge draws what lies behind a value with some parts, and returns the pen for
// writing on it.
func (p pen) badge(at, reach Point, part parts) pen {
	t := p.theme
	outline := roundedOutline(at, reach)
	var edge color.RGBA
	switch {
	case part == 0:
		return p
	case part&placed != 0:
		edge, p.shade = t.Success, t.Success
	case part&extra != 0:
		outline = rectangle(at, 1.9*reach.X, 1.9*reach.Y, 0)
		edge, p.shade = t.Chosen, t.behindValues(Mix(t.Paper, t.Chosen, 0.25), lineContrast)
	case part&eliminated != 0:
		p.shade = t.behindValues(Mix(t.Paper, t.Conflict, 0.25), lineContrast)
		edge = p.shade
	default:
		edge, p.shade = t.Accent, t.behindValues(Mix(t.Paper, t.Accent, 0.22), lineContrast)
	}
	drawShape(p.surface, shape{paths: [][]Point{outline}, width: reach.Y / 7, stroke: color.NRGBA(edge), fill: color.NRGBA(p.shade)}, t.Paper)
	p.ground, p.rimmed = color.RGBA{}, false
	return p
}

// roundedOutline is a circle, drawn out sideways if it is wider than high.
func roundedOutline(at, reach Point) []Point {
	if spare := (Point{X: reach.X - reach.Y}); spare.X > 0 {
		return pill([]Point{at.minus(spare), at.plus(spare)}, reach.Y)
	}
	return circle(at, reach.Y)
}

// strike draws the stroke through an elimination. The digit goes over it, to stay legible.
func (p pen) strike(at, reach Point, part parts) {
	if part&eliminated != 0 {
		arm := Point{reach.X, -reach.Y * 0.8}.times(0.95)
		drawShape(p.surface, stroked(p.theme.Conflict, reach.Y/5, []Point{at.minus(arm), at.plus(arm)}), p.shade)
	}
}
