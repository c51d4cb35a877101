package csp

import (
	"fmt"
	"slices"
)

// Regular holds when a deterministic automaton accepts the values of Vars.
type Regular struct {
	Name string
	Vars []int
	// Next[state][value−First] is the state that follows, or −1 to reject. States
	// are numbered from 0. A value outside a row is rejected too.
	Next         [][]int
	First, Start int
	Accepting    []int
}

const rejected = -1

// maxRepairSteps is the most transitions that Cost visits for an exact distance.
const maxRepairSteps = 1 << 13

func (c Regular) String() string { return c.Name }

// Scope implements Constraint.
func (c Regular) Scope() []int { return c.Vars }

func (c Regular) step(state, value int) int {
	if row, i := c.Next[state], value-c.First; 0 <= i && i < len(row) {
		return row[i]
	}
	return rejected
}

// Cost is the fewest values that must change. For a large automaton it is the
// number of values that are skipped as rejected, plus 1 for a bad last state.
func (c Regular) Cost(values []int) int64 {
	state, faults := c.Start, 0
	for _, v := range c.Vars {
		if next := c.step(state, values[v]); next == rejected {
			faults++
		} else {
			state = next
		}
	}
	if !slices.Contains(c.Accepting, state) {
		faults++
	}
	if faults == 0 || len(c.Vars)*len(c.Next)*len(c.Next[0]) > maxRepairSteps {
		return int64(faults)
	}
	return int64(c.hammingDistance(values))
}

// hammingDistance finds a shortest path through the states, on which a transition
// costs 1 unless it reads its variable's value.
func (c Regular) hammingDistance(values []int) int {
	never := len(c.Vars) + 1
	buffer := zeroed(make([]int, 0, 2*stackItems), 2*len(c.Next))
	now, then := buffer[:len(c.Next)], buffer[len(c.Next):]
	fill(now, never)
	now[c.Start] = 0
	for _, v := range c.Vars {
		fill(then, never)
		for state, distance := range now {
			if distance == never {
				continue
			}
			for _, next := range c.Next[state] {
				if next != rejected {
					then[next] = min(then[next], distance+1)
				}
			}
			if next := c.step(state, values[v]); next != rejected {
				then[next] = min(then[next], distance)
			}
		}
		now, then = then, now
	}
	least := never
	for _, state := range c.Accepting {
		least = min(least, now[state])
	}
	return least
}

// Validate implements Validating.
func (c Regular) Validate([]Interval) error {
	states := Interval{0, len(c.Next) - 1}
	if !states.contains(c.Start) {
		return fmt.Errorf("it has %d states, and starts in state %d", len(c.Next), c.Start)
	}
	for _, state := range c.Accepting {
		if !states.contains(state) {
			return fmt.Errorf("it has %d states, and accepts state %d", len(c.Next), state)
		}
	}
	for state, row := range c.Next {
		for _, next := range row {
			if next != rejected && !states.contains(next) {
				return fmt.Errorf("it has %d states, and state %d leads to state %d", len(c.Next), state, next)
			}
		}
	}
	return validateValues("first value", c.First)
}

// Propagators implements Propagating.
func (c Regular) Propagators(b Builder) []Propagator {
	g, accepts := c.unroll(b)
	if !accepts {
		return contradict(c)
	}
	var propagators []Propagator
	for i := range g.layers {
		propagators = append(propagators, g.layers[i].confine(b)...)
	}
	if g.suitsClauses() && encodes(b, 8*g.arcs) {
		return append(propagators, g.encode(b)...)
	}
	return append(propagators, g)
}

// unroll makes a layer of states for each variable, and keeps only the transitions
// on some accepted path through the declared values. It reports whether there is one.
func (c Regular) unroll(declared View) (_ *layeredGraph, accepts bool) {
	// First an arc's ends are states, and its label is a place in their row.
	layers, states := make([][]arc, len(c.Vars)), []int{c.Start}
	seen := make([]int, len(c.Next))
	for i, v := range c.Vars {
		var following []int
		for _, state := range states {
			for place, next := range c.Next[state] {
				if next == rejected || !declared.Has(v, c.First+place) {
					continue
				}
				if layers[i] = append(layers[i], arc{int32(state), int32(next), int32(place)}); seen[next] != i+1 {
					seen[next], following = i+1, append(following, next)
				}
			}
		}
		states = following
	}
	// All accepting states become node 0, and the others are numbered backwards.
	g, nodes := &layeredGraph{layers: make([]layer, len(c.Vars)), nodes: 1}, map[int32]int32{}
	for _, state := range c.Accepting {
		nodes[int32(state)] = 0
	}
	for i := len(c.Vars) - 1; i >= 0; i-- {
		nodes = g.prepend(i, operandOf(declared, c.Vars[i]), c.First, layers[i], nodes)
	}
	_, accepts = nodes[int32(c.Start)]
	g.repeats = len(distinct(c.Vars)) < len(c.Vars)
	return g, accepts
}
