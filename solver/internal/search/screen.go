package search

import "time"

// runScreen goes on with the plan's screen until a slice from began is over, and
// reports whether the screen is done with.
//
// Its work is left out of the counts, so that they are the strategy's own. It
// gets as much as MaxWork allows the strategy, and is then dropped.
func (s *Search) runScreen(began time.Time) (done bool) {
	before, limit := s.elapsed, s.config.MaxWork
	for s.screen != nil {
		budget := s.quantum
		if limit > 0 {
			budget = min(budget, limit-s.screen.Lane.Work)
		}
		if budget <= 0 || !s.screen.Run(budget) {
			s.closeScreen()
		}
		spent := time.Since(began)
		s.elapsed = before + spent
		if s.screen != nil && s.timedOut() {
			s.end(TimeLimit)
		}
		if spent >= Slice {
			break
		}
	}
	return s.screen == nil
}

// closeScreen puts a screen that refuted the givens in the strategy's place. It
// starts again, so that its steps can be followed.
func (s *Search) closeScreen() {
	if s.screen.Refuted() {
		s.follow(s.screen.Plan)
	}
	s.screen = nil
}
