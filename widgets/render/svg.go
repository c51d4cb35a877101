package render

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"
)

// An SVG is a Surface that becomes a vector picture. Its unit is the point.
type SVG struct{ body bytes.Buffer }

// NewSVG returns an empty picture of the given size.
func NewSVG(width, height float64) *SVG {
	s := new(SVG)
	fmt.Fprintf(&s.body, `%s<svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %[2]s %[3]s" `+
		`font-family="Go, Helvetica, Arial, sans-serif" text-anchor="middle">`+"\n", xml.Header, decimal(width), decimal(height))
	return s
}

// Encode writes the picture.
func (s *SVG) Encode(w io.Writer) error {
	_, err := io.WriteString(w, s.body.String()+"</svg>\n")
	return err
}

func decimal(v float64) string { return strconv.FormatFloat(math.Round(v*1000)/1000, 'f', -1, 64) }

func hexColour(c color.RGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }

// FillRect implements Surface.
func (s *SVG) FillRect(r Rect, c color.RGBA) {
	fmt.Fprintf(&s.body, `<rect x="%s" y="%s" width="%s" height="%s" fill="%s"/>`+"\n",
		decimal(r.X), decimal(r.Y), decimal(max(r.W, 0)), decimal(max(r.H, 0)), hexColour(c))
}

// FillCircle implements Surface.
func (s *SVG) FillCircle(centre Point, radius float64, c color.RGBA) {
	fmt.Fprintf(&s.body, `<circle cx="%s" cy="%s" r="%s" fill="%s"/>`+"\n",
		decimal(centre.X), decimal(centre.Y), decimal(max(radius, 0)), hexColour(c))
}

// FillPolygon implements Surface.
func (s *SVG) FillPolygon(corners []Point, c color.RGBA) {
	points := make([]string, len(corners))
	for i, p := range corners {
		points[i] = decimal(p.X) + "," + decimal(p.Y)
	}
	fmt.Fprintf(&s.body, `<polygon points="%s" fill="%s"/>`+"\n", strings.Join(points, " "), hexColour(c))
}

// Line implements Surface.
func (s *SVG) Line(from, to Point, stroke Stroke) {
	fmt.Fprintf(&s.body, `<line x1="%s" y1="%s" x2="%s" y2="%s" stroke="%s" stroke-width="%s"`,
		decimal(from.X), decimal(from.Y), decimal(to.X), decimal(to.Y), hexColour(stroke.Colour), decimal(stroke.Width))
	if stroke.Dash > 0 {
		fmt.Fprintf(&s.body, ` stroke-dasharray="%s"`, decimal(stroke.Dash))
	}
	s.body.WriteString("/>\n")
}

// Text implements Surface.
func (s *SVG) Text(text string, at Point, style TextStyle) {
	fmt.Fprintf(&s.body, `<text x="%s" y="%s" font-size="%s" fill="%s"%s%s>`,
		decimal(at.X), decimal(style.Baseline(at.Y)), decimal(style.Size), hexColour(style.Colour),
		[...]string{Regular: "", Bold: ` font-weight="bold"`, Italic: ` font-style="italic"`}[style.Font],
		[...]string{Centre: "", Left: ` text-anchor="start"`, Right: ` text-anchor="end"`}[style.Align])
	_ = xml.EscapeText(&s.body, []byte(text)) // a Buffer does not fail
	s.body.WriteString("</text>\n")
}

func (s *SVG) turnedText(text string, at Point, style TextStyle, angle float64) {
	fmt.Fprintf(&s.body, `<g transform="rotate(%s %s %s)">`, decimal(angle), decimal(at.X), decimal(at.Y))
	s.Text(text, at, style)
	s.body.WriteString("</g>\n")
}

func (s *SVG) drawShape(sh shape) {
	if only := sh.paths[0]; len(sh.paths) == 1 && len(only) == 1 && sh.stroke.A == 0xff {
		s.FillCircle(only[0], sh.width/2, opaque(sh.stroke))
		return
	}
	s.body.WriteString(`<path d="`)
	for _, path := range sh.paths {
		fmt.Fprintf(&s.body, "M%s,%s", decimal(path[0].X), decimal(path[0].Y))
		for _, p := range path[min(1, len(path)-1):] {
			fmt.Fprintf(&s.body, "L%s,%s", decimal(p.X), decimal(p.Y))
		}
	}
	fmt.Fprintf(&s.body, `"%s%s stroke-width="%s" stroke-linecap="round" stroke-linejoin="round"/>`+"\n",
		paintAttributes("fill", sh.fill), paintAttributes("stroke", sh.stroke), decimal(sh.width))
}

func paintAttributes(name string, c color.NRGBA) string {
	switch c.A {
	case 0:
		return fmt.Sprintf(` %s="none"`, name)
	case 0xff:
		return fmt.Sprintf(` %s="%s"`, name, hexColour(opaque(c)))
	}
	return fmt.Sprintf(` %s="%s" %[1]s-opacity="%[3]s"`, name, hexColour(opaque(c)), decimal(float64(c.A)/255))
}
