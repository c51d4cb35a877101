package experiment

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"fixpoint/solver"
	"fixpoint/solver/experiment/internal/stats"
)

// A Summary holds the runs of one variant in one group. There is at least one.
type Summary struct {
	Contender
	Rows []Row
}

// An Estimate is a value with its 95% confidence interval. What the runs are
// too few to give is NaN, and what lies beyond their limit is +Inf.
type Estimate struct{ Value, Low, High float64 }

// Count returns how many runs ended with a status.
func (s Summary) Count(status solver.Status) (count int) {
	for _, row := range s.Rows {
		if row.Status == status {
			count++
		}
	}
	return count
}

// Answers returns how many runs gave an answer.
func (s Summary) Answers() (count int) {
	for _, row := range s.Rows {
		if row.Answered() {
			count++
		}
	}
	return count
}

// Success returns the share of runs that gave an answer.
func (s Summary) Success() Estimate {
	answered := s.Answers()
	low, high := stats.Proportion(answered, len(s.Rows))
	return Estimate{float64(answered) / float64(len(s.Rows)), low, high}
}

// Recorded returns the summary of those runs whose rows record a measure, which may be none.
func (s Summary) Recorded(m Measure) Summary {
	if lacks := func(r Row) bool { return math.IsNaN(m.Of(r)) }; slices.ContainsFunc(s.Rows, lacks) {
		s.Rows = slices.DeleteFunc(slices.Clone(s.Rows), Row.runByRelease1) // the answers too, or they would weigh more
	}
	return s
}

// Lengths returns the runs' values in order, with +Inf for each effort that gave
// no answer. Objectives come the best first.
func (s Summary) Lengths(m Measure) []float64 { return s.objectives(m, s.lengths(m)) }

func (s Summary) lengths(m Measure) []float64 {
	runs := m.runs(s.Recorded(m).Rows)
	lengths := make([]float64, len(runs))
	for i, run := range runs {
		if lengths[i] = run.Spent; run.Fate != stats.Answered {
			lengths[i] = math.Inf(1)
		}
	}
	slices.Sort(lengths)
	return lengths
}

// Spends reports whether a measure applies to the runs. Splitting alone makes no
// moves, and local search alone opens no nodes.
func (s Summary) Spends(m Measure) bool {
	if m == Objective {
		return s.Goal() != ""
	}
	if m == ObjectiveRank {
		return s.optimises()
	}
	return slices.ContainsFunc(s.Recorded(m).Rows, func(r Row) bool { return m == BestCost || m.Of(r) > 0 })
}

// A Distribution is the chance of an answer within each effort, by Kaplan and
// Meier's estimate: a run that was cut off counts only as far as it got.
type Distribution struct {
	Efforts, Chances []float64
	// Horizon is the effort past which nothing is known, or else +Inf.
	Horizon float64
}

// Distribution estimates the distribution of a measure. Objectives come the best first.
func (s Summary) Distribution(m Measure) Distribution {
	estimate := stats.NewDistribution(m.runs(s.Recorded(m).Rows))
	d := Distribution{Horizon: estimate.Horizon}
	for _, step := range estimate.Steps {
		d.Efforts, d.Chances = append(d.Efforts, step.Length), append(d.Chances, step.Chance)
	}
	s.objectives(m, d.Efforts)
	return d
}

// An Effort describes what the runs spent of one measure.
type Effort struct {
	// The quartiles and the median are those of the Distribution.
	Q1, Q3 float64
	Median Estimate
	// The mean and the deviation take every run at what it spent. If some gave
	// no answer, the mean is only a lower bound on the effort of an answer.
	Mean      Estimate
	Deviation float64
	// MeanAnswered leaves out the runs without an answer, as some papers do.
	MeanAnswered float64
	// Expected is the expected run time: all that was spent over the number of
	// answers, which is the mean cost of starting afresh until there is one.
	Expected float64
}

// Effort summarises one measure. It is all NaN if no row records that.
func (s Summary) Effort(m Measure) Effort {
	runs, none := m.runs(s.Recorded(m).Rows), math.NaN()
	if len(runs) == 0 || m == Objective && !s.Spends(m) {
		return Effort{none, none, Estimate{none, none, none}, Estimate{none, none, none}, none, none, none}
	}
	var spent, answers []float64
	firstCut := math.Inf(1)
	for _, run := range runs {
		if spent = append(spent, run.Spent); run.Fate == stats.Answered {
			answers = append(answers, run.Spent)
		} else if run.Fate == stats.CutOff {
			firstCut = min(firstCut, run.Spent)
		}
	}
	d := stats.NewDistribution(runs)
	quantile := d.Quantile
	if len(answers) == 0 || slices.Max(answers) <= firstCut { // the runs' order is known
		lengths := s.lengths(m)
		quantile = func(p float64) float64 { return stats.Quantile(lengths, p) }
	}
	mean, deviation, margin := stats.Mean(spent)
	low, high := d.MedianInterval()
	e := Effort{
		Q1: quantile(0.25), Q3: quantile(0.75), Median: Estimate{quantile(0.5), low, high},
		Mean: Estimate{mean, max(mean-margin, 0), mean + margin}, Deviation: deviation,
		MeanAnswered: none, Expected: math.Inf(1),
	}
	if m == Objective {
		return s.objectiveEffort(e)
	}
	if count := float64(len(answers)); count > 0 {
		e.MeanAnswered, e.Expected = floats.Sum(answers)/count, floats.Sum(spent)/count
	}
	return e
}
