package widgets

import (
	"math"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/widgets/render/plot"
)

// optimises reports whether the run has yet shown that it has an objective.
func (c runChart) optimises() bool {
	return slices.ContainsFunc(c.history, func(s solver.Sample) bool { return s.Objective != nil || s.Bound != nil })
}

// bestObjective returns the latest objective, or else the latest bound.
func (c runChart) bestObjective() (value int, solved bool) {
	for _, s := range slices.Backward(c.history) {
		if s.Objective != nil {
			return *s.Objective, true
		}
		if s.Bound != nil {
			return *s.Bound, false
		}
	}
	return 0, false
}

// objectivePanel shows the best objective and the bound closing in, with the gap between them shaded.
func (c runChart) objectivePanel() plot.Panel {
	const exact = 1e14 // well within what a float64 holds
	best, _ := c.bestObjective()
	origin, label := 0, "Objective"
	if best >= exact {
		origin, label = best, "Objective − "+words.Grouped(best)
	} else if best <= -exact {
		origin, label = best, "Objective + "+words.Grouped(-best)
	}
	plotted := func(value *int) float64 {
		if value == nil {
			return math.NaN()
		}
		return float64(*value - origin)
	}
	axis := plot.Axis{Label: label, Kind: plot.Objective, Best: plotted(&best)}
	p := c.panel(chartMeasure{"best objective", axis, objectiveColour, func(s solver.Sample) float64 { return plotted(s.Objective) }})
	bound := c.series(chartMeasure{"proved bound", axis, objectiveColour, func(s solver.Sample) float64 { return plotted(s.Bound) }}, c.history)
	bound.Dashed = true
	objective := &p.Series[0]
	for i, y := range objective.Y {
		objective.Low, objective.High = append(objective.Low, min(y, bound.Y[i])), append(objective.High, max(y, bound.Y[i]))
	}
	p.Series = slices.Insert(p.Series, 1, bound)
	for i := range p.Series {
		p.Series[i].Shape = plot.Steps
	}
	p.Y.Log, p.Tall = c.logarithmic(), true
	return p
}

// objectiveReading gives a sample's objective and bound to the last digit.
func objectiveReading(s solver.Sample) []string {
	orNone := func(value *int) string {
		if value == nil {
			return "none"
		}
		return words.Grouped(*value)
	}
	return []string{"best objective " + orNone(s.Objective), "proved bound " + orNone(s.Bound)}
}
