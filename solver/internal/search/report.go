package search

import (
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/strategy"
)

// Stats measure a search over all its threads. They convert to solver.Stats.
type Stats struct {
	Work, Moves, Nodes, Restarts int64
	Seconds                      float64
	Evaluations, Failures        int64
}

// Stats measures the search up to where it stands, which in a replay is behind
// the frontier.
func (s *Search) Stats() Stats {
	total := s.loop.Totals()
	for _, worker := range s.workers {
		total.Add(worker.Totals())
	}
	seconds := s.elapsed.Seconds()
	if !s.AtFrontier() {
		seconds = s.recorder.secondsAt(total.Work)
	}
	return statsOf(total, seconds)
}

func statsOf(total gi.Counters, seconds float64) Stats {
	return Stats{
		Work: total.Work, Moves: total.Moves, Nodes: total.Nodes, Restarts: total.Restarts, Seconds: seconds, Evaluations: total.Evaluations,
		Failures: total.Failures,
	}
}

// History covers the whole run so far. It is nil unless the Config asks for it.
func (s *Search) History() []Sample {
	if s.recorder == nil {
		return nil
	}
	s.markFrontier()
	return s.recorder.history()
}

func (s *Search) markFrontier() {
	if s.recorder != nil && s.AtFrontier() {
		s.recorder.markLatest(s.loop, s.elapsed, s.Shown(false).Cost(), s.Best())
	}
}

// Plan returns the plan that is being followed.
func (s *Search) Plan() *strategy.Plan { return s.plan }

// Loop returns the loop of the first thread.
func (s *Search) Loop() *gi.Loop { return s.loop }

// Ending says why the search ended, or that it is Running.
func (s *Search) Ending() Ending { return s.ending }

// Found counts the solutions up to where the search stands.
func (s *Search) Found() int { return s.solutions.found }

// Solutions returns those that were kept, and whether it is proved that no more
// can be found. The error is for one that failed the problem's own check.
func (s *Search) Solutions() (solutions [][]int, exhausted bool, err error) {
	return slices.Clip(s.solutions.solutions), s.solutions.proved, s.solutions.err
}

// Gap returns, where the search stands, the objective's value in the best solution
// and a value that it is proved no solution beats. Either is nil if there is none.
func (s *Search) Gap() (objective, bound *int) { return s.solutions.gap() }

// Incumbent returns that best solution, which must not be changed, or nil.
func (s *Search) Incumbent() []int { return s.solutions.BestValues() }

// Best returns the lowest cost that any lane has had.
func (s *Search) Best() int64 { return s.bestLane().Best() }

// Nearest returns the values that had the best cost.
func (s *Search) Nearest() []int { return s.bestLane().Kept() }

func (s *Search) bestLane() *gi.Lane {
	lanes := s.lanes()
	return bestOf(lanes, anyWalks(lanes))
}

// bestOf returns the lane of lowest cost, or nil. Once the search is walking, it
// passes over those that still count open variables while they await their walk.
func bestOf(lanes []*gi.Lane, walking bool) (best *gi.Lane) {
	for _, lane := range lanes {
		if (!walking || !lane.AwaitsWalk()) && (best == nil || lane.Best() < best.Best()) {
			best = lane
		}
	}
	return best
}

func anyWalks(lanes []*gi.Lane) bool {
	return slices.ContainsFunc(lanes, func(lane *gi.Lane) bool { return lane.Walk != nil })
}

// Shown returns the lane to look at: the one that has just stepped, or when
// steps go by too fast to follow, the one that does most of the work. At the
// end, a lane that stands on a solution comes first.
func (s *Search) Shown(stepping bool) *gi.Lane {
	if s.AtEnd() && s.Found() > 0 {
		for _, lane := range s.lanes() {
			if lane.Solved {
				return lane
			}
		}
	}
	if stepping {
		return s.loop.Latest()
	}
	return s.loop.Leader()
}

// lanes lists those of every thread.
func (s *Search) lanes() []*gi.Lane {
	lanes := slices.Clip(s.loop.Lanes)
	for _, worker := range s.workers {
		lanes = append(lanes, worker.Lanes...)
	}
	return lanes
}
