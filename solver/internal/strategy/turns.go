package strategy

import (
	"math"

	"fixpoint/solver/internal/gi"
)

const (
	// turnWork is the work in each turn, about a millisecond.
	turnWork = 100_000
	// Learning joins after this many dead ends. Most puzzles are settled sooner
	// than it could pay.
	deadEndsToLearn = 200
	// On a model, where a dead end may be dear, it also joins after one and this much work.
	workToLearn = 50 * turnWork
	// Of the two complete searches, the one that suits the task less gets this share.
	lesserShare = 1.0 / 32
	// Once this many solutions are found, the task is to list them, and plain
	// backtracking does that faster than learning.
	manySolutions = 16
)

// byShare is the schedule that keeps each lane's work in proportion to its
// share. A lane with a small share waits long for its first turn, so an easy
// problem never pays to set it up.
//
// The first lane splits, the next ones walk, and the last may learn. The two
// complete searches have a share of 1 between them.
type byShare struct {
	walkers []account
	// learners make the lanes that learn and have yet to join. Each waits until
	// the one before has ended.
	learners []func() *gi.Lane
	// evidence, unless nil, lets the complete searches' shares follow how they fare.
	evidence *evidence
}

// Next implements gi.Schedule.
func (s *byShare) Next(loop *gi.Loop) (next int, work int64) {
	if len(s.learners) > 0 && s.hard(loop.Lanes[0]) && !s.learning(loop.Lanes) {
		loop.Add(s.learners[0]())
		s.learners = s.learners[1:]
	}
	next, completeWork := s.nextComplete(loop.Lanes)
	soonest := math.Inf(1)
	if loop.Lanes[next].Busy() {
		soonest = float64(completeWork + turnWork)
	}
	for i := range s.walkers {
		lane := loop.Lanes[1+i]
		if due := s.walkers[i].due(lane, completeWork); lane.Busy() && due < soonest {
			next, soonest = 1+i, due
		}
	}
	return next, turnWork
}

// hard reports whether plain splitting has done enough for learning to join.
func (s *byShare) hard(splitter *gi.Lane) bool {
	return splitter.Failures >= deadEndsToLearn || s.evidence != nil && splitter.Failures+splitter.Solutions > 0 && splitter.Work >= workToLearn
}

// learning reports whether a lane that learns is at work.
func (s *byShare) learning(lanes []*gi.Lane) bool {
	return len(lanes) > 1+len(s.walkers) && lanes[len(lanes)-1].Busy()
}

// nextComplete returns which complete search is due, and the work of both.
func (s *byShare) nextComplete(lanes []*gi.Lane) (next int, work int64) {
	last := len(lanes) - 1
	splitter, learner := lanes[0], lanes[last]
	if !s.learning(lanes) {
		return 0, splitter.Work
	}
	share := lesserShare
	if splitter.Net.Objective == nil && splitter.Solutions+learner.Solutions >= manySolutions {
		share = 1 - lesserShare
	} else if s.evidence != nil {
		share = s.evidence.splittingShare(splitter, learner)
	}
	work = splitter.Work + learner.Work
	if splitter.Busy() && float64(splitter.Work) < share*float64(work) {
		return 0, work
	}
	return last, work
}
