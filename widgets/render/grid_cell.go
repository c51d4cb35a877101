package render

import (
	"cmp"
	"image/color"
	"math"
	"unicode/utf8"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// DrawSample draws one cell, for a legend: as it is, or as it is when too small
// to read. Its only value, 1, is written as a 5.
func DrawSample(s Surface, box Rect, c Cell, readable bool, theme Theme) {
	lone := &plan{Puzzle: sudoku.Puzzle{Side: 1}, theme: theme, labels: []string{"", "5"}, digits: 1, colours: theme.cellColours()}
	p := painter{plan: lone, surface: s, origin: Point{box.X, box.Y}, size: min(box.W, box.H), border: box.H / 14, minText: box.H / 3}
	if !readable {
		p.minText, p.overview = box.H, true
	}
	s.FillRect(p.box(0), p.shade(0, c))
	p.paintContents(0, c)
	Frame(s, p.box(0), Stroke{Colour: theme.Rule, Width: p.size / 24})
	p.paintFrame(0, c)
}

// shade returns the colour behind a cell.
func (p *painter) shade(cell int, c Cell) color.RGBA {
	t := &p.theme
	shade := cmp.Or(p.decorOf(cell).shade, t.Paper)
	if colour := p.colours[min(int(c.Colour), len(p.colours)-1)]; colour.A != 0 && shade == t.Paper {
		shade = colour
	} else if colour.A != 0 { // a rule's shading must still show
		shade = Mix(shade, colour, 0.6)
	} else if p.hint.region[cell] {
		shade = Mix(shade, t.Notice, 0.13)
	}
	if p.hasRegions && p.Regions[cell] == sudoku.NoRegion { // or walls around it would make it look like one
		shade = Mix(shade, t.Ink, 0.07)
	} else if c.Flags&Tinted != 0 {
		shade = Mix(shade, t.Tint(p.Region(cell)), 0.22)
	}
	if p.hint.parts != nil { // the cursor's shades would pass for a part of the step
		c.Flags &^= Peer | Same
	}
	if p.tiny() && c.highlighted() { // a speck needs more colour to be noticed
		again := Cell{Flags: c.Flags, Mistake: c.Mistake}
		shade = t.highlight(t.highlight(shade, again), again)
	}
	return t.highlight(shade, c)
}

func (t *Theme) highlight(shade color.RGBA, c Cell) color.RGBA {
	if c.Heat|c.Doubt != 0 {
		shade = Mix(shade, t.Chosen, 0.55*float64(c.Doubt)/255)
		shade = Mix(shade, Mix(t.Notice, t.Conflict, float64(c.Heat)/400), 0.8*float64(c.Heat)/255)
	}
	plain := shade
	switch f := c.Flags; {
	case c.wrong():
		shade = Mix(shade, t.Conflict, 0.24)
	case f&Faulty != 0:
		shade = Mix(shade, t.Conflict, 0.18)
	case f&Selected != 0: // the rest have a frame or a note to show them
	case f&Changed != 0:
		shade = Mix(shade, t.Notice, 0.32)
	case f&(Cause|Suggested) != 0:
		shade = Mix(shade, t.Success, 0.18)
	case f&Differs != 0:
		shade = Mix(shade, t.Notice, 0.16)
	}
	switch f := c.Flags; {
	case shade != plain && (f&Selected == 0 || f&Cursor != 0):
		// Blue over red or amber is mud, and the cursor has its frame.
	case f&Selected != 0:
		shade = Mix(shade, t.Accent, 0.28)
	case f&Same != 0:
		shade = Mix(shade, t.Accent, 0.2)
	case f&Peer != 0:
		shade = Mix(shade, t.Accent, 0.075)
	}
	// However many shades pile up, light inks stay light and dark ones dark.
	for step := 0; step < 20 && contrast(t.Ink, shade) < minContrast+0.5; step++ {
		shade = Mix(shade, t.Paper, 0.1)
	}
	return shade
}

// valueSize lets a small cell give up its margins, but only on a screen: paper
// is fine enough for small text.
func (p *painter) valueSize(cellSize float64, digits int) float64 {
	size := valueSize(cellSize, digits)
	if p.minText == 0 {
		return min(size, 0.7*cellSize/max(1, digitWidth*float64(digits)))
	}
	return size
}

// tiny reports whether cells are too small for their values to be read.
func (p *painter) tiny() bool { return p.overview || p.valueSize(p.size, p.digits) < p.minText }

func (p *painter) paintContents(cell int, c Cell) {
	decor := p.decorOf(cell)
	if c == (Cell{}) && p.outlines == nil && decor.tags == nil && decor.allowed == nil && p.hint.parts[cell] == nil {
		return
	}
	pen, box := pen{p.surface, &p.theme, p.shade(cell, c), decor.ground, decor.crossed}, p.box(cell)
	if p.overview {
		p.paintOverview(cell, c)
		return
	}
	if p.tiny() {
		p.paintBlot(box, c)
		p.paintSpeck(cell, pen)
		return
	}
	if c.Mistake {
		pen.ground = p.theme.crossInk(pen.shade)
	}
	if _, pixels := p.surface.(*Raster); pixels && len(p.hint.links) > 0 {
		pen.rimmed = true
	}
	pen.dogEar(box, c)
	p.paintSums(cell, pen)
	bare := !p.filled(c) && !c.marked() && c.Unlisted == 0 && p.hint.parts[cell] == nil
	p.paintTags(cell, !bare, pen)
	switch box = p.insideCages(cell); {
	case p.filled(c):
		// Nothing that only this cell has may move its value off the row's baseline.
		label := p.labels[c.Value]
		box.Y += p.valueDrop(p.valueSize(box.W, p.digits))
		pen = pen.badge(box.Centre(), Point{box.W, box.W}.times(0.4), p.hint.parts[cell][c.Value])
		pen.value(box, label, p.valueSize(box.W, max(p.digits, utf8.RuneCountInString(label))), c)
	case bare:
		p.paintAllowed(box, decor.allowed, pen)
	case c.Candidates == Values{} && c.Deciding == Values{} && p.hint.parts[cell] == nil && c.marked():
		p.paintPlayersMarks(cell, c, pen)
	default:
		p.paintCandidates(cell, c, pen)
	}
	if p.noted(c) {
		p.paintNote(p.box(cell), c, pen)
	}
}

func (p *painter) filled(c Cell) bool { return c.Value >= 1 && c.Value <= p.Side }

func (c Cell) highlighted() bool { return c.Flags != 0 || c.Mistake }

func (c Cell) wrong() bool { return c.Flags&(Conflict|Culprit) != 0 || c.Mistake }

func (c Cell) marked() bool { return c.Marks.union(c.CornerMarks).union(c.Candidates) != Values{} }

// noted leaves a note out where it would crowd what matters more.
func (p *painter) noted(c Cell) bool {
	return c.Note != "" && (p.size >= 5*p.minText || c.Value == 0 && !c.marked())
}

func (p *painter) insideCages(cell int) Rect {
	if p.outlines == nil {
		return p.box(cell)
	}
	return p.box(cell).Inset(p.size * (0.09 + 0.03*float64(p.deepest)))
}

// crossInk returns the colour of the cross on a mistake.
func (t *Theme) crossInk(shade color.RGBA) color.RGBA {
	return t.behindValues(Mix(shade, t.Conflict, 0.3), lineContrast)
}

// paintCross crosses out a mistake.
func (p *painter) paintCross(cell int, c Cell) {
	if !c.Mistake || p.tiny() {
		return
	}
	corners, shade := rectangle(p.box(cell).Centre(), p.size*0.8, p.size*0.8, 0), p.shade(cell, c)
	drawShape(p.surface, stroked(p.theme.crossInk(shade), p.size/16, []Point{corners[0], corners[2]}, []Point{corners[1], corners[3]}), shade)
}

// paintHatching strikes through a cell of a faulty region or cage. The stripes are
// nearer to the paper than the shade is, so they cost text no contrast.
func (p *painter) paintHatching(cell int, c Cell) {
	if c.Flags&Faulty == 0 || p.tiny() {
		return
	}
	const stripes = 4 // along each side
	box := p.box(cell)
	stroke := Stroke{Colour: Mix(p.shade(cell, c), p.theme.Paper, 0.7), Width: box.W / 20}
	for i := range 2 * stripes {
		d := (float64(i) + 0.5) * box.W / stripes
		near, far := min(d, box.W), max(d-box.W, 0)
		p.surface.Line(Point{box.X + near, box.Y + far}, Point{box.X + far, box.Y + near}, stroke)
	}
}

// paintBlot stands in for a value that is too small to read: a square for a
// given, a smaller one for a deduction, a disc for a choice, a dot for a walk's
// value, and the whole cell for a conflict. A blank is greyer the more
// candidates it has.
func (p *painter) paintBlot(box Rect, c Cell) {
	ink := p.theme.RoleInk(c.Role, false)
	// The cell's own top and left lines take up its first pixel.
	inner := Rect{box.X + 1, box.Y + 1, box.W - 1, box.H - 1}
	square := func(share float64, ink color.RGBA) {
		side, centre := float64(max(1, round(inner.W*share))), inner.Centre()
		p.surface.FillRect(Rect{centre.X - side/2, centre.Y - side/2, side, side}, ink)
	}
	switch {
	case c.wrong():
		p.surface.FillRect(box, p.theme.Conflict)
	case c.Value == 0 && c.Marks.union(c.CornerMarks) != Values{}:
		square(0.2, p.theme.Muted)
	case c.Value == 0:
		if count := max(c.Candidates.count(), int(c.Unlisted)); count > 0 && !c.highlighted() && c.Heat|c.Doubt == 0 {
			square(1, Mix(p.theme.Paper, p.theme.Muted, 0.35*math.Sqrt(float64(count)/float64(p.Side))))
		}
	case c.Role == solver.Given:
		square(0.8, Mix(ink, p.theme.Paper, 0.58))
	case c.Role == solver.Chosen:
		p.surface.FillCircle(inner.Centre(), inner.W/2, ink)
	case c.Role == solver.Sampled || c.Revealed:
		square(0.42, Mix(ink, p.theme.Paper, 0.1))
	default:
		square(0.62, Mix(ink, p.theme.Paper, 0.15))
	}
}

func (p *painter) noteSize() float64 { return max(p.size*0.19, p.minText*1.1) }

func (p *painter) paintNote(box Rect, c Cell, pen pen) {
	ink := p.theme.Muted
	if c.Flags&Faulty != 0 {
		ink = p.theme.Conflict
	}
	if box = box.Inset(p.size * 0.07); p.outlines != nil {
		box = box.Inset(p.size * 0.04)
	}
	style := pen.style(ink, Bold, p.noteSize())
	style.Align = Right
	if width := style.Width(c.Note); width <= box.W {
		patch := Rect{box.X + box.W - width, box.Y + box.H - style.Size, width, style.Size}
		p.surface.FillRect(patch, pen.shade)
		p.surface.Text(c.Note, Point{patch.X + patch.W, patch.Centre().Y}, style)
	}
}

// paintFrame outlines a cell, so that no highlight rests on colour alone.
func (p *painter) paintFrame(cell int, c Cell) {
	f, stroke := c.Flags, Stroke{Width: p.border}
	box, dashed := p.box(cell), p.size/7
	if f&Redundant != 0 { // further in, so that the cursor does not hide it
		Frame(p.surface, box.Inset(p.size*0.1), Stroke{Colour: p.theme.Notice, Width: max(1, math.Round(p.border*0.7)), Dash: dashed * 0.8})
	}
	switch {
	case f&Cursor != 0:
		stroke.Colour, stroke.Width = p.theme.Accent, stroke.Width*1.3
	case f&Culprit != 0 || c.Mistake:
		stroke.Colour = p.theme.Conflict
	case f&Changed != 0:
		stroke.Colour = p.theme.Notice
	case f&(Cause|Suggested) != 0:
		stroke.Colour, stroke.Dash = p.theme.Success, dashed
	case f&Partner != 0:
		stroke.Colour, stroke.Dash, stroke.Width = p.theme.Accent, dashed, stroke.Width*0.7
	default:
		return
	}
	stroke.Width = max(1, math.Round(stroke.Width)) // a fraction would spill into the next cell
	Frame(p.surface, box, stroke)
}
