package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// A Ranking orders a group's strategies by their median in one measure. Where
// that ties or is out of reach, it goes by the share of answers, then by best cost.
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
	for _, s := range spenders(g, m) {
		median, cost := s.Effort(m).Median.Value, s.Effort(experiment.BestCost)
		score := []float64{median, -s.Success().Value, cost.Median.Value, cost.Mean.Value}
		if !s.Spends(experiment.BestCost) {
			score[2], score[3] = math.Inf(1), math.Inf(1)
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
	first, basis := r.places[0], "by "+r.Measure.Noun()
	if math.IsInf(first.median, 1) {
		basis = "by answers and best cost, as no median " + r.Measure.Noun() + " to an answer was reached"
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
	return fmt.Sprintf("Medians, ranked by %s. %s", r.Measure.Noun(), definitions[r.Measure])
}

// Table has a row for each strategy, with its median in each measure. Those
// that the ranking's measure does not apply to come last, without a rank.
func (r Ranking) Table() Table {
	t := Table{Names: 2, Header: []string{"#", "Strategy", "Answers"}}
	var summaries []experiment.Summary
	add := func(rank string, s experiment.Summary) {
		summaries = append(summaries, s)
		t.Rows = append(t.Rows, []string{rank, s.Label, fmt.Sprintf("%d/%d", len(s.Rows)-s.Count(solver.Unknown), len(s.Rows))})
	}
	for _, p := range r.places {
		add(strconv.Itoa(p.rank), p.Summary)
	}
	for _, s := range r.Group.Summaries {
		if !s.Spends(r.Measure) {
			add(absent, s)
		}
	}
	for _, m := range promote(Measures(r.Group), r.Measure) {
		if m == experiment.Work && m != r.Measure {
			continue // it would only repeat the time
		}
		name, format := unit(r.Group, m)
		if t.Header = append(t.Header, name); m == r.Measure {
			t.Header = append(t.Header, "95% CI")
		}
		for i, s := range summaries {
			value, bounds := absent, absent
			if s.Spends(m) {
				value, bounds = median(s, m, format)
			}
			if t.Rows[i] = append(t.Rows[i], value); m == r.Measure {
				t.Rows[i] = append(t.Rows[i], bounds)
			}
		}
	}
	return t
}
