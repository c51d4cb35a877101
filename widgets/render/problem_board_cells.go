package render

import (
	"image/color"
	"iter"
	"math"
	"strconv"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// A blockDrawing draws one block, at its place on the surface.
type blockDrawing struct {
	*sketch
	board *board
	*block
	view camera
	placement
}

// readable reports whether the cells are large enough for their values.
func (d *blockDrawing) readable() bool { return d.cell >= max(0.72*d.view.em, 1.5*smallestText) }

// A strip is the part of one row that lies on one line: the columns from first up to end.
type strip struct{ row, first, end int }

// strips yields those that can be seen.
func (d *blockDrawing) strips() iter.Seq[strip] {
	return func(yield func(strip) bool) {
		seen := d.view.seen
		for first := 0; first < d.columns; first += d.perLine {
			for row := range d.rows {
				box := d.cellBox(d.placement, row, first)
				if box.Y+box.H >= seen.Y && box.Y-d.above <= seen.Y+seen.H && !yield(strip{row, first, min(first+d.perLine, d.columns)}) {
					return
				}
			}
		}
	}
}

// cells yields the box and the variable of those that can be seen.
func (d *blockDrawing) cells() iter.Seq2[Rect, int] {
	return func(yield func(Rect, int) bool) {
		for s := range d.strips() {
			box := d.cellBox(d.placement, s.row, s.first)
			left, seen := box.X, d.view.seen
			for i, v := range d.vars[s.row*d.columns:][s.first:s.end] {
				if box.X = left + box.W*float64(i); box.X+box.W >= seen.X && box.X <= seen.X+seen.W && !yield(box, v) {
					return
				}
			}
		}
	}
}

func (d *blockDrawing) isObjective(v int) bool {
	return d.board.model.Objective != nil && d.board.model.Objective.Var == v
}

// roundStep returns the first of 1, 2, 5, 10, 20 and so on that is at least a number.
func roundStep(least float64) int {
	for power := 1; ; power *= 10 {
		for _, step := range [...]int{power, 2 * power, 5 * power} {
			if float64(step) >= least {
				return step
			}
		}
	}
}

// drawLabels writes the heading, and as many indexes as have room.
func (d *blockDrawing) drawLabels() {
	heading := TextStyle{Colour: d.theme.Ink, Font: Bold, Size: headingSize * d.text, Align: Left}
	if d.dimensions() == 0 && d.isObjective(d.vars[0]) {
		heading.Colour = d.theme.Accent
	}
	indent, above := 0.0, 1.5*d.text*float64(min(d.dimensions(), 1))
	if heading.Width(d.heading) <= d.box.W-d.left {
		indent = d.left
	}
	d.label(d.heading, Rect{d.box.X + indent, d.box.Y + d.head + d.above - above - 1.8*d.text, d.box.W - indent, 1.8 * d.text}, heading)
	index := TextStyle{Colour: d.theme.Muted, Size: 0.9 * d.text}
	if d.dimensions() == 0 || index.Size < smallestText {
		return
	}
	prefix, firstColumn, columns := "", d.firstColumn, d.columns
	if d.folded() {
		prefix, firstColumn, columns = "+", 0, d.perLine
	}
	widest := index.Width(prefix) + index.Size*(0.25+digitWidth*float64(max(digitCount(firstColumn), digitCount(firstColumn+columns-1))))
	rowStep, columnStep := roundStep(1.05*index.Size/d.cell), roundStep(widest/(d.aspect*d.cell))
	for s := range d.strips() {
		box, number, counted := d.cellBox(d.placement, s.row, s.first), d.firstRow+s.row, d.firstRow+s.row
		if d.folded() {
			number, counted = d.firstColumn+s.first, s.first/d.perLine
		}
		if d.left > 0 && counted%rowStep == 0 {
			right := index
			right.Align = Right
			if member := d.rowEnum().Member(number); member != "" {
				d.label(member, Rect{box.X - d.left, box.Y, d.left - 0.4*d.text, box.H}, right)
			} else {
				d.Text(strconv.Itoa(number), Point{box.X - 0.4*d.text, box.Centre().Y}, right)
			}
		}
		for column := s.first; s.row == 0 && column < min(s.end, columns); column++ {
			at := Point{d.cellBox(d.placement, 0, column).Centre().X, box.Y - 0.45*above}
			switch member := d.columnEnum().Member(firstColumn + column); {
			case !d.view.seen.Inset(widest / 2).has(Point{at.X, d.view.seen.Centre().Y}):
			case member != "" && !d.folded() && box.W >= 2*index.Size:
				d.label(member, Rect{at.X - 0.47*box.W, at.Y - above/2, 0.94 * box.W, above}, index)
			case (firstColumn+column)%columnStep == 0:
				d.Text(prefix+strconv.Itoa(firstColumn+column), at, index)
			}
		}
	}
}

// drawShades stands in for each value with a shade, and leaves strong colour to highlights.
func (d *blockDrawing) drawShades(values csp.Interval) {
	t, gap := &d.theme, d.view.em/14
	// Cells that are large enough are parted by a gap. The rest lie on one ground, which takes fewer shapes.
	empty, parted := Mix(t.Paper, t.Rule, 0.35), d.cell >= 5*gap
	for s := range d.strips() {
		if box := d.cellBox(d.placement, s.row, s.first); !parted {
			d.FillRect(Rect{box.X, box.Y, box.W * float64(s.end-s.first), box.H}, empty)
		}
	}
	for box, v := range d.cells() {
		if parted {
			box.W, box.H = box.W-gap, box.H-gap
		}
		switch look, value := d.board.cell(d.sketch, v); {
		case look.Flags&Conflict != 0:
			d.FillRect(box, t.Conflict)
		case look.Flags&Changed != 0:
			d.FillRect(box, t.Notice)
		case look.Flags&Cause != 0:
			d.FillRect(box, t.Success)
		case look.Role == solver.Undecided && parted:
			d.FillRect(box, empty)
		case look.Role == solver.Undecided:
		case d.board.colouring:
			d.FillRect(box, vertexColour(value))
		default:
			share := (float64(value) - float64(values.Min)) / max(float64(values.Max)-float64(values.Min), 1)
			d.FillRect(box, Mix(t.Paper, d.ink(look), 0.22+0.68*share))
		}
	}
}

func (d *blockDrawing) drawCells() {
	line := min(hairline(d.cell), d.view.em/12)
	if line > 0.75 { // whole pixels meet cleanly at the corners
		line = math.Round(line)
	}
	for box, v := range d.cells() {
		d.drawCell(box, v)
	}
	rule, border := Stroke{Colour: d.theme.Rule, Width: line}, Stroke{Colour: d.theme.Border, Width: line}
	for first := 0; first < d.columns; first += d.perLine {
		corner, across := d.cellBox(d.placement, 0, first), min(d.perLine, d.columns-first)
		band := Rect{corner.X, corner.Y, corner.W * float64(across), corner.H * float64(d.rows)}
		if !band.overlaps(d.view.seen) {
			continue
		}
		for column := 1; column < across; column++ {
			x := band.X + corner.W*float64(column)
			d.Line(Point{x, band.Y}, Point{x, band.Y + band.H}, rule)
		}
		for row := 1; row < d.rows; row++ {
			y := band.Y + corner.H*float64(row)
			d.Line(Point{band.X, y}, Point{band.X + band.W, y}, rule)
		}
		if d.folded() {
			border = rule
		}
		Frame(d, band.Inset(-line/2), border)
	}
	for box, v := range d.cells() {
		if d.isObjective(v) {
			Frame(d, box.Inset(-line/2), Stroke{Colour: d.theme.Accent, Width: 3 * line})
		}
	}
}

func (d *blockDrawing) drawCell(box Rect, v int) {
	look, value := d.board.cell(d.sketch, v)
	base := d.theme.Paper
	switch known := look.Role != solver.Undecided; {
	case known && d.board.colouring && d.dimensions() > 0:
		base = Mix(base, vertexColour(value), 0.5)
	case known && d.output.Bool && value != 0 && look.Flags == 0:
		base = Mix(base, d.theme.RoleInk(look.Role, false), 0.2)
	}
	p := pen{surface: d.Surface, theme: &d.theme, shade: base}
	if base != d.theme.Paper || look.Flags != 0 {
		p = d.shade(box, base, look)
	}
	if look.Role == solver.Undecided {
		d.drawDomain(box, v, p)
	} else {
		d.drawValue(box, value, look, p)
	}
}

func (d *blockDrawing) drawValue(box Rect, value int, look Cell, p pen) {
	ink := d.ink(look)
	style := p.style(ink, [...]Font{solver.Given: Bold, solver.Sampled: Italic}[look.Role], min(valueSize(box.H, 1), max(0.5*box.H, d.view.em)))
	if look.Role == solver.Chosen {
		d.markChosen(box, ink)
	}
	texts := []string{strconv.Itoa(value), brief(value)}
	if d.output.Bool {
		texts = [][]string{{"false", "F"}, {"true", "T"}}[min(max(value, 0), 1)]
		if style.Width("false")*0.8*d.view.em/style.Size > 0.85*box.W { // both words, or neither
			texts = texts[1:]
		} else {
			style.Size *= min(1, 0.8*box.W/style.Width("false"))
		}
	}
	room := box.Inset(min(0.1*box.H, max(box.H-d.view.em, 0)/4))
	if member := d.enums.Values.Member(value); member != "" {
		name := style
		if name.Size = min(style.Size, 1.6*d.view.em); room.W/name.Width(member)*name.Size >= max(0.6*d.view.em, smallestText) {
			d.write(member, room, name)
			return
		}
	}
	for _, text := range texts {
		if room.W/style.Width(text)*style.Size >= smallestText {
			d.write(text, room, style)
			return
		}
	}
	d.FillRect(box.Inset(0.35*box.H), ink) // it has a value, though too long a one
}

// markChosen frames a split's choice, as a ring would not fit round every value.
func (d *blockDrawing) markChosen(box Rect, ink color.RGBA) {
	width := min(max(box.H/20, d.view.em/12), d.view.em/5)
	Frame(d, box.Inset(min(width, box.H/30)), Stroke{Colour: ink, Width: width})
}

// drawDomain writes the candidates if they fit, or else the bounds and, with holes, a count.
func (d *blockDrawing) drawDomain(box Rect, v int, p pen) {
	left, known := d.board.domain(d.sketch, v)
	if !known || left.size == 0 {
		return
	}
	room, least := box.Inset(0.08*box.H), max(0.55*d.view.em, smallestText)
	style := p.style(d.theme.Muted, Regular, min(0.4*box.H, 1.25*d.view.em))
	if d.output.Bool {
		d.write("?", room, style)
		return
	}
	candidate := style
	candidate.Size = min(style.Size, max(0.3*box.H, least))
	for _, text := range []func(int) string{d.enums.Values.Member, strconv.Itoa} {
		if d.writeCandidates(left.candidates(), text, room, candidate, least) {
			return
		}
	}
	bounds := left.bounds()
	if style.Size *= min(1, room.W/style.Width(bounds)); style.Size < least {
		return
	}
	if count := "(" + brief(left.size) + ")"; left.hasHoles() {
		room.Y -= 0.55 * style.Size
		d.write(count, Rect{room.X, room.Y + 1.15*style.Size, room.W, room.H}, p.style(d.theme.Muted, Regular, 0.85*style.Size))
	}
	d.write(bounds, room, style)
}

// writeCandidates reports whether every value had a text, and all fitted at the least size or more.
func (d *blockDrawing) writeCandidates(values []int, text func(int) string, room Rect, style TextStyle, least float64) bool {
	letters := 0
	for _, value := range values {
		if text(value) == "" {
			return false
		}
		letters = max(letters, len(text(value)))
	}
	if letters == 0 {
		return false
	}
	boxes := places(len(values), room, 0.35+0.47*float64(letters))
	if style.Size = min(0.85*boxes[0].H, style.Size); style.Size < least {
		return false
	}
	for i, value := range values {
		d.write(text(value), boxes[i], style)
	}
	return true
}
