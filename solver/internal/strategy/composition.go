package strategy

import (
	"slices"

	"fixpoint/solver/internal/gi"
)

// These say what a strategy is made of, by its options and its added functions.

func (s Strategy) reduces() bool   { return s.Get(optReduce) != "" || s.adds(gi.Reduce) }
func (s Strategy) splits() bool    { return s.Get(optSplit) != none || s.adds(gi.Split) }
func (s Strategy) backjumps() bool { return s.has(optSplit, "bt", "bj", "cbj") }
func (s Strategy) walks() bool     { return s.Get(optMoves) != "" || s.adds(gi.Move) }
func (s Strategy) guided() bool    { return s.has(optMoves, "guided") }

func (s Strategy) mayLearn() bool { return s.splits() && !s.backjumps() }
func (s Strategy) learns() bool   { return s.mayLearn() && s.Get(optLearn) == learnAlways }

// samples reports whether the strategy walks over complete assignments.
func (s Strategy) samples() bool        { return s.walks() && !s.guided() }
func (s Strategy) onlySamples() bool    { return s.samples() && !s.splits() }
func (s Strategy) narrowsSamples() bool { return s.samples() && (s.splits() || s.reduces()) }
func (s Strategy) restarts() bool {
	return s.samples() && (s.Get(optRestart) != none || s.adds(gi.Restart))
}
func (s Strategy) breeds() bool { return s.samples() && s.Get(optRestart) == byCrossover }
func (s Strategy) noisy() bool  { return s.has(optMoves, "random") && s.has(optMoves, "best", "anneal") }

// precedes reports whether one family goes before another in the order.
func (s Strategy) precedes(family, other string) bool {
	order := s.list(optOrder)
	return slices.Index(order, family) < slices.Index(order, other)
}
