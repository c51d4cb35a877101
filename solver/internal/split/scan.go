package split

import (
	"math"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// In a model with more variables than maxScanned, a split chooses among only
// scanWindow of them. To weigh a million at each split would take hours.
const (
	maxScanned = 1 << 14
	scanWindow = 1 << 7
)

// scanWork is the work of looking at the sizes of so many domains.
func scanWork(vars int) int { return 2 + vars/8 }

// A scan finds the variables among which a split chooses.
type scan struct{ first int }

// window counts a step, and returns the sizes of some variables from first on.
// There must be an open variable, and it holds one.
func (s *scan) window(l *gi.Lane) (first int, sizes []int32) {
	sizes = l.Domains.Sizes()
	if len(sizes) <= maxScanned {
		l.Step(scanWork(len(sizes)))
		return 0, sizes
	}
	skipped := 0
	for ; sizes[s.first] == 1; skipped++ {
		s.first = (s.first + 1) % len(sizes)
	}
	l.Step(scanWork(skipped + scanWindow))
	return s.first, sizes[s.first:min(s.first+scanWindow, len(sizes))]
}

// rewind brings back into the window what a backtrack may have opened.
func (s *scan) rewind() { s.first = max(s.first-scanWindow, 0) }

// smallest returns the first open variable with the fewest values.
func (s *scan) smallest(l *gi.Lane) int {
	first, sizes := s.window(l)
	chosen, fewest := kernel.None, math.MaxInt
	for i, size := range sizes {
		if size > 1 && int(size) < fewest {
			if chosen, fewest = first+i, int(size); size == 2 {
				break
			}
		}
	}
	return chosen
}
