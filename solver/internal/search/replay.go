package search

import (
	"time"

	"fixpoint/solver/internal/gi"
)

// A State is where a search on one thread stands.
type State struct {
	Loop     *gi.Loop
	progress progress
}

// Clone returns a state that shares nothing changeable with this one.
func (state State) Clone() State { return State{state.Loop.Clone(), state.progress} }

// KeepReplayable makes the search remember every solution, so that a replay
// knows them again.
func (s *Search) KeepReplayable() { s.solutions.listAfter = 0 }

// Replayable reports whether the search can be put back in an earlier state,
// which it can until a second thread joins.
func (s *Search) Replayable() bool { return s.workers == nil }

// Elapsed returns the time that it took to reach the frontier.
func (s *Search) Elapsed() time.Duration { return s.elapsed }

// State returns the present state, with the search's own loop in it.
func (s *Search) State() State { return State{s.loop, s.solutions.progress} }

// Restore goes on from a state, and takes over its loop.
func (s *Search) Restore(state State) {
	s.markFrontier()
	s.loop = state.Loop
	s.solutions.rewind(state.progress)
}

// Rewind goes back to the start.
func (s *Search) Rewind() {
	loop := s.plan.Loop(s.solutions, 0, s.config.Threads)
	if s.trees != nil {
		loop.Observe(s.trees)
	}
	s.Restore(State{loop, s.solutions.start})
}
