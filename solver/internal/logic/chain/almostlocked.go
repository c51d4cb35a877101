package chain

// An almost locked set is some cells of a unit with one candidate value more than
// there are cells. It lacks just one of those values, so if it loses any, it has all
// the others. A cell with two candidates is the smallest.

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
)

const (
	// maxSubsets bounds the subsets tried in a unit. A unit of up to twelve blanks
	// has all of its own tried, and a larger one only the small ones.
	maxSubsets = 1 << 12
	// maxSets bounds the sets of a position, as the search goes over their pairs.
	maxSets = 10_000
)

// An almostLockedSet has the cells at some indexes of a unit.
type almostLockedSet struct {
	unit, size int
	at, values bitset.Set
}

func (s *almostLockedSet) cells(p *board.Position) []int { return p.CellsAt(s.unit, s.at) }

// places returns the indexes of the cells that have a value as a candidate.
func (s *almostLockedSet) places(p *board.Position, value int) bitset.Set {
	return s.at.And(p.Places(s.unit, value))
}

// appendPlaces appends those cells to a list.
func (s *almostLockedSet) appendPlaces(cells []int, p *board.Position, value int) []int {
	return p.AppendCellsAt(cells, s.unit, s.places(p, value))
}

// A setList gathers the almost locked sets of a position, each once.
type setList struct {
	sets []almostLockedSet
	work int
}

// addUnit adds those of a unit, of up to some size.
func (l *setList) addUnit(p *board.Position, unit, largest int) {
	var blanks bitset.Set
	for i, cell := range p.Units[unit].Cells {
		if size := p.Candidates(cell).Size(); size >= 2 && size <= largest+1 {
			blanks = blanks.Or(bitset.Only(i))
		}
	}
	l.work += len(p.Units[unit].Cells) / 2
	l.extend(p, almostLockedSet{unit: unit}, blanks, min(largest, affordableSize(blanks.Size())))
}

// affordableSize returns the size up to which some cells have at most maxSubsets subsets.
func affordableSize(cells int) (size int) {
	for subsets, total := 1, 0; size < cells; size++ {
		subsets = subsets * (cells - size) / (size + 1)
		if total += subsets; total > maxSubsets {
			break
		}
	}
	return size
}

// extend tries each way to add some further cells to a subset.
func (l *setList) extend(p *board.Position, subset almostLockedSet, further bitset.Set, largest int) {
	cells := p.Units[subset.unit].Cells
	for ; !further.Empty() && len(l.sets) < maxSets; further = further.Rest() {
		l.work += 2
		i := further.Min()
		next := almostLockedSet{subset.unit, subset.size + 1, subset.at.Or(bitset.Only(i)), subset.values.Or(p.Candidates(cells[i]))}
		values := next.values.Size()
		// A locked set adds nothing to the cells around it.
		if values <= next.size || values > largest+1 {
			continue
		}
		if values == next.size+1 && !inEarlierUnit(p, &next) {
			l.sets = append(l.sets, next)
		}
		if next.size < largest {
			l.extend(p, next, further.Rest(), largest)
		}
	}
}

func inEarlierUnit(p *board.Position, s *almostLockedSet) bool {
	cells := p.Units[s.unit].Cells
	for _, m := range p.UnitsOf(cells[s.at.Min()]) {
		if m.Unit < s.unit && p.InUnit(m.Unit, cells[s.at.Max()]) && within(p, cells, s.at, m.Unit) == s.at {
			return true
		}
	}
	return false
}
