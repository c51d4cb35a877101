package local

import (
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A violation numbers something that can be broken. First come the nodes, then
// the slots, as a value that is repeated in a unit, and then the slots again, as
// a value that is missing from a unit that needs it.
type violation = int32

// With more variables than this, a sample lists what it breaks in any model. To
// find the last few conflicts by drawing variables would take a million draws each.
const minVarsToList = 1 << 14

// A brokenList holds every violation of a sample, and some that have been
// mended, which are dropped when they are met.
type brokenList struct {
	violations []violation
	// listed is nil if no list is kept.
	listed []bool
}

func (b *brokenList) add(c violation) {
	if b.listed != nil && !b.listed[c] {
		b.listed[c], b.violations = true, append(b.violations, c)
	}
}

func (b *brokenList) drop(i int) {
	last := len(b.violations) - 1
	b.listed[b.violations[i]], b.violations[i] = false, b.violations[last]
	b.violations = b.violations[:last]
}

func (s *sample) repeatOf(slot int) violation { return violation(len(s.nodes) + slot) }
func (s *sample) lackOf(slot int) violation   { return s.repeatOf(s.net.Slots + slot) }

func (s *sample) isBroken(c violation) bool {
	switch {
	case c < s.repeatOf(0):
		return s.states[c].cost > 0
	case c < s.lackOf(0):
		return s.counts[c-s.repeatOf(0)] > 1
	}
	return s.counts[c-s.lackOf(0)] == 0
}

// slotOf returns the slot that a violation is about, and its unit.
func (s *sample) slotOf(c violation) (slot int, unit *kernel.Unit) {
	slot = int(c-s.repeatOf(0)) % s.net.Slots
	u, _ := slices.BinarySearchFunc(s.net.Units, slot, func(u kernel.Unit, slot int) int { return u.First + u.Size - 1 - slot })
	return slot, &s.net.Units[u]
}

// listSlots lists what a variable may have broken in its units by leaving a value.
func (s *sample) listSlots(v, old int) {
	for _, m := range s.net.UnitsOf(v) {
		if slot := int(m.Shift) + s.values[v]; s.counts[slot] > 1 {
			s.broken.add(s.repeatOf(slot))
		}
	}
	for _, m := range s.net.ExactUnitsOf(v) {
		if slot := int(m.Shift) + old; s.counts[slot] == 0 && s.weights.of != nil {
			s.broken.add(s.lackOf(slot))
		}
	}
}

func (s *sample) listAllSlots() {
	if s.broken.listed == nil {
		return
	}
	for u := range s.net.Units {
		unit := &s.net.Units[u]
		for slot := unit.First; slot < unit.First+unit.Size; slot++ {
			if s.counts[slot] > 1 {
				s.broken.add(s.repeatOf(slot))
			} else if s.counts[slot] == 0 && unit.Exact() && s.weights.of != nil {
				s.broken.add(s.lackOf(slot))
			}
		}
	}
	s.effort += s.net.Slots / 8
}
