package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"fixpoint/app/internal/headless/published"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// A Table is text in columns, for the terminal, the page and the window alike.
type Table struct {
	Header []string
	Rows   [][]string
	// Names is how many columns on the left hold words. The rest hold numbers.
	Names int
	// Notes, if there are any, go with the cells of Rows.
	Notes [][]Note
}

// A Note is the verdict behind a cell. Lead is 1 for a win, -1 for a loss, and otherwise 0.
type Note struct {
	Text string
	Lead int
}

// Note returns the note on a cell, which may be empty.
func (t Table) Note(row, column int) Note {
	if t.Notes == nil {
		return Note{}
	}
	return t.Notes[row][column]
}

// Key explains the cells of a summary table.
const Key = "CI is a confidence interval. The median is Kaplan and Meier's: a run cut off by a limit counts only as far as it got, " +
	"and one that gave up ranks last. > marks a median beyond the longest run, and ∞ one among runs that gave up. " +
	"The mean takes each run at what it spent, so ≥ marks a lower bound. " +
	"Expected is the expected run time: all that was spent, over the number of answers."

const absent = "–"

var english = message.NewPrinter(language.English)

// Number writes a value to about three figures, and a large one in full.
func Number(v float64) string {
	switch {
	case math.IsNaN(v):
		return absent
	case math.IsInf(v, 1):
		return "∞"
	case v >= 100 || v == math.Trunc(v):
		return english.Sprintf("%.0f", v)
	default:
		return strconv.FormatFloat(v, 'f', 2-int(math.Floor(math.Log10(v))), 64)
	}
}

// percent never rounds a share to none or all.
func percent(share float64) string {
	if share > 0 && share < 1 {
		share = min(max(share, 0.001), 0.999)
	}
	return strings.TrimSuffix(fmt.Sprintf("%.1f", 100*share), ".0") + "%"
}

func interval(e experiment.Estimate, format func(float64) string) string {
	if math.IsNaN(e.Low) || math.IsInf(e.Low, 1) {
		return absent
	}
	return strings.TrimSuffix(format(e.Low), "%") + "–" + format(e.High)
}

// unit names what a table counts, and gives a way to write it. Brief times are
// in milliseconds, to spare the reader a row of zeros.
func unit(g experiment.Group, m experiment.Measure) (name string, format func(float64) string) {
	slow := func(s experiment.Summary) bool { return s.Effort(m).Mean.Value >= 1 }
	if m == experiment.Seconds && !slices.ContainsFunc(g.Summaries, slow) {
		return "Milliseconds", func(seconds float64) string { return Number(1000 * seconds) }
	}
	return MeasureName(m), Number
}

// SummaryTable has a row for each strategy of a group, with its effort in one
// measure, whose unit stands in the corner.
func SummaryTable(g experiment.Group, m experiment.Measure) Table {
	name, format := unit(g, m)
	t := Table{Names: 1, Header: []string{
		name, "Runs", "No answer", "Success", "95% CI", "Median", "95% CI", "Mean", "95% CI", "Deviation", "Expected",
	}}
	for _, s := range g.Summaries {
		if s.Spends(m) {
			s = s.Recorded(m)
		}
		success, unanswered := s.Success(), s.Count(solver.Unknown)
		row := []string{s.Label, Number(float64(len(s.Rows))), Number(float64(unanswered)), percent(success.Value), interval(success, percent)}
		if e := s.Effort(m); s.Spends(m) {
			value, bounds := median(s, m, format)
			mean, expected := bounded(format(e.Mean.Value), s), format(e.Expected)
			if m == experiment.BestCost {
				mean, expected = format(e.Mean.Value), absent
			}
			row = append(row, value, bounds, mean, interval(e.Mean, format), format(e.Deviation), expected)
		}
		for len(row) < len(t.Header) {
			row = append(row, absent)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// median writes a median and its interval. Of one past the longest run, only that is known.
func median(s experiment.Summary, m experiment.Measure, format func(float64) string) (value, bounds string) {
	e := s.Effort(m).Median
	if math.IsInf(e.Value, 1) {
		if horizon := s.Distribution(m).Horizon; !math.IsInf(horizon, 1) {
			return "> " + format(horizon), interval(e, format)
		}
	}
	return format(e.Value), interval(e, format)
}

// bounded marks a mean that runs without an answer make too low.
func bounded(mean string, s experiment.Summary) string {
	if s.Count(solver.Unknown) > 0 {
		return "≥ " + mean
	}
	return mean
}

// PaperTable sets each published figure beside ours. It is empty without a paper.
func (r Report) PaperTable() Table {
	t := Table{Names: 3, Header: []string{"Instance", "Strategy", "Figure", "Published", "Ours", "Runs"}}
	if r.Manifest.Paper == nil {
		return t
	}
	groups := map[string]experiment.Group{}
	for _, g := range r.Groups {
		groups[g.Name] = g
	}
	for _, f := range r.Manifest.Paper.Figures {
		for _, s := range groups[f.Instance].Summaries {
			if s.Strategy == f.Strategy {
				theirs, ours := beside(f, s)
				t.Rows = append(t.Rows, []string{f.Instance, s.Label, string(f.Quantity), theirs, ours, Number(float64(len(s.Rows)))})
			}
		}
	}
	return t
}

func beside(f published.Figure, s experiment.Summary) (theirs, ours string) {
	switch f.Quantity {
	case published.Success:
		return percent(f.Value), percent(s.Success().Value)
	case published.MovesWhenSolved:
		ours = Number(s.Effort(experiment.Moves).MeanAnswered)
	case published.Seconds:
		ours = bounded(Number(s.Effort(experiment.Seconds).Mean.Value), s)
	case published.SecondsDeviation:
		ours = Number(s.Effort(experiment.Seconds).Deviation)
	case published.Moves:
		ours = bounded(Number(s.Effort(experiment.Moves).Mean.Value), s)
	default:
		ours = bounded(Number(s.Effort(experiment.Nodes).Mean.Value), s)
	}
	return english.Sprint(number.Decimal(f.Value)), ours
}
