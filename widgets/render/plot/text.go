package plot

import (
	"math"
	"strings"
	"sync"
	"unicode"

	"github.com/wcharczuk/go-chart/v2"
)

// Sizes of text, in units.
const (
	titleSize = 14.0
	labelSize = 11.0
	tickSize  = 10.0
	lineGap   = 5.0
)

// typeface loads go-chart's font once, since its own first load is a data race.
var typeface = sync.OnceValues(chart.GetDefaultFont)

// textWidth measures by advances. go-chart's two renderers disagree on widths,
// and a figure must be laid out alike in both.
func textWidth(text string, size float64) float64 {
	const em = 1000
	font, err := typeface()
	if err != nil {
		return 0 // drawing reports the error
	}
	width := 0
	for _, r := range text {
		if glyph := font.Index(r); glyph != 0 {
			width += int(font.HMetric(em, glyph).AdvanceWidth)
		} else {
			width += em // an SVG viewer finds it in another font, often a full em wide
		}
	}
	return float64(width) * size / em
}

// fit makes text one printable line within a width. It cuts the middle, since
// paths and swept options differ at their ends.
func fit(text string, size, width float64) string {
	const longest = 400
	runes := []rune(strings.Map(printable, text))
	if len(runes) <= longest && textWidth(string(runes), size) <= width+1e-6 {
		return string(runes)
	}
	for keep := min(len(runes)-1, longest); keep > 0; keep-- {
		cut := string(runes[:keep/2]) + "…" + string(runes[len(runes)-(keep+1)/2:])
		if textWidth(cut, size) <= width {
			return cut
		}
	}
	return ""
}

func printable(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return ' '
}

// inTypeface puts a question mark for each character that the font lacks.
func inTypeface(text string) string {
	font, err := typeface()
	return strings.Map(func(r rune) rune {
		if r = printable(r); err != nil || r > math.MaxUint16 || font.Index(r) == 0 {
			return '?'
		}
		return r
	}, text)
}
