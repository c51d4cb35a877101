// Package local is local search over complete assignments: a path of samples,
// the neighbourhoods that offer its next sample, the moves that take one, and
// the restarts that open a new path.
//
// Where the model lists a permutation, a sample keeps it true and a neighbour
// swaps two of its variables. Any other variable changes on its own.
package local

import (
	"math/bits"

	"fixpoint/solver/internal/kernel"
)

// maxCost leaves room in an int64 for any change of cost, and for barred.
const maxCost = 1 << 62

// A sample gives every variable a value, and keeps its cost up to date.
type sample struct {
	net    *kernel.Network
	values []int
	counts []int32 // how many variables hold each slot
	costs  []int64 // of each constraint that is not a unit
	cost   int64
	broken brokenList
	// clashes counts the repeats in each unit. It is nil unless a unit costs 1
	// however many it has.
	clashes []int32
	// ceiling caps each of costs, so that their sum stays exact and within maxCost.
	ceiling uint64
	hash    uint64
	// effort adds up the work of the changes, for the caller to collect.
	effort int
}

func newSample(net *kernel.Network, countViolated bool) sample {
	s := sample{
		net: net, values: make([]int, net.Vars()), counts: make([]int32, net.Slots),
		costs: make([]int64, len(net.Constraints)), ceiling: maxCost / uint64(max(len(net.General), 1)),
		broken: newBrokenList(net),
	}
	if countViolated {
		s.clashes, s.ceiling = make([]int32, len(net.Units)), 1
	}
	return s
}

// takeEffort returns the work done since it was last called.
func (s *sample) takeEffort() int {
	effort := s.effort
	s.effort = 0
	return 1 + effort
}

// enter counts a variable's value in its units.
func (s *sample) enter(v int) {
	if s.clashes != nil {
		s.tally(v, 1)
		return
	}
	for _, m := range s.net.UnitsOf(v) {
		count := &s.counts[int(m.Shift)+s.values[v]]
		s.cost += int64(min(*count, 1))
		*count++
	}
}

// set changes the value of a variable that has been entered.
func (s *sample) set(v, value int) {
	if s.clashes != nil {
		s.tally(v, -1)
		s.values[v] = value
		s.tally(v, 1)
		return
	}
	old := s.values[v]
	s.values[v] = value
	for _, m := range s.net.UnitsOf(v) {
		left, entered := &s.counts[int(m.Shift)+old], &s.counts[int(m.Shift)+value]
		*left--
		s.cost += int64(min(*entered, 1) - min(*left, 1))
		*entered++
	}
}

// tally adds a variable's value to its units, or with -1 takes it out, where
// only a unit's first repeat has a cost.
func (s *sample) tally(v int, change int32) {
	for _, m := range s.net.UnitsOf(v) {
		count, clashes := &s.counts[int(m.Shift)+s.values[v]], &s.clashes[m.Unit]
		if max(*count, *count+change) > 1 {
			s.cost += int64(min(*clashes+change, 1) - min(*clashes, 1))
			*clashes += change
		}
		*count += change
	}
}

func (s *sample) recost(constraints []int32) {
	for _, c := range constraints {
		if !s.net.Implied(c) {
			// Unsigned, so that a cost that has overflowed counts as the highest.
			cost := int64(min(uint64(s.net.Constraints[c].Cost(s.values)), s.ceiling))
			s.cost += cost - s.costs[c]
			if s.costs[c] = cost; cost > 0 {
				s.broken.add(c)
			}
			s.effort += max(2, s.net.CostWork(int(c)))
		}
	}
}

// A neighbour gives variable a a new value. In a swap, variable b takes the
// old one; otherwise b is kernel.None.
type neighbour struct {
	a, b  int32
	value int
	delta int64
}

// apply moves to a neighbour, and returns the neighbour that leads back.
func (s *sample) apply(n neighbour) neighbour {
	a, b := int(n.a), int(n.b)
	old := s.values[a]
	s.set(a, n.value)
	if b != kernel.None {
		s.set(b, old)
		s.recost(s.net.GeneralOf(b))
	}
	s.recost(s.net.GeneralOf(a))
	s.effort += 2
	n.value = old
	return n
}

// priced returns a neighbour with its change of cost filled in.
func (s *sample) priced(n neighbour) neighbour {
	before := s.cost
	back := s.apply(n)
	n.delta = s.cost - before
	s.apply(back)
	return n
}

// hashAfter returns the hash of a neighbouring sample. Hashes are relative to
// the path's first sample, which is all that comparing them needs.
func (s *sample) hashAfter(n neighbour) uint64 {
	old := s.values[n.a]
	hash := s.hash ^ pairHash(n.a, old) ^ pairHash(n.a, n.value)
	if n.b != kernel.None {
		hash ^= pairHash(n.b, n.value) ^ pairHash(n.b, old)
	}
	return hash
}

func pairHash(v int32, value int) uint64 {
	key := uint64(v+1)*0xa0761d6478bd642f + uint64(value)
	hi, lo := bits.Mul64(key*0x9e3779b97f4a7c15, key^0xd6e8feb86659fd93)
	return hi ^ lo
}

// repeats counts the variables that hold what v would hold, given a value.
func (s *sample) repeats(v, value int) (total int32) {
	for _, m := range s.net.UnitsOf(v) {
		total += s.counts[int(m.Shift)+value]
	}
	return total
}

// Conflicted reports whether a variable takes part in a broken constraint.
func (s *sample) Conflicted(v int) bool {
	for _, c := range s.net.GeneralOf(v) {
		if s.costs[c] > 0 {
			return true
		}
	}
	return int(s.repeats(v, s.values[v])) > len(s.net.UnitsOf(v))
}
