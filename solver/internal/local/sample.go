package local

import (
	"math/bits"

	"fixpoint/solver/internal/kernel"
)

// maxCost leaves room in an int64 for any change of cost, and for barred.
const maxCost = 1 << 62

// A sample gives every variable a value, and keeps its cost up to date.
type sample struct {
	*structure
	// Shared hides the structure's method, or a clone would share the whole path.
	Shared struct{}

	domains *kernel.Domains
	values  []int
	counts  []int32 // how many variables hold each slot
	states  []nodeState
	cost    int64
	broken  brokenList
	weights weights
	// clashes counts the repeats in each unit. It is nil unless a unit costs 1
	// however many it has.
	clashes []int32
	// ceiling caps each node's cost, so that their sum stays exact and within maxCost.
	ceiling uint64
	// unitsOnly is set when a move changes nothing but counts, and needs no journal.
	unitsOnly bool
	journal   journal
	// changes is room for the assignments of a neighbour.
	changes []pair
	hash    uint64
	// effort adds up the work of the changes, for the caller to collect.
	effort int
}

func newSample(net *kernel.Network, d *kernel.Domains, settings Settings) sample {
	s := sample{structure: newStructure(net, settings.CountViolated), domains: d, values: make([]int, net.Vars()), counts: make([]int32, net.Slots)}
	s.states, s.journal.waiting = make([]nodeState, len(s.nodes)), make([][]int32, s.levels)
	s.ceiling, s.effort = maxCost/uint64(max(len(s.nodes), 1)), 4*len(s.terms)
	if settings.Weighted {
		s.weights = weights{of: make([]int32, s.lackOf(net.Slots)), ceiling: int64(s.ceiling / maxWeight), spell: firstSpell}
	}
	if settings.Weighted || Analysed(net) || net.Vars() > minVarsToList && len(s.nodes) > 0 {
		s.broken.listed = make([]bool, s.lackOf(net.Slots))
	}
	if settings.CountViolated {
		s.clashes, s.ceiling = make([]int32, len(net.Units)), 1
	}
	s.unitsOnly = len(s.nodes) == 0 && s.broken.listed == nil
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

// A neighbour gives variable a a new value. In a swap, variable b takes the
// old one; otherwise b is kernel.None, or names a move in a tour or sequence.
type neighbour struct {
	a, b  int32
	value int
	// delta is the change of cost, which is weighted if the path is.
	delta int64
}

func (n neighbour) swaps() bool { return n.b >= 0 }

// appendChanges appends the assignments that lead from some values to a neighbour.
func (s *structure) appendChanges(changes []pair, values []int, n neighbour) []pair {
	switch {
	case n.relinks():
		return s.appendRelinks(changes, values, n)
	case n.swaps():
		return append(changes, pair{n.a, n.value}, pair{n.b, values[n.a]})
	}
	return append(changes, pair{n.a, n.value})
}

// inverse returns the neighbour that will lead back from another.
func (s *sample) inverse(n neighbour) neighbour {
	if n.b == insertion {
		return neighbour{a: s.permutationOf(int(n.a)).holder(s.values, n.value), b: insertion, value: n.value}
	}
	return neighbour{a: n.a, b: n.b, value: s.values[n.a]}
}

// apply moves to a neighbour. The journal then holds all that has changed.
func (s *sample) apply(n neighbour) {
	s.journal.clear()
	s.changes = s.appendChanges(s.changes[:0], s.values, n)
	if n.relinks() {
		if g := s.permutationOf(int(n.a)); s.whole(g) {
			s.touch(g.node).satisfied = true
		}
	}
	for _, c := range s.changes {
		s.assign(int(c.v), c.value)
	}
	s.settle()
}

// exchange is apply for units alone. It returns the value that leads back.
func (s *sample) exchange(a, b int32, value int) (old int) {
	old = s.values[a]
	s.set(int(a), value)
	if b != kernel.None {
		s.set(int(b), old)
	}
	s.effort += 2
	return old
}

// priced returns a neighbour with its change of cost filled in.
func (s *sample) priced(n neighbour) neighbour {
	before := s.cost
	if s.unitsOnly {
		old := s.exchange(n.a, n.b, n.value)
		n.delta = s.cost - before
		s.exchange(n.a, n.b, old)
		return n
	}
	s.weights.change = 0
	s.apply(n)
	if n.delta = s.cost - before; s.weights.of != nil {
		n.delta = s.weights.change - s.gain()
	}
	s.rollBack(before)
	s.effort += 2
	return n
}

// hashAfter returns the hash of a neighbouring sample. Hashes are relative to
// the path's first sample, which is all that comparing them needs.
func (s *sample) hashAfter(n neighbour) uint64 {
	hash := s.hash
	if n.relinks() {
		for _, c := range s.appendRelinks(nil, s.values, n) {
			hash ^= pairHash(c.v, s.values[c.v]) ^ pairHash(c.v, c.value)
		}
		return hash
	}
	old := s.values[n.a]
	hash ^= pairHash(n.a, old) ^ pairHash(n.a, n.value)
	if n.swaps() {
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
