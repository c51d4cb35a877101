package report

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/widgets/render/plot"
)

// A Chart is a way to draw a group's runs. With log its main scale is logarithmic.
type Chart struct {
	Name string
	Draw func(g experiment.Group, m experiment.Measure, log bool) plot.Figure
}

// Charts lists the charts.
func Charts() []Chart {
	return []Chart{{"Run-time distribution", distribution}, {"Convergence", convergence}, {"Box plot", boxes}}
}

// MeasureName returns a measure's name as a heading.
func MeasureName(m experiment.Measure) string {
	return map[experiment.Measure]string{experiment.Moves: "Moves", experiment.Nodes: "Nodes", experiment.Seconds: "Seconds"}[m]
}

func measureAxis(m experiment.Measure, log bool) plot.Axis {
	axis := plot.Axis{Label: MeasureName(m), Log: log, Kind: plot.Count}
	if m == experiment.Seconds {
		axis.Kind = plot.Real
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

func runCounts(summaries []experiment.Summary) (counts []int) {
	for _, s := range summaries {
		counts = append(counts, len(s.Rows))
	}
	return counts
}

// distribution shows the share of all runs that had an answer within each
// effort. A curve ends below 100% by the share that had none.
func distribution(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	summaries := spenders(g, m)
	least, most := math.Inf(1), 0.0
	for _, s := range summaries {
		for _, row := range s.Rows {
			least, most = min(least, m.Of(row)), max(most, m.Of(row))
		}
	}
	panel := plot.Panel{Y: plot.Axis{Label: "Runs with an answer", Kind: plot.Share}}
	for _, s := range summaries {
		curve := plot.Series{Name: s.Label, Colour: s.Index, Shape: plot.Steps, X: []float64{least}, Y: []float64{0}}
		for i, length := range s.Lengths(m) {
			if !math.IsInf(length, 1) {
				curve.X, curve.Y = append(curve.X, length), append(curve.Y, float64(i+1)/float64(len(s.Rows)))
			}
		}
		curve.X, curve.Y = append(curve.X, most), append(curve.Y, curve.Y[len(curve.Y)-1])
		panel.Series = append(panel.Series, curve)
	}
	return plot.Figure{
		Title: "Run-time distribution", Note: g.Name + "; " + runsEach(runCounts(summaries)),
		X: measureAxis(m, log), Panels: []plot.Panel{panel},
	}
}

func boxes(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	summaries := spenders(g, m)
	var panel plot.Panel
	for _, s := range summaries {
		panel.Boxes = append(panel.Boxes, box(s, m))
	}
	return plot.Figure{
		Title: MeasureName(m) + " to an answer",
		Note:  g.Name + "; " + runsEach(runCounts(summaries)) + "; median, quartiles, whiskers to 1.5 box lengths",
		X:     measureAxis(m, log), Panels: []plot.Panel{panel},
	}
}

// box follows Tukey: each whisker reaches the farthest run within one and a
// half box lengths.
func box(s experiment.Summary, m experiment.Measure) plot.Box {
	e := s.Effort(m)
	b := plot.Box{
		Name: s.Label, Colour: s.Index, Low: e.Q1, Q1: e.Q1, Median: e.Median.Value, Q3: e.Q3, High: e.Q3,
		CensoredName: "stopped with no answer (brackets count the runs with one)",
	}
	reach := 1.5 * (e.Q3 - e.Q1) // NaN when there is no box, and then every answer is a dot
	for _, row := range s.Rows {
		switch spent := m.Of(row); {
		case !row.Answered():
			b.Censored = append(b.Censored, spent)
		case spent >= e.Q1-reach && spent <= e.Q3+reach:
			b.Low, b.High = min(b.Low, spent), max(b.High, spent)
		default:
			b.Outliers = append(b.Outliers, spent)
		}
	}
	if unanswered := s.Count(solver.Unknown); unanswered > 0 {
		b.Name += fmt.Sprintf(" (%d of %d)", len(s.Rows)-unanswered, len(s.Rows))
	}
	return b
}

// convergence goes by time for nodes, which a curve does not record.
func convergence(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	if m == experiment.Nodes {
		m = experiment.Seconds
	}
	panel := plot.Panel{Y: plot.Axis{Label: "Best cost", Log: log, Kind: plot.Count}}
	var counts []int
	shortest, longest := math.Inf(1), 0.0
	for _, s := range spenders(g, m) {
		if c := s.Convergence(m); c.Runs > 0 {
			counts = append(counts, c.Runs)
			shortest, longest = min(shortest, c.X[len(c.X)-1]), max(longest, c.X[len(c.X)-1])
			panel.Series = append(panel.Series, plot.Series{
				Name: s.Label, Colour: s.Index, Shape: plot.Steps, X: c.X, Y: c.Median, Low: c.Q1, High: c.Q3,
			})
		}
	}
	note := g.Name + "; " + runsEach(counts) + "; median and quartile band"
	if counts == nil {
		note = "These runs came without their " + curvesFile + ", so their course is not known."
	}
	spread := longest > 8*shortest // on a linear axis the quickest would hug the edge
	return plot.Figure{Title: "Convergence", Note: note, X: measureAxis(m, log && spread), Panels: []plot.Panel{panel}}
}
