package csp

import (
	"encoding/binary"
	"slices"
)

// A layeredGraph has a layer of arcs for each variable, labelled with its values.
// The solutions are the paths from the source, its last node, to the sink, node 0.
// A value stays while one of its arcs is on such a path, which is domain
// consistency unless a variable is repeated.
//
// Each run sweeps all the arcs twice, and keeps nothing.
type layeredGraph struct {
	layers      []layer
	nodes, arcs int
	repeats     bool
}

type layer struct {
	operand
	values []int // ascending
	arcs   []arc // those out of one node lie together
}

// An arc's label is the place of its value in its layer.
type arc struct{ from, to, label int32 }

// prepend sets a layer, given the nodes of the states that follow it, and returns
// those of its own states. States with the same arcs share a node.
func (g *layeredGraph) prepend(i int, o operand, first int, transitions []arc, following map[int32]int32) map[int32]int32 {
	y, nodes, byArcs := layer{operand: o}, map[int32]int32{}, map[string]int32{}
	var key []byte
	for len(transitions) > 0 {
		state, start := transitions[0].from, len(y.arcs)
		for key = key[:0]; len(transitions) > 0 && transitions[0].from == state; transitions = transitions[1:] {
			if to, alive := following[transitions[0].to]; alive {
				y.arcs = append(y.arcs, arc{int32(g.nodes), to, transitions[0].label})
				key = binary.AppendVarint(binary.AppendVarint(key, int64(to)), int64(transitions[0].label))
			}
		}
		if twin, found := byArcs[string(key)]; found {
			nodes[state], y.arcs = twin, y.arcs[:start]
		} else if len(key) > 0 {
			nodes[state], byArcs[string(key)] = int32(g.nodes), int32(g.nodes)
			g.nodes++
		}
	}
	for _, a := range y.arcs {
		y.values = append(y.values, first+int(a.label))
	}
	slices.Sort(y.values)
	y.values = slices.Clone(slices.Compact(y.values))
	for k, a := range y.arcs {
		label, _ := slices.BinarySearch(y.values, first+int(a.label))
		y.arcs[k].label = int32(label)
	}
	g.layers[i], g.arcs = y, g.arcs+len(y.arcs)
	return nodes
}

// confine returns the propagators that leave a variable only its layer's values.
func (y *layer) confine(b Builder) []Propagator {
	propagators := confine(b, Interval{y.values[0], y.values[len(y.values)-1]}, y.v)
	for k, value := range y.values[1:] {
		for unlisted := b.Next(y.v, y.values[k]); unlisted < value; unlisted = b.Next(y.v, unlisted) {
			propagators = append(propagators, addClause(b, Ne(y.v, unlisted))...)
		}
	}
	return propagators
}

// A sweep is the working memory of a layeredGraph. Each mark is 0 or 1, so that
// the loops over arcs need no branch.
type sweep struct {
	// reached marks the nodes that the source reaches, and reaching those that
	// reach the sink.
	reached, reaching []uint8
	// present marks the values of all layers, one layer after another.
	present, supported []uint8
}

var sweeps pool[sweep]

func (g *layeredGraph) Traits() Traits {
	scope := make([]int, len(g.layers))
	for i := range g.layers {
		scope[i] = g.layers[i].v
	}
	return Traits{Scope: distinct(scope), WakesOn: AnyRemoval, Costly: true, Idempotent: !g.repeats}
}

// begin marks the values that are left and for which a fact is false.
func (s *sweep) begin(g *layeredGraph, d View, fact Literal) {
	s.reached, s.reaching, s.present = zeroed(s.reached, g.nodes), zeroed(s.reaching, g.nodes), s.present[:0]
	s.reached[g.nodes-1], s.reaching[0] = 1, 1
	for i := range g.layers {
		y := &g.layers[i]
		for _, value := range y.values {
			var mark uint8
			if d.Has(y.v, value) && (y.v != fact.Var || !fact.Holds(value)) {
				mark = 1
			}
			s.present = append(s.present, mark)
		}
	}
}

func (g *layeredGraph) Propagate(d Domains) bool {
	s := sweeps.get()
	defer sweeps.put(s)
	s.begin(g, d, False())
	d.Spend(len(s.present)/2 + g.arcs/4)
	reached, reaching, at := s.reached, s.reaching, 0
	for i := range g.layers {
		present := s.present[at:]
		for _, a := range g.layers[i].arcs {
			reached[a.to] |= reached[a.from] & present[a.label]
		}
		at += len(g.layers[i].values)
	}
	if reached[0] == 0 {
		return false
	}
	for i := len(g.layers) - 1; i >= 0; i-- {
		y := &g.layers[i]
		at -= len(y.values)
		s.supported = zeroed(s.supported, len(y.values))
		present, supported := s.present[at:], s.supported
		for _, a := range y.arcs {
			onPath := reached[a.from] & present[a.label] & reaching[a.to]
			reaching[a.from] |= onPath
			supported[a.label] |= onPath
		}
		for label, value := range y.values {
			if present[label] > supported[label] && !d.Remove(y.v, value) {
				return false
			}
		}
	}
	return true
}

// Explain supposes the fact false, so that no path is left. From the source on, it
// gives back each lost value that would not open one, and cites the others.
func (g *layeredGraph) Explain(before View, fact Literal, why []Literal) []Literal {
	s := sweeps.get()
	defer sweeps.put(s)
	s.begin(g, before, fact)
	reached, reaching, at := s.reached, s.reaching, len(s.present)
	for i := len(g.layers) - 1; i >= 0; i-- {
		at -= len(g.layers[i].values)
		for _, a := range g.layers[i].arcs {
			reaching[a.from] |= reaching[a.to] & s.present[at+int(a.label)]
		}
	}
	lost := make([]int, 0, 32)
	for i := range g.layers {
		y := &g.layers[i]
		s.supported = zeroed(s.supported, len(y.values))
		cut := s.supported
		for _, a := range y.arcs {
			cut[a.label] |= reached[a.from] & reaching[a.to]
		}
		for _, a := range y.arcs {
			reached[a.to] |= reached[a.from] &^ cut[a.label]
		}
		lost = lost[:0]
		for label, value := range y.values {
			if cut[label] != 0 && (y.v != fact.Var || !fact.Holds(value)) {
				lost = append(lost, value)
			}
		}
		why = y.citeAbsent(why, before, lost)
	}
	return why
}
