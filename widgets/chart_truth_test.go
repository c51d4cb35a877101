package widgets

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/runwords"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

func halfGiven(t *testing.T, box int) sudoku.Puzzle {
	t.Helper()
	made, err := sudoku.Instance(t.Context(), sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: box, Columns: box}), Seed: 1}, 0.42)
	require.NoError(t, err)
	return made.Puzzle
}

func automaticChart(t *testing.T, p solver.Problem, preset string, work int64) runChart {
	t.Helper()
	s, err := solver.Preset(preset)
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), p, solver.Config{Strategy: s, Seed: 1, MaxWork: work, Record: true})
	require.NoError(t, err)
	return runChart{history: result.History, kind: chartKinds[0], against: byWork}
}

func TestChartTooltipAndStatusLineAgreeWithTheTrace(t *testing.T) {
	test.NewTempApp(t)
	queens, err := problems.Parse("queens:30")
	require.NoError(t, err)
	for _, p := range []solver.Problem{halfGiven(t, 3), halfGiven(t, 5), queens} {
		for _, s := range solver.Presets() {
			if s.AppliesTo(p) == nil {
				t.Run(s.Name(), func(t *testing.T) { requireAllAgree(t, p, solver.Config{Strategy: s, Seed: 1, MaxWork: 15_000}) })
			}
		}
	}
	t.Run("several lanes", func(t *testing.T) { requireAllAgree(t, halfGiven(t, 6), solver.Config{Seed: 1, MaxWork: 900_000}) })
}

func requireAllAgree(t *testing.T, p solver.Problem, c solver.Config) {
	t.Helper()
	costs := map[int64]int64{}
	_, err := solver.Trace(t.Context(), p, c, func(step solver.Step) error { costs[step.Number] = step.Cost; return nil })
	require.NoError(t, err)
	run, err := solver.Start(p, c, solver.Pace{})
	require.NoError(t, err)
	defer run.Close()
	result := (<-run.Done()).Result
	charts, status := NewCharts(), NewStatusLine()
	charts.Resize(fyne.NewSize(600, 300))
	charts.SetHistory(result.History)
	requireChartEndsOn(t, charts, result)

	for _, x := range []float32{130, 300, 470} {
		var sought int64
		charts.OnSeekStep = func(step int64) { sought = step }
		charts.probe.moveTo(x)
		charts.probe.seek()
		i, _ := charts.probe.sample()
		sample := result.History[i]
		if sought == 0 || sample.BeforeWalk {
			continue
		}
		run.SeekStep(sought)
		shot := <-run.Snapshots()
		for !shot.Paused || shot.Steps != sought {
			shot = <-run.Snapshots()
		}
		status.Progress("it", shot)
		tooltip := charts.chart.reading(sample)
		require.Equal(t, costs[sought], shot.Cost)
		require.Equal(t, []string{"current " + words.Grouped(runwords.ChartedCost(shot)), "best " + words.Grouped(shot.Best)}, tooltip[1:3])
		if shot.Solutions == 0 {
			require.Regexp(t, fmt.Sprintf(`cost is %s\b.*best so far %s\.`, words.Grouped(sample.Cost), words.Grouped(sample.Best)), status.Text())
			require.Contains(t, status.Text(), words.Grouped(costs[sought]))
		}
		requireSameRestarts(t, tooltip, status)
	}
}

func requireChartEndsOn(t *testing.T, charts *Charts, result solver.Result) {
	t.Helper()
	series, lowest := charts.Figure().Panels[0].Series, math.Inf(1)
	for i, best := range series[1].Y {
		if !math.IsNaN(best) {
			require.LessOrEqual(t, best, min(lowest, series[0].Y[i]), "the best never rises, nor lies above the current cost")
			lowest = best
		}
	}
	require.EqualValues(t, result.BestCost, lowest)
	status := NewStatusLine()
	if status.Outcome(result); result.Status == solver.Unknown {
		require.Contains(t, status.Text(), fmt.Sprintf("best cost was %s.", readable(lowest)))
	}
	requireSameRestarts(t, charts.chart.reading(result.History[len(result.History)-1]), status)
}

func requireSameRestarts(t *testing.T, tooltip []string, status *StatusLine) {
	t.Helper()
	if count, shown := strings.CutPrefix(tooltip[len(tooltip)-1], "restarts "); shown {
		require.Contains(t, status.counts.Text, "· "+count+" restart")
	} else {
		require.NotContains(t, status.counts.Text, "restart")
	}
}

func TestAChartGivesNoPanelToAFlatLine(t *testing.T) {
	p := halfGiven(t, 5)
	for preset, want := range map[string][]string{
		"tabu": {"Cost"}, "bt": {"Cost"}, "guided-walk": {"Cost"}, "propagate-split": {"Cost", "Candidates"},
	} {
		var labels []string
		for _, panel := range automaticChart(t, p, preset, 600_000).figure().Panels {
			labels = append(labels, panel.Y.Label)
		}
		assert.Equal(t, want, slices.DeleteFunc(labels, func(label string) bool { return label == "Temperature" }), preset)
	}
}

func TestAFlatCostGivesWayToTheCandidates(t *testing.T) {
	chart := automaticChart(t, halfGiven(t, 3), "ac3-bt", 7000)
	require.Equal(t, chart.history[0].Cost, chart.history[len(chart.history)-1].Cost)
	panels := chart.figure().Panels
	require.Len(t, panels, 1)
	assert.Equal(t, "Candidates", panels[0].Y.Label)
}

func TestALongFallIsLogarithmicUntilTheUserChooses(t *testing.T) {
	assert.False(t, automaticChart(t, halfGiven(t, 3), "auto", 0).figure().Panels[0].Y.Log)
	chart := automaticChart(t, halfGiven(t, 6), "auto", 0)
	assert.True(t, chart.figure().Panels[0].Y.Log)
	chart.chooseLog(false)
	assert.False(t, chart.figure().Panels[0].Y.Log)
	chart.chooseLog(true)
	assert.Nil(t, chart.logY)
}
