package report

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/widgets/render/plot"
)

// A sweep is an option in which some of a group's strategies differ, and in nothing else.
type sweep struct {
	option string
	values []string
	lines  []line
}

// A line is the strategies that differ only in a sweep's option, by its value.
type line struct {
	name    string
	byValue map[string]experiment.Summary
}

// responses returns a chart for each swept option, the one with most values first.
func responses(g experiment.Group) (charts []Chart) {
	var sweeps []sweep
	for _, option := range solver.Options() {
		if s := findSweep(g, option.Name); len(s.lines) > 0 {
			sweeps = append(sweeps, s)
		}
	}
	slices.SortStableFunc(sweeps, func(a, b sweep) int { return cmp.Compare(len(b.values), len(a.values)) })
	for _, s := range sweeps {
		charts = append(charts, Chart{"Response to " + s.option, s.draw})
	}
	return charts
}

// findSweep reads the sweep off the rows, so that it is found in merged and resumed experiments too.
func findSweep(g experiment.Group, option string) sweep {
	s, setting := sweep{option: option}, func(word string) bool { return strings.HasPrefix(word, option+"=") }
	if !slices.ContainsFunc(g.Summaries, func(s experiment.Summary) bool { return strings.Contains(s.Options, option+"=") }) {
		return s
	}
	places := map[experiment.Variant]int{}
	for _, summary := range g.Summaries {
		strategy, err := summary.Rebuild()
		if err != nil || !strategy.Uses(option) {
			continue
		}
		rest := summary.Variant
		rest.Options = strings.Join(slices.DeleteFunc(strings.Split(rest.Options, ";"), setting), ";")
		if _, known := places[rest]; !known {
			places[rest] = len(s.lines)
			name := strings.Join(slices.DeleteFunc(strings.Fields(summary.Label), setting), " ")
			s.lines = append(s.lines, line{name, map[string]experiment.Summary{}})
		}
		s.lines[places[rest]].byValue[cmp.Or(strategy.Get(option), "none")] = summary
	}
	s.lines = slices.DeleteFunc(s.lines, func(l line) bool { return len(l.byValue) < 2 })
	for _, l := range s.lines {
		for value := range l.byValue {
			s.values = append(s.values, value)
		}
	}
	slices.SortFunc(s.values, func(a, b string) int {
		x, _ := strconv.ParseFloat(a, 64) // 0 for a word
		y, _ := strconv.ParseFloat(b, 64)
		return cmp.Or(cmp.Compare(x, y), cmp.Compare(a, b))
	})
	s.values = slices.Compact(s.values)
	return s
}

// draw plots the median against the option's values, evenly spaced, and under it
// the share of answers if some run had none.
func (s sweep) draw(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	medians := plot.Panel{Y: measureAxis(m, log && m != experiment.Objective), Tall: true}
	answers := plot.Panel{Y: plot.Axis{Label: "Answers", Kind: plot.Share}}
	if allOptimise(g) {
		answers.Y.Label = "Proofs"
	}
	var counts []int
	failed, gaps := false, ""
	for i, l := range s.lines {
		blank := plot.Series{Name: l.name, Colour: i, Dotted: true}
		stretch, shares := blank, blank
		for place, value := range s.values {
			summary, ran := l.byValue[value]
			if !ran || !summary.Spends(m) {
				continue
			}
			// The lines stand a little apart, so that their bars do not hide each other.
			x := float64(place) + 0.12*((float64(i)+0.5)/float64(len(s.lines))-0.5)
			success, e := summary.Success().Value, summary.Effort(m).Median
			shares.X, shares.Y = append(shares.X, x), append(shares.Y, success)
			counts, failed = append(counts, len(summary.Recorded(m).Rows)), failed || success < 1
			if math.IsInf(e.Value, 0) {
				medians.Series, stretch, gaps = append(medians.Series, stretch), blank, "; no dot where it was not reached"
				continue
			}
			stretch.X, stretch.Y = append(stretch.X, x), append(stretch.Y, e.Value)
			stretch.Low, stretch.High = append(stretch.Low, e.Low), append(stretch.High, e.High)
		}
		medians.Series, answers.Series = append(medians.Series, stretch), append(answers.Series, shares)
	}
	figure := plot.Figure{
		Title: outcome(g, m) + " against " + s.option, Note: g.Name + "; " + runsEach(counts) + "; median, with its 95% CI if bounded" + gaps,
		X: plot.Axis{Label: s.option}, Categories: s.values, Panels: []plot.Panel{medians},
	}
	if failed {
		figure.Panels = append(figure.Panels, answers)
	}
	return figure
}
