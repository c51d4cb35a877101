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

// groupOf gives each setting of annealing six runs, from so many moves up. A
// negative number stands for runs cut off at 50 moves, with that best cost and up.
func groupOf(settings map[string]int64) experiment.Group {
	var rows []experiment.Row
	for options, n := range settings {
		for seed := range int64(6) {
			row := experiment.Row{Status: solver.Solved, Ending: solver.Found, Moves: n + seed, Seconds: 1}
			if n < 0 {
				row = experiment.Row{Status: solver.Unknown, Ending: solver.MoveLimit, Moves: 50, BestCost: seed - n, Seconds: 1}
			}
			row.Key = experiment.Key{Instance: "x", Variant: experiment.Variant{Strategy: "annealing", Options: options}, Seed: uint64(seed)}
			row.Evaluations = 10 * row.Moves
			rows = append(rows, row)
		}
	}
	return experiment.Analyse(rows).Groups[0]
}

func TestTheRankingNamesTheWinnerAndWhatIsCompared(t *testing.T) {
	g := groupOf(map[string]int64{"cooling=0.9": 30, "cooling=0.99": 10, "cooling=0.5": -7, "cooling=0.6": -3})
	r := Rank(g, Measures(g)[0])
	assert.Equal(t, "Winner by evaluations: annealing cooling=0.99, which beats each of the 3 others.", r.Headline())
	assert.Equal(t, []string{"#", "Strategy", "Answers", "Evaluations", "95% CI", "Seconds", "Moves", "Best cost"}, r.Table().Header)
	assert.Equal(t, [][]string{
		{"1", "annealing cooling=0.99", "6/6", "125", "100–150", "1", "12.5", "0"},
		{"2", "annealing cooling=0.9", "6/6", "325", "300–350", "1", "32.5", "0"},
		{"3", "annealing cooling=0.6", "0/6", "> 500", "–", "> 1", "> 50", "5.50"},
		{"4", "annealing cooling=0.5", "0/6", "> 500", "–", "> 1", "> 50", "9.50"},
	}, r.Table().Rows)
	assert.Equal(t, []string{"C", "annealing cooling=0.6", "*0%", "*0%", "", "–"}, r.Matrix().Rows[2])
}

func TestTheHeadlineClaimsNoMoreThanTheRunsShow(t *testing.T) {
	for want, settings := range map[string][2]int64{
		"First by evaluations: annealing cooling=0.5, but the data do not show that it beats annealing cooling=0.9.": {10, 11},
		"No winner by evaluations: annealing cooling=0.5 ties with annealing cooling=0.9.":                           {10, 10},
		"Winner by best cost: annealing cooling=0.9, which beats annealing cooling=0.5.":                             {-20, -3},
	} {
		g := groupOf(map[string]int64{"cooling=0.5": settings[0], "cooling=0.9": settings[1]})
		assert.Equal(t, want, Rank(g, Measures(g)[0]).Headline())
	}
}

func TestRunsThatSpentNothingStillHaveAMeasure(t *testing.T) {
	row := experiment.Row{Key: experiment.Key{Instance: "x", Variant: experiment.Variant{Strategy: "auto"}}, Status: solver.Solved}
	r := New(Results{Rows: []experiment.Row{row}})
	assert.Equal(t, []experiment.Measure{experiment.Seconds}, Measures(r.Groups[0]))
	assert.NoError(t, r.WritePage(io.Discard))
}

func TestUnlikeCostsHaveNoWinner(t *testing.T) {
	g := groupOf(map[string]int64{"cost=distance": -20, "cost=violated": -3})
	assert.Contains(t, Rank(g, experiment.BestCost).Headline(), "may count different things")
}

func TestADistributionEndsWhereItsRunsWereCutOff(t *testing.T) {
	series := distribution(groupOf(map[string]int64{"cooling=0.5": -7, "cooling=0.9": 1000}), experiment.Moves, true).Panels[0].Series
	assert.Equal(t, 50.0, series[0].X[len(series[0].X)-1])
}

func TestAGridHasAResponseCurveForEachOption(t *testing.T) {
	g := groupOf(map[string]int64{
		"cooling=0.9;temperature=2": 10, "cooling=0.9;temperature=10": -4, "cooling=0.9;temperature=30": 30,
		"cooling=0.99;temperature=2": 40, "cooling=0.99;temperature=10": 50, "cooling=0.99;temperature=30": 60,
	})
	charts := Charts(g, experiment.Moves)
	assert.Equal(t, []string{"Response to temperature", "Response to cooling"}, []string{charts[0].Name, charts[1].Name})
	figure := charts[0].Draw(g, experiment.Moves, true)
	assert.Equal(t, []string{"2", "10", "30"}, figure.Categories)
	series := figure.Panels[0].Series
	require.Len(t, series, 3, "no line crosses a median that was not reached")
	assert.Equal(t, "annealing cooling=0.99", series[2].Name)
	assert.Equal(t, []float64{42.5, 52.5, 62.5}, series[2].Y)
	assert.Equal(t, []float64{1, 0, 1}, figure.Panels[1].Series[0].Y)
}

func TestLaTeXKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	table := Table{Names: 1, Header: []string{"#", "95%"}, Rows: [][]string{{`[\input{a_b}&$^^5c~--`, "> 1"}}}
	require.NoError(t, table.WriteLaTeX(&out, "one\n\\line"))
	assert.Equal(t, `% one \textbackslash{}line
{\footnotesize\setlength{\tabcolsep}{0.5em}%
\noindent\begin{tabular}{lr}
\hline
\# & 95\% \\
\hline
{[}\textbackslash{}input\{a\_b\}\&\$\textasciicircum{}\textasciicircum{}5c\textasciitilde{}-{}- & \textgreater{} 1 \\
\hline
\end{tabular}}
`, out.String())
}

func TestAWideLaTeXTableWrapsItsNamesAndGoesOnBelow(t *testing.T) {
	var out strings.Builder
	const name = "annealing cooling=0.999 temperature=0.4"
	table := Table{
		Names:  2,
		Header: []string{"#", "Strategy", "Answers", "Evaluations", "95% CI", "Milliseconds", "Moves", "Nodes", "Best cost"},
		Rows:   [][]string{{"1", name, "30/30", "1,250", "1,000–1,500", "2", "3", "4", "0"}},
	}
	require.NoError(t, table.WriteLaTeX(&out, ""))
	tabulars := strings.Split(out.String(), `\par\medskip`)
	require.Len(t, tabulars, 2)
	assert.Contains(t, tabulars[0], "{lp{12em}rrr}")
	assert.Contains(t, tabulars[1], `1 & \raggedright `+name+` & 2 & 3 & 4 & 0 \\`)
}
