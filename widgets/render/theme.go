package render

import (
	"image/color"
	"math"
	"sync"
)

// A Theme holds the colours of a drawing.
type Theme struct {
	// Paper lies under the cells. Ink writes givens and titles, and Muted
	// writes what matters less. Border outlines boxes, and Rule cells.
	Paper, Ink, Muted, Border, Rule color.RGBA
	// The inks of values, by where they come from.
	Deduced, Chosen, Sampled color.RGBA
	// Accent shows the selection, Conflict a broken rule, Notice something to
	// look at, and Success something to accept.
	Accent, Conflict, Notice, Success color.RGBA
	// Tints tell neighbouring regions apart. Print has none.
	Tints []color.RGBA
	// patterned gives each kind of line a pattern too, for paper that may lose its colour.
	patterned bool
}

func rgb(hex uint32) color.RGBA {
	return color.RGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

func tints() []color.RGBA {
	return []color.RGBA{
		rgb(0xe69f00), rgb(0x56b4e9), rgb(0x009e73), rgb(0xcc79a7), rgb(0xd9cc2b), rgb(0x7a6ff0),
		rgb(0x2ec4c4), rgb(0x9c7b55), rgb(0x8bc34a), rgb(0x8794a3), rgb(0xb455d6),
	}
}

// Light returns the theme for a light window.
func Light() Theme {
	return Theme{
		Paper: rgb(0xffffff), Ink: rgb(0x161b26), Muted: rgb(0x5b6475), Border: rgb(0x2f3747), Rule: rgb(0xc3c9d4),
		Deduced: rgb(0x1659c7), Chosen: rgb(0x8a3fc2), Sampled: rgb(0x0b7a6e),
		Accent: rgb(0x2f7bf5), Conflict: rgb(0xd2232f), Notice: rgb(0xe8940a), Success: rgb(0x18874a),
		Tints: tints(),
	}
}

// Dark returns the theme for a dark window.
func Dark() Theme {
	return Theme{
		Paper: rgb(0x1f232b), Ink: rgb(0xf4f6fa), Muted: rgb(0xa6afbf), Border: rgb(0x9aa4b6), Rule: rgb(0x434a58),
		Deduced: rgb(0x7fb4ff), Chosen: rgb(0xd3a2ff), Sampled: rgb(0x55d6c2),
		Accent: rgb(0x4d94ff), Conflict: rgb(0xff6b70), Notice: rgb(0xf5b03d), Success: rgb(0x4fcf86),
		Tints: tints(),
	}
}

// Print returns the theme for paper: black and greys on white. Only clues
// and drawings have colours.
func Print() Theme {
	black, grey := rgb(0x000000), rgb(0x404040)
	return Theme{
		Paper: rgb(0xffffff), Ink: black, Muted: grey, Border: black, Rule: rgb(0x8c8c8c),
		Deduced: grey, Chosen: grey, Sampled: grey,
		Accent: grey, Conflict: black, Notice: grey, Success: grey,
	}
}

// Tint returns the colour of a region, numbered from 0.
func (t *Theme) Tint(region int) color.RGBA {
	if len(t.Tints) == 0 || region < 0 {
		return t.Paper
	}
	return t.Tints[region%len(t.Tints)]
}

// cellHues are grey, red, orange, yellow, green, teal, blue, violet and pink.
var cellHues = [...]uint32{0x8a909a, 0xf0483e, 0xff9419, 0xf5dc14, 0x58c431, 0x12c7bd, 0x3d8bff, 0x9a5cf5, 0xfa5cc0}

// CellColour returns the look of a Cell's Colour on a theme's paper. It is
// transparent for a number that is no colour.
func CellColour(colour uint8, theme Theme) color.NRGBA {
	if colour < 1 || int(colour) > len(cellHues) {
		return color.NRGBA{}
	}
	return color.NRGBA(theme.behindValues(Mix(theme.Paper, rgb(cellHues[colour-1]), 0.42), lineContrast))
}

// A palette holds the look of each Cell.Colour, with none at either end.
type palette [len(cellHues) + 2]color.RGBA

func (t *Theme) cellColours() (colours palette) {
	for i := range colours {
		colours[i] = color.RGBA(CellColour(uint8(i), *t))
	}
	return colours
}

// Mix returns base with a share, from 0 to 1, of another colour in it.
func Mix(base, other color.RGBA, share float64) color.RGBA {
	s := uint8(round(255 * min(max(share, 0), 1)))
	return color.RGBA{lerp(base.R, other.R, s), lerp(base.G, other.G, s), lerp(base.B, other.B, s), 0xff}
}

// minContrast is what the Web Content Accessibility Guidelines ask of text.
const minContrast = 4.5

// lineContrast is what a wide line leaves to the givens. Paler inks need the excess.
const lineContrast = 5.5

// thinContrast is what a thin line leaves, as values have a rim against it.
const thinContrast = 3.2

func (t *Theme) dark() bool { return luminance(t.Paper) < luminance(t.Ink) }

// behindValues returns a colour, brought as near to the paper as it must be for the
// Ink to have some contrast with it.
func (t *Theme) behindValues(c color.RGBA, least float64) color.RGBA {
	if grey := min(c.R, c.G, c.B); t.dark() && max(c.R, c.G, c.B)-grey > 40 { // a pastel would darken to mud
		vivid := color.RGBA{c.R - grey/4*3, c.G - grey/4*3, c.B - grey/4*3, 0xff}
		for step := 0; step < 20 && contrast(t.Ink, c) < least; step++ {
			c = Mix(c, vivid, 0.15)
		}
	}
	for step := 0; step < 60 && contrast(t.Ink, c) < least; step++ {
		c = Mix(c, t.Paper, 0.05)
	}
	return c
}

// Legible returns an ink that can be read on a shade: the one given, made
// darker or lighter as far as it needs to be.
func Legible(ink, shade color.RGBA) color.RGBA {
	if contrast(ink, shade) >= minContrast {
		return ink
	}
	extreme := rgb(0x000000)
	if white := rgb(0xffffff); contrast(white, shade) > contrast(extreme, shade) {
		extreme = white
	}
	for share := 0.1; share < 1; share += 0.1 {
		if c := Mix(ink, extreme, share); contrast(c, shade) >= minContrast {
			return c
		}
	}
	return extreme
}

func contrast(a, b color.RGBA) float64 {
	x, y := luminance(a)+0.05, luminance(b)+0.05
	return max(x/y, y/x)
}

func luminance(c color.RGBA) float64 {
	light := linearLight()
	return 0.2126*light[c.R] + 0.7152*light[c.G] + 0.0722*light[c.B]
}

// linearLight undoes the sRGB curve.
var linearLight = sync.OnceValue(func() *[256]float64 {
	var light [256]float64
	for i := range light {
		if v := float64(i) / 255; v <= 0.04045 {
			light[i] = v / 12.92
		} else {
			light[i] = math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return &light
})
