package render

import (
	"strings"
	"sync"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/font/gofont/goitalic"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// A Font is one of the faces of the Go font family.
type Font uint8

// The faces.
const (
	Regular Font = iota
	Bold
	Italic
)

// The proportions of the Go fonts, in ems. All digits are equally wide.
const (
	capHeight  = 0.723
	digitWidth = 0.556
)

// TTF returns the font's TrueType file, for a surface that embeds it.
func (f Font) TTF() []byte {
	return [...][]byte{Regular: goregular.TTF, Bold: gobold.TTF, Italic: goitalic.TTF}[f]
}

var parsedFonts = sync.OnceValue(func() (fonts [Italic + 1]*sfnt.Font) {
	for f := range fonts {
		parsed, err := sfnt.Parse(Font(f).TTF())
		if err != nil {
			panic(err) // the fonts are compiled in
		}
		fonts[f] = parsed
	}
	return fonts
})

// Has reports whether the font has a glyph for every character of a text.
func (f Font) Has(text string) bool {
	var buffer sfnt.Buffer
	for _, r := range text {
		if glyph, err := parsedFonts()[f].GlyphIndex(&buffer, r); err != nil || glyph == 0 {
			return false
		}
	}
	return true
}

// Printable returns a text with a question mark for each character that the
// font lacks.
func (f Font) Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r > '~' && !f.Has(string(r)) {
			return '?'
		}
		return max(r, ' ')
	}, text)
}

// Width measures a text, in the units of s.Size.
func (s TextStyle) Width(text string) float64 {
	known, width := latinAdvances()[s.Font], 0.0
	for _, r := range text {
		if int(r) < len(known) {
			width += known[r]
		} else {
			width += s.Font.advance(r)
		}
	}
	return width * s.Size
}

// advance returns a character's width, in ems.
func (f Font) advance(r rune) float64 {
	const em = 1024
	var buffer sfnt.Buffer
	// A character that the font lacks gives glyph 0, the empty box.
	glyph, _ := parsedFonts()[f].GlyphIndex(&buffer, r)
	advance, _ := parsedFonts()[f].GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
	return float64(advance) / 64 / em
}

// latinAdvances spares the font's tables, as fitting a text to a page measures it many times.
var latinAdvances = sync.OnceValue(func() (advances [Italic + 1][]float64) {
	for f := range advances {
		for r := range rune(256) {
			advances[f] = append(advances[f], Font(f).advance(r))
		}
	}
	return advances
})

// Baseline returns the baseline that centres digits and capitals on y.
func (s TextStyle) Baseline(y float64) float64 { return y + s.Size*capHeight/2 }

// Start returns where a text of the given width begins when aligned at x.
func (a Align) Start(x, width float64) float64 {
	return x - width*[...]float64{Centre: 0.5, Left: 0, Right: 1}[a]
}
