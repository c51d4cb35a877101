package report

import (
	"math"

	"fixpoint/solver/experiment"
	"fixpoint/widgets/render/plot"
)

// convergence follows the objective if there is one, and otherwise the best cost. It
// goes by the budget or by time for the measures that are no axis of a curve.
func convergence(g experiment.Group, m experiment.Measure, log bool) plot.Figure {
	outcome, panel := experiment.BestCost, plot.Panel{Y: measureAxis(experiment.BestCost, log)}
	if g.Optimises() && m != experiment.BestCost {
		outcome = objectiveMeasure(g)
		panel.Y = measureAxis(outcome, log)
	}
	if !m.IsEffort() || m == experiment.Nodes {
		m = budgeted(g)
	}
	var counts []int
	for _, s := range spenders(g, m) {
		if c := s.ConvergenceOf(outcome, m); c.Runs > 0 {
			counts = append(counts, c.Runs)
			from := 0
			for from < len(c.X) && math.IsInf(c.Median[from], 0) { // most runs have no solution yet
				from++
			}
			panel.Series = append(panel.Series, plot.Series{
				Name: s.Label, Colour: s.Index, Shape: plot.Steps, X: c.X[from:], Y: c.Median[from:], Low: c.Q1[from:], High: c.Q3[from:],
			})
		}
	}
	note := g.Name + "; " + runsEach(counts) + "; median and quartiles, until a run is cut off"
	if counts == nil {
		note = "These runs came without their " + curvesFile + ", so their course is not known."
	} else if outcome == experiment.Objective {
		addBestAndBound(&panel, g)
	}
	return plot.Figure{Title: "Convergence", Note: note, X: measureAxis(m, log), Panels: []plot.Panel{panel}}
}

// addBestAndBound centres a panel on the group's best objective, and adds its tightest bound.
func addBestAndBound(panel *plot.Panel, g experiment.Group) {
	var all experiment.Summary
	for _, s := range g.Summaries {
		all.Rows = append(all.Rows, s.Rows...)
	}
	best, bound := all.Best()
	if best == nil {
		return
	}
	panel.Y.Best = float64(*best)
	first, last := math.Inf(1), 0.0
	for _, s := range panel.Series {
		if len(s.X) > 0 {
			first, last = min(first, s.X[0]), max(last, s.X[len(s.X)-1])
		}
	}
	if bound == nil || first > last {
		return
	}
	name := "tightest bound at the end"
	if *bound == *best {
		name = "proved optimum"
	}
	panel.Series = append(panel.Series, plot.Series{
		Name: name, X: []float64{first, last}, Y: []float64{float64(*bound), float64(*bound)},
		Colour: g.Summaries[len(g.Summaries)-1].Index + 1, Thin: true, Dashed: true,
	})
}
