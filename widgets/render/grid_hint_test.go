package render

import (
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// randomHint returns a step that makes no sense, and partly lies off the grid.
func randomHint(random *rand.Rand, side int) *Hint {
	some := func(most int) []technique.Candidate {
		candidates := make([]technique.Candidate, 1+random.IntN(most))
		for i := range candidates {
			candidates[i] = technique.Candidate{Cell: random.IntN(side*side+2) - 1, Value: random.IntN(side + 2)}
		}
		return candidates
	}
	step := technique.Step{Cells: random.Perm(side*side + 1)[:side], Placements: some(2), Eliminations: some(4), Support: some(6), Extras: some(3)}
	for range 4 * random.IntN(3) {
		step.Links = append(step.Links, technique.Link{From: some(2), To: some(2), Strong: random.IntN(2) == 0})
	}
	return &Hint{Step: step, WhereOnly: random.IntN(4) == 0}
}

// silhouette is a grid's picture in black and white.
func silhouette(g Grid) string {
	const pixels = 360
	r := NewRaster(pixels, pixels)
	g.Draw(r, Rect{W: pixels, H: pixels}, Print())
	var dark strings.Builder
	for i := 1; i < len(r.image.Pix); i += 4 {
		dark.WriteByte(r.image.Pix[i] / 200)
	}
	return dark.String()
}

func TestMarksMistakesAndAStepsPartsDifferWithoutColour(t *testing.T) {
	one, other := []technique.Candidate{{Cell: 0, Value: 1}}, []technique.Candidate{{Cell: 3, Value: 1}}
	candidates := Cell{Candidates: ValuesOf(1, 2)}
	seen := map[string]string{}
	for name, c := range map[string]struct {
		cell Cell
		step technique.Step
	}{
		"entry":       {cell: Cell{Value: 1}},
		"revealed":    {cell: Cell{Value: 1, Revealed: true}},
		"mistake":     {cell: Cell{Value: 1, Mistake: true}},
		"centre mark": {cell: Cell{Marks: ValuesOf(1)}},
		"corner mark": {cell: Cell{CornerMarks: ValuesOf(1)}},
		"candidate":   {cell: candidates},
		"region":      {candidates, technique.Step{Cells: []int{0}}},
		"support":     {candidates, technique.Step{Support: one}},
		"extra":       {candidates, technique.Step{Extras: one}},
		"elimination": {candidates, technique.Step{Eliminations: one}},
		"placement":   {candidates, technique.Step{Placements: one}},
		"weak link":   {candidates, technique.Step{Links: []technique.Link{{From: one, To: other}}}},
		"reversed":    {candidates, technique.Step{Links: []technique.Link{{From: other, To: one}}}},
		"strong link": {candidates, technique.Step{Links: []technique.Link{{From: one, To: other, Strong: true}}}},
	} {
		g := StepGrid(sudoku.NewLatin(4), nil, nil, c.step, sudoku.Numbers)
		g.Cells[0] = c.cell
		picture := silhouette(g)
		require.Empty(t, seen[picture], "%s looks like it", name)
		seen[picture] = name
	}
}

func TestMarksAndValuesAreLegibleOnEveryColour(t *testing.T) {
	p := sudoku.NewLatin(4)
	p.Cages = []sudoku.Cage{{Sum: 7, Cells: []int{0, 1}}}
	for _, theme := range []Theme{Light(), Dark(), Print()} {
		reader := proofreader{NewRaster(320, 320), t, map[string]bool{}}
		for colour := range uint8(11) {
			for _, c := range []Cell{{}, {Flags: Selected}, {Flags: Peer}, {Mistake: true}, {Revealed: true}} {
				g := NewGrid(p, nil, sudoku.Numbers)
				c.Colour = colour
				g.Cells[0], g.Cells[5] = c, c
				g.Cells[0].Marks, g.Cells[0].CornerMarks, g.Cells[5].Value = ValuesOf(1, 2), ValuesOf(3), 4
				g.Draw(reader, Rect{W: 320, H: 320}, theme)
			}
		}
		assert.Equal(t, map[string]bool{"7": true, "12": true, "3": true, "4": true}, reader.read)
	}
}

func TestAnArrowJoinsItsCandidatesAndGoesRoundThoseBetween(t *testing.T) {
	in := func(cell int) []technique.Candidate { return []technique.Candidate{{Cell: cell, Value: 5}} }
	step := technique.Step{Eliminations: in(38), Links: []technique.Link{{From: in(36), To: in(40)}}}
	g := StepGrid(sudoku.NewLatin(9), nil, nil, step, sudoku.Numbers)
	r := g.painter(NewRaster(1, 1), Rect{W: 600, H: 600}, Light()).router(g.Cells)
	from, to, between := r.ends(in(36))[0], r.ends(in(40))[0], r.ends(in(38))[0]
	path := r.route(from, to)
	assert.InDelta(t, from.radius, path[0].minus(from.at).length(), pace)
	assert.InDelta(t, to.radius, path[len(path)-1].minus(to.at).length(), pace)
	for _, at := range path {
		assert.Greater(t, at.minus(between.at).length(), between.radius)
	}
}

func TestAScreenFollowsAHintThatChangesInPlace(t *testing.T) {
	step := technique.Step{Cells: []int{0, 1}, Placements: []technique.Candidate{{Cell: 0, Value: 1}}}
	g, view, size := StepGrid(sudoku.NewLatin(4), nil, nil, step, sudoku.Numbers), Viewport{Width: 200, Height: 200, Side: 4}, image.Pt(200, 200)
	var screen Screen
	screen.Paint(g, view, Light(), size)
	g.Hint.WhereOnly = true
	assert.Empty(t, differingPixels(screen.Paint(g, view, Light(), size), new(Screen).Paint(g, view, Light(), size)))
}

func TestArrowsFollowZoomingAndPanning(t *testing.T) {
	link := technique.Link{From: []technique.Candidate{{Cell: 0, Value: 9}}, To: []technique.Candidate{{Cell: 35, Value: 2}}}
	g := StepGrid(sudoku.NewLatin(16), nil, nil, technique.Step{Links: []technique.Link{link}}, sudoku.Numbers)
	view, size := Viewport{Width: 300, Height: 300, Side: 16}, image.Pt(300, 300)
	var screen Screen
	for range 4 {
		assert.Empty(t, differingPixels(screen.Paint(g, view, Light(), size), new(Screen).Paint(g, view, Light(), size)))
		view.Pan(-7, -5)
		assert.Empty(t, differingPixels(screen.Paint(g, view, Light(), size), new(Screen).Paint(g, view, Light(), size)))
		view.Zoom(1.7, Point{gutter, gutter})
	}
}

func BenchmarkScreenUnder300Links(b *testing.B) {
	const side = 16
	random, step := rand.New(rand.NewPCG(1, 0)), technique.Step{}
	for range 300 {
		end := func() []technique.Candidate {
			return []technique.Candidate{{Cell: random.IntN(side * side), Value: 1 + random.IntN(6)}}
		}
		step.Links = append(step.Links, technique.Link{From: end(), To: end(), Strong: random.IntN(2) == 0})
	}
	g := StepGrid(sudoku.NewLatin(side), nil, slices.Repeat([][]int{{1, 2, 3, 4, 5, 6}}, side*side), step, sudoku.Numbers)
	var screen Screen
	for b.Loop() {
		g.Cells[random.IntN(len(g.Cells))].Flags ^= Selected
		screen.Paint(g, Viewport{Width: 650, Height: 650, Side: side}, Light(), image.Pt(650, 650))
	}
}
