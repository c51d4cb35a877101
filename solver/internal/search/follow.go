package search

import "time"

// FollowBest has a search that has done nothing yet, and will not be paused or
// replayed, tell of each change of its first thread's best cost.
func (s *Search) FollowBest(tell func(cost int64, at Stats)) {
	loop, began, told := s.loop, time.Now().Add(-s.elapsed), int64(-1)
	loop.OnBest(func() {
		best := bestOf(loop.Lanes, anyWalks(loop.Lanes)).Best()
		if best == told {
			return
		}
		told = best
		tell(best, statsOf(loop.Totals(), time.Since(began).Seconds()))
	})
}

// FollowObjective has such a search, on one thread, tell of each improving solution.
func (s *Search) FollowObjective(tell func(objective int, at Stats)) {
	objective, each, began := s.solutions.objective, s.solutions.each, time.Now().Add(-s.elapsed)
	if objective == nil {
		return
	}
	s.solutions.each = func(solution []int) {
		tell(solution[objective.Var], statsOf(s.loop.Totals(), time.Since(began).Seconds()))
		if each != nil {
			each(solution)
		}
	}
}
