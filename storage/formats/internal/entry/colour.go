package entry

import (
	"encoding/hex"
	"fmt"
	"image/color"
	"math"
	"strings"

	"golang.org/x/image/colornames"
)

// ParseColour reads a colour of CSS: a name, rgb(…), rgba(…), or 3, 4, 6 or 8
// hexadecimal digits after a #. One that cannot be seen is zero.
func ParseColour(text string) (c color.NRGBA, ok bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	if name, list, _ := strings.Cut(strings.ReplaceAll(text, " ", ""), "("); name == "rgb" || name == "rgba" {
		return parseRGB(list)
	}
	digits, isHex := strings.CutPrefix(text, "#")
	if !isHex {
		named, known := colornames.Map[text]
		return color.NRGBA(named), known || text == "" || text == "none" || text == "transparent"
	}
	if len(digits) <= 4 {
		var doubled []byte
		for _, digit := range []byte(digits) {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	parts, err := hex.DecodeString(digits)
	if len(parts) == 3 {
		parts = append(parts, 0xff)
	}
	if ok = err == nil && len(parts) == 4; ok && parts[3] != 0 {
		c = color.NRGBA{parts[0], parts[1], parts[2], parts[3]}
	}
	return c, ok
}

func parseRGB(list string) (color.NRGBA, bool) {
	c, opacity := color.NRGBA{A: 0xff}, 1.0
	if count, _ := fmt.Sscanf(list, "%d,%d,%d,%g", &c.R, &c.G, &c.B, &opacity); count < 3 {
		return color.NRGBA{}, false
	}
	return WithOpacity(c, opacity), true
}

// WithOpacity fades a colour by a factor from 0 to 1.
func WithOpacity(c color.NRGBA, opacity float64) color.NRGBA {
	if opacity < 1 {
		c.A = uint8(math.Round(float64(c.A) * max(opacity, 0)))
	}
	if c.A == 0 {
		return color.NRGBA{}
	}
	return c
}

// FormatColour writes a colour for ParseColour.
func FormatColour(c color.NRGBA) string {
	switch c.A {
	case 0:
		return ""
	case 0xff:
		return fmt.Sprintf("#%02X%02X%02X", c.R, c.G, c.B)
	}
	return fmt.Sprintf("#%02X%02X%02X%02X", c.R, c.G, c.B, c.A)
}
