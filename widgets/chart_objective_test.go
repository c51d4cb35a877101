package widgets

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/runwords"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// A shiftedSum optimises offset + Σ (i+1)·xᵢ over a permutation of 1 to 6. The
// sum runs from 56 to 91.
type shiftedSum struct {
	offset            int
	maximise, assumed bool
}

func (p shiftedSum) Model() (*csp.Model, error) {
	rules := &csp.Rules{
		Variables: append(csp.Uniform(6, 1, 6), csp.Interval{Min: p.offset - 1_000_000, Max: p.offset + 1_000_000}),
		Constraints: []csp.Constraint{
			csp.AllDifferent{Vars: []int{0, 1, 2, 3, 4, 5}},
			csp.Linear{Vars: []int{0, 1, 2, 3, 4, 5, 6}, Weights: []int64{1, 2, 3, 4, 5, 6, -1}, Relation: csp.Equal, Target: int64(-p.offset)},
		},
		Objective: &csp.Objective{Var: 6, Maximise: p.maximise},
	}
	if p.assumed {
		rules.Conclusive = func([]int) bool { return false }
	}
	return &csp.Model{Rules: rules}, nil
}

func (p shiftedSum) Solves(values []int) bool {
	sum := p.offset
	for i, value := range values[:6] {
		sum += (i + 1) * value
	}
	return sum == values[6] && slices.Equal(slices.Sorted(slices.Values(values[:6])), []int{1, 2, 3, 4, 5, 6})
}

func (p shiftedSum) optimum() int {
	if p.maximise {
		return p.offset + 91
	}
	return p.offset + 56
}

func TestTheObjectiveIsChartedAndToldAsTheRunHadIt(t *testing.T) {
	test.NewTempApp(t)
	for _, p := range []shiftedSum{{}, {maximise: true}, {offset: -70}, {offset: 1 << 57, maximise: true}, {offset: -1 << 57}} {
		strategy, err := solver.Preset("propagate-split")
		require.NoError(t, err)
		run, err := solver.Start(p, solver.Config{Strategy: strategy, Seed: 1, Solutions: solver.All}, solver.Pace{})
		require.NoError(t, err)
		defer run.Close()
		result := (<-run.Done()).Result
		assert.Equal(t, fmt.Sprintf("Proved optimal: the objective is %s.", words.Grouped(p.optimum())), runwords.Outcome(result))
		chart := runChart{history: result.History, kind: chartKinds[0], against: byWork}
		requireObjectivesPlotted(t, p, chart, result)

		for i := 5; i < len(result.History)-3; i += 37 {
			sample := result.History[i]
			run.SeekStep(sample.Step)
			shot := <-run.Snapshots()
			for !shot.Paused || shot.Steps != sample.Step {
				shot = <-run.Snapshots()
			}
			said := runwords.Progress("it", shot)
			assert.NotContains(t, said, "optimal")
			require.Contains(t, said, "proved bound is "+words.Grouped(*sample.Bound)+".")
			require.Contains(t, chart.reading(sample), "proved bound "+words.Grouped(*shot.Bound))
			if shot.Incumbent == nil {
				require.Contains(t, said, "no solution yet")
				continue
			}
			best := words.Grouped(shot.Incumbent[6])
			require.Contains(t, said, "best objective so far is "+best+",")
			require.Contains(t, runwords.Effort(shot), "best objective "+best+" · bound ")
			require.Contains(t, chart.reading(sample), "best objective "+best)
		}
	}
}

func requireObjectivesPlotted(t *testing.T, p shiftedSum, chart runChart, result solver.Result) {
	t.Helper()
	panels, origin := chart.figure().Panels, 0
	require.Len(t, panels, 1)
	if label := panels[0].Y.Label; label != "Objective" {
		origin = p.optimum()
		require.True(t, strings.HasSuffix(label, words.Grouped(max(origin, -origin))), label)
	}
	objective, bound, beats := panels[0].Series[0], panels[0].Series[1], csp.Objective{Maximise: p.maximise}.Better
	for i, y := range objective.Y {
		require.False(t, beats(origin+int(bound.Y[i])).Holds(p.optimum()), "the optimum does not beat a bound")
		if !math.IsNaN(y) {
			require.True(t, slices.ContainsFunc(result.Solutions, func(s []int) bool { return s[6] == origin+int(y) }))
			require.ElementsMatch(t, []float64{y, bound.Y[i]}, []float64{objective.Low[i], objective.High[i]})
		}
	}
	last := len(objective.Y) - 1
	assert.Equal(t, []int{p.optimum(), p.optimum()}, []int{origin + int(objective.Y[last]), origin + int(bound.Y[last])})
}

func TestOnlyAProofIsCalledOptimal(t *testing.T) {
	whole, err := solver.Solve(t.Context(), shiftedSum{}, solver.Config{})
	require.NoError(t, err)
	cut, err := solver.Solve(t.Context(), shiftedSum{}, solver.Config{MaxWork: whole.Work * 3 / 4})
	require.NoError(t, err)
	assert.Equal(t, fmt.Sprintf("The best objective is %d, and the proved bound is %d. Not proved optimal: the work limit was reached.",
		*cut.Objective, *cut.Bound), runwords.Outcome(cut))

	assumed, err := solver.Solve(t.Context(), shiftedSum{assumed: true}, solver.Config{Record: true})
	require.NoError(t, err)
	assert.Equal(t, "The best objective is 56. Not proved optimal, but none is better within the bounds assumed for unbounded variables.",
		runwords.Outcome(assumed))
	chart := runChart{history: assumed.History, kind: chartKinds[0], against: byWork}
	assert.Equal(t, []string{"best objective 56", "proved bound none"}, chart.reading(assumed.History[len(assumed.History)-1])[1:3])
}

func TestARunWithoutAnObjectiveChartsItsCostInstead(t *testing.T) {
	chart := automaticChart(t, halfGiven(t, 3), "auto", 0)
	chart.kind = objectiveOrCost
	assert.Equal(t, "Cost", chart.figure().Panels[0].Y.Label)
}

func TestTheLogBoxDoesNotCallAnObjectiveLogarithmic(t *testing.T) {
	test.NewTempApp(t)
	charts := NewCharts()
	charts.SetHistory([]solver.Sample{{Work: 1, Objective: new(9)}, {Work: 2, Objective: new(8)}})
	assert.Equal(t, "Log if far", charts.log.Text)
	charts.SetHistory([]solver.Sample{{Work: 1, Cost: 3}})
	assert.Equal(t, "Log", charts.log.Text)
}
