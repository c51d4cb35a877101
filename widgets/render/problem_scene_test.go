package render

import (
	"fmt"
	"hash/crc32"
	"image"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/flatoutput"
	"fixpoint/internal/inspect"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// A draft is a model that is made an output at a time.
type draft struct {
	csp.Rules
	outputs []flatzinc.Output
}

func (d *draft) add(name string, values csp.Interval, indexes ...csp.Interval) *flatzinc.Output {
	output, count := flatzinc.Output{Name: name, Indexes: indexes}, 1
	for _, set := range indexes {
		count *= set.Max - set.Min + 1
	}
	for range count {
		output.Vars, d.Variables = append(output.Vars, len(d.Variables)), append(d.Variables, values)
	}
	d.outputs = append(d.outputs, output)
	return &d.outputs[len(d.outputs)-1]
}

func (d *draft) board() *board { return newBoard(&csp.Model{Rules: &d.Rules}, d.outputs, nil) }

func from(lo, hi int) csp.Interval { return csp.Interval{Min: lo, Max: hi} }

var pane = Rect{10, 20, 900, 600}

func surveyScene(s scene, state *solver.Snapshot, area Rect) *survey {
	seen := &survey{least: area.Centre(), most: area.Centre()}
	k, view := newSketch(seen, Light(), state), newCamera(area, 14)
	s.drawBackdrop(k, view)
	k.drawScene(s, view)
	return seen
}

func solved(values ...int) *solver.Snapshot {
	return &solver.Snapshot{Values: values, Roles: slices.Repeat([]solver.Role{solver.Deduced}, len(values))}
}

// tips describes the middle of every cell.
func tips(b *board, state *solver.Snapshot, view camera) (texts []string) {
	b.arrange(view)
	for _, part := range b.blocks {
		for i := range part.vars {
			at := part.cellBox(part.shownBy(view), i/part.columns, i%part.columns).Centre()
			texts = append(texts, b.describe(newSketch(nil, Theme{}, state), view, at))
		}
	}
	return texts
}

func TestEachVariableOfAnyModelHasACellOfItsOwnInTheArea(t *testing.T) {
	for seed := range uint64(60) {
		r, d := rand.New(rand.NewPCG(seed, 0)), &draft{}
		var want []string
		for i := range 1 + r.IntN(6) {
			var indexes []csp.Interval
			for _, most := range [][]int{{}, {12}, {400}, {9, 9}, {3, 120}, {120, 3}, {3, 2, 4, 4}}[r.IntN(7)] {
				first := r.IntN(5) - 2
				indexes = append(indexes, from(first, first+r.IntN(most+1)-1))
			}
			output := d.add(fmt.Sprint("x", i), from(-r.IntN(2000), 1+r.IntN(9)), indexes...)
			for at, v := range output.Vars {
				want = append(want, fmt.Sprint(flatoutput.Element(*output, at), " = ", -v))
			}
		}
		values := make([]int, len(d.Variables))
		for v := range values {
			values[v] = -v
		}
		b, area := d.board(), Rect{10, 20, 240 + 1000*r.Float64(), 240 + 500*r.Float64()}
		view := newCamera(area, 14)
		got := tips(b, solved(values...), view.zoomed(1+float64(seed%3), area.Centre()))
		require.Equal(t, slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(got)), "seed %d", seed)
		for _, state := range []*solver.Snapshot{nil, solved(values...)} {
			seen := surveyScene(b, state, area)
			require.True(t, area.Inset(-1e-6).has(seen.least) && area.Inset(-1e-6).has(seen.most), "seed %d: %v to %v", seed, seen.least, seen.most)
		}
	}
}

func TestAModelIsWrittenInItsOwnTerms(t *testing.T) {
	d := &draft{}
	d.add("m", from(-5, 1<<40), from(0, 1), from(7, 8))
	d.add("open", from(0, 1)).Bool = true
	d.add("cost", from(0, 99))
	d.Objective = &csp.Objective{Var: 5, Maximise: true}
	state := solved(-1, 123456789012, 3, 4, 1, 17)
	state.Objective, state.Bound = new(17), new(40)
	assert.Equal(t, "cost 17 open true m 0 7 8 1 -1 123456789012 3 4 Maximising cost: best found 17, proved at most 40.",
		strings.Join(surveyScene(d.board(), state, pane).texts, " "))
}

func TestDomainsAreListedWhenFewAndElseBounded(t *testing.T) {
	d := &draft{}
	d.add("x", from(0, 1<<50), from(1, 4))
	state := &solver.Snapshot{Sizes: []int{3, 15, 11, 1 << 50}}
	inspect.Of(state).Outlines = []inspect.Outline{{Min: 20, Max: 25, Set: 0b100101}, {Min: 3, Max: 17}, {Min: 5, Max: 500}, {Min: 1, Max: 1 << 50}}
	assert.Equal(t, "x 1 2 3 4 20 22 25 3..17 (11) 5..500 1..1.1e15", strings.Join(surveyScene(d.board(), state, pane).texts, " "))
	assert.Equal(t, []string{
		"x[1] may be 20, 22, 25", "x[2] may be 3..17", "x[3] may be one of 11 values in 5..500", "x[4] may be 1..1125899906842624",
	}, tips(d.board(), state, newCamera(pane, 14)))
}

func TestBeforeASearchAModelShowsWhatItDeclares(t *testing.T) {
	d := &draft{}
	d.add("x", from(1, 4), from(1, 3))
	d.Sparse = []csp.Listing{{Var: 0, Values: []int{4, 1}}}
	model := &csp.Model{Rules: &d.Rules, Givens: []csp.Assignment{{Var: 1, Value: 2}}, Excluded: []csp.Assignment{{Var: 2, Value: 1}}}
	assert.Equal(t, []string{"x[1] may be 1, 4", "x[2] = 2, given", "x[3] may be 2..4"}, tips(newBoard(model, d.outputs, nil), nil, newCamera(pane, 14)))
}

func TestAHiddenConflictShowsOnWhatItIsComputedFrom(t *testing.T) {
	d := &draft{}
	d.add("x", from(0, 9), from(1, 4))
	d.Variables = append(d.Variables, from(0, 9), from(0, 9))
	// 5 comes of 4 and x[2], 4 of x[1], and x[2] of x[4], but that one has a name of its own.
	for i, scope := range [][]int{{5, 4, 1}, {4, 0}, {1, 3}} {
		d.Constraints = append(d.Constraints, csp.Maximum{Result: scope[0], Vars: scope[1:]})
		d.Definitions = append(d.Definitions, csp.Definition{Var: scope[0], Constraint: i})
	}
	state := solved(1, 1, 1, 1, 1, 1)
	state.Conflicts = []bool{5: true}
	assert.Equal(t, []string{"x[1] = 1, in conflict", "x[2] = 1, in conflict", "x[3] = 1", "x[4] = 1"}, tips(d.board(), state, newCamera(pane, 14)))
}

func TestAHugeModelIsCutAndSaysSo(t *testing.T) {
	d := &draft{}
	d.add("x", from(0, 9), from(1, 300_000))
	texts := surveyScene(d.board(), nil, pane).texts
	assert.Equal(t, "The first 250,000 of 300,000 variables are shown.", texts[len(texts)-1])
	assert.Less(t, len(texts), 200)
}

func TestAGraphShowsColoursCandidatesAndClashes(t *testing.T) {
	g := newGraphScene(problems.Graph{Vertices: 4, Edges: [][2]int{{0, 1}, {1, 0}, {1, 2}}, Colours: 12})
	state := &solver.Snapshot{Values: []int{11, 11, solver.Open, 11}, Domains: [][]int{2: {3, 7}, 3: nil}}
	assert.Equal(t, "v1 11 v2 11 v3 3 7 v4 11 3 of 4 coloured. 1 clashing edge.", strings.Join(surveyScene(g, state, pane).texts, " "))
	view := newCamera(pane, 14)
	for v, want := range []string{"v1 = 11, in conflict; 1 neighbour", "v2 = 11, in conflict; 2 neighbours", "v3 may be 3, 7; 1 neighbour", "v4 = 11; 0 neighbours"} {
		assert.Equal(t, want, g.describe(newSketch(nil, Theme{}, state), view, g.project(view).at(v)))
	}
}

func complete(n int) problems.Graph {
	g := problems.Graph{Vertices: n}
	for a := range n {
		for b := range a {
			g.Edges = append(g.Edges, [2]int{a, b})
		}
	}
	return g
}

func TestAnyGraphStaysInsideItsAreaAndSaysWhatIsLeftOut(t *testing.T) {
	for caption, g := range map[string]problems.Graph{
		"Minimising colours": complete(1), "300 in red": complete(30), "of 19,900 edges drawn": complete(200), "Too many vertices": {Vertices: maxDrawnVertices + 1},
	} {
		seen := surveyScene(sceneOf(g), solved(slices.Repeat([]int{1}, g.Vertices+1)...), pane)
		assert.Contains(t, seen.texts[len(seen.texts)-1], caption)
		assert.True(t, pane.Inset(-1e-6).has(seen.least) && pane.Inset(-1e-6).has(seen.most), caption)
	}
}

func TestAScreenZoomsAboutAPointAndKeepsNothingStale(t *testing.T) {
	g, size := complete(60), image.Pt(400, 300)
	state, screen := solved(slices.Repeat([]int{1, 2, 3}, 20)...), NewProblemScreen(g)
	paint := func(s *ProblemScreen, state *solver.Snapshot, theme Theme) uint32 {
		return crc32.ChecksumIEEE(s.Paint(state, theme, size, 12).Pix)
	}
	whole := paint(screen, nil, Light())
	at := screen.scene.(*graphScene).project(screen.view).at(7)
	screen.Zoom(3, at)
	assert.Equal(t, "v8; 59 neighbours", screen.Describe(nil, at))
	assert.NotEqual(t, whole, paint(screen, nil, Light()))
	screen.Pan(Point{1e6, -1e6})
	screen.Zoom(0, at)
	assert.Equal(t, paint(NewProblemScreen(g), state, Dark()), paint(screen, state, Dark()))
	assert.Equal(t, whole, paint(screen, nil, Light()))
}

func BenchmarkModelFrame(b *testing.B) {
	for _, side := range []int{49, 316} {
		d := &draft{}
		d.add("x", from(1, side), from(1, side), from(1, side))
		values := make([]int, side*side)
		for v := range values {
			values[v] = 1 + (v+7*(v/side))%side
		}
		screen, state := &ProblemScreen{scene: d.board()}, solved(values...)
		b.Run(fmt.Sprint(side*side, " variables"), func(b *testing.B) {
			for b.Loop() {
				screen.Paint(state, Light(), image.Pt(1280, 720), 14)
			}
		})
	}
}

func TestTheCaptionOfAKeptSolutionGivesItsObjective(t *testing.T) {
	g := complete(3)
	caption := newGraphScene(g).draw(newSketch(&survey{}, Light(), NewProblem(g, []int{1, 2, 3, 3}).State), newCamera(pane, 14))
	assert.Equal(t, []string{"Minimising colours: 3 here."}, caption)
}
