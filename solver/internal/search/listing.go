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
type workerGoal struct{ set *solutionSet }

func (g workerGoal) Reached() bool { return g.set.Reached() || g.set.listing.Load() }

// Best implements gi.Optimiser.
func (g workerGoal) Best() (value int, found bool) { return g.set.Best() }

func (g workerGoal) Accept(values []int) bool {
	g.set.mutex.Lock()
	defer g.set.mutex.Unlock()
	return !g.set.listing.Load() && g.set.accept(values)
}

func (g workerGoal) Exhaust() {
	g.set.mutex.Lock()
	defer g.set.mutex.Unlock()
	if !g.set.listing.Load() {
		g.set.exhaust()
	}
}
