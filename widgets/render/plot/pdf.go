package plot

import (
	"fmt"
	"io"
	"math"
	"slices"

	"codeberg.org/go-pdf/fpdf"
	"github.com/golang/freetype/truetype"
	"github.com/wcharczuk/go-chart/v2"
	"github.com/wcharczuk/go-chart/v2/drawing"
	"github.com/wcharczuk/go-chart/v2/roboto"
)

// pointsPerUnit makes a figure of the print size as wide as a page's text.
const pointsPerUnit = 0.75

// writePDF writes the figure as one vector page of its own size, with its font embedded.
func (f Figure) writePDF(w io.Writer, size Size, theme Theme) error {
	page := fpdf.SizeType{Wd: size.Width * pointsPerUnit, Ht: size.Height * pointsPerUnit}
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: page})
	document.SetAutoPageBreak(false, 0)
	document.SetCreator("Fixpoint", true)
	document.SetTitle(inTypeface(f.Title), true)
	document.AddUTF8FontFromBytes("roboto", "", slices.Clone(roboto.Roboto))
	document.SetFont("roboto", "", labelSize)
	document.AddPage()
	document.SetLineJoinStyle("round")
	if err := document.Error(); err != nil {
		return fmt.Errorf("drawing a chart: %w", err)
	}
	return f.render(&canvas{&pdfRenderer{document: document}, svgDotsPerUnit, theme, inTypeface}, size, w)
}

// A pdfRenderer is the part of a chart.Renderer that a canvas and go-chart's series call.
type pdfRenderer struct {
	chart.Renderer // nil
	document       *fpdf.Fpdf
	style          chart.Style
	// A path is held back until it is painted, as PDF takes no colour in the midst of one.
	path []func()
}

func points[T int | float64](dots T) float64 { return float64(dots) * pointsPerUnit / svgDotsPerUnit }

func (r *pdfRenderer) ResetStyle() {
	r.style = chart.Style{TextRotationDegrees: r.style.TextRotationDegrees}
}
func (r *pdfRenderer) SetClassName(string)                 {}
func (r *pdfRenderer) SetFont(*truetype.Font)              {}
func (r *pdfRenderer) SetStrokeColor(c drawing.Color)      { r.style.StrokeColor = c }
func (r *pdfRenderer) SetFillColor(c drawing.Color)        { r.style.FillColor = c }
func (r *pdfRenderer) SetFontColor(c drawing.Color)        { r.style.FontColor = c }
func (r *pdfRenderer) SetStrokeWidth(width float64)        { r.style.StrokeWidth = width }
func (r *pdfRenderer) SetStrokeDashArray(dashes []float64) { r.style.StrokeDashArray = dashes }
func (r *pdfRenderer) SetFontSize(size float64)            { r.style.FontSize = size }
func (r *pdfRenderer) SetTextRotation(radians float64) {
	r.style.TextRotationDegrees = -radians * 180 / math.Pi
}
func (r *pdfRenderer) ClearTextRotation()     { r.style.TextRotationDegrees = 0 }
func (r *pdfRenderer) Save(w io.Writer) error { return r.document.Output(w) }
func (r *pdfRenderer) Close()                 { r.path = append(r.path, r.document.ClosePath) }
func (r *pdfRenderer) Stroke()                { r.paint(false, true) }
func (r *pdfRenderer) Fill()                  { r.paint(true, false) }
func (r *pdfRenderer) FillStroke()            { r.paint(true, true) }

func (r *pdfRenderer) MoveTo(x, y int) {
	r.path = append(r.path, func() { r.document.MoveTo(points(x), points(y)) })
}

func (r *pdfRenderer) LineTo(x, y int) {
	r.path = append(r.path, func() { r.document.LineTo(points(x), points(y)) })
}

func (r *pdfRenderer) Circle(radius float64, x, y int) {
	r.path = append(r.path, func() {
		r.document.MoveTo(points(x)+points(radius), points(y))
		r.document.ArcTo(points(x), points(y), points(radius), points(radius), 0, 0, 360)
	})
}

func (r *pdfRenderer) paint(fill, stroke bool) {
	if c := r.style.FillColor; fill && c.A > 0 {
		r.document.SetFillColor(int(c.R), int(c.G), int(c.B))
		r.trace("F", c)
	}
	if c := r.style.StrokeColor; stroke && c.A > 0 {
		var dashes []float64
		for _, dash := range r.style.StrokeDashArray {
			dashes = append(dashes, points(dash))
		}
		r.document.SetDashPattern(dashes, 0)
		r.document.SetLineWidth(points(r.style.StrokeWidth))
		r.document.SetDrawColor(int(c.R), int(c.G), int(c.B))
		r.trace("D", c)
	}
	r.path = nil
}

func (r *pdfRenderer) trace(operation string, c drawing.Color) {
	r.document.SetAlpha(float64(c.A)/255, "Normal")
	for _, segment := range r.path {
		segment()
	}
	r.document.DrawPath(operation)
}

func (r *pdfRenderer) Text(body string, x, y int) {
	c := r.style.FontColor
	r.document.SetAlpha(1, "Normal")
	r.document.SetFontSize(points(r.style.FontSize))
	r.document.SetFillColor(int(c.R), int(c.G), int(c.B))
	r.document.SetTextColor(int(c.R), int(c.G), int(c.B))
	r.document.TransformBegin()
	r.document.TransformRotate(r.style.TextRotationDegrees, points(x), points(y))
	r.document.Text(points(x), points(y), body)
	r.document.TransformEnd()
}
