package report

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fixpoint/solver/experiment"
	"fixpoint/widgets/render/plot"
)

// A Chart is a way to draw a group's runs. With log its main scale is logarithmic.
type Chart struct {
	Name string
	Draw func(g experiment.Group, m experiment.Measure, log bool) plot.Figure
}

// Charts lists those of a group, with the one that says most about a measure first.
func Charts(g experiment.Group, m experiment.Measure) []Chart {
	charts := []Chart{{"Distribution", distribution}, {"Convergence", convergence}, {"Box plot", boxes}}
	if !m.IsEffort() {
		charts[0], charts[1] = charts[1], charts[0]
	}
	return append(responses(g), charts...)
}

// Slug returns the chart's name as one word, for a flag or a file.
func (c Chart) Slug() string { return strings.ToLower(strings.ReplaceAll(c.Name, " ", "-")) }

func measureAxis(m experiment.Measure, log bool) plot.Axis {
	axis := plot.Axis{Label: MeasureName(m), Log: log, Kind: plot.Count}
	switch m {
	case experiment.Seconds:
		axis.Kind = plot.Real
	case experiment.ObjectiveRank:
		axis.Kind, axis.Log = plot.Real, false
	case experiment.Objective:
		axis.Kind = plot.Objective
	default:
	}
	return axis
}

// runsEach says how many runs a figure rests on.
func runsEach(counts []int) string {
	if len(counts) == 0 {
		return "no runs"
	}
	least, most := slices.Min(counts), slices.Max(counts)
	switch {
	case least < most:
		return fmt.Sprintf("%d to %d runs each", least, most)
	case most == 1:
		return "1 run each"
	default:
		return fmt.Sprintf("%d runs each", most)
	}
}

// recorded returns the strategies that a measure applies to, with the runs that record it.
func recorded(g experiment.Group, m experiment.Measure) (summaries []experiment.Summary, counts []int) {
	for _, s := range spenders(g, m) {
		s = s.Recorded(m)
		summaries, counts = append(summaries, s), append(counts, len(s.Rows))
	}
	return summaries, counts
}

// distribution shows the chance of an answer within each effort. A curve ends
// where its longest run was cut off, since nothing is known beyond.
func distribution(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	summaries, counts := recorded(g, m)
	least, most := math.Inf(1), math.Inf(-1)
	for _, s := range summaries {
		for _, row := range s.Rows {
			if v := m.Of(row); !math.IsInf(v, 0) {
				least, most = min(least, v), max(most, v)
			}
		}
	}
	title, share, note := "Run-time distribution", "Chance of "+answer(g), g.Name+"; "+runsEach(counts)
	rising := m == experiment.Objective && g.Summaries[0].Goal() == experiment.Maximise
	if !m.IsEffort() {
		if title, share = "Distribution of the "+m.Noun(), "Runs that got so low"; rising {
			share = "Runs that got so high"
		}
	} else if slices.ContainsFunc(summaries, func(s experiment.Summary) bool { return slices.ContainsFunc(s.Rows, experiment.Row.CutOff) }) {
		note += "; Kaplan–Meier, as some were cut off"
	}
	panel := plot.Panel{Y: plot.Axis{Label: share, Kind: plot.Share}}
	for _, s := range summaries {
		d := s.Distribution(m)
		x, y := slices.Concat([]float64{least}, d.Efforts), slices.Concat([]float64{0}, d.Chances)
		if rising { // the best come first, and a share holds up to its objective
			slices.Reverse(x[1:])
			slices.Reverse(y)
		}
		panel.Series = append(panel.Series, plot.Series{
			Name: s.Label, Colour: s.Index, Shape: plot.Steps, X: append(x, min(most, d.Horizon)), Y: append(y, y[len(y)-1]),
		})
	}
	return plot.Figure{Title: title, Note: note, X: measureAxis(m, log), Panels: []plot.Panel{panel}}
}

// outcome names what a measure says of a run.
func outcome(g experiment.Group, m experiment.Measure) string {
	if !m.IsEffort() {
		return MeasureName(m)
	}
	return MeasureName(m) + " to " + answer(g)
}

func boxes(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	summaries, counts := recorded(g, m)
	var panel plot.Panel
	for _, s := range summaries {
		panel.Boxes = append(panel.Boxes, box(s, m))
	}
	note := "; median, quartiles, whiskers to 1.5 box lengths"
	if m == experiment.Objective {
		note = "; median and quartiles of those with a solution"
	}
	return plot.Figure{
		Title: outcome(g, m),
		Note:  g.Name + "; " + runsEach(counts) + note,
		X:     measureAxis(m, log), Panels: []plot.Panel{panel},
	}
}

// box follows Tukey: each whisker reaches the farthest run within one and a
// half box lengths.
func box(s experiment.Summary, m experiment.Measure) plot.Box {
	runs, counted := len(s.Rows), len(s.Rows)
	if m == experiment.Objective {
		s.Rows = slices.DeleteFunc(slices.Clone(s.Rows), func(r experiment.Row) bool { return r.Objective == nil })
		counted = len(s.Rows)
	} else if m.IsEffort() {
		counted = s.Answers()
	}
	e := s.Effort(m)
	b := plot.Box{
		Name: s.Label, Colour: s.Index, Low: e.Q1, Q1: e.Q1, Median: e.Median.Value, Q3: e.Q3, High: e.Q3,
		CensoredName: "stopped with no answer (brackets count the runs with one)",
	}
	reach := 1.5 * (e.Q3 - e.Q1) // NaN when there is no box, and then every answer is a dot
	for _, row := range s.Rows {
		switch spent := m.Of(row); {
		case !row.Answered() && m.IsEffort():
			b.Censored = append(b.Censored, spent)
		case spent >= e.Q1-reach && spent <= e.Q3+reach:
			b.Low, b.High = min(b.Low, spent), max(b.High, spent)
		default:
			b.Outliers = append(b.Outliers, spent)
		}
	}
	if counted < runs {
		b.Name += fmt.Sprintf(" (%d of %d)", counted, runs)
	}
	return b
}
