package render

import (
	"bytes"
	"encoding/xml"
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

func nine(rules ...rule.Rule) Grid {
	return NewGrid(sudoku.New(sudoku.Box{Rows: 3, Columns: 3}).Adding(rules...), nil, sudoku.Numbers)
}

func onScreen(g Grid, theme Theme) (*image.RGBA, *Viewport) {
	view := Viewport{Width: 480, Height: 480, Side: g.Puzzle.Side, Margins: g.Margins()}
	return new(Screen).Paint(g, view, theme, image.Pt(480, 480)), &view
}

func svgOf(t *testing.T, panel Panel) string {
	t.Helper()
	svg, file := NewSVG(400, 500), new(bytes.Buffer)
	panel.Draw(svg, Rect{W: 400, H: 500})
	require.NoError(t, svg.Encode(file))
	require.NoError(t, xml.Unmarshal(file.Bytes(), new(struct{})))
	return file.String()
}

// randomClues adds rules of every kind, some of them flagged, and drawings of every form.
func randomClues(random *rand.Rand, g Grid, count int) Grid {
	side, kinds := g.Puzzle.Side, rule.Kinds()
	rules := make([]rule.Rule, count)
	for i := range rules {
		rules[i] = ruletest.Random(random, kinds[random.IntN(len(kinds))], side)
	}
	g.Puzzle = g.Puzzle.Adding(rules...)
	for range 6 {
		g.FlagRules(1<<random.IntN(4), random.IntN(count))
	}
	point := func() sudoku.Point {
		return sudoku.Point{X: random.Float64()*float64(side+1) - 0.5, Y: random.Float64()*float64(side+1) - 0.5}
	}
	colour := func() color.NRGBA {
		return color.NRGBA{uint8(random.Int()), uint8(random.Int()), uint8(random.Int()), []uint8{0, 100, 255}[random.IntN(3)]}
	}
	for _, form := range []sudoku.Form{"line", "arrow", "ellipse", "rectangle", "text", "outline", "shade"} {
		g.Puzzle.Drawings = append(g.Puzzle.Drawings, sudoku.Drawing{
			Form: form, Points: []sudoku.Point{point(), point(), point()}, Cells: []int{random.IntN(side * side)},
			Width: 2 * random.Float64(), Height: random.Float64(), Thickness: random.Float64() / 4, Angle: float64(30 * random.IntN(3)),
			Stroke: colour(), Fill: colour(), Ink: colour(), Text: "Wg", Over: random.IntN(2) == 0,
		})
	}
	return g
}

// A reader is a surface with only the exported methods, which lists the texts.
type reader struct {
	Surface
	texts []readText
}

type readText struct {
	text     string
	baseline float64
	box      Rect
}

func newReader() *reader { return &reader{Surface: NewSVG(1, 1)} }

func (r *reader) Text(text string, at Point, s TextStyle) {
	box := Rect{s.Align.Start(at.X, s.Width(text)), at.Y - s.Size/2, s.Width(text), s.Size}
	r.texts = append(r.texts, readText{text, s.Baseline(at.Y), box})
}

func (r *reader) all() (texts []string) {
	for _, t := range r.texts {
		texts = append(texts, t.text)
	}
	return texts
}

func textsOf(g Grid) []string {
	r := newReader()
	g.Draw(r, Rect{W: 400, H: 400}, Light())
	return r.all()
}

func TestEveryKindShowsOnPaperAndHasASampleOfItsOwn(t *testing.T) {
	plain, samples := svgOf(t, Panel{Drawing: nine()}), map[string]rule.Kind{}
	blank, _ := onScreen(nine(), Dark())
	for _, kind := range rule.Kinds() {
		g := nine(ruletest.Random(rand.New(rand.NewPCG(1, 0)), kind, 9))
		assert.NotEqual(t, plain, svgOf(t, Panel{Drawing: g}), kind)
		if _, unmarked := switchSamples[kind]; !unmarked {
			shown, _ := onScreen(g, Dark())
			assert.NotEmpty(t, differingPixels(blank, shown), kind)
			g.FlagRules(RuleBroken, 0)
			flagged, _ := onScreen(g, Dark())
			assert.NotEmpty(t, differingPixels(shown, flagged), kind)
		}
		sample := NewRaster(64, 64)
		DrawKind(sample, Rect{W: 64, H: 64}, kind, Light())
		assert.Empty(t, samples[string(sample.image.Pix)], "%s has the same sample", kind)
		samples[string(sample.image.Pix)] = kind
	}
}

func TestADraftMayHaveTooFewCells(t *testing.T) {
	blank, _ := onScreen(nine(), Light())
	for _, kind := range rule.Kinds() {
		if shape := kind.Shape(); shape == rule.Switch || shape.InMargin() {
			continue
		}
		for _, cells := range [][]int{{40}, {40, 40}, {40, 41, 40}} {
			g := nine()
			g.Draft = rule.New(kind, 9, cells...)
			shown, _ := onScreen(g, Light())
			assert.NotEmpty(t, differingPixels(blank, shown), "%s on %v", kind, cells)
		}
	}
}

func TestKindsOfOneShapeDifferWithoutColour(t *testing.T) {
	theme := Print()
	theme.patterned = true
	seen := map[string]rule.Kind{}
	for _, kind := range rule.Kinds() {
		cells := map[rule.Shape][]int{rule.Cell: {5}, rule.Group: {5}, rule.Line: {4, 5, 6}, rule.Outside: {0, 1, 2, 3}}[kind.Shape()]
		if cells == nil {
			continue
		}
		r := sampleRule(kind, 4, cells...)
		if kind.Shape() == rule.Outside {
			r.Number = 3
		}
		// Every clue gets the same hue, so that only its shape is left.
		p := NewGrid(sudoku.NewLatin(4).Adding(r), nil, "").painter(NewRaster(240, 240), Rect{W: 240, H: 240}, theme)
		for i := range p.figures {
			if f := &p.figures[i]; f.stroke.A != 0 && opaque(f.stroke) != theme.Paper {
				f.stroke = color.NRGBA{A: 100}
			}
		}
		for i := range p.decor {
			p.decor[i].shade, p.decor[i].ground = Mix(theme.Paper, theme.Ink, float64(p.decor[i].shade.A)/2000), color.RGBA{}
		}
		p.paint(make([]Cell, 16), image.Rect(0, 0, 4, 4))
		picture := string(p.surface.(*Raster).image.Pix)
		assert.Empty(t, seen[picture], "%s looks the same", kind)
		seen[picture] = kind
	}
}

func TestOnlyAnUnusualNumberIsWritten(t *testing.T) {
	for _, kind := range []rule.Kind{rule.Difference, rule.Ratio, rule.Whispers, rule.Lockout} {
		r := rule.New(kind, 9, 0, 1)
		assert.Empty(t, textsOf(nine(r)), kind)
		r.Number = 7
		assert.Equal(t, []string{"7"}, textsOf(nine(r)), kind)
	}
}

func TestLinesThatShareTheirCellsAllShow(t *testing.T) {
	kinds := []rule.Kind{rule.Renban, rule.Whispers, rule.RegionSum}
	g := nine(rule.New(kinds[0], 9, 0, 1, 2), rule.New(kinds[1], 9, 2, 1, 0), rule.New(kinds[2], 9, 0, 1, 2))
	theme := Light()
	shown, view := onScreen(g, theme)
	var column []color.RGBA
	for box, y := view.Box(1), 0; y < int(box.H); y++ {
		column = append(column, shown.RGBAAt(int(box.Centre().X), int(box.Y)+y))
	}
	for _, kind := range kinds {
		assert.Contains(t, column, theme.behindValues(lineLooks[kind].hue, lineContrast), kind)
	}
}

func TestCopiesOfOneAreaShareALetter(t *testing.T) {
	clone := func(cells ...int) rule.Rule { return rule.New(rule.Clone, 9, cells...) }
	g := nine(clone(0, 1, 3, 4), clone(1, 0, 7, 6), clone(18, 19, 21, 30))
	assert.Equal(t, []string{"a", "a", "a", "a", "a", "a", "b1", "b2", "b1", "b2"}, textsOf(g))
}

func TestExtraRegionsAreNumberedUnlessTheyStandApart(t *testing.T) {
	region := func(cells ...int) rule.Rule { return rule.New(rule.ExtraRegion, 9, cells...) }
	assert.Empty(t, textsOf(nine(region(0, 1), region(3, 4))))
	assert.Equal(t, []string{"#1", "#1", "#2", "#2"}, textsOf(nine(region(0, 1), region(2, 3))))
	assert.Equal(t, []string{"#1", "#1", "#2"}, textsOf(nine(region(0, 2), region(4))))
}

func TestTheValuesOfARowShareABaseline(t *testing.T) {
	g := nine(rule.Rule{Kind: rule.Cage, Cells: []int{0, 1}, Number: 17}, rule.New(rule.RowIndexer, 9, 3))
	for cell := range 5 {
		g.Cells[cell] = Cell{Value: 5, Role: solver.Given}
	}
	g.Cells[1].Note = "8/9"
	for _, size := range []float64{0, 7} { // on paper, and on a screen
		r := newReader()
		p := g.painter(r, Rect{W: 250, H: 250}, Light())
		p.minText = size
		p.paint(g.Cells, image.Rect(0, 0, 9, 9))
		values := slices.DeleteFunc(r.texts, func(t readText) bool { return t.text != "5" })
		require.Len(t, values, 5)
		for _, value := range values {
			assert.Equal(t, values[0].baseline, value.baseline)
		}
	}
}

func TestValuesAreLegibleOnEveryClue(t *testing.T) {
	for _, theme := range []Theme{Light(), Dark()} {
		for _, kind := range rule.Kinds() {
			r := ruletest.Random(rand.New(rand.NewPCG(2, 0)), kind, 4)
			if shape := kind.Shape(); shape == rule.Pair || shape == rule.Corner || shape.InMargin() {
				continue // they keep clear of the values
			}
			g := NewGrid(sudoku.NewLatin(4).Adding(r), nil, "")
			for i := range g.Cells {
				g.Cells[i] = Cell{Value: 3, Role: solver.Role(1 + i%4)}
			}
			g.Draw(proofreader{NewRaster(240, 240), t, map[string]bool{}}, Rect{W: 240, H: 240}, theme)
		}
	}
}

func TestMarginsHoldOutsideCluesAndDrawings(t *testing.T) {
	g := nine(rule.New(rule.Sandwich, 9, rule.Ray{Row: 2, Column: -1, Right: 1}.Cells(9)...))
	assert.Equal(t, Margins{Left: 1}, g.Margins())
	g.Puzzle.Drawings = []sudoku.Drawing{{Form: sudoku.RectangleForm, Points: []sudoku.Point{{X: 4, Y: 10}}, Width: 1, Height: 1, Thickness: 0.5, Stroke: color.NRGBA{A: 255}}}
	assert.Equal(t, Margins{Left: 1, Bottom: 1.75}, g.Margins())

	_, view := onScreen(g, Light())
	at := view.Square(2, -1).Centre()
	point, hit := view.PointAt(at)
	assert.True(t, hit)
	assert.Equal(t, sudoku.Point{X: -0.5, Y: 2.5}, point)
	_, hit = view.CellAt(at)
	assert.False(t, hit, "the margin has no cells")
}

func TestADrawnTextStaysTextAndShowsOnDarkPaper(t *testing.T) {
	g, black := nine(), color.NRGBA{A: 255}
	g.Puzzle.Drawings = []sudoku.Drawing{{Form: sudoku.TextForm, Points: []sudoku.Point{{X: 4.5, Y: 4.5}}, Height: 0.5, Angle: 90, Ink: black, Text: "<b>&"}}
	assert.Contains(t, svgOf(t, Panel{Drawing: g}), ">&lt;b&gt;&amp;</text>")
	theme := Dark()
	for _, ink := range []color.NRGBA{black, {B: 255, A: 255}, {R: 120, A: 255}} {
		g.Puzzle.Drawings[0].Ink = ink
		assert.GreaterOrEqual(t, contrast(newPlan(g, theme).figures[0].style.Colour, theme.Paper), minContrast)
	}
}

func TestADrawnDotKeepsItsColourOnDarkPaper(t *testing.T) {
	black, white := color.NRGBA{A: 255}, color.NRGBA{255, 255, 255, 255}
	for _, dot := range []sudoku.Drawing{{Fill: black}, {Fill: black, Stroke: black}, {Fill: white, Stroke: black}} {
		dot.Form, dot.Points, dot.Width, dot.Height, dot.Over = sudoku.EllipseForm, []sudoku.Point{{X: 1, Y: 0.5}}, 0.3, 0.3, true
		g := nine()
		g.Puzzle.Drawings = []sudoku.Drawing{dot}
		picture, view := onScreen(g, Dark())
		assert.Equal(t, opaque(dot.Fill), picture.RGBAAt(int(view.Box(1).X), int(view.Box(1).Centre().Y)), dot)
	}
}

func TestAnArrowWithAVanishingStepHasAHead(t *testing.T) {
	g := nine()
	g.Puzzle.Drawings = []sudoku.Drawing{{Form: sudoku.ArrowForm, Points: []sudoku.Point{{}, {X: 1e-300}}, Stroke: color.NRGBA{A: 255}}}
	assert.NotRegexp(t, "NaN|Inf", svgOf(t, Panel{Drawing: g}))
}

func TestATurnedTextLosesNoInk(t *testing.T) {
	ink := func(angle float64) (sum float64) {
		r := NewRaster(200, 200)
		r.turnedText("Wgj 12", Point{100, 100}, TextStyle{Size: 40, Colour: rgb(0xffffff)}, angle)
		for _, value := range r.Image().Pix {
			sum += float64(value)
		}
		return sum
	}
	for _, angle := range []float64{30, 90, 200} {
		assert.InEpsilon(t, ink(0), ink(angle), 0.02, angle)
	}
}

func TestAShapeIsPaintedOnceWhereItOverlapsItself(t *testing.T) {
	r := NewRaster(20, 20)
	r.FillRect(Rect{W: 20, H: 20}, rgb(0xffffff))
	r.drawShape(shape{paths: [][]Point{{{2, 10}, {18, 10}}, {{10, 2}, {10, 18}}}, width: 4, stroke: color.NRGBA{A: 128}})
	assert.Equal(t, rgb(0x7f7f7f), r.image.RGBAAt(10, 10))
	assert.Equal(t, rgb(0x7f7f7f), r.image.RGBAAt(4, 10))
	assert.Equal(t, rgb(0xffffff), r.image.RGBAAt(4, 4))
}
