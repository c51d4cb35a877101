// Package paged lays text and drawings out on pages. A page is a list of things to
// draw, so a PDF and its preview are the same pages on two surfaces.
package paged

import (
	"context"
	"image"
	"io"
	"math"
	"slices"
	"strconv"

	"golang.org/x/image/draw"

	"fixpoint/widgets/render"
)

// MaxCells bounds the memory of pictures and pages, which cannot be streamed.
const MaxCells = 1_000_000

// A Document is filled from the top of its first page onwards. Once it is full,
// any goroutine may draw it. Lengths are in points.
type Document struct {
	Paper render.Paper
	Title string
	// Footer stands beside the page numbers. Cover leaves both off the first page.
	Footer string
	Cover  bool
	// Warnings say what the pages lack.
	Warnings []string

	pages [][]func(render.Surface)
	// used is the height that is taken on the last page.
	used float64
}

// Warn adds a warning, unless it has been given.
func (d *Document) Warn(text string) {
	if !slices.Contains(d.Warnings, text) {
		d.Warnings = append(d.Warnings, text)
	}
}

// Pages returns their number, which is also that of the page being filled.
func (d *Document) Pages() int { return len(d.pages) }

// Area returns the part of a page that is inside its margins.
func (d *Document) Area() render.Rect { return render.Layout{Paper: d.Paper, PerPage: 1}.Areas()[0] }

// Room returns the height that is left on the page.
func (d *Document) Room() float64 { return d.Area().H - d.used }

// NewPage starts a page.
func (d *Document) NewPage() { d.pages, d.used = append(d.pages, nil), 0 }

// Need starts a page, unless this one has some height left or is still empty.
func (d *Document) Need(height float64) {
	const rounding = 0.01
	if len(d.pages) == 0 || d.used > 0 && height > d.Room()+rounding {
		d.NewPage()
	}
}

// Take returns the next strip of some height, on a new page if need be.
func (d *Document) Take(height float64) render.Rect {
	d.Need(height)
	strip := d.Area()
	strip.Y, strip.H = strip.Y+d.used, height
	d.used += height
	return strip
}

// Skip leaves a gap, which is not carried over to the next page.
func (d *Document) Skip(height float64) { d.used += height }

// Add puts a drawing on the page that is being filled.
func (d *Document) Add(drawing func(render.Surface)) {
	last := &d.pages[len(d.pages)-1]
	*last = append(*last, drawing)
}

// Draw draws a page, counted from 0. Only one of several has a number.
func (d *Document) Draw(s render.Surface, page int) {
	for _, drawing := range d.pages[page] {
		drawing(s)
	}
	if len(d.pages) == 1 || d.Cover && page == 0 {
		return
	}
	render.Layout{Paper: d.Paper, PerPage: 1}.Draw(s, nil, strconv.Itoa(page+1))
	area, style := d.Area(), Quiet(8)
	if lines := Clipped(style, d.Footer, area.W/2-30, 1); lines != nil {
		_, height := d.Paper.Size()
		s.Text(lines[0], render.Point{X: area.X, Y: height - area.Y}, style)
	}
}

// WritePDF writes every page, unless it is stopped.
func (d *Document) WritePDF(ctx context.Context, w io.Writer) error {
	pdf := render.NewPDF(d.Paper, d.Title)
	for page := range d.pages {
		if err := ctx.Err(); err != nil {
			return err
		}
		pdf.AddPage()
		d.Draw(pdf, page)
	}
	return pdf.Encode(w)
}

// Image returns a picture of a page, some pixels high.
func (d *Document) Image(page, pixels int) *image.RGBA {
	// A raster snaps lines to whole pixels, which at this size would make thin and thick alike.
	const oversampling = 3
	width, height := d.Paper.Size()
	small := image.NewRGBA(image.Rect(0, 0, int(math.Round(float64(pixels)*width/height)), pixels))
	large := render.NewRaster(oversampling*small.Rect.Dx(), oversampling*pixels)
	s := large.Scaled(oversampling * float64(pixels) / height)
	s.FillRect(render.Rect{W: 2 * width, H: 2 * height}, render.Print().Paper)
	d.Draw(s, page)
	draw.BiLinear.Scale(small, small.Rect, large.Image(), large.Image().Rect, draw.Src, nil)
	return small
}
