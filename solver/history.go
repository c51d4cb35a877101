package solver

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/search"
)

// A Sample is a point of a run's history. Its counters are totals so far, as
// in Stats.
type Sample struct {
	Work    int64   `json:"work"`
	Moves   int64   `json:"moves"`
	Seconds float64 `json:"seconds"`
	// Cost is that of the walk, or without one, the number of open variables.
	// Low and High are its extremes since the sample before.
	Cost int64 `json:"cost"`
	Low  int64 `json:"low"`
	High int64 `json:"high"`
	// Best is the lowest cost so far, in any lane or thread.
	Best int64 `json:"best"`
	// Candidates counts the values left to the open variables.
	Candidates int64 `json:"candidates"`
	// Depth is the number of splits in force.
	Depth       int     `json:"depth,omitempty"`
	Temperature float64 `json:"temperature,omitempty"`
	Restarts    int64   `json:"restarts,omitempty"`
	// WorkByKind is indexed by Kind.
	WorkByKind [gi.Kinds]int64 `json:"work_by_kind"`
	// Step counts the steps so far, on the first thread.
	Step int64 `json:"step,omitempty"`
	// BeforeWalk is set if the run's first walk came later. The cost then changed
	// its meaning, so this sample's Best says nothing of the run's.
	BeforeWalk bool `json:"before_walk,omitempty"`
	// Objective is its value in the best solution so far, and Bound is as in a
	// Result. Either is nil until there is one.
	Objective *int `json:"objective,omitempty"`
	Bound     *int `json:"bound,omitempty"`
}

func historyOf(s *search.Search) []Sample {
	return convert(s.History(), func(sample search.Sample) Sample { return Sample(sample) })
}
