package report

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/published"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

const hostile = `=<script>alert("x")</script>`

// capped has two answers, in 10 and 30 moves, and three runs stopped at 100.
func capped() Report {
	var results Results
	variant := experiment.Variant{Strategy: hostile, Options: "preset=tabu", Timeout: time.Second, Version: "9.8.7"}
	for seed, moves := range []int64{10, 30, 100, 100, 100} {
		row := experiment.Row{
			Key: experiment.Key{Instance: hostile, Variant: variant, Seed: uint64(41 + seed)}, Status: solver.Solved, Moves: moves, Seconds: 1,
		}
		if moves == 100 {
			row.Status = solver.Unknown
		}
		results.Rows = append(results.Rows, row)
	}
	return New(results)
}

func TestTheTableShowsWhatIsOnlyABound(t *testing.T) {
	assert.Equal(t, []string{hostile, "5", "3", "40%", "5.3–85.3%", "> 100", "–", "≥ 68", "12.9–123", "44.4", "170"},
		SummaryTable(capped().Groups[0], experiment.Moves).Rows[0])
}

func TestTimeComesFirstUnlessOneCountIsCommonToAll(t *testing.T) {
	group := capped().Groups[0]
	assert.Equal(t, []experiment.Measure{experiment.Moves, experiment.Seconds}, Measures(group))
	group.Summaries[0].Rows[0].Nodes = 1
	assert.Equal(t, []experiment.Measure{experiment.Seconds, experiment.Moves, experiment.Nodes}, Measures(group))
}

func TestNumbersHaveThreeFigures(t *testing.T) {
	for v, want := range map[float64]string{0: "0", 7: "7", 1.2345: "1.23", 0.00012345: "0.000123", 1234567.8: "1,234,568"} {
		assert.Equal(t, want, Number(v))
	}
	assert.Equal(t, "99.9%", percent(0.99999))
}

func TestTheSummaryHoldsNoFormula(t *testing.T) {
	var out strings.Builder
	require.NoError(t, capped().WriteSummary(&out))
	records, err := csv.NewReader(strings.NewReader(out.String())).ReadAll()
	require.NoError(t, err)
	cells := map[string]string{}
	for i, name := range records[0] {
		cells[name] = records[1][i]
	}
	assert.Subset(t, cells, map[string]string{
		"instance": "'" + hostile, "strategy": "'" + hostile, "unknown": "3", "success": "0.4",
		"moves_median": "Inf", "moves_median_low": "", "moves_mean_answered": "20", "moves_expected": "170",
	})
}

func TestJSONHasNullForWhatIsNotFinite(t *testing.T) {
	var out strings.Builder
	require.NoError(t, capped().WriteJSON(&out))
	assert.True(t, json.Valid([]byte(out.String())))
	assert.Contains(t, out.String(), `"moves_median":null`)
	assert.Contains(t, out.String(), `"moves_expected":170`)
}

func TestThePageStandsAloneAndKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	require.NoError(t, capped().WritePage(&out))
	page := out.String()
	assert.NotContains(t, page, "<script")
	assert.NotRegexp(t, `src=|<link|href="[^d]`, page)
	for _, want := range []string{"&lt;script&gt;", "9.8.7", "41-45", "preset=tabu", "1s", "<svg"} {
		assert.Contains(t, page, want)
	}
}

func TestChartsDoNotPassOffCappedRunsAsSolved(t *testing.T) {
	group := capped().Groups[0]
	curve := distribution(group, experiment.Moves, false).Panels[0].Series[0]
	assert.Equal(t, []float64{10, 10, 30, 100}, curve.X)
	assert.Equal(t, []float64{0, 0.2, 0.4, 0.4}, curve.Y)
	b := boxes(group, experiment.Moves, false).Panels[0].Boxes[0]
	assert.Equal(t, []float64{10, 30, math.Inf(1)}, []float64{b.Low, b.Q1, b.Median})
	assert.Equal(t, []float64{100, 100, 100}, b.Censored)
}

func TestPublishedFiguresStandBesideOurs(t *testing.T) {
	r := capped()
	r.Manifest.Paper = &published.Table{Figures: []published.Figure{
		{Instance: hostile, Strategy: hostile, Quantity: published.Success, Value: 0.44},
		{Instance: hostile, Strategy: hostile, Quantity: published.MovesWhenSolved, Value: 1375.2},
		{Instance: "not run", Strategy: hostile, Quantity: published.Nodes, Value: 1},
	}}
	assert.Equal(t, [][]string{
		{hostile, hostile, "success", "44%", "40%", "5"},
		{hostile, hostile, "mean moves when solved", "1,375.2", "20", "5"},
	}, r.PaperTable().Rows)
}
