package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver/experiment"
)

// A Ranking orders a group's strategies by their median in one measure. Where
// that ties or is out of reach, it goes by the share of answers, then by best cost.
// Equal objectives go by their proofs, and the effort of those.
type Ranking struct {
	Group   experiment.Group
	Measure experiment.Measure

	// places has the strategies that the measure applies to, the best first.
	places   []place
	verdicts map[[2]int]experiment.Verdict // by the contenders' indices, either way round
}

type place struct {
	experiment.Summary
	rank   int
	median float64
	score  []float64 // lower is better, and the first difference decides
}

// Rank ranks a group, and tests every two of its strategies.
func Rank(g experiment.Group, m experiment.Measure) Ranking {
	r := Ranking{Group: g, Measure: m, verdicts: map[[2]int]experiment.Verdict{}}
	var proof experiment.Measure
	if ranksObjective(m) {
		proof = proofMeasure(g)
	}
	for _, s := range spenders(g, m) {
		median, cost := s.Effort(m).Median.Value, s.Effort(experiment.BestCost)
		score := []float64{median, -s.Success().Value, cost.Median.Value, cost.Mean.Value}
		if !s.Spends(experiment.BestCost) {
			score[2], score[3] = math.Inf(1), math.Inf(1)
		}
		if ranksObjective(m) {
			score = append(objectiveScore(s, m, proof), score[2:]...)
		}
		r.places = append(r.places, place{Summary: s, median: median, score: score})
	}
	slices.SortStableFunc(r.places, func(a, b place) int { return slices.Compare(a.score, b.score) })
	for i := range r.places {
		if r.places[i].rank = i + 1; i > 0 && slices.Equal(r.places[i].score, r.places[i-1].score) {
			r.places[i].rank = r.places[i-1].rank
		}
	}
	for _, v := range g.Verdicts(m) {
		r.verdicts[[2]int{v.Leader.Index, v.Other.Index}], r.verdicts[[2]int{v.Other.Index, v.Leader.Index}] = v, v
	}
	return r
}

// Headline names the winner, and says whether its lead could be chance. It is
// empty unless there are two strategies to compare.
func (r Ranking) Headline() string {
	if len(r.places) < 2 {
		return ""
	}
	if headline := r.levelHeadline(); headline != "" {
		return headline
	}
	first, basis := r.places[0], "by "+r.Measure.Noun()
	if math.IsInf(first.median, 0) && r.Measure == experiment.Objective {
		basis = "by solutions and best cost, as no median objective was reached"
	} else if math.IsInf(first.median, 1) {
		basis = "by answers and best cost, as no median " + r.Measure.Noun() + " to " + answer(r.Group) + " was reached"
	}
	var level, unbeaten []string
	for _, p := range r.places[1:] {
		if p.rank == 1 {
			level = append(level, p.Label)
		}
		if v := r.verdicts[[2]int{first.Index, p.Index}]; !v.Decided() || v.Leader.Index != first.Index {
			unbeaten = append(unbeaten, p.Label)
		}
	}
	switch {
	case r.Measure == experiment.BestCost && !r.costsAlike():
		return fmt.Sprintf("First %s: %s, but these strategies' costs may count different things.", basis, first.Label)
	case level != nil:
		return fmt.Sprintf("No winner %s: %s ties with %s.", basis, first.Label, listed(level))
	case unbeaten != nil:
		return fmt.Sprintf("First %s: %s, but the data do not show that it beats %s.", basis, first.Label, listed(unbeaten))
	case len(r.places) == 2:
		return fmt.Sprintf("Winner %s: %s, which beats %s.", basis, first.Label, r.places[1].Label)
	}
	return fmt.Sprintf("Winner %s: %s, which beats each of the %d others.", basis, first.Label, len(r.places)-1)
}

// costsAlike reports whether all the strategies count conflicts in one way, or all count open variables.
func (r Ranking) costsAlike() bool {
	kind := func(p place) string {
		strategy, err := p.Rebuild()
		if err != nil || !p.Spends(experiment.Moves) {
			return ""
		}
		if strategy.Uses("guides") {
			return strategy.Get("guides")
		}
		return strategy.Get("cost")
	}
	return !slices.ContainsFunc(r.places, func(p place) bool { return kind(p) != kind(r.places[0]) })
}

func listed(labels []string) string {
	if len(labels) > 2 {
		return fmt.Sprintf("%s and %d others", labels[0], len(labels)-1)
	}
	return strings.Join(labels, " and ")
}

// Caption says what the table holds, and what is compared.
func (r Ranking) Caption() string {
	order := r.Measure.Noun()
	if goal := r.Group.Summaries[0].Goal(); r.Measure == experiment.Objective && goal != "" {
		order += " (to " + string(goal) + ")"
	}
	if ranksObjective(r.Measure) {
		order += ", then by proofs and their effort"
	}
	caption := fmt.Sprintf("Medians, ranked by %s. %s", order, definitions[r.Measure])
	if r.Group.Optimises() {
		caption += " " + proofsOnly
	}
	return caption
}

// Table has a row for each strategy, with its median in each measure. Those
// that the ranking's measure does not apply to come last, without a rank.
func (r Ranking) Table() Table {
	t, columns := Table{Names: 2, Header: []string{"#", "Strategy"}}, r.columns()
	for _, c := range columns {
		t.Header = append(t.Header, c.name)
	}
	add := func(rank string, s experiment.Summary) {
		row := []string{rank, s.Label}
		for _, c := range columns {
			row = append(row, c.cell(s))
		}
		t.Rows = append(t.Rows, row)
	}
	for _, p := range r.places {
		add(strconv.Itoa(p.rank), p.Summary)
	}
	for _, s := range r.Group.Summaries {
		if !s.Spends(r.Measure) {
			add(absent, s)
		}
	}
	return t
}

// A column is one of a ranked table.
type column struct {
	name string
	cell func(experiment.Summary) string
}

func (r Ranking) columns() []column {
	if r.Group.Optimises() {
		return r.objectiveColumns()
	}
	columns := []column{{"Answers", func(s experiment.Summary) string { return fraction(s.Answers(), s) }}}
	for _, m := range promote(Measures(r.Group), r.Measure) {
		if m != experiment.Work || m == r.Measure { // it would only repeat the time
			columns = append(columns, r.medianColumns(m)...)
		}
	}
	return columns
}

// medianColumns gives a measure's median, and for the ranking's own its interval too.
func (r Ranking) medianColumns(m experiment.Measure) []column {
	name, format := unit(r.Group, m)
	cells := func(s experiment.Summary) (value, bounds string) {
		if !s.Spends(m) {
			return absent, absent
		}
		return median(s, m, format)
	}
	columns := []column{{name, func(s experiment.Summary) string { value, _ := cells(s); return value }}}
	if m == r.Measure {
		columns = append(columns, column{"95% CI", func(s experiment.Summary) string { _, bounds := cells(s); return bounds }})
	}
	return columns
}

func fraction(count int, s experiment.Summary) string {
	return fmt.Sprintf("%d/%d", count, len(s.Rows))
}
