package widgets

import (
	"fmt"
	"math"
	"sort"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"fixpoint/internal/words"
	"fixpoint/solver"
)

// nearest returns the index of the sample closest to x along the axis. There
// must be one. Of several at the same x, as between two moves, it takes the last.
func (c runChart) nearest(x float64) int {
	value := c.axis().value
	after := sort.Search(len(c.history), func(i int) bool { return value(c.history[i]) > x })
	if after == 0 || after < len(c.history) && value(c.history[after])-x < x-value(c.history[after-1]) {
		return after
	}
	return after - 1
}

// positionOf returns the place on the axis of a moment given as work, and
// false when that is the run's end, which needs no mark.
func (c runChart) positionOf(work int64) (float64, bool) {
	after := sort.Search(len(c.history), func(i int) bool { return c.history[i].Work > work })
	if work < 0 || after == len(c.history) {
		return 0, false
	}
	var from solver.Sample
	if after > 0 {
		from = c.history[after-1]
	}
	to, value := c.history[after], c.axis().value
	return value(from) + (value(to)-value(from))*float64(work-from.Work)/float64(to.Work-from.Work), true
}

// reading lists the values that the chart shows for a sample.
func (c runChart) reading(s solver.Sample) []string {
	axis := c.axis()
	lines := []string{axis.name + " " + readable(axis.value(s))}
	if axis.name == byTime.name {
		lines[0] += " s"
	}
	if s.Step > 0 && axis.name != bySteps.name {
		lines[0] += " · step " + words.Grouped(s.Step)
	}
	kind, _ := c.shown()
	if kind.objective {
		lines = append(lines, objectiveReading(s)...)
	}
	var measures []chartMeasure
	if kind.cost {
		measures = append(measures, currentCost, bestCost)
	}
	if kind.measure != nil {
		measures = append(measures, *kind.measure)
	}
	for _, m := range measures {
		lines = append(lines, m.name+" "+readable(m.value(s)))
	}
	if kind.shares {
		for _, k := range c.workedKinds() {
			lines = append(lines, fmt.Sprintf("%s %.1f%%", solver.Kind(k), 100*workShare(s, k)))
		}
	}
	if s.Restarts > 0 {
		lines = append(lines, "restarts "+readable(float64(s.Restarts)))
	}
	return lines
}

func readable(v float64) string {
	if math.IsNaN(v) {
		return "none"
	}
	if v == math.Trunc(v) || v >= 1000 {
		return message.NewPrinter(language.English).Sprintf("%.0f", v)
	}
	return fmt.Sprintf("%.3g", v)
}
