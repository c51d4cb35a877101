package solver

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/search"
)

// A Milestone is a kind of step to run to.
type Milestone int

// The milestones of RunTo.
const (
	NextSplit Milestone = iota
	NextRestart
	NextSolution
	// NextBackjump is a return from a dead end that skips at least one choice.
	NextBackjump
	// NextLocalMinimum is a sample whose neighbours have all been weighed, and none
	// has a lower cost. A walk that weighs only a few of them never finds one.
	NextLocalMinimum
	// NextImprovement is a cost below the best so far, or a new solution.
	NextImprovement
	// NextDeadEnd is a failure, or a variable with no value left, before the search leaves it.
	NextDeadEnd
)

// counter returns a count that rises at each milestone of a search.
func (m Milestone) counter(s *search.Search) func(at gi.Counters) int64 {
	if m == NextImprovement {
		return improvements(s)
	}
	return func(at gi.Counters) int64 {
		return [...]int64{
			NextSplit: at.Nodes, NextRestart: at.Restarts, NextSolution: int64(s.Found()),
			NextBackjump: at.Backjumps, NextLocalMinimum: at.LocalMinima, NextDeadEnd: at.Failures,
		}[m]
	}
}

// improvements counts the falls of the best cost one by one, since it may also
// rise once: when a walk begins, and the cost changes its meaning.
func improvements(s *search.Search) func(gi.Counters) int64 {
	var falls, last int64
	return func(gi.Counters) int64 {
		best := s.Best()
		if best < last {
			falls++
		}
		last = best
		return falls + int64(s.Found())
	}
}
