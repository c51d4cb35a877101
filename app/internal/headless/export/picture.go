package export

import (
	"cmp"
	"fmt"
	"image"
	"image/png"
	"io"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/storage"
	"fixpoint/widgets/render"
)

const (
	// maxPictureCells bounds the memory of an export that cannot be streamed.
	maxPictureCells = 1_000_000
	// maxPanels is how many grids one picture holds.
	maxPanels = 6
	// smallestCell is the size, in points, under which two digits are hard to
	// read in print.
	smallestCell = 7
)

// A gallery is the panels to draw, and the most cells across any of them.
type gallery struct {
	puzzles, solutions []render.Panel
	side               int
}

func (j *job) collect(sheets iter.Seq[storage.Sheet]) (gallery, error) {
	var all []storage.Sheet
	cells := 0
	for sheet := range sheets {
		if cells += len(sheet.Puzzle.Givens) + 1; cells > maxPictureCells {
			return gallery{}, fmt.Errorf("a picture or PDF holds at most %d cells in all", maxPictureCells)
		}
		all = append(all, sheet)
	}
	var g gallery
	for i, sheet := range all {
		draw, title, err := drawer(sheet)
		if err != nil {
			return g, err
		}
		if j.format.Name != "svg" && !render.Bold.Has(strings.Join(strings.Fields(title), "")) {
			j.warn("the font lacks some characters of the title, which are shown as ?: SVG keeps them")
			title = render.Bold.Printable(title)
		}
		puzzle, solution := captions(title, i, len(all))
		if j.Content != Solution || sheet.Solution == nil {
			g.puzzles = append(g.puzzles, render.Panel{Caption: puzzle, Drawing: draw(nil)})
		}
		if j.Content == Solution && len(all) == 1 {
			solution = title
		}
		if sheet.Solution != nil {
			g.solutions = append(g.solutions, render.Panel{Caption: solution, Drawing: draw(sheet.Solution)})
		}
		g.side = max(g.side, sheet.Puzzle.Side)
	}
	return g, nil
}

// captions numbers the sheets if there are several, so that a solution at the
// back can be found.
func captions(title string, index, sheets int) (puzzle, solution string) {
	suffix := ""
	if title != "" {
		suffix = ": " + title
	}
	if sheets == 1 {
		return title, "Solution" + suffix
	}
	return fmt.Sprintf("Puzzle %d%s", index+1, suffix), fmt.Sprintf("Solution %d%s", index+1, suffix)
}

// drawer returns a way to draw a sheet with or without values, and its title.
func drawer(sheet storage.Sheet) (draw func(values []int) render.Drawing, title string, err error) {
	if sheet.Problem == "" {
		return func(values []int) render.Drawing { return render.NewGrid(sheet.Puzzle, values, sheet.Symbols) }, sheet.Title, nil
	}
	a, err := newAnswer(sheet)
	return func(values []int) render.Drawing { return render.NewProblem(a.problem, values) }, a.title, err
}

func (j *job) warnIfSmall(g gallery) {
	if area := j.layout().Areas()[0]; min(area.W, area.H) < smallestCell*float64(g.side) {
		j.warn(fmt.Sprintf("a %dx%[1]d grid prints small at %d a page", g.side, j.layout().PerPage))
	}
}

// writePDF starts the solutions on a page of their own, at the back.
func (j *job) writePDF(w io.Writer, sheets iter.Seq[storage.Sheet]) error {
	g, err := j.collect(sheets)
	if err != nil || j.sheets == 0 {
		return err
	}
	j.warnIfSmall(g)
	layout := j.layout()
	pages := slices.Collect(slices.Chunk(g.puzzles, layout.PerPage))
	pages = slices.AppendSeq(pages, slices.Chunk(g.solutions, layout.PerPage))
	document := render.NewPDF(j.Paper, cmp.Or(pages[0][0].Caption, "Sudoku"))
	for i, panels := range pages {
		footer := ""
		if len(pages) > 1 {
			footer = strconv.Itoa(i + 1)
		}
		document.AddPage()
		layout.Draw(document, panels, footer)
	}
	return document.Encode(w)
}

// A picture is a single image, measured in points.
type picture struct {
	width, height float64
	panels        []render.Panel
	areas         []render.Rect
}

func (j *job) picture(sheets iter.Seq[storage.Sheet]) (picture, error) {
	g, err := j.collect(sheets)
	p := picture{panels: append(g.puzzles, g.solutions...)}
	switch {
	case err != nil || len(p.panels) == 0:
		return p, cmp.Or(err, ErrNoSolution)
	case j.OnPaper && len(p.panels) > j.layout().PerPage, len(p.panels) > maxPanels:
		return p, fmt.Errorf("%d grids do not fit in one picture: write a PDF", len(p.panels))
	case j.OnPaper:
		j.warnIfSmall(g)
		p.width, p.height = j.Paper.Size()
		p.areas = j.layout().Areas()
	default:
		p.arrange(max(400, 13*float64(g.side)))
	}
	return p, nil
}

// arrange puts the panels in one or two rows, with little around them.
func (p *picture) arrange(side float64) {
	columns := len(p.panels)
	if columns > 3 {
		columns = (columns + 1) / 2
	}
	height, margin := side, side/25
	if slices.ContainsFunc(p.panels, func(panel render.Panel) bool { return panel.Caption != "" }) {
		height *= 1 + render.CaptionShare
	}
	for i, panel := range p.panels {
		area := render.Rect{X: margin + float64(i%columns)*(side+margin), Y: margin + float64(i/columns)*(height+margin), W: side, H: height}
		p.width, p.height = max(p.width, area.X+side+margin), area.Y+height+margin
		if panel.Caption == "" {
			area.Y, area.H = area.Y+height-side, side // level with its neighbours
		}
		p.areas = append(p.areas, area)
	}
}

func (p picture) draw(s render.Surface, scale float64) {
	s.FillRect(render.Rect{W: math.Ceil(p.width * scale), H: math.Ceil(p.height * scale)}, render.Print().Paper)
	for i, panel := range p.panels {
		a := p.areas[i]
		panel.Draw(s, render.Rect{X: a.X * scale, Y: a.Y * scale, W: a.W * scale, H: a.H * scale})
	}
}

func (j *job) writeSVG(w io.Writer, sheets iter.Seq[storage.Sheet]) error {
	p, err := j.picture(sheets)
	if err != nil {
		return err
	}
	svg := render.NewSVG(p.width, p.height)
	p.draw(svg, 1)
	return svg.Encode(w)
}

func (j *job) writePNG(w io.Writer, sheets iter.Seq[storage.Sheet]) error {
	const dotsPerPoint, mostDots = 300.0 / 72, 16e6
	p, err := j.picture(sheets)
	if err != nil {
		return err
	}
	scale := min(dotsPerPoint, math.Sqrt(mostDots/(p.width*p.height)))
	raster := render.NewRaster(int(p.width*scale), int(p.height*scale))
	p.draw(raster, scale)
	return png.Encode(w, inGrey(raster.Image()))
}

// inGrey takes a quarter of the room, and loses nothing of a drawing for print.
func inGrey(colour *image.RGBA) *image.Gray {
	grey := image.NewGray(colour.Bounds())
	for i := range grey.Pix {
		grey.Pix[i] = colour.Pix[4*i]
	}
	return grey
}
