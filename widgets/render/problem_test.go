package render

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

// A survey is a surface that notes the texts, and how far the drawing reaches.
type survey struct {
	texts       []string
	places      []Point
	shapes      int
	least, most Point
}

func surveyOf(p Problem, area Rect) *survey {
	s := &survey{least: area.Centre(), most: area.Centre()}
	p.Draw(s, area, Light())
	return s
}

func (s *survey) reach(points ...Point) {
	s.shapes++
	for _, p := range points {
		s.least = Point{math.Min(s.least.X, p.X), math.Min(s.least.Y, p.Y)}
		s.most = Point{math.Max(s.most.X, p.X), math.Max(s.most.Y, p.Y)}
	}
}

func (s *survey) FillRect(r Rect, _ color.RGBA)               { s.reach(r.corner(), Point{r.X + r.W, r.Y + r.H}) }
func (s *survey) FillCircle(c Point, _ float64, _ color.RGBA) { s.reach(c) }
func (s *survey) FillPolygon(corners []Point, _ color.RGBA)   { s.reach(corners...) }
func (s *survey) Line(from, to Point, _ Stroke)               { s.reach(from, to) }

func (s *survey) Text(text string, at Point, style TextStyle) {
	start := style.Align.Start(at.X, style.Width(text))
	s.reach(Point{start, at.Y}, Point{start + style.Width(text), at.Y})
	s.texts, s.places = append(s.texts, text), append(s.places, at)
}

// sampled returns a state that breaks every rule that it can.
func sampled(t *testing.T, p solver.Problem) *solver.Snapshot {
	t.Helper()
	model, err := p.Model()
	require.NoError(t, err)
	s := &solver.Snapshot{Step: &solver.Step{Changed: []int{0}, Causes: []int{1}}}
	for v, domain := range model.Variables {
		s.Values = append(s.Values, []int{domain.Max, solver.Open, domain.Min, domain.Max}[v%4])
		s.Roles = append(s.Roles, []solver.Role{solver.Sampled, solver.Undecided, solver.Chosen, solver.Deduced}[v%4])
		s.Conflicts = append(s.Conflicts, v%8 == 0)
		s.Domains = append(s.Domains, []int{domain.Min, domain.Max})
	}
	return s
}

func TestEveryProblemStaysInsideItsArea(t *testing.T) {
	for _, spec := range []string{
		"queens:1", "queens:8", "queens:5000", "magic:3", "magic:30", "langford:2x4", "langford:3x9", "langford:2x40",
		"sum:SEND+MORE=MONEY", "sum:SO+MANY+MORE+MEN+SEEM+TO+SAY+THAT=TESTS", "marathon", "schedule", "schedule:shortest",
	} {
		p, err := problems.Parse(spec)
		require.NoError(t, err)
		for _, area := range []Rect{{10, 20, 900, 300}, {0, 0, 300, 900}, {0, 0, 60, 60}} {
			blank := surveyOf(Problem{Problem: p}, area)
			for _, s := range []*survey{blank, surveyOf(Problem{p, sampled(t, p)}, area)} {
				assert.Greater(t, s.shapes, 1, spec)
				assert.Equal(t, []Point{area.corner(), {area.X + area.W, area.Y + area.H}}, []Point{s.least, s.most}, "%s in %v", spec, area)
			}
		}
	}
}

func TestSolutionsReadInTheirNaturalOrder(t *testing.T) {
	written := func(p solver.Problem, values ...int) string {
		return strings.Join(surveyOf(NewProblem(p, values), Rect{W: 800, H: 600}).texts, " ")
	}
	assert.Contains(t, written(problems.Langford{Copies: 2, N: 3}, 2, 4, 3, 6, 1, 5), "3 1 2 1 3 2")
	assert.Contains(t, written(problems.Magic{N: 3}, 2, 7, 6, 9, 5, 1, 4, 3, 8), "2 7 6 9 5 1 4 3 8"+strings.Repeat(" 15", 8))
	assert.Contains(t, written(problems.Magic{N: 3}, 7, 2, 6, 9, 5, 1, 4, 3, 8), "15 +5 15 -5 15 15 +5 15")
	assert.Contains(t, written(problems.Sum{Words: []string{"SEND", "MORE"}, Total: "MONEY"}, 9, 5, 6, 7, 1, 0, 8, 2), "9 5 6 7 1 0 8 5 1 0 6 5 2")
	assert.Contains(t, written(problems.Marathon{}, 3, 1, 2, solver.Open, 3, 6), "1 Blue 2 Coral 3 Amber Lilac 4")
}

func TestGanttBarsLieAtTheirDays(t *testing.T) {
	starts := slices.Repeat([]int{solver.Open}, len(problems.Schedule{}.Tasks()))
	starts[1] = 7 // a task of two days, so its middle is at day 8
	s := surveyOf(NewProblem(problems.Schedule{}, starts), Rect{W: 800, H: 600})
	assert.InDelta(t, s.places[slices.Index(s.texts, "8")].X, s.places[slices.Index(s.texts, "7")].X, 1e-6)
}

func TestARunThatHasEndedShowsItsBestMakespan(t *testing.T) {
	p := problems.Schedule{Shortest: true}
	result, err := solver.Solve(t.Context(), p, solver.Config{Threads: 1, Seed: 1})
	require.NoError(t, err)
	state := sampled(t, p)
	state.Incumbent, state.Objective, state.Bound = result.Solutions[len(result.Solutions)-1], result.Objective, result.Bound
	days := fmt.Sprint(*result.Objective, " days")
	texts := surveyOf(Problem{p, state}, Rect{W: 800, H: 600}).texts
	assert.NotContains(t, texts, days)
	assert.Contains(t, texts, fmt.Sprintf("Minimising the makespan: best found %d, proved optimal.", *result.Objective))
	state.Ended = true
	assert.Contains(t, surveyOf(Problem{p, state}, Rect{W: 800, H: 600}).texts, days)
}

func TestAMillionQueensTakeFewShapes(t *testing.T) {
	const n = 1_000_000
	state := &solver.Snapshot{Values: make([]int, n), Conflicts: make([]bool, n)}
	for column := range n {
		state.Values[column] = 1 + column*7919%n
	}
	state.Values[5], state.Conflicts[n-1] = solver.Open, true
	s := surveyOf(Problem{problems.Queens{N: n}, state}, Rect{W: 2000, H: 2000})
	assert.Equal(t, []string{"999,999 of 1,000,000 queens placed, 1 attacked"}, s.texts)
	assert.Less(t, s.shapes, 41_000)
}
