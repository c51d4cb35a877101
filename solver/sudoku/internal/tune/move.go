package tune

import (
	"slices"

	"fixpoint/solver/sudoku/internal/oracle"
)

// move returns other givens with one solution, or nil. It adds or takes away up to
// a stride of orbits, which is more than one only on a large grid.
func (s *search) move(now trial, stride int) []int {
	givens := now.givens
	switch draw, surplus := s.Random.IntN(6), s.surplus(now); {
	case now.met() && surplus < 0 && draw > 1:
		return s.with(givens, slices.Concat(s.shuffled(givens, false)...), min(stride, -surplus))
	case now.met():
		stride = max(1, min(stride, surplus))
	case len(now.remedies) > 0 && draw < 3:
		// By itself, a remedy often makes the pattern needless.
		if givens = s.with(givens, now.remedies, 1); draw == 0 {
			return givens
		}
	case !now.solved() && !now.guided && (draw < 3 || stride > 1):
		return s.with(givens, now.open, stride)
	}
	kept := s.shuffled(now.givens, true)
	return s.repaired(oracle.Without(givens, slices.Concat(kept[:min(stride, len(kept))]...)...), now)
}

// repaired shuts out other solutions with a few givens that a trial did not have.
// It returns nil if those are not enough.
func (s *search) repaired(givens []int, before trial) []int {
	for repairs := 0; ; repairs++ {
		unique, differing := s.unique(givens)
		if unique {
			return givens
		}
		differing = slices.DeleteFunc(differing, func(cell int) bool { return before.givens[cell] != 0 })
		if repairs == mostRepairs || len(differing) == 0 {
			return nil
		}
		givens = s.with(givens, differing, 1)
	}
}

// with adds to some givens the orbits of so many cells, drawn from a list.
func (s *search) with(givens, cells []int, orbits int) []int {
	givens = slices.Clone(givens)
	for range min(orbits, len(cells)) {
		for _, cell := range s.orbitOf[cells[s.Random.IntN(len(cells))]] {
			givens[cell] = s.Solution[cell]
		}
	}
	return givens
}

// shuffled lists the orbits that are given, or else those that are blank.
func (s *search) shuffled(givens []int, given bool) [][]int {
	orbits := slices.DeleteFunc(slices.Clone(s.Orbits), func(orbit []int) bool { return (givens[orbit[0]] != 0) != given })
	s.Random.Shuffle(len(orbits), func(i, j int) { orbits[i], orbits[j] = orbits[j], orbits[i] })
	return orbits
}
