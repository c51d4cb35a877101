package render

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// paintMarks writes a blank cell's marks and candidates. Each value has its own
// place if there is room for all. If not they are packed, or only counted.
func (p *painter) paintMarks(cell int, box Rect, c Cell, pen pen) {
	all := Values{c.Marks[0] | c.Candidates[0], c.Marks[1] | c.Candidates[1]}
	count := all.count()
	if count == 0 {
		if c.Unlisted > 0 {
			p.paintCount(box, int(c.Unlisted), pen)
		}
		return
	}
	box = box.Inset(p.size * 0.05)
	if _, ok := p.sums[cell]; ok {
		taken := p.size*sumHeight - (box.Y - p.box(cell).Y)
		box.Y, box.H = box.Y+taken, box.H-taken
	}
	slots := p.slots(box, p.Side)
	packed := slots.size < p.minText*1.15
	if packed {
		slots = p.slots(box, count)
	}
	if slots.size < p.minText {
		p.paintCount(box, count, pen)
		return
	}
	place := 0
	for v := 1; v <= p.Side; v++ {
		switch {
		case c.Deciding.Has(v): // reversed, so that it does not rest on colour alone
			p.surface.FillCircle(slots.centre(place), slots.size*max(0.58, 0.4*float64(len(p.labels[v]))), p.theme.Success)
			p.surface.Text(p.labels[v], slots.centre(place), TextStyle{Colour: Legible(p.theme.Paper, p.theme.Success), Font: Bold, Size: slots.size})
		case c.Marks.Has(v):
			pen.text(p.labels[v], slots.centre(place), pen.style(p.theme.Deduced, Bold, slots.size))
		case all.Has(v):
			pen.text(p.labels[v], slots.centre(place), pen.style(p.theme.Muted, Regular, slots.size))
		}
		if !packed || all.Has(v) {
			place++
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
// marks if the middle is taken. It reports whether it wrote anything.
func (p *painter) paintTags(cell int, middleTaken bool, pen pen) bool {
	decor := p.decorOf(cell)
	words := decor.tags
	if middleTaken {
		words = slices.Concat(words, decor.allowed)
	}
	if len(words) == 0 {
		return false
	}
	box, text := p.box(cell).Inset(p.size*0.09), strings.Join(words, " ")
	if p.outlines != nil && p.outlines[cell] != nil {
		box = box.Inset(p.size * 0.03)
	}
	style := pen.style(p.theme.Muted, Bold, p.size*0.19)
	style.Align, style.Size = Left, style.Size*min(1, box.W/style.Width(text))
	if style.Size < p.minText*0.7 {
		return false
	}
	pen.text(text, Point{box.X, box.Y + box.H - style.Size*capHeight/2}, style)
	return true
}
