package experiment

import (
	"math"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

// rowsOf makes a row for each count of moves. A negative one is a run with no answer.
func rowsOf(instance string, v Variant, moves ...int64) (rows []Row) {
	for seed, m := range moves {
		row := Row{Key: Key{instance, v, uint64(seed)}, Status: solver.Solved, Moves: m, Seconds: 1}
		if m < 0 {
			row.Status, row.Moves = solver.Unknown, -m
		}
		rows = append(rows, row)
	}
	return rows
}

var a, b = Variant{Strategy: "a"}, Variant{Strategy: "b"}

func TestRunsWithNoAnswerAreCounted(t *testing.T) {
	s := Analyse(rowsOf("x", a, 10, 20, 30, -100, -5)).Groups[0].Summaries[0]
	assert.Equal(t, 0.6, s.Success().Value)
	e := s.Effort(Moves)
	assert.Equal(t, 30.0, e.Median.Value, "the run that gave up after 5 moves ranks last")
	assert.Equal(t, math.Inf(1), e.Q3)
	assert.Equal(t, 33.0, e.Mean.Value)
	assert.Equal(t, 20.0, e.MeanAnswered)
	assert.Equal(t, 55.0, e.Expected)
}

func verdict(t *testing.T, parts ...[]Row) string {
	t.Helper()
	verdicts := Analyse(slices.Concat(parts...)).Groups[0].Verdicts(Moves)
	require.Len(t, verdicts, 1)
	return verdicts[0].String()
}

func TestVerdicts(t *testing.T) {
	assert.Equal(t, "b beats a on moves: its run is the better one in 100% of pairings (p = 0.0079).",
		verdict(t, rowsOf("x", a, 11, 12, 13, 14, 15), rowsOf("x", b, 1, 2, 3, 4, 5)))
	assert.Equal(t, "The data cannot tell b from a on moves (p = 0.33).",
		verdict(t, rowsOf("x", a, 11, 12), rowsOf("x", b, 1, 2)))
	assert.Contains(t, verdict(t, rowsOf("x", a, -1, -1, -1, -1, -1), rowsOf("x", b, 91, 92, 93, 94, 95)),
		"b beats a", "giving up early is no victory")
	assert.Contains(t, verdict(t, rowsOf("x", a, -1, -2), rowsOf("x", b, -8, -9)), "no run of either gave an answer")
	hurried := Variant{Strategy: "b", Timeout: time.Second}
	assert.Contains(t, verdict(t, rowsOf("x", a, 1, 2, 3, 4, 5), rowsOf("x", hurried, -1, -1, -1, -1, -1)), "time limits differ")
}

func TestInstancesAreComparedEachWithinItself(t *testing.T) {
	assert.Contains(t, verdict(t,
		rowsOf("easy", a, 1, 2, 3), rowsOf("easy", b, 4, 5, 6),
		rowsOf("hard", a, 1001, 1002, 1003), rowsOf("hard", b, 1004, 1005, 1006),
		rowsOf("only a", a, 1e9, 1e9, 1e9),
	), "a beats b on moves: its run is the better one in 100%")
}

func TestAStrategyThatMakesNoMovesIsNotJudgedOnThem(t *testing.T) {
	assert.Empty(t, Analyse(slices.Concat(rowsOf("x", a, 0, 0), rowsOf("x", b, 5, 6))).Groups[0].Verdicts(Moves))
}

func TestDifferingConditionsAreNeverPooled(t *testing.T) {
	for _, c := range []struct {
		other       Variant
		label, note string
	}{
		{Variant{Strategy: "a", Options: "noise=0.5"}, "a noise=0.5", "different options"},
		{Variant{Strategy: "a", Options: "preset=tabu"}, "a preset=tabu", "different options"},
		{Variant{Strategy: "a", Timeout: time.Second}, "a (limit 1s)", "different time limits"},
		{Variant{Strategy: "a", MaxMoves: 50}, "a (limit 50 moves)", "different budgets"},
		{Variant{Strategy: "a", Version: "2"}, "a (version 2)", "different versions"},
	} {
		analysis := Analyse(slices.Concat(rowsOf("x", c.other, 3), rowsOf("x", a, 1)))
		require.Len(t, analysis.Groups[0].Summaries, 2)
		assert.Equal(t, c.label, analysis.Contenders[1].Label)
		require.Len(t, analysis.Notes, 1)
		assert.Contains(t, analysis.Notes[0], c.note)
	}
}

func TestNamesSortByTheirNumbers(t *testing.T) {
	names := []string{"f#2", "f#10", "n=0", "n=0.005", "n=0.01", "n=0.1", "tabu", "tabu-2004"}
	shuffled := slices.Clone(names)
	slices.Reverse(shuffled)
	slices.SortFunc(shuffled, compareNames)
	assert.Equal(t, names, shuffled)
}

func TestMergeCountsARepeatedRunOnceAndRefusesContradictions(t *testing.T) {
	merged, err := Merge(rowsOf("x", a, 1, -7), rowsOf("x", a, 1, 8, 9))
	require.NoError(t, err)
	assert.Equal(t, rowsOf("x", a, 1, -7, 9), merged)
	_, err = Merge(rowsOf("x", a, 1), rowsOf("x", a, 2))
	assert.ErrorContains(t, err, "a on x with seed 0 is recorded both as solved in 1 moves")
}

func TestConvergenceHoldsAFinishedRunAtItsLastCost(t *testing.T) {
	s := Summary{Rows: []Row{
		{Curve: Curve{{Moves: 0, Cost: 10}, {Moves: 1, Cost: 0}}}, {Curve: Curve{{Moves: 0, Cost: 20}, {Moves: 2, Cost: 4}, {Moves: 3, Cost: 0}}},
		{Curve: Curve{{Moves: 0, Cost: 30}, {Moves: 9, Cost: 8}}}, {},
	}}
	c := s.Convergence(Moves)
	assert.Equal(t, 3, c.Runs)
	assert.Equal(t, []float64{0, 1, 2, 3, 9}, c.X)
	assert.Equal(t, []float64{20, 20, 4, 0, 0}, c.Median)
}

func TestRunsCutOffByTimeAreCensored(t *testing.T) {
	for _, ending := range []solver.Ending{solver.TimeLimit, ""} {
		rows := rowsOf("x", Variant{Strategy: "a", Timeout: time.Second}, 10, -15, -15, -15, 20, 30, -40)
		for i := range rows {
			rows[i].Ending = ending
		}
		s := Analyse(rows).Groups[0].Summaries[0]
		d := s.Distribution(Moves)
		assert.InDeltaSlice(t, []float64{1.0 / 7, 3.0 / 7, 5.0 / 7}, d.Chances, 1e-12)
		assert.Equal(t, 40.0, d.Horizon)
		assert.Equal(t, 30.0, s.Effort(Moves).Median.Value)
	}
}

func TestSlowMovesThatRanOutOfTimeLoseNothingOnMoves(t *testing.T) {
	slow, quick := Variant{Strategy: "a", Timeout: time.Second}, Variant{Strategy: "b", Timeout: time.Second}
	assert.Contains(t, verdict(t, rowsOf("x", slow, -5, -5, -6, -6, -7), rowsOf("x", quick, 91, 92, 93, 94, 95)), "were cut off before")
}
