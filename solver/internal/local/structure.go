package local

import (
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A structure is a model as local search reads it: its general constraints as
// nodes, the variables that they derive, and the groups in which the rest swap.
// It never changes.
type structure struct {
	net   *kernel.Network
	nodes []node
	// terms holds those of each node in turn.
	terms []term
	// watches holds the terms again by variable, those of v from watchesAt[v] on.
	watches   []watch
	watchesAt []int32
	// definers gives the node that derives each variable, or kernel.None. It is
	// nil unless the model is analysed.
	definers []int32
	// levels is the length of the longest chain of definitions.
	levels int
	groups []group
	// groupOf gives each variable's index in groups, or kernel.None.
	groupOf []int32
}

// Analysed reports whether local search looks for definitions and groups beyond
// those that a model lists. It does in a model that comes with advice, as every
// translated one does. Any other is walked just as it is stated.
func Analysed(net *kernel.Network) bool {
	return net.Definitions != nil || net.Search != nil || net.Shown != nil
}

// Bytes estimates the memory that a path takes for a network's general constraints.
func Bytes(net *kernel.Network) float64 {
	const perNode, perTerm = 120, 32
	return perNode*float64(len(net.General)) + perTerm*float64(occurrences(net))
}

// occurrences counts the variables of all general constraints.
func occurrences(net *kernel.Network) (count int) {
	for v := range net.Vars() {
		count += len(net.GeneralOf(v))
	}
	return count
}

// newStructure reads a network. With whole, each constraint is one node.
func newStructure(net *kernel.Network, whole bool) *structure {
	s := &structure{net: net, groupOf: slices.Repeat([]int32{kernel.None}, net.Vars())}
	// Most constraints make one node. To grow lists of millions would double their memory.
	s.nodes, s.terms = slices.Grow(s.nodes, len(net.General)), slices.Grow(s.terms, occurrences(net))
	for _, c := range net.General {
		if !net.Implied(c) {
			s.compile(c, whole)
		}
	}
	if Analysed(net) {
		s.analyse()
	} else {
		for _, c := range net.Permutations {
			s.addGroup(group{Unit: *net.UnitOf(c), kind: permutation})
		}
	}
	s.indexWatches()
	return s
}

// analyse goes from what is surest to what is only likely, and each stage leaves
// alone the variables that an earlier one has taken.
func (s *structure) analyse() {
	s.definers = slices.Repeat([]int32{kernel.None}, s.net.Vars())
	s.defineByHints()
	s.defineByFunctions()
	s.defineByGates()
	s.findTours()
	s.findPermutations()
	s.defineByEquations()
	s.orderDefinitions()
	s.findSequences()
	s.findPools()
}

// Shared tells a lane's clone to keep pointing at the same structure.
func (*structure) Shared() {}

func (s *structure) derived(v int) bool { return s.definers != nil && s.definers[v] != kernel.None }

func (s *structure) termsOf(n *node) []term { return s.terms[n.firstTerm:n.endTerm] }

// A watch is a term as its variable sees it.
type watch struct {
	node   int32
	kind   termKind
	number int64
}

func (s *structure) watchesOf(v int) []watch {
	if s.watches == nil {
		return nil
	}
	return s.watches[s.watchesAt[v]:s.watchesAt[v+1]]
}

func (s *structure) indexWatches() {
	if len(s.terms) == 0 {
		return
	}
	s.watches, s.watchesAt = make([]watch, len(s.terms)), make([]int32, s.net.Vars()+1)
	for _, t := range s.terms {
		s.watchesAt[t.v+1]++
	}
	for v := range s.net.Vars() {
		s.watchesAt[v+1] += s.watchesAt[v]
	}
	next := slices.Clone(s.watchesAt)
	for i := range s.nodes {
		for _, t := range s.termsOf(&s.nodes[i]) {
			s.watches[next[t.v]] = watch{int32(i), t.kind, t.number}
			next[t.v]++
		}
	}
}
