package experiment

import (
	"cmp"
	"math"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/experiment/internal/stats"
)

// A Goal says which way an instance's objective is better. It is empty without one.
type Goal string

// The goals.
const (
	Minimise Goal = "minimise"
	Maximise Goal = "maximise"
)

func goalOf(p solver.Problem) Goal {
	switch model, err := p.Model(); {
	case err != nil || model.Objective == nil: // the run reports the error
		return ""
	case model.Objective.Maximise:
		return Maximise
	}
	return Minimise
}

// sign turns an objective into a loss, which is better when lower, and back.
func (g Goal) sign() int64 {
	if g == Maximise {
		return -1
	}
	return 1
}

// noSolution is the loss of a run without one.
const noSolution = math.MaxInt64

// loss orders the outcomes on one instance. Without an objective, all answers are equal.
func (r Row) loss() int64 {
	switch {
	case r.Objective != nil:
		return r.Goal.sign() * int64(*r.Objective)
	case r.Answered():
		return 0
	}
	return noSolution
}

// rankOf returns the percentage of the runs on the row's instance that ended below a loss.
// No solution is the worst, even where no run has one.
func (r Row) rankOf(loss int64) float64 {
	if loss == noSolution {
		return 100
	}
	better, _ := slices.BinarySearch(r.losses, loss)
	return 100 * float64(better) / float64(max(len(r.losses), 1))
}

// rankOutcomes lets each row of one instance know the losses of them all.
func (g Group) rankOutcomes() {
	var losses []int64
	for _, s := range g.Summaries {
		for _, row := range s.Rows {
			losses = append(losses, row.loss())
		}
	}
	slices.Sort(losses)
	for _, s := range g.Summaries {
		for i := range s.Rows {
			s.Rows[i].losses = losses
		}
	}
}

// Optimises reports whether an instance of the group has an objective.
func (g Group) Optimises() bool { return slices.ContainsFunc(g.Summaries, Summary.optimises) }

func (s Summary) optimises() bool {
	return slices.ContainsFunc(s.Rows, func(r Row) bool { return r.Goal != "" })
}

// Goal returns that of the runs' instance. It is empty if they are on several, whose
// objectives cannot be set against each other.
func (s Summary) Goal() Goal {
	if len(s.Rows) == 0 || slices.ContainsFunc(s.Rows, func(r Row) bool { return r.Instance != s.Rows[0].Instance }) {
		return ""
	}
	return s.Rows[0].Goal
}

// Best returns the best objective of any run, and the tightest bound that any proved.
// Either is nil if there is none, or if the summary has no Goal.
func (s Summary) Best() (objective, bound *int) {
	goal := s.Goal()
	if goal == "" {
		return nil, nil
	}
	order := func(a, b *int) int64 { return goal.sign() * int64(cmp.Compare(*a, *b)) }
	for _, row := range s.Rows {
		if row.Objective != nil && (objective == nil || order(row.Objective, objective) < 0) {
			objective = row.Objective
		}
		if row.Bound != nil && (bound == nil || order(row.Bound, bound) > 0) {
			bound = row.Bound
		}
	}
	return objective, bound
}

// objectiveEffort turns a description of losses into one of objectives. The mean
// is of the runs that have a solution.
func (s Summary) objectiveEffort(ofLosses Effort) Effort {
	var found []float64
	for _, row := range s.Rows {
		if row.Objective != nil {
			found = append(found, float64(*row.Objective))
		}
	}
	e := ofLosses
	if s.Goal() == Maximise {
		e.Q1, e.Q3, e.Median = 0-e.Q3, 0-e.Q1, Estimate{0 - e.Median.Value, 0 - e.Median.High, 0 - e.Median.Low}
	}
	mean, deviation, margin := stats.Mean(found)
	e.Mean, e.Deviation, e.MeanAnswered, e.Expected = Estimate{mean, mean - margin, mean + margin}, deviation, mean, math.NaN()
	return e
}

// objectives turns losses back into objectives, in place. It leaves other measures alone.
func (s Summary) objectives(m Measure, values []float64) []float64 {
	if m == Objective && s.Goal() == Maximise {
		for i, v := range values {
			values[i] = 0 - v // which makes no −0
		}
	}
	return values
}
