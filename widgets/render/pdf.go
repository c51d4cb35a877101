package render

import (
	"image/color"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"
)

// A PDF is a Surface that becomes the pages of a vector document. Its unit is
// the point.
type PDF struct {
	document *fpdf.Fpdf
	// embedded marks the fonts that are in use, and font is the current one.
	embedded map[Font]bool
	font     TextStyle
}

// NewPDF returns a document without pages.
func NewPDF(paper Paper, title string) *PDF {
	width, height := paper.Size()
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})
	document.SetAutoPageBreak(false, 0)
	// The same pages make the same file, whenever they are drawn.
	document.SetCatalogSort(true)
	document.SetCreationDate(time.Unix(0, 0).UTC())
	document.SetModificationDate(time.Unix(0, 0).UTC())
	document.SetCreator("Fixpoint", true)
	document.SetTitle(Regular.Printable(title), true)
	return &PDF{document: document, embedded: map[Font]bool{}}
}

// AddPage starts the page that is drawn on from now on.
func (p *PDF) AddPage() { p.document.AddPage() }

// Encode writes the document, and ends it.
func (p *PDF) Encode(w io.Writer) error { return p.document.Output(w) }

func (p *PDF) setFill(c color.RGBA) { p.document.SetFillColor(int(c.R), int(c.G), int(c.B)) }

// FillRect implements Surface.
func (p *PDF) FillRect(r Rect, c color.RGBA) {
	p.setFill(c)
	p.document.Rect(r.X, r.Y, r.W, r.H, "F")
}

// FillCircle implements Surface.
func (p *PDF) FillCircle(centre Point, radius float64, c color.RGBA) {
	p.setFill(c)
	p.document.Circle(centre.X, centre.Y, radius, "F")
}

// FillPolygon implements Surface.
func (p *PDF) FillPolygon(corners []Point, c color.RGBA) {
	points := make([]fpdf.PointType, len(corners))
	for i, corner := range corners {
		points[i] = fpdf.PointType(corner)
	}
	p.setFill(c)
	p.document.Polygon(points, "F")
}

// Line implements Surface.
func (p *PDF) Line(from, to Point, s Stroke) {
	p.document.SetDrawColor(int(s.Colour.R), int(s.Colour.G), int(s.Colour.B))
	p.document.SetLineWidth(s.Width)
	if s.Dash > 0 {
		p.document.SetDashPattern([]float64{s.Dash}, 0)
		defer p.document.SetDashPattern(nil, 0)
	}
	p.document.Line(from.X, from.Y, to.X, to.Y)
}

func (p *PDF) setFont(s TextStyle) {
	if font := (TextStyle{Font: s.Font, Size: s.Size}); font != p.font {
		family := "go" + strconv.Itoa(int(s.Font))
		if !p.embedded[s.Font] {
			p.document.AddUTF8FontFromBytes(family, "", slices.Clone(s.Font.TTF()))
		}
		p.document.SetFont(family, "", s.Size)
		p.embedded[s.Font], p.font = true, font
	}
}

// Text implements Surface.
func (p *PDF) Text(text string, at Point, s TextStyle) {
	p.setFont(s)
	text = s.Font.Printable(text)
	p.setFill(s.Colour)
	p.document.SetTextColor(int(s.Colour.R), int(s.Colour.G), int(s.Colour.B))
	p.document.Text(s.Align.Start(at.X, s.Width(text)), s.Baseline(at.Y), text)
}

func (p *PDF) turnedText(text string, at Point, s TextStyle, angle float64) {
	p.setFont(s) // or it would end with the transform
	p.setFill(s.Colour)
	p.document.TransformBegin()
	p.document.TransformRotate(-angle, at.X, at.Y)
	p.Text(text, at, s)
	p.document.TransformEnd()
}

func (p *PDF) drawShape(s shape) {
	p.setFill(opaque(s.fill))
	p.trace(s.paths, s.fill.A, "F")
	p.document.SetDrawColor(int(s.stroke.R), int(s.stroke.G), int(s.stroke.B))
	p.document.SetLineWidth(s.width)
	p.document.SetLineCapStyle("round")
	p.document.SetLineJoinStyle("round")
	p.trace(s.paths, s.stroke.A, "D")
	p.document.SetLineCapStyle("butt")
}

// trace fills ("F") or draws ("D") some paths.
func (p *PDF) trace(paths [][]Point, alpha uint8, operation string) {
	if alpha == 0 {
		return
	}
	if alpha < 0xff {
		p.document.SetAlpha(float64(alpha)/255, "Normal")
		defer p.document.SetAlpha(1, "Normal")
	}
	for _, path := range paths {
		p.document.MoveTo(path[0].X, path[0].Y)
		for _, point := range path[min(1, len(path)-1):] {
			p.document.LineTo(point.X, point.Y)
		}
	}
	p.document.DrawPath(operation)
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
