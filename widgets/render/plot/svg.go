package plot

import (
	"fmt"
	"html"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/wcharczuk/go-chart/v2"
)

// svgDotsPerUnit makes go-chart's whole coordinates and stroke widths fine enough for print.
const svgDotsPerUnit = 10

var (
	svgStyle  = regexp.MustCompile(`style="[^"]*"`) // never a user's text, whose quotes are escaped
	svgColour = regexp.MustCompile(`(fill|stroke):rgba\((\d+,\d+,\d+),([\d.]+)\)`)
	svgText   = regexp.MustCompile(`<text ([^>]*font-size:([\d.]+)px[^>]*)>([^<]*)`)
	svgFont   = regexp.MustCompile(`font-family:[^;"]*`)
)

// WriteSVG writes the figure as an svg element, fit for a file or an HTML page.
func (f Figure) WriteSVG(w io.Writer, size Size, theme Theme) error {
	if fits := size.Width >= 1 && size.Height >= 1 && size.Width*size.Height <= maxPixels; !fits {
		return fmt.Errorf("cannot draw a chart of %g by %g units", size.Width, size.Height)
	}
	renderer, err := chart.SVG(int(size.Width*svgDotsPerUnit), int(size.Height*svgDotsPerUnit))
	if err != nil {
		return fmt.Errorf("drawing a chart: %w", err)
	}
	renderer.SetDPI(72) // at which this renderer takes font sizes as pixels
	var out strings.Builder
	if err := f.render(&canvas{renderer, svgDotsPerUnit, theme, html.EscapeString}, size, &out); err != nil {
		return err
	}
	opening, body, _ := strings.Cut(out.String(), ">")
	_, err = fmt.Fprintf(w, "%s width=\"%g\" height=\"%g\" role=\"img\" stroke-linejoin=\"round\"><title>%s</title>%s\n",
		opening, size.Width, size.Height, html.EscapeString(strings.Map(printable, f.Title)),
		svgText.ReplaceAllStringFunc(svgStyle.ReplaceAllStringFunc(body, portableStyle), withWidth))
	return err
}

// portableStyle replaces rgba colours, which SVG 1.1 editors lack, and names
// fonts as wide as the one that the figure was laid out with.
func portableStyle(style string) string {
	style = svgColour.ReplaceAllString(style, "$1:rgb($2);$1-opacity:$3")
	return svgFont.ReplaceAllString(style, "font-family:Roboto,Helvetica,Arial,'Liberation Sans',sans-serif")
}

// withWidth holds a text to the width that it was laid out with, as a viewer may
// draw it in a wider font. A text with a letter of unknown width is left free.
func withWidth(element string) string {
	parts := svgText.FindStringSubmatch(element)
	text := html.UnescapeString(parts[3])
	size, err := strconv.ParseFloat(parts[2], 64)
	if err != nil || inTypeface(text) != text {
		return element
	}
	return fmt.Sprintf(`<text %s textLength="%.0f" lengthAdjust="spacingAndGlyphs">%s`, parts[1], textWidth(text, size), parts[3])
}
