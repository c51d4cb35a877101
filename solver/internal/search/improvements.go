package search

import "slices"

// Best implements gi.Optimiser. It takes no lock, as lanes ask at every node.
func (s *solutionSet) Best() (value int, found bool) {
	value = int(s.incumbent.Load())
	return value, value != noIncumbent
}

// BestValues implements gi.Optimiser.
func (s *solutionSet) BestValues() []int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.best
}

// ShareBound implements gi.Optimiser.
func (s *solutionSet) ShareBound(bound int) int {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.objective.Better(bound).Holds(s.bound) {
		s.bound = bound
	}
	return s.bound
}

// improve is Accept under an objective. No solution can come twice, so none
// needs a key.
func (s *solutionSet) improve(values []int) bool {
	if best, found := s.Best(); found && !s.objective.Better(best).Holds(values[s.objective.Var]) {
		return false
	}
	solution := slices.Clone(values)
	if replayed := s.found < s.improvements; !replayed {
		if !s.check(solution) {
			return false
		}
		s.improvements++
		s.keepLatest(slices.Clone(solution))
		if s.each != nil {
			s.each(slices.Clone(solution))
		}
	}
	s.rewind(progress{found: s.found + 1, best: solution, bound: s.bound})
	return true
}

// keepLatest adds a solution, and drops the worst if there are more than wanted.
func (s *solutionSet) keepLatest(solution []int) {
	if len(s.solutions) == s.wanted || len(s.solutions) > 0 && s.each != nil {
		s.solutions = s.solutions[1:]
	}
	s.solutions = append(s.solutions, solution)
}

// gap returns the objective's value in the best solution, and a value that it is
// proved no solution beats. Either is nil if there is none.
func (s *solutionSet) gap() (objective, bound *int) {
	if s.objective == nil {
		return nil, nil
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	best, found := s.Best()
	if found {
		objective = &best
	}
	switch {
	case s.proved:
		return objective, objective
	case s.conclusive != nil: // it holds only within the domains
		return objective, nil
	case found && s.objective.Better(s.bound).Holds(best): // it holds only of better solutions
		return objective, objective
	}
	return objective, new(s.bound)
}
