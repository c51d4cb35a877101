package render

import (
	"cmp"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
)

// markRoom returns the part of a blank cell that clues leave to its marks, and the
// top of what a cage's sum leaves of that.
func (p *painter) markRoom(cell int, c Cell) (room Rect, underSum float64) {
	decor := p.decorOf(cell)
	room = p.insideCages(cell)
	room = room.Inset(max(0, p.size*(decor.crowded-0.05)-(p.size-room.W)/2) + p.size*0.05)
	if p.noted(c) || len(decor.tags)+len(decor.allowed) > 0 {
		room.H -= p.noteSize() * 0.8
	}
	if len(p.sums[cell]) > 0 {
		return room, p.box(cell).Y + p.size*sumHeight
	}
	return room, room.Y
}

// below returns the part of r under a height.
func (r Rect) below(y float64) Rect { return Rect{r.X, y, r.W, r.Y + r.H - y} }

// A spread is a blank cell's candidates, each in a slot.
type spread struct {
	slots
	values Values
	// packed leaves no gap for a value that is missing.
	packed bool
	// omitted counts the candidates that have no room.
	omitted int
}

// spread gives each value its own place if there is room for all. If not they are
// packed, and failing that only those with a part in the hint are kept.
func (p *painter) spread(cell int, c Cell) spread {
	room, top := p.markRoom(cell, c)
	room = room.below(top)
	var inHint Values
	for value := range p.hint.parts[cell] {
		inHint = inHint.union(ValuesOf(value))
	}
	all := c.Marks.union(c.Candidates).union(inHint).union(p.cornerMarks(c))
	if s := p.slots(room, p.Side); s.size >= p.minText*1.15 {
		return spread{slots: s, values: all}
	}
	if s := p.slots(room, max(all.count(), 1)); s.size >= p.minText {
		return spread{slots: s, values: all, packed: true}
	}
	if s := p.slots(room, inHint.count()+1); s.size >= p.minText && inHint != all {
		return spread{slots: s, values: inHint, packed: true, omitted: all.count() - inHint.count()}
	}
	return spread{slots: slots{box: room}, omitted: all.count()}
}

// cornerMarks leaves a player's notes out of a step's picture, which is busy enough.
func (p *painter) cornerMarks(c Cell) Values {
	if p.hint.parts != nil {
		return Values{}
	}
	return c.CornerMarks
}

// all visits the values with the middles of their slots.
func (s spread) all() iter.Seq2[int, Point] {
	return func(yield func(int, Point) bool) {
		place := -1
		for value := range s.values.all() {
			if place++; !s.packed {
				place = value - 1
			}
			if !yield(value, s.centre(place)) {
				return
			}
		}
	}
}

// paintCandidates writes a blank cell's candidates, and its marks among them.
func (p *painter) paintCandidates(cell int, c Cell, pen pen) {
	if p.paintLonePlacement(cell, c, pen) {
		return
	}
	s := p.spread(cell, c)
	switch {
	case s.values == Values{} && p.hint.parts[cell] != nil:
		p.paintSpeck(cell, pen)
	case s.values == Values{} && max(s.omitted, int(c.Unlisted)) > 0:
		p.paintCount(s.box, cmp.Or(s.omitted, int(c.Unlisted)), pen)
	case s.omitted > 0:
		pen.text("…", s.centre(s.values.count()), pen.style(p.theme.Muted, Regular, s.size))
	}
	for v, at := range s.all() {
		if v > p.Side {
			break
		}
		label, noted := p.labels[v], p.cornerMarks(c).Has(v)
		switch part := p.hint.parts[cell][v]; {
		case part != 0:
			pen.candidate(label, at, s.size, part)
		case c.Deciding.Has(v): // reversed, so that it does not rest on colour alone
			p.surface.FillCircle(at, s.size*max(0.58, 0.4*float64(len(label))), p.theme.Success)
			p.surface.Text(label, at, TextStyle{Colour: Legible(p.theme.Paper, p.theme.Success), Font: Bold, Size: s.size})
		case c.Marks.Has(v):
			pen.text(label, at, pen.style(p.theme.Deduced, Bold, s.size))
		case noted:
			pen.text(label, at, pen.style(p.theme.Deduced, Regular, s.size))
		default:
			pen.text(label, at, pen.style(p.theme.Muted, Regular, s.size))
		}
		if noted { // the corners are taken, so the mark gets a corner of its own
			corner, arm := at.minus(badgeReach(label, s.size).times(0.85)), s.size*0.4
			drawShape(p.surface, stroked(p.theme.Deduced, s.size/12, []Point{corner.plus(Point{X: arm}), corner, corner.plus(Point{Y: arm})}), pen.shade)
		}
	}
}

// paintCount shows how many marks there are, in brackets so that it is not
// taken for a value, or else by the area of a disc.
func (p *painter) paintCount(box Rect, count int, pen pen) {
	text := "(" + strconv.Itoa(count) + ")"
	if size := min(p.size*0.4, box.W/(digitWidth*float64(len(text)-1)+0.15)); size >= p.minText {
		pen.text(text, box.Centre(), pen.style(p.theme.Muted, Regular, size))
	} else {
		p.surface.FillCircle(box.Centre(), p.size*0.4*math.Sqrt(float64(count)/float64(p.Side)), Mix(pen.shade, p.theme.Muted, 0.35))
	}
}

// slots are places for small text, in rows.
type slots struct {
	box           Rect
	columns, rows int
	size          float64
}

func (p *painter) slots(box Rect, count int) slots {
	columns := int(math.Ceil(math.Sqrt(float64(count))))
	rows := (count + columns - 1) / columns
	width := box.W / float64(columns) / (digitWidth*float64(p.digits) + 0.25)
	return slots{box, columns, rows, min(width, box.H/float64(rows)*0.95, max(p.size*0.23, p.minText*1.2))}
}

func (s slots) centre(place int) Point {
	return Point{
		s.box.X + s.box.W*(float64(place%s.columns)+0.5)/float64(s.columns),
		s.box.Y + s.box.H*(float64(place/s.columns)+0.5)/float64(s.rows),
	}
}

// paintAllowed writes the given pencil marks in the middle of a cell that shows nothing else.
func (p *painter) paintAllowed(box Rect, allowed []string, pen pen) {
	if len(allowed) == 0 {
		return
	}
	box = box.Inset(p.size * 0.08)
	rows := inRows(allowed, max(4/p.digits, int(math.Ceil(math.Sqrt(float64(len(allowed)))))))
	style := pen.style(p.theme.Ink, Bold, min(p.size*0.3, box.H/float64(len(rows))))
	for _, row := range rows {
		style.Size *= min(1, box.W/style.Width(row))
	}
	for i, row := range rows {
		pen.text(row, box.Centre().plus(Point{Y: (float64(i) - float64(len(rows)-1)/2) * style.Size}), style)
	}
}

// paintTags writes a cell's tags in its bottom left corner, with the given pencil
// marks if the middle is taken.
func (p *painter) paintTags(cell int, middleTaken bool, pen pen) {
	decor := p.decorOf(cell)
	words := decor.tags
	if middleTaken {
		words = slices.Concat(words, decor.allowed)
	}
	if len(words) == 0 {
		return
	}
	box, text := p.box(cell).Inset(p.size*0.09), strings.Join(words, " ")
	if p.outlines != nil && p.outlines[cell] != nil {
		box = box.Inset(p.size * 0.03)
	}
	style := pen.style(p.theme.Muted, Bold, p.size*0.19)
	style.Align, style.Size = Left, style.Size*min(1, box.W/style.Width(text))
	if style.Size < p.minText*0.7 {
		return
	}
	pen.text(text, Point{box.X, box.Y + box.H - style.Size*capHeight/2}, style)
}
