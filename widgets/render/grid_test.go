package render

import (
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// busyGrid returns a grid with every kind of rule, and cells in every state.
func busyGrid(random *rand.Rand, side int) Grid {
	p := sudoku.NewLatin(side)
	p.Diagonals, p.Regions = sudoku.BothDiagonals, make([]int, side*side)
	for cell := range p.Regions {
		p.Regions[cell] = (cell/side + random.IntN(2)) % side
		if cell%11 == 0 {
			p.Regions[cell] = sudoku.NoRegion
		}
		if (cell%7 == 0 || cell%5 == 0) && cell+side+1 < len(p.Regions) {
			p.Cages = append(p.Cages, sudoku.Cage{Sum: random.IntN(5 * side), Cells: []int{cell, cell + 1, cell + side + 1}})
		}
	}
	g := NewGrid(p, nil, sudoku.Numbers)
	for i := range g.Cells {
		g.Cells[i] = randomCell(random, side)
	}
	return g
}

func randomCell(random *rand.Rand, side int) Cell {
	c := Cell{Flags: Flags(random.Uint32() & random.Uint32() & random.Uint32()), Heat: uint8(random.IntN(2) * random.IntN(256)), Colour: uint8(random.IntN(11))}
	if random.IntN(2) == 0 {
		c.Value, c.Role = 1+random.IntN(side), solver.Role(1+random.IntN(4))
		return c
	}
	c.Doubt, c.Note = uint8(random.IntN(2)*random.IntN(256)), []string{"", "8/9", "3 or 7"}[random.IntN(3)]
	some := func() Values { return ValuesOf(random.Perm(side + 1)[:random.IntN(2)*random.IntN(side)]...) }
	c.Marks, c.CornerMarks, c.Candidates = some(), some(), some()
	return c
}

func TestRepaintingChangedCellsGivesTheSamePictureAsPaintingAll(t *testing.T) {
	for seed := range uint64(24) {
		random := rand.New(rand.NewPCG(seed, 0))
		side, scale := []int{4, 9, 16, 36}[seed%4], []float64{1, 2, 1.25}[seed%3]
		g := busyGrid(random, side)
		if seed%5 != 0 {
			g = randomClues(random, g, 4*side)
		}
		if g.Searching = seed%7 == 3; random.IntN(3) > 0 {
			g.Hint = randomHint(random, side)
		}
		view := Viewport{Width: float64(280 + random.IntN(80)), Height: float64(280 + random.IntN(80)), Side: side, Margins: g.Margins()}
		view.Zoom(1+float64(seed/12%2)*3*random.Float64(), Point{150, 120})
		size := image.Pt(round(view.Width*scale), round(view.Height*scale))
		var screen Screen
		screen.Paint(g, view, Dark(), size)
		for turn := range 3 {
			if turn == 2 {
				g.FlagRules(RuleSelected, 3)
			}
			for range 3 {
				cell, _ := view.CellAt(Point{random.Float64() * view.Width, random.Float64() * view.Height})
				if other := randomCell(random, side); turn == 0 && g.Hint != nil { // its arrows stay
					g.Cells[cell].Flags = other.Flags
				} else {
					g.Cells[cell] = other
				}
			}
			got, want := screen.Paint(g, view, Dark(), size), new(Screen).Paint(g, view, Dark(), size)
			require.Empty(t, differingPixels(got, want), "seed %d", seed)
		}
	}
}

func differingPixels(a, b *image.RGBA) (differing image.Rectangle) {
	for i := range a.Pix {
		if a.Pix[i] != b.Pix[i] {
			x, y := i%a.Stride/4, i/a.Stride
			differing = differing.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	return differing
}

// A proofreader is a raster that checks each text against what lies under it.
type proofreader struct {
	*Raster
	t    *testing.T
	read map[string]bool
}

func (p proofreader) Text(text string, at Point, s TextStyle) {
	middle := s.Align.Start(at.X, s.Width(text)) + s.Width(text)/2
	under := p.image.RGBAAt(int(middle), int(at.Y))
	assert.GreaterOrEqual(p.t, contrast(s.Colour, under), minContrast, "%q in %v on %v", text, s.Colour, under)
	p.read[text] = true
}

func TestTextIsLegibleOnEveryMixOfShadingInBothThemes(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	p.Box, p.Regions, p.Diagonals = sudoku.Box{}, []int{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3}, sudoku.BothDiagonals
	p.Cages = []sudoku.Cage{{Sum: 7, Cells: []int{0, 1}}}
	for _, theme := range []Theme{Light(), Dark()} {
		reader := proofreader{NewRaster(240, 240), t, map[string]bool{}}
		for mix := range Cause << 1 {
			if mix&(Cursor|Partner|Redundant) != 0 { // frames, not shades
				continue
			}
			g := NewGrid(p, nil, sudoku.Numbers)
			look := Cell{Flags: mix | Tinted*(mix/2%2), Heat: uint8(mix * 37), Doubt: uint8(mix * 101)}
			g.Cells[0], g.Cells[5] = look, look
			g.Cells[0].Marks, g.Cells[0].Candidates = ValuesOf(1), ValuesOf(2)
			g.Cells[5].Value, g.Cells[5].Role = 3, solver.Role(1+mix/2%4)
			g.Draw(reader, Rect{W: 240, H: 240}, theme)
		}
		assert.Equal(t, map[string]bool{"7": true, "1": true, "2": true, "3": true}, reader.read)
	}
}

func TestRolesAndConflictsDifferWithoutColour(t *testing.T) {
	black := rgb(0x000000)
	oneInk := Print()
	oneInk.Deduced, oneInk.Chosen, oneInk.Sampled = black, black, black
	for _, side := range []int{9, 100} {
		seen := map[string]Cell{}
		for _, look := range []Cell{{}, {Role: solver.Given}, {Role: solver.Deduced}, {Role: solver.Chosen}, {Role: solver.Sampled}, {Role: solver.Sampled, Flags: Conflict}} {
			g := NewGrid(sudoku.NewLatin(side), nil, sudoku.Numbers)
			if g.Cells[side+1] = look; look.Role != solver.Undecided {
				g.Cells[side+1].Value = 5
			}
			picture := new(Screen).Paint(g, Viewport{Width: 600, Height: 600, Side: side}, oneInk, image.Pt(600, 600))
			silhouette := make([]byte, 0, 150*150)
			for y := range 150 {
				for x := range 150 {
					silhouette = append(silhouette, picture.RGBAAt(x, y).G/192)
				}
			}
			twin, taken := seen[string(silhouette)]
			require.False(t, taken, "at side %d, %+v looks like %+v", side, look, twin)
			seen[string(silhouette)] = look
		}
	}
}

func TestLevelLinesAreWholePixels(t *testing.T) {
	r := NewRaster(10, 10)
	ink := rgb(0x102030)
	r.Line(Point{1.2, 4.3}, Point{8.6, 4.3}, Stroke{Colour: ink, Width: 1.8})
	for y := range 10 {
		for x := range 10 {
			var want color.RGBA
			if image.Pt(x, y).In(image.Rect(1, 3, 9, 5)) {
				want = ink
			}
			require.Equal(t, want, r.Image().RGBAAt(x, y), "at %d, %d", x, y)
		}
	}
}

func TestAGridFallsBackToNumbersForSymbolsThatItCannotWrite(t *testing.T) {
	p := sudoku.NewLatin(4)
	for symbols, want := range map[sudoku.Symbols]sudoku.Symbols{"ABCD": "ABCD", "αβγδ": "αβγδ", "ABC": "", "一二三四": ""} {
		assert.Equal(t, want, NewGrid(p, nil, symbols).Alphabet())
	}
}

func TestViewportKeepsItsPlace(t *testing.T) {
	view := Viewport{Width: 640, Height: 580, Side: 100}
	at := view.Box(4242).Centre()
	view.Zoom(6, at)
	cell, hit := view.CellAt(at)
	assert.True(t, hit)
	assert.Equal(t, 4242, cell, "zooming keeps the cell under the pointer")

	for _, corner := range []int{0, 99, 9900, 9999} {
		view.Reveal(corner)
		view.Pan(0, 0)
		cell, hit = view.CellAt(view.Box(corner).Centre())
		assert.True(t, hit)
		assert.Equal(t, corner, cell)
	}
	view.Pan(1e6, 1e6)
	assert.Equal(t, Point{gutter, gutter}, Point{view.Box(0).X, view.Box(0).Y}, "panning stops at the edge")
	view.Zoom(0.01, at)
	assert.False(t, view.Zoomed())
}

func BenchmarkScreen100(b *testing.B) {
	for _, c := range []struct {
		name           string
		changes, clues int
		zoom           float64
	}{
		{"100 cells change", 100, 0, 1},
		{"all cells change", 20_000, 0, 1},
		{"5000 clues, 100 cells change", 100, 5000, 1},
		{"5000 clues, all cells change", 20_000, 5000, 1},
		{"5000 clues, zoomed, all cells change", 20_000, 5000, 8},
	} {
		b.Run(c.name, func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 0))
			g := NewGrid(sudoku.New(sudoku.Box{Rows: 10, Columns: 10}), nil, sudoku.Numbers)
			if c.clues > 0 {
				g = randomClues(random, g, c.clues)
			}
			view := Viewport{Width: 650, Height: 600, Side: 100, Margins: g.Margins()}
			view.Zoom(c.zoom, Point{300, 300})
			var screen Screen
			screen.Paint(g, view, Light(), image.Pt(650, 600))
			for b.Loop() {
				for range c.changes {
					g.Cells[random.IntN(len(g.Cells))] = Cell{Value: 1 + random.IntN(100), Role: solver.Role(1 + random.IntN(4))}
				}
				screen.Paint(g, view, Light(), image.Pt(650, 600))
			}
		})
	}
}

func BenchmarkPlan5000Clues(b *testing.B) {
	g := randomClues(rand.New(rand.NewPCG(1, 0)), NewGrid(sudoku.New(sudoku.Box{Rows: 10, Columns: 10}), nil, sudoku.Numbers), 5000)
	for b.Loop() {
		newPlan(g, Light())
	}
}
