package report

import (
	"math"
	"slices"
	"unicode/utf8"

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

// Widths returns the most characters in each column.
func (t Table) Widths() []int {
	widths := make([]int, len(t.Header))
	for _, row := range append([][]string{t.Header}, t.Rows...) {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	return widths
}

// Key explains the cells of a summary table.
const Key = "CI is a confidence interval. The median is Kaplan and Meier's: a run cut off by a limit counts only as far as it got, " +
	"and one that gave up ranks last. > marks a median beyond the longest run, and ∞ one among runs that gave up. " +
	"The mean takes each run at what it spent, so ≥ marks a lower bound. " +
	"Expected is the expected run time: all that was spent, over the number of answers."

// unit names what a table counts, and gives a way to write it. Brief times are
// in milliseconds, to spare the reader a row of zeros.
func unit(g experiment.Group, m experiment.Measure) (name string, format func(float64) string) {
	slow := func(s experiment.Summary) bool { return s.Effort(m).Mean.Value >= 1 }
	if m == experiment.Seconds && !slices.ContainsFunc(g.Summaries, slow) {
		return "Milliseconds", func(seconds float64) string { return Number(1000 * seconds) }
	}
	if m == experiment.Objective {
		return MeasureName(m), objectiveNumber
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
	if allOptimise(g) {
		t.Header[2], t.Header[3] = "No proof", "Proved"
	}
	for _, s := range g.Summaries {
		if s.Spends(m) {
			s = s.Recorded(m)
		}
		success, unanswered := s.Success(), len(s.Rows)-s.Answers()
		row := []string{s.Label, Number(float64(len(s.Rows))), Number(float64(unanswered)), percent(success.Value), interval(success, percent)}
		if e := s.Effort(m); s.Spends(m) {
			value, bounds := median(s, m, format)
			mean, expected := bounded(format(e.Mean.Value), s), format(e.Expected)
			if !m.IsEffort() {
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
	if s.Answers() < len(s.Rows) {
		return "≥ " + mean
	}
	return mean
}
