package report

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/experiment"
)

// A View is a choice of what to compare. The zero View shows every strategy by the fairest measure.
type View struct {
	By experiment.Measure
	// Hidden holds the strategies that are left out.
	Hidden map[experiment.Variant]bool
}

// Shown returns a group without its hidden strategies, unless that is all of them.
func (v View) Shown(g experiment.Group) experiment.Group {
	shown := slices.DeleteFunc(slices.Clone(g.Summaries), func(s experiment.Summary) bool { return v.Hidden[s.Variant] })
	if len(shown) > 0 && len(shown) < len(g.Summaries) {
		g.Name, g.Summaries = fmt.Sprintf("%s (%d of %d strategies)", g.Name, len(shown), len(g.Summaries)), shown
	}
	return g
}

// Measures lists those that apply to a group, with the view's own first if it does.
func (v View) Measures(g experiment.Group) []experiment.Measure {
	return promote(Measures(g), v.MeasureFor(g))
}

// MeasureFor returns By, except that over several instances the objective gives way to its rank.
func (v View) MeasureFor(g experiment.Group) experiment.Measure {
	if ranksObjective(v.By) {
		return objectiveMeasure(g)
	}
	return v.By
}

// Choose hides the strategies that no pattern picks. A pattern picks those whose
// labels have all its words, so "annealing cooling=0.9" is a row of a sweep.
func (v *View) Choose(all []experiment.Contender, patterns []string) error {
	v.Hidden = map[experiment.Variant]bool{}
	var labels []string
	for _, c := range all {
		v.Hidden[c.Variant], labels = len(patterns) > 0, append(labels, c.Label)
	}
	for _, pattern := range patterns {
		picked := false
		for _, c := range all {
			lacks := func(word string) bool { return !slices.Contains(strings.Fields(c.Label), word) }
			if !slices.ContainsFunc(strings.Fields(pattern), lacks) {
				v.Hidden[c.Variant], picked = false, true
			}
		}
		if !picked {
			return fmt.Errorf("there is no series %q: choose from %s", pattern, strings.Join(labels, "; "))
		}
	}
	return nil
}
