package experiment

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"fixpoint/solver/experiment/internal/stats"
)

// A Verdict says whether one contender needs less of a measure than another.
type Verdict struct {
	Measure Measure
	// Leader is the one that did better in these runs, by chance or not.
	Leader, Other Contender
	// Chance is how often a run of the leader is better than one of the other
	// on the same instance, a tie counting half. An answer is better than none,
	// but ties with a run that was cut off before it had spent as much.
	Chance float64
	// P is the rank test's two-sided p-value, adjusted for the number of pairs.
	P float64
	// obstacle is why no test was made.
	obstacle string
}

// Decided reports whether the leader's lead is too large to be chance.
func (v Verdict) Decided() bool { return v.P < stats.Alpha }

// Tested reports whether the runs allowed a test at all.
func (v Verdict) Tested() bool { return v.obstacle == "" }

// String gives the verdict in plain words.
func (v Verdict) String() string {
	measure := v.Measure.Noun()
	p := fmt.Sprintf("p = %.2g", v.P)
	if v.P < 0.001 {
		p = "p < 0.001"
	}
	if v.Decided() {
		return fmt.Sprintf("%s beats %s on %s: its run is the better one in %.0f%% of pairings (%s).",
			v.Leader.Label, v.Other.Label, measure, 100*v.Chance, p)
	}
	return fmt.Sprintf("The data cannot tell %s from %s on %s (%s).", v.Leader.Label, v.Other.Label, measure, cmp.Or(v.obstacle, p))
}

// Verdicts compares every two contenders that both spend the measure, by a
// rank test within each instance. The clearest verdicts come first.
func (g Group) Verdicts(m Measure) []Verdict {
	var samples []sample
	for _, s := range g.Summaries {
		if s.Spends(m) {
			samples = append(samples, newSample(s.Recorded(m), m))
		}
	}
	var verdicts []Verdict
	var pValues []float64
	for i, a := range samples {
		for _, b := range samples[i+1:] {
			v := a.against(b, m)
			verdicts, pValues = append(verdicts, v), append(pValues, v.P)
		}
	}
	for i, p := range stats.Holm(pValues) {
		verdicts[i].P = p
	}
	slices.SortStableFunc(verdicts, func(v, w Verdict) int { return cmp.Or(cmp.Compare(v.P, w.P), cmp.Compare(w.Chance, v.Chance)) })
	return verdicts
}

// A sample is a contender's run lengths by instance.
type sample struct {
	Contender
	lengths          map[string][]stats.Run
	runs, unanswered int
}

func newSample(s Summary, m Measure) sample {
	rows := map[string][]Row{}
	for _, row := range s.Rows {
		rows[row.Instance] = append(rows[row.Instance], row)
	}
	lengths := map[string][]stats.Run{}
	for instance := range rows {
		if lengths[instance] = m.runs(rows[instance]); m == Objective && rows[instance][0].losses != nil {
			lengths[instance] = ObjectiveRank.runs(rows[instance]) // the same order, but exact past 2⁵³
		}
	}
	return sample{s.Contender, lengths, len(s.Rows), len(s.Rows) - s.Answers()}
}

func (a sample) against(b sample, m Measure) Verdict {
	v := Verdict{Measure: m, Leader: a.Contender, Other: b.Contender, Chance: 0.5, P: 1}
	switch {
	case m.IsEffort() && a.unanswered == a.runs && b.unanswered == b.runs:
		v.obstacle = "no run of either gave an answer"
	case a.Timeout != b.Timeout && a.unanswered+b.unanswered > 0:
		v.obstacle = "their time limits differ, and some runs gave no answer"
	case a.Limits() != b.Limits() && a.unanswered+b.unanswered > 0:
		v.obstacle = "their budgets differ, and some runs gave no answer"
	default:
		var pairs []stats.Pair
		for _, instance := range slices.Sorted(maps.Keys(a.lengths)) {
			if len(b.lengths[instance]) > 0 {
				pairs = append(pairs, stats.Pair{A: a.lengths[instance], B: b.lengths[instance]})
			}
		}
		if v.Chance, v.P = stats.RankTest(pairs...); v.Chance < 0.5 {
			v.Leader, v.Other, v.Chance = v.Other, v.Leader, 1-v.Chance
		}
		if m.IsEffort() && v.Chance == 0.5 && (a.unanswered == a.runs || b.unanswered == b.runs) {
			v.obstacle = "the runs of one were cut off before the other had an answer"
		}
	}
	return v
}
