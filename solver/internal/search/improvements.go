package search

import "slices"

// Best implements gi.Optimiser. It takes no lock, as lanes ask at every node.
func (s *solutionSet) Best() (value int, found bool) {
	value = int(s.incumbent.Load())
	return value, value != noIncumbent
}

// improve is Accept under an objective. No solution can come twice, so none
// needs a key.
func (s *solutionSet) improve(values []int) bool {
	value := values[s.objective.Var]
	if s.found > 0 && !s.objective.Better(s.best).Holds(value) {
		return false
	}
	if replayed := s.found < s.improvements; !replayed {
		solution := slices.Clone(values)
		if !s.check(solution) {
			return false
		}
		s.improvements++
		s.keepLatest(solution)
		if s.each != nil {
			s.each(slices.Clone(solution))
		}
	}
	s.rewind(progress{found: s.found + 1, best: value})
	return true
}

// keepLatest adds a solution, and drops the worst if there are more than wanted.
func (s *solutionSet) keepLatest(solution []int) {
	if len(s.solutions) == s.wanted || len(s.solutions) > 0 && s.each != nil {
		s.solutions = s.solutions[1:]
	}
	s.solutions = append(s.solutions, solution)
}
