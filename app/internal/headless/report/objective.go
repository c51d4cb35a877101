package report

import (
	"fmt"
	"math"
	"slices"

	"golang.org/x/text/number"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// This file holds what a ranking says of instances with an objective.

const proofsOnly = "With an objective, only a proof is an answer, so effort is that of proving optimality."

func ranksObjective(m experiment.Measure) bool {
	return m == experiment.Objective || m == experiment.ObjectiveRank
}

// objectiveMeasure keeps the objectives of different instances from being pooled.
func objectiveMeasure(g experiment.Group) experiment.Measure {
	if g.Pooled {
		return experiment.ObjectiveRank
	}
	return experiment.Objective
}

// proofMeasure is the fairest effort that all of a group's strategies spend.
func proofMeasure(g experiment.Group) experiment.Measure {
	for _, m := range Measures(g) {
		if m.IsEffort() && len(spenders(g, m)) == len(g.Summaries) {
			return m
		}
	}
	return experiment.Seconds
}

// An objectiveScore has so many parts for the solutions, and then one for the proofs and one for their effort.
const solutionScores = 4

func objectiveScore(s experiment.Summary, m, proof experiment.Measure) []float64 {
	e, solved := s.Effort(m), float64(s.Count(solver.Solved))/float64(len(s.Rows))
	median, mean := e.Median.Value, e.Mean.Value
	if m == experiment.Objective && s.Goal() == experiment.Maximise {
		median, mean = -median, -mean
	}
	if math.IsNaN(mean) {
		mean = math.Inf(1)
	}
	// The ranks tell apart the objectives that are too large for a float64 to.
	return []float64{median, -solved, mean, s.Effort(experiment.ObjectiveRank).Mean.Value, -s.Success().Value, s.Effort(proof).Median.Value}
}

// levelHeadline is for a first place that was not won by better solutions. Otherwise it is empty.
func (r Ranking) levelHeadline() string {
	first, second := r.places[0], r.places[1]
	if !ranksObjective(r.Measure) || !slices.Equal(first.score[:solutionScores], second.score[:solutionScores]) || first.Count(solver.Solved) == 0 {
		return ""
	}
	var level []string
	for _, p := range r.places[1:] {
		if slices.Equal(first.score[:solutionScores], p.score[:solutionScores]) {
			level = append(level, p.Label)
		}
	}
	tie := fmt.Sprintf("No winner by %s: %s ties with %s", r.Measure.Noun(), first.Label, listed(level))
	switch {
	case first.score[solutionScores] != second.score[solutionScores]:
		return tie + ", and comes first by its share of proofs."
	case first.score[solutionScores+1] != second.score[solutionScores+1]:
		return tie + ", and comes first by its median " + proofMeasure(r.Group).Noun() + " to a proof."
	}
	return tie + "."
}

// objectiveColumns tell the solutions from the proofs.
func (r Ranking) objectiveColumns() []column {
	g, m := r.Group, objectiveMeasure(r.Group)
	columns := []column{
		{"Solved", func(s experiment.Summary) string { return fraction(s.Count(solver.Solved), s) }},
		{"Proved", func(s experiment.Summary) string { return fraction(s.Answers(), s) }},
	}
	if !allOptimise(g) {
		columns[1].name = "Answers"
	}
	columns = append(columns, r.medianColumns(m)...)
	_, format := unit(g, m)
	columns = append(columns, column{"Mean", func(s experiment.Summary) string { return format(s.Effort(m).Mean.Value) }})
	if m == experiment.Objective {
		columns = append(columns,
			column{"Best", func(s experiment.Summary) string { best, _ := s.Best(); return Whole(best) }},
			column{"Bound", func(s experiment.Summary) string { _, bound := s.Best(); return Whole(bound) }})
	}
	other := r.Measure
	if other == m {
		other = proofMeasure(g)
	}
	last := r.medianColumns(other)
	if other.IsEffort() {
		last[0].name += " to " + answer(g)
	}
	return append(columns, last...)
}

func allOptimise(g experiment.Group) bool {
	return every(g, func(s experiment.Summary) bool {
		return !slices.ContainsFunc(s.Rows, func(r experiment.Row) bool { return r.Goal == "" })
	})
}

// answer names what ends a run on a group's instances.
func answer(g experiment.Group) string {
	if allOptimise(g) {
		return "a proof"
	}
	return "an answer"
}

// Whole writes an objective or a bound to the last digit. It may be nil.
func Whole(value *int) string {
	if value == nil {
		return absent
	}
	return words.Grouped(*value)
}

// objectiveNumber keeps the digits in which two objectives may differ.
func objectiveNumber(v float64) string {
	switch {
	case math.IsNaN(v):
		return absent
	case math.IsInf(v, 0):
		return "none"
	}
	return english.Sprint(number.Decimal(v, number.MaxFractionDigits(2)))
}
