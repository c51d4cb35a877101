package widgets

import (
	"math"
	"slices"

	"fixpoint/solver"
)

// This file holds what a chart chooses for itself, until the user does.

// shown returns the panels to draw. It falls back on the cost for a run without
// an objective or a temperature.
func (c runChart) shown() (kind chartKind, note string) {
	heated := func(s solver.Sample) bool { return s.Temperature != 0 }
	switch {
	case c.kind.automatic && c.optimises():
		if _, solved := c.bestObjective(); !solved {
			return chartKind{objective: true, cost: true}, "No solution has been found."
		}
		return objectiveOrCost, ""
	case c.kind.objective && !c.optimises():
		return costAlone, ""
	case c.kind.automatic && c.costIsFlat() && c.changes(&candidatesLeft):
		return chartKind{measure: &candidatesLeft}, "The cost has not changed."
	case c.kind.automatic:
		return chartKind{cost: true, measure: c.firstVarying()}, ""
	case c.kind.measure == &temperature && len(c.history) > 0 && !slices.ContainsFunc(c.history, heated):
		return costAlone, "This run has no temperature."
	}
	return c.kind, ""
}

// costIsFlat is true while propagation has yet to fix a variable.
func (c runChart) costIsFlat() bool {
	return !slices.ContainsFunc(c.history, func(s solver.Sample) bool { return s.Low != c.history[0].Cost || s.High != s.Low })
}

func (c runChart) changes(m *chartMeasure) bool {
	return slices.ContainsFunc(c.history, func(s solver.Sample) bool { return m.value(s) != m.value(c.history[0]) })
}

// firstVarying returns the first measure that is worth a panel beside the cost, or nil.
func (c runChart) firstVarying() *chartMeasure {
	for _, m := range []*chartMeasure{&candidatesLeft, &splitDepth, &temperature} {
		if c.varies(m) {
			return m
		}
	}
	return nil
}

// varies reports whether a measure would be more than a flat line. A fall at the
// very start or end, as when propagation comes before a long walk, is not enough.
func (c runChart) varies(m *chartMeasure) bool {
	const margin, leastSwing = 0.1, 0.15
	if len(c.history) == 0 {
		return false
	}
	x := c.axis().value
	end, top, low, high := x(c.history[len(c.history)-1]), 0.0, math.Inf(1), 0.0
	for _, s := range c.history {
		if y := m.value(s); !math.IsNaN(y) {
			if top = max(top, y); x(s) >= margin*end && x(s) <= (1-margin)*end {
				low, high = min(low, y), max(high, y)
			}
		}
	}
	return high-low > leastSwing*top
}

// needsLog is always true of an objective, whose axis bends only for far values.
func (c runChart) needsLog() bool {
	kind, _ := c.shown()
	return kind.objective || kind.cost && c.fallsFar()
}

// fallsFar reports whether the cost falls so far that a linear axis would hide
// its endgame.
func (c runChart) fallsFar() bool {
	const leastTop, leastFall = 100, 10
	if len(c.history) == 0 {
		return false
	}
	var top int64
	for _, s := range c.history {
		top = max(top, s.High)
	}
	return top > leastTop && top >= leastFall*c.history[len(c.history)-1].Best
}

// logarithmic reports whether the first panel has a log axis.
func (c runChart) logarithmic() bool {
	if c.logY != nil {
		return *c.logY
	}
	return c.needsLog()
}

// logLabel does not promise a log axis for an objective, which is linear near its best.
func (c runChart) logLabel() string {
	if kind, _ := c.shown(); kind.objective {
		return "Log if far"
	}
	return "Log"
}

// chooseLog takes the user's choice. One that agrees with the chart's own hands
// the choice back.
func (c *runChart) chooseLog(log bool) {
	if c.logY = &log; log == c.needsLog() {
		c.logY = nil
	}
}
