package render

import (
	"image/color"

	"fixpoint/solver"
)

// A pen writes on one shade, in inks that can be read on it.
type pen struct {
	surface Surface
	theme   *Theme
	shade   color.RGBA
	// ground, unless zero, is the colour of a line or shape that lies on the shade.
	ground color.RGBA
	// rimmed clears a little of the shade round a text, where thin lines run under it.
	rimmed bool
}

// text writes. Only pixels get a rim: in a vector file it would be a second text, so
// there the text takes the strongest ink instead.
func (p pen) text(text string, at Point, style TextStyle) {
	if raster, ok := p.surface.(interface {
		rim(string, Point, TextStyle)
	}); ok && p.rimmed {
		under := style
		under.Colour = p.shade
		raster.rim(text, at, under)
	} else if p.rimmed {
		style.Colour = Legible(p.theme.Ink, p.shade)
	}
	p.surface.Text(text, at, style)
}

func (p pen) style(ink color.RGBA, font Font, size float64) TextStyle {
	if p.ground.A != 0 {
		ink = Legible(ink, p.ground)
	}
	return TextStyle{Colour: Legible(ink, p.shade), Font: font, Size: size}
}

// RoleInk returns the colour of a value.
func (t *Theme) RoleInk(role solver.Role, conflict bool) color.RGBA {
	if conflict && role != solver.Given {
		return t.Conflict
	}
	return [...]color.RGBA{solver.Undecided: t.Muted, solver.Given: t.Ink, solver.Deduced: t.Deduced, solver.Chosen: t.Chosen, solver.Sampled: t.Sampled}[role]
}

// valueSize is the size of text that fits so many digits in a cell.
func valueSize(cellSize float64, digits int) float64 {
	// Small cells give up their margins first.
	fill := min(max(0.96-cellSize/110, 0.61), 0.84)
	return cellSize * fill * min(1, 1/(digitWidth*float64(digits)))
}

func (p pen) value(box Rect, text string, size float64, c Cell) {
	conflict, side := c.Flags&Conflict != 0 || c.Mistake, min(box.W, box.H)
	style := p.style(p.theme.RoleInk(c.Role, conflict), [...]Font{solver.Given: Bold, solver.Sampled: Italic}[c.Role], size)
	if c.Revealed && !conflict {
		style = p.style(p.theme.Muted, Italic, size)
	}
	if c.Role == solver.Chosen && size*digitWidth*float64(len(text)) > side*0.7 {
		// A ring would run through the digits.
		p.shade = Mix(p.shade, style.Colour, 0.25)
		p.surface.FillCircle(box.Centre(), side*0.47, p.shade)
		style.Colour = Legible(style.Colour, p.shade)
	} else if c.Role == solver.Chosen {
		ring := max(side/32, min(1, side/12))
		if p.ground.A != 0 || p.rimmed { // two discs would hide the clue
			drawShape(p.surface, stroked(style.Colour, ring, circle(box.Centre(), side*0.44-ring/2)), p.shade)
		} else {
			p.surface.FillCircle(box.Centre(), side*0.44, style.Colour)
			p.surface.FillCircle(box.Centre(), side*0.44-ring, p.shade)
		}
		style.Size *= 0.88
	}
	p.text(text, box.Centre(), style)
}

// dogEar folds down the corner of a cell that is in conflict.
func (p pen) dogEar(box Rect, c Cell) {
	if c.Flags&Conflict != 0 {
		right, reach := box.X+box.W, min(box.W, box.H)*0.3
		p.surface.FillPolygon([]Point{{right - reach, box.Y}, {right, box.Y}, {right, box.Y + reach}}, p.theme.Conflict)
	}
}
