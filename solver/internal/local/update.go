package local

import (
	"math"
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A move changes the sums of the nodes that watch its variables. Those that
// derive a variable then do so, level by level, and pass on only a real change.
// Last, each node that was touched has its cost taken once.
//
// A derived variable never leaves its domain. Where its function does, it takes
// the nearest value, and its definition is broken by the distance. So the cost is
// always that of a plain recount, and a bound on an objective has a gradient.

// A nodeState is what a sample knows of a node.
type nodeState struct {
	sum, cost int64
	touched   bool
	// satisfied is set on a touched node that is known to hold.
	satisfied bool
}

// A journal holds what the latest move overwrote.
type journal struct {
	values []pair
	nodes  []savedNode
	// waiting holds, by level, the touched nodes that have yet to derive.
	waiting [][]int32
	pending int
}

type savedNode struct {
	node      int32
	sum, cost int64
}

// unknownTies stays negative whatever a move adds to it.
const unknownTies = math.MinInt64 / 2

func (j *journal) clear() { j.values, j.nodes = j.values[:0], j.nodes[:0] }

func (s *sample) touch(i int32) *nodeState {
	state := &s.states[i]
	if !state.touched {
		state.touched = true
		j := &s.journal
		j.nodes = append(j.nodes, savedNode{i, state.sum, state.cost})
		if level := s.nodes[i].level; level > 0 {
			j.waiting[level-1] = append(j.waiting[level-1], i)
			j.pending++
		}
	}
	return state
}

// assign changes a variable, and the sums that it is in.
func (s *sample) assign(v, value int) {
	old := s.values[v]
	if old == value {
		return
	}
	s.journal.values = append(s.journal.values, pair{int32(v), old})
	if s.weights.of != nil {
		s.weighSlots(v, old, value)
	}
	s.set(v, value)
	watches := s.watchesOf(v)
	s.effort += 2 + len(watches)/4 + len(s.net.UnitsOf(v))
	for _, w := range watches {
		switch w.kind {
		case scaled:
			s.touch(w.node).sum += w.number * int64(value-old)
		case entry:
			if t, _ := s.picked(&s.nodes[w.node]); t.number == w.number {
				s.touch(w.node)
			}
		case candidate:
			n := &s.nodes[w.node]
			state, result := s.touch(w.node), s.values[n.result]
			if state.sum += int64(oneIf(value == result) - oneIf(old == result)); n.beyond(value, result) {
				state.sum = unknownTies
			}
		case extreme:
			s.touch(w.node).sum = unknownTies
		default:
			if change := oneIf(w.kind.holds(value, w.number)) - oneIf(w.kind.holds(old, w.number)); change != 0 {
				s.touch(w.node).sum += int64(change)
			}
		}
	}
}

// settle follows the assignments of a move with all that depends on them.
func (s *sample) settle() {
	j := &s.journal
	for level := 0; j.pending > 0; level++ {
		for _, i := range j.waiting[level] {
			v := int(s.nodes[i].out)
			wanted, exact := s.function(i)
			value := s.nearest(v, wanted)
			s.assign(v, value)
			s.states[i].satisfied = exact && value == wanted
		}
		s.effort += len(j.waiting[level]) + level&1
		j.pending -= len(j.waiting[level])
		j.waiting[level] = j.waiting[level][:0]
	}
	for _, saved := range j.nodes {
		state, cost := &s.states[saved.node], int64(0)
		if !state.satisfied {
			// Unsigned, so that a cost that has overflowed counts as the highest.
			cost = int64(min(uint64(s.nodeCost(saved.node)), s.ceiling))
		}
		if cost != state.cost {
			s.cost += cost - state.cost
			s.weights.charge(int(saved.node), state.cost, cost)
		}
		state.cost, state.touched, state.satisfied = cost, false, false
	}
	s.effort += len(j.nodes)
}

// nearest returns the value of a variable's domain that is nearest to a number.
func (s *sample) nearest(v, wanted int) int {
	d := s.domains
	if d.Has(v, wanted) {
		return wanted
	}
	if lo, hi := d.Min(v), d.Max(v); wanted < lo || wanted > hi {
		return min(max(wanted, lo), hi)
	}
	below, above := d.Previous(v, wanted), d.Next(v, wanted)
	if wanted-below <= above-wanted {
		return below
	}
	return above
}

// rollBack undoes the latest move, which began at a cost.
func (s *sample) rollBack(cost int64) {
	j := &s.journal
	for i := len(j.values) - 1; i >= 0; i-- {
		s.set(int(j.values[i].v), j.values[i].value)
	}
	for _, saved := range j.nodes {
		state := &s.states[saved.node]
		state.sum, state.cost = saved.sum, saved.cost
	}
	s.cost = cost
}

// commit does for the latest move what is not worth doing for one that is only priced.
func (s *sample) commit() {
	for _, saved := range s.journal.nodes {
		n, state := &s.nodes[saved.node], &s.states[saved.node]
		if state.cost > 0 {
			s.broken.add(saved.node)
		} else if (n.kind == maximum || n.kind == minimum) && state.sum <= 0 {
			state.sum = s.ties(n)
		}
	}
	if s.broken.listed != nil {
		for _, old := range s.journal.values {
			s.listSlots(int(old.v), old.value)
		}
	}
}

func (s *sample) ties(n *node) (ties int64) {
	for _, t := range s.termsOf(n) {
		ties += int64(oneIf(t.kind == candidate && s.values[t.v] == s.values[n.result]))
	}
	return ties
}

// countNodes works out every node afresh, once all variables are entered.
func (s *sample) countNodes() {
	for i := range s.nodes {
		n := &s.nodes[i]
		sum := n.constant
		for _, t := range s.termsOf(n) {
			switch value := s.values[t.v]; {
			case t.kind == scaled:
				sum += t.number * int64(value)
			case t.kind == extreme:
				sum = unknownTies
			case t.kind.compares():
				sum += int64(oneIf(t.kind.holds(value, t.number)))
			}
		}
		s.states[i] = nodeState{sum: sum}
	}
	s.effort += len(s.terms) / 4
	s.journal.clear()
	s.journal.nodes = slices.Grow(s.journal.nodes, len(s.nodes))
	for i := range s.nodes {
		s.touch(int32(i))
	}
	s.settle()
	s.commit()
	s.listAllSlots()
}

// rederive fits the derived variables to domains that have changed, and reports
// whether any has a new value.
func (s *sample) rederive() bool {
	s.journal.clear()
	for _, i := range s.definers {
		if i != kernel.None {
			s.touch(i)
		}
	}
	s.settle()
	s.commit()
	return len(s.journal.values) > 0
}
