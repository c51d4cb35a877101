package forcing

// The simple patterns that a trial may use once singles give nothing more. They
// are those of Sudoku Explainer, and are tried in its order. Package pattern's
// finders need a position of their own, and word each step, which is too slow here.

import (
	"math/bits"

	"fixpoint/solver/internal/bitset"
)

// findPatterns adds what the simplest kind of pattern gives, and reports whether any did.
func (t *trial) findPatterns() bool {
	before := len(t.facts)
	for _, find := range [...]func(*trial){(*trial).findLockedValues, (*trial).findHiddenPairs, (*trial).findNakedPairs, (*trial).findXWings} {
		t.work += len(t.places) / 2
		if find(t); len(t.facts) > before {
			return true
		}
	}
	return false
}

// appendPlaces appends the cells of a unit that had a value when the trial was last at rest.
func (t *trial) appendPlaces(places []int, unit, value int) []int {
	t.work += len(t.Units[unit].Cells) / 4
	for _, cell := range t.Units[unit].Cells {
		if t.root[cell].Has(value) && !t.gone(cell, value) {
			places = append(places, cell)
		}
	}
	return places
}

// citeGonePlaces appends as parents the denials that left a value its places in a unit.
func (t *trial) citeGonePlaces(unit, value int) {
	for _, cell := range t.Units[unit].Cells {
		if t.gone(cell, value) {
			t.parents = append(t.parents, t.denial(cell, value))
		}
	}
}

// appendSeenByAll appends the cells that still have a value, and see each of some cells.
func (t *trial) appendSeenByAll(seen []int, value int, cells ...int) []int {
	for w, common := range t.holdersOf(value) {
		for i := 0; common != 0 && i < len(cells); i++ {
			common &= t.Peers(cells[i])[w]
		}
		for t.work++; common != 0; common &= common - 1 {
			seen = append(seen, 64*w+bits.TrailingZeros64(common))
		}
	}
	return seen
}

func (t *trial) denyAll(cells []int, value int, f fact) {
	for _, cell := range cells {
		t.add(cell, value, false, f)
	}
}

// findLockedValues denies a value to the cells that see all its places in a unit.
func (t *trial) findLockedValues() {
	var room [2][16]int
	for slot, count := range t.places {
		if count < 2 || int(count)*2 > t.stride {
			continue
		}
		unit, value := slot/t.stride, slot%t.stride
		if seen := t.appendSeenByAll(room[0][:0], value, t.appendPlaces(room[1][:0], unit, value)...); len(seen) > 0 {
			first := len(t.parents)
			t.citeGonePlaces(unit, value)
			t.denyAll(seen, value, t.inference(lockedValue, unit, first))
		}
	}
}

// A twoPlaces is a value that has just two cells left in a unit.
type twoPlaces struct {
	unit, value int
	cells       [2]int
}

func (t *trial) appendTwoPlaces(all []twoPlaces, unit, value int) []twoPlaces {
	if t.places[t.slot(unit, value)] != 2 {
		return all
	}
	two := twoPlaces{unit: unit, value: value}
	t.appendPlaces(two.cells[:0], unit, value)
	return append(all, two)
}

func (t *trial) findHiddenPairs() {
	var room [16]twoPlaces
	for unit := range t.Units {
		all := room[:0]
		for value := range t.stride {
			all = t.appendTwoPlaces(all, unit, value)
		}
		for i, a := range all {
			for _, b := range all[:i] {
				if a.cells == b.cells {
					t.keepPair(a, b)
				}
			}
		}
	}
}

func (t *trial) keepPair(a, b twoPlaces) {
	pair, first := bitset.Of(a.value, b.value), len(t.parents)
	if t.domains.Sets[a.cells[0]].Or(t.domains.Sets[a.cells[1]]) == pair {
		return
	}
	t.citeGonePlaces(a.unit, a.value)
	t.citeGonePlaces(b.unit, b.value)
	f := t.inference(hiddenPair, a.unit, first)
	f.pair = [2]int16{int16(b.value), int16(a.value)}
	for _, cell := range a.cells {
		for value := range t.domains.Sets[cell].Without(pair).All() {
			t.add(cell, value, false, f)
		}
	}
}

func (t *trial) findNakedPairs() {
	var room [16]int
	for cell, pair := range t.domains.Sets {
		if pair.Size() != 2 {
			continue
		}
		for _, other := range t.appendSeenByAll(room[:0], pair.Min(), cell) {
			if other > cell && t.domains.Sets[other] == pair {
				t.sharePair(cell, other, pair)
			}
		}
	}
}

func (t *trial) sharePair(a, b int, pair bitset.Set) {
	var room [16]int
	for value := range pair.All() {
		if seen := t.appendSeenByAll(room[:0], value, a, b); len(seen) > 0 {
			first := len(t.parents)
			t.citeValues(a, t.root[a].Without(pair))
			t.citeValues(b, t.root[b].Without(pair))
			f := t.inference(nakedPair, 0, first)
			f.pair = [2]int16{int16(a), int16(b)}
			t.denyAll(seen, value, f)
		}
	}
}

func (t *trial) findXWings() {
	var room [16]twoPlaces
	for value := range t.stride {
		for _, lines := range [...][]int{t.Rows, t.Columns} {
			all := room[:0]
			for _, unit := range lines {
				all = t.appendTwoPlaces(all, unit, value)
			}
			for i, a := range all {
				for _, b := range all[:i] {
					t.crossLines(b, a)
				}
			}
		}
	}
}

// crossLines sees whether two lines must have a value at opposite corners.
func (t *trial) crossLines(a, b twoPlaces) {
	if !t.Sees(a.cells[0], b.cells[0]) || !t.Sees(a.cells[1], b.cells[1]) {
		return
	}
	var room [16]int
	seen := t.appendSeenByAll(room[:0], a.value, a.cells[0], b.cells[0])
	if seen = t.appendSeenByAll(seen, a.value, a.cells[1], b.cells[1]); len(seen) > 0 {
		first := len(t.parents)
		t.citeGonePlaces(a.unit, a.value)
		t.citeGonePlaces(b.unit, b.value)
		f := t.inference(xWing, 0, first)
		f.pair = [2]int16{int16(a.unit), int16(b.unit)}
		t.denyAll(seen, a.value, f)
	}
}
