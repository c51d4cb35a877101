package render

import (
	"bytes"
	"image/color"
	"io"
	"regexp"
	"slices"
	"strconv"

	"codeberg.org/go-pdf/fpdf"
)

// A PDF is a Surface that becomes the pages of a vector document. Its unit is
// the point.
type PDF struct {
	document *fpdf.Fpdf
	// embedded marks the fonts that are in use.
	embedded map[Font]bool
	// font, fill and pen are the current ones. Every page stays in memory until the
	// end, so they are set only when they change.
	font TextStyle
	fill color.RGBA
	pen  Stroke
}

// NewPDF returns a document without pages.
func NewPDF(paper Paper, title string) *PDF {
	width, height := paper.Size()
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})
	document.SetAutoPageBreak(false, 0)
	document.SetCatalogSort(true) // so that the same pages make the same file
	document.SetCreator("Fixpoint", true)
	document.SetTitle(Regular.Printable(title), true)
	return &PDF{document: document, embedded: map[Font]bool{}}
}

// AddPage starts the page that is drawn on from now on.
func (p *PDF) AddPage() { p.document.AddPage() }

// Encode writes the document, and ends it. The file has no date, so the same pages
// make the same bytes.
func (p *PDF) Encode(w io.Writer) error {
	var file bytes.Buffer
	if err := p.document.Output(&file); err != nil {
		return err
	}
	// fpdf cannot leave the dates out. Spaces in their place keep the file's offsets right.
	last := file.Bytes()[max(bytes.LastIndex(file.Bytes(), []byte("/CreationDate")), 0):]
	copy(last, bytes.Repeat([]byte(" "), len(pdfDates.Find(last))))
	_, err := file.WriteTo(w)
	return err
}

var pdfDates = regexp.MustCompile(`^/CreationDate \(D:\d+\)\n/ModDate \(D:\d+\)`)

// setFill is for text too.
func (p *PDF) setFill(c color.RGBA) {
	if c != p.fill {
		p.document.SetFillColor(int(c.R), int(c.G), int(c.B))
		p.document.SetTextColor(int(c.R), int(c.G), int(c.B))
		p.fill = c
	}
}

func (p *PDF) setPen(c color.RGBA, width float64) {
	if pen := (Stroke{Colour: c, Width: width}); pen != p.pen {
		p.document.SetDrawColor(int(c.R), int(c.G), int(c.B))
		p.document.SetLineWidth(width)
		p.pen = pen
	}
}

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
	p.setPen(s.Colour, s.Width)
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
	p.document.Text(s.Align.Start(at.X, s.Width(text)), s.Baseline(at.Y), text)
}

func (p *PDF) turnedText(text string, at Point, s TextStyle, angle float64) {
	p.setFont(s) // or they would end with the transform
	p.setFill(s.Colour)
	p.document.TransformBegin()
	p.document.TransformRotate(-angle, at.X, at.Y)
	p.Text(text, at, s)
	p.document.TransformEnd()
}

func (p *PDF) drawShape(s shape) {
	if s.fill.A > 0 {
		p.setFill(opaque(s.fill))
		p.trace(s.paths, s.fill.A, "F")
	}
	if s.stroke.A > 0 {
		p.setPen(opaque(s.stroke), s.width)
		p.document.SetLineCapStyle("round")
		p.document.SetLineJoinStyle("round")
		p.trace(s.paths, s.stroke.A, "D")
		p.document.SetLineCapStyle("butt")
	}
}

// trace fills ("F") or draws ("D") some paths.
func (p *PDF) trace(paths [][]Point, alpha uint8, operation string) {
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
