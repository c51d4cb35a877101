package report

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// sixRuns maximise to one objective, or find none if it is nil. With a work below the budget of 100, they prove it.
func sixRuns(instance, strategy string, objective *int, work int64) (rows []experiment.Row) {
	for seed := range uint64(6) {
		row := experiment.Row{
			Key:    experiment.Key{Instance: instance, Variant: experiment.Variant{Strategy: strategy, MaxWork: 100}, Seed: seed},
			Status: solver.Unknown, Ending: solver.WorkLimit, Work: work, Seconds: 1, Curve: experiment.Curve{{}, {Work: work}},
			Goal: experiment.Maximise, Objective: objective, Bound: new(40),
		}
		if objective != nil {
			row.Status, row.Improvements = solver.Solved, experiment.Curve{{Work: 5, Cost: -900}, {Work: 9, Cost: int64(*objective)}}
		}
		if work < 100 {
			row.Ending, row.Optimal, row.Bound = solver.Proved, true, objective
		}
		rows = append(rows, row)
	}
	return rows
}

func reportOf(parts ...[]experiment.Row) Report {
	rows, _ := experiment.Merge(parts...) // they have no run in common
	return New(Results{Rows: rows})
}

func TestObjectivesAreRankedThenProofsThenTheirEffort(t *testing.T) {
	whole := reportOf(sixRuns("x", "a", nil, 100), sixRuns("x", "b", new(-7), 100), sixRuns("x", "c", new(-3), 100),
		sixRuns("x", "d", new(-3), 80), sixRuns("x", "e", new(-3), 20))
	g := whole.Groups[0]
	r := Rank(g, Measures(g)[0])
	assert.Equal(t, []string{"#", "Strategy", "Solved", "Proved", "Objective", "95% CI", "Mean", "Best", "Bound", "Work to a proof"}, r.Table().Header)
	assert.Equal(t, [][]string{
		{"1", "e", "6/6", "6/6", "-3", "-3 to -3", "-3", "-3", "-3", "20"},
		{"2", "d", "6/6", "6/6", "-3", "-3 to -3", "-3", "-3", "-3", "80"},
		{"3", "c", "6/6", "0/6", "-3", "-3 to -3", "-3", "-3", "40", "> 100"},
		{"4", "b", "6/6", "0/6", "-7", "-7 to -7", "-7", "-7", "40", "> 100"},
		{"5", "a", "0/6", "0/6", "none", "–", "–", "–", "40", "> 100"},
	}, r.Table().Rows)
	assert.Equal(t, "No winner by objective: e ties with d and c, and comes first by its median work to a proof.", r.Headline())
	assert.Contains(t, r.Caption(), "(to maximise)")

	series := Charts(g, r.Measure)[0].Draw(g, r.Measure, true).Panels[0].Series
	assert.Equal(t, []float64{-900, -7, -7}, series[1].Y)
	assert.Equal(t, "proved optimum", series[len(series)-1].Name)
	shares := distribution(g, r.Measure, true).Panels[0].Series[1]
	assert.Equal(t, []float64{1, 0}, []float64{shares.Y[0], shares.Y[len(shares.Y)-1]}, "all of b's runs reach -7, and none -3")

	var summary strings.Builder
	require.NoError(t, whole.WriteJSON(&summary))
	for _, field := range []string{`"solved":6`, `"success":0,`, `"optimal":0`, `"objective_best":-7`, `"bound":40`} {
		assert.Contains(t, strings.Split(summary.String(), "\n")[1], field)
	}
}

func TestSeveralInstancesAreRankedWithoutPoolingTheirObjectives(t *testing.T) {
	whole := reportOf(
		sixRuns("x", "a", new(2), 100), sixRuns("y", "a", new(2), 100), sixRuns("z", "a", new(-5_000_000), 100),
		sixRuns("x", "b", new(1), 100), sixRuns("y", "b", nil, 100), sixRuns("z", "b", new(30), 100))
	g := whole.Groups[0]
	assert.NotContains(t, Measures(g), experiment.Objective)
	r := Rank(g, View{By: experiment.Objective}.Measures(g)[0])
	assert.Equal(t, experiment.ObjectiveRank, r.Measure)
	assert.Equal(t, []string{"1", "a", "18/18", "0/18", "0"}, r.Table().Rows[0][:5])
	assert.NoError(t, whole.WritePage(io.Discard))
}
