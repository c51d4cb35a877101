package report

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

var allMeasures = []experiment.Measure{
	experiment.Seconds, experiment.Evaluations, experiment.Moves, experiment.Nodes, experiment.Work, experiment.BestCost,
	experiment.Objective, experiment.ObjectiveRank,
}

// ParseMeasure reads a measure's name.
func ParseMeasure(name string) (experiment.Measure, error) {
	var names []string
	for _, m := range allMeasures {
		if names = append(names, string(m)); name == string(m) || strings.ReplaceAll(name, "-", " ") == m.Noun() {
			return m, nil
		}
	}
	return "", fmt.Errorf("there is no measure %q: choose from %s", name, strings.Join(names, ", "))
}

// MeasureName returns a measure's name as a heading.
func MeasureName(m experiment.Measure) string {
	if m == experiment.Seconds {
		return "Seconds"
	}
	if m == experiment.ObjectiveRank {
		return "Objective rank (%)"
	}
	return strings.ToUpper(m.Noun()[:1]) + m.Noun()[1:]
}

var definitions = map[experiment.Measure]string{
	experiment.Seconds:       "Time depends on the machine and its load.",
	experiment.Evaluations:   "Evaluations count every neighbour weighed, whether or not it was taken.",
	experiment.Moves:         "Moves count only the neighbours taken, and leave out refused proposals: see evaluations.",
	experiment.Nodes:         "Nodes count splits, or the variables that backtracking enters.",
	experiment.Work:          "Work is the solver's own count of effort, the same on any machine.",
	experiment.BestCost:      "Best cost counts conflicts under local search and open variables under splitting, and is 0 for an answer.",
	experiment.Objective:     "The objective is that of a run's best solution, and its mean is of the runs that have one.",
	experiment.ObjectiveRank: "A run's objective rank is the percentage of all runs on its instance that ended with a better objective: 0 is best, and no solution counts 100.",
}

// Measures lists those that apply to some run of a group, the fairest first. That
// is the objective, if there is one and some run has a solution.
func Measures(g experiment.Group) []experiment.Measure {
	measures := measuresOfAnswers(g)
	if !g.Optimises() {
		return measures
	}
	if every(g, func(s experiment.Summary) bool { return s.Count(solver.Solved) == 0 }) {
		return append(measures, objectiveMeasure(g))
	}
	return slices.Insert(measures, 0, objectiveMeasure(g))
}

// measuresOfAnswers starts with the best cost if no strategy ends well in most runs, or else
// what they all have a budget of. Next comes a count, if all only walk or all only split, and last time.
func measuresOfAnswers(g experiment.Group) []experiment.Measure {
	everyRun := func(m experiment.Measure) bool {
		return every(g, func(s experiment.Summary) bool { return s.Spends(m) && len(s.Recorded(m).Rows) == len(s.Rows) })
	}
	fails := func(s experiment.Summary) bool { return s.Count(solver.Unknown) > 0 }
	succeeds := func(s experiment.Summary) bool { return 2*s.Count(solver.Unknown) < len(s.Rows) }
	measures := slices.DeleteFunc(slices.Clone(allMeasures), func(m experiment.Measure) bool {
		return ranksObjective(m) || len(spenders(g, m)) == 0 || m == experiment.BestCost && !slices.ContainsFunc(g.Summaries, fails)
	})
	switch {
	case len(measures) == 0: // a spreadsheet may have rounded every time to 0
		return []experiment.Measure{experiment.Seconds}
	case !slices.ContainsFunc(g.Summaries, succeeds) && everyRun(experiment.BestCost):
		return promote(measures, experiment.BestCost)
	case budgeted(g) != experiment.Seconds:
		return promote(measures, budgeted(g))
	case !slices.Contains(measures, experiment.Nodes) && everyRun(experiment.Evaluations):
		return promote(measures, experiment.Evaluations)
	case !slices.Contains(measures, experiment.Nodes) && everyRun(experiment.Moves):
		return promote(measures, experiment.Moves)
	case !slices.Contains(measures, experiment.Moves) && everyRun(experiment.Nodes):
		return promote(measures, experiment.Nodes)
	}
	return measures
}

// budgeted returns the count that all of a group's strategies have a budget of, or else Seconds.
func budgeted(g experiment.Group) experiment.Measure {
	switch {
	case every(g, func(s experiment.Summary) bool { return s.MaxMoves > 0 && s.Spends(experiment.Moves) }):
		return experiment.Moves
	case every(g, func(s experiment.Summary) bool { return s.MaxWork > 0 }):
		return experiment.Work
	}
	return experiment.Seconds
}

func every(g experiment.Group, holds func(experiment.Summary) bool) bool {
	return !slices.ContainsFunc(g.Summaries, func(s experiment.Summary) bool { return !holds(s) })
}

// promote moves a measure to the front, if it is there.
func promote(measures []experiment.Measure, m experiment.Measure) []experiment.Measure {
	if i := slices.Index(measures, m); i > 0 {
		return slices.Concat(measures[i:i+1], measures[:i], measures[i+1:])
	}
	return measures
}
