package search

// StopRemembering implements gi.Lister.
func (s *solutionSet) StopRemembering(found int64) bool {
	if s.listAfter == 0 || found < s.listAfter {
		return false
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.listing.Store(!s.Reached())
	return s.listing.Load()
}

// A workerGoal is the solution set as the threads after the first see it. They
// end when the first lists alone: what they found then might be found again.
type workerGoal struct{ *solutionSet }

func (g workerGoal) Reached() bool { return g.solutionSet.Reached() || g.listing.Load() }

// StopRemembering declines: only the first thread lists.
func (workerGoal) StopRemembering(int64) bool { return false }

func (g workerGoal) Accept(values []int) bool {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	return !g.listing.Load() && g.accept(values)
}

func (g workerGoal) Exhaust() {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if !g.listing.Load() {
		g.exhaust()
	}
}
