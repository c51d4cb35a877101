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

	"fixpoint/app/internal/headless/paged"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// maxPanels is how many grids one picture holds.
const maxPanels = 6

// A gallery is the panels to draw, and the most cells across any of them.
type gallery struct {
	puzzles, solutions []render.Panel
	side               int
}

// collect makes the panels. Only those for a page have the rules in words.
func (j *job) collect(sheets iter.Seq[storage.Sheet], onPage bool) (gallery, error) {
	var all []storage.Sheet
	cells := 0
	for sheet := range sheets {
		if cells += sheet.Cells() + 1; cells > paged.MaxCells {
			return gallery{}, fmt.Errorf("a picture or PDF holds at most %d cells in all", paged.MaxCells)
		}
		all = append(all, sheet)
	}
	var g gallery
	for i, sheet := range all {
		draw, title, side, err := drawer(sheet)
		if err != nil {
			return g, err
		}
		panel := render.Panel{Author: j.printable("author", sheet.Author)}
		if onPage {
			panel.Text, panel.TextSize = j.printable("rules", rulesText(sheet)), paged.RulesSize(j.layout().PerPage)
		}
		for _, d := range sheet.Puzzle.Drawings {
			j.printable("drawings", d.Text)
		}
		title = j.printable("title", title)
		puzzle, solution := captions(title, i, len(all))
		if j.Content != Solution || sheet.Solution == nil {
			panel.Caption, panel.Drawing = puzzle, draw(nil)
			g.puzzles = append(g.puzzles, panel)
			panel.Author, panel.Text = "", "" // its solution need not repeat them
		}
		if j.Content == Solution && len(all) == 1 {
			solution = title
		}
		if sheet.Solution != nil {
			panel.Caption, panel.Drawing = solution, draw(sheet.Solution)
			g.solutions = append(g.solutions, panel)
		}
		g.side = max(g.side, side)
	}
	return g, nil
}

// printable returns some part of a sheet as the format can show it.
func (j *job) printable(part, text string) string {
	if j.format.Name == "svg" {
		return text
	}
	text, whole := paged.Printable(text)
	if !whole {
		j.warn(paged.Unprintable(part) + ": SVG keeps them")
	}
	return text
}

// rulesText returns the setter's words, or else those of a variant's rules.
func rulesText(sheet storage.Sheet) string {
	if sheet.Text != "" || len(sheet.Puzzle.AllRules()) == 0 {
		return sheet.Text
	}
	return sheet.Puzzle.RulesText()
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

// drawer returns a way to draw a sheet with or without values, its title, and its cells across.
func drawer(sheet storage.Sheet) (draw func(values []int) render.Drawing, title string, side int, err error) {
	if sheet.Problem == "" {
		return func(values []int) render.Drawing { return render.NewGrid(sheet.Puzzle, values, sheet.Symbols) }, sheet.Title, sheet.Puzzle.Side, nil
	}
	a, err := newAnswer(sheet)
	pictured := Pictured(a.problem, sheet.Model)
	return func(values []int) render.Drawing { return render.NewProblem(pictured, values) }, a.title, a.cellsAcross(), err
}

func (j *job) warnIfSmall(g gallery) {
	layout := j.layout()
	for _, panel := range slices.Concat(g.puzzles, g.solutions) {
		side, whole := panel.Fit(layout.Areas()[0])
		if grid, ok := panel.Drawing.(render.Grid); ok && side < paged.SmallestCell*float64(grid.Puzzle.Side) {
			j.warn(fmt.Sprintf("a %dx%[1]d grid prints small at %d a page", grid.Puzzle.Side, layout.PerPage))
		}
		if !whole && panel.Text != "" && j.format.Name != "pdf" {
			j.warn("the rules text is cut short: a PDF has room for it all")
		}
	}
}

// A picture is a single image, measured in points.
type picture struct {
	width, height float64
	panels        []render.Panel
	areas         []render.Rect
}

func (j *job) picture(sheets iter.Seq[storage.Sheet]) (picture, error) {
	g, err := j.collect(sheets, j.OnPaper)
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
	var above, below float64
	for _, panel := range p.panels {
		a, b := panel.Extent(side)
		above, below = max(above, a), max(below, b)
	}
	height, margin := above+side+below, side/25
	for i, panel := range p.panels {
		left, top := margin+float64(i%columns)*(side+margin), margin+float64(i/columns)*(height+margin)
		p.width, p.height = max(p.width, left+side+margin), top+height+margin
		a, b := panel.Extent(side) // its drawing is level with its neighbours'
		p.areas = append(p.areas, render.Rect{X: left, Y: top + above - a, W: side, H: a + side + b})
	}
}

func (p picture) draw(s render.Surface, scale float64) {
	s.FillRect(render.Rect{W: math.Ceil(p.width * scale), H: math.Ceil(p.height * scale)}, render.Print().Paper)
	for i, panel := range p.panels {
		a := p.areas[i]
		panel.TextSize *= scale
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
	return png.Encode(w, greyIfAll(raster.Image()))
}

// greyIfAll stores a picture without colours in a quarter of the room.
func greyIfAll(colour *image.RGBA) image.Image {
	grey := image.NewGray(colour.Bounds())
	for i := range grey.Pix {
		pixel := colour.Pix[4*i:]
		if pixel[0] != pixel[1] || pixel[1] != pixel[2] {
			return colour
		}
		grey.Pix[i] = pixel[0]
	}
	return grey
}
