package arcgraph

import (
	"image/color"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// A recorder keeps what is written, and how far it reaches.
type recorder struct {
	texts, struck            []string
	left, top, right, bottom float64
	arrows                   map[color.RGBA]int
}

func (*recorder) FillRect(render.Rect, color.RGBA)             {}
func (*recorder) FillCircle(render.Point, float64, color.RGBA) {}
func (*recorder) Line(_, _ render.Point, _ render.Stroke)      {}

func (r *recorder) FillPolygon(corners []render.Point, c color.RGBA) {
	if len(corners) == 3 {
		r.arrows[c]++
	}
}

func (r *recorder) Text(text string, at render.Point, s render.TextStyle) {
	if r.texts = append(r.texts, text); s.Colour == render.Light().Conflict {
		r.struck = append(r.struck, text)
	}
	start := s.Align.Start(at.X, s.Width(text))
	r.left, r.right = min(r.left, start), max(r.right, start+s.Width(text))
	r.top, r.bottom = min(r.top, at.Y-s.Size/2), max(r.bottom, at.Y+s.Size/2)
}

func record(g *inspect.ArcGraph, area render.Rect) *recorder {
	r := &recorder{arrows: map[color.RGBA]int{}}
	Picture{Graph: g, Em: 13}.Draw(r, area, render.Light())
	return r
}

// eachStep shows a function the first steps of a preset.
func eachStep(t *testing.T, p solver.Problem, preset, lookahead string, steps int64, show func(*solver.Snapshot)) {
	t.Helper()
	s, err := solver.Preset(preset)
	require.NoError(t, err)
	s, err = s.With("lookahead", lookahead)
	require.NoError(t, err)
	run, err := solver.Start(p, solver.Config{Strategy: s}, solver.Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()
	for step := range steps {
		run.Step()
		shot := <-run.Snapshots()
		for shot.Step == nil || shot.Step.Number <= step {
			shot = <-run.Snapshots()
		}
		show(shot)
	}
}

func grid(box int) sudoku.Puzzle {
	p := sudoku.New(sudoku.Box{Rows: box, Columns: box})
	p.Givens[0], p.Givens[2] = 1, 3
	return p
}

func TestThePictureAgreesWithTheStepAndStaysInItsArea(t *testing.T) {
	area, losses := render.Rect{W: 430, H: 290}, 0
	check := func(shot *solver.Snapshot) {
		r := record(inspect.Of(shot).Arcs, area)
		require.True(t, r.left >= 0 && r.top >= 0 && r.right <= area.W && r.bottom <= area.H, shot.Step.Text)
		require.Contains(t, r.texts, "Queue: "+words.Grouped(inspect.Of(shot).Arcs.Waiting))
		arc, outcome, _ := strings.Cut(shot.Step.Text, ": ")
		arc, revised := strings.CutPrefix(arc, "Arc ")
		require.Equal(t, revised, r.arrows[render.Light().Notice] == 1, shot.Step.Text)
		if revised {
			require.Contains(t, r.texts, arc)
			require.Equal(t, strings.Contains(outcome, "nothing is removed"), r.struck == nil, shot.Step.Text)
			if inspect.Of(shot).Arcs.Centre < 0 { // the graph is whole
				require.Equal(t, len(inspect.Of(shot).Arcs.Requeued), r.arrows[render.Light().Chosen])
			}
			losses += len(r.struck)
		}
	}
	eachStep(t, problems.Queens{N: 4}, "bt", "arc", 30, check)
	eachStep(t, problems.Queens{N: 6}, "cbj", "forward", 30, check)
	for box := 2; box <= 4; box++ {
		eachStep(t, grid(box), "ac3-bt", "none", 45, check)
	}
	assert.Greater(t, losses, 50)
}

func TestNoTwoBoxesOverlap(t *testing.T) {
	area := render.Rect{W: 310, H: 240}
	for nodes := 2; nodes <= 21; nodes++ {
		for _, centre := range []int{-1, 1} {
			boxes := layOut(nodes, centre, area, 13)
			for i, a := range boxes {
				require.GreaterOrEqual(t, a.H, 19.0, "%d nodes", nodes)
				for _, b := range boxes[:i] {
					apart := math.Abs(a.Centre().X-b.Centre().X) > (a.W+b.W)/2 || math.Abs(a.Centre().Y-b.Centre().Y) > (a.H+b.H)/2
					require.True(t, apart, "%d nodes", nodes)
				}
			}
		}
	}
}

func TestADomainIsWrittenInFullThenInRangesThenCounted(t *testing.T) {
	assert.Equal(t, [][]term{
		{{"-1", false}, {"0", false}, {"1", false}, {"2", true}, {"3", false}},
		{{"-1..1", false}, {"2", true}, {"3", false}},
		{{"2", true}, {"(4 left)", false}},
		{{"4 values", false}},
	}, writings(inspect.ArcNode{Values: []int{-1, 0, 1, 3}, Size: 4, Lost: []int{2}, Losses: 1}, strconv.Itoa))
	assert.Equal(t, [][]term{{{"900 values", false}}}, writings(inspect.ArcNode{Values: []int{1, 2}, Size: 900}, strconv.Itoa))
}

func TestTheQueueShowsBothItsEnds(t *testing.T) {
	g := &inspect.ArcGraph{Queue: make([]inspect.NamedArc, 48), Requeued: make([]inspect.NamedArc, 19), Waiting: 500}
	front, back := shareRows(g, 11)
	assert.Equal(t, []int{5, 5}, []int{front, back})
}

func TestLongNamesKeepTheirIndexes(t *testing.T) {
	r := &recorder{}
	d := painter{r, Picture{Em: 13}, render.Light()}
	d.write(arcName(inspect.NamedArc{From: "job_task_start[1,2]", To: "job_task_start[10,3]"}), render.Rect{W: 140}, d.style(d.theme.Ink, render.Regular, render.Left))
	assert.Regexp(t, `^job\w*…\[1,2\] → job\w*…\[10,3\]$`, r.texts[0])
}
