package forcing

import (
	"iter"
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
)

// A cause is the kind of inference that gave a fact.
type cause uint8

const (
	assumed cause = iota
	// These two deny a candidate, because its cell or a peer has a value.
	cellTaken
	peerTaken
	// These two assert one. The second is by a unit.
	lastCandidate
	lastPlace
	// These are by a propagator. The second says that its clue cannot be met.
	clueNarrowed
	clueBroken
	// These are the patterns. The first and third are by a unit.
	lockedValue
	nakedPair
	hiddenPair
	xWing
	// refuted is by a lemma.
	refuted
)

// A fact says that a candidate is true or false, and why.
type fact struct {
	cell int32
	// by indexes the unit, propagator or lemma of the cause.
	by int32
	// Its parents are graph.parents[first:end], unless end is unexplained. Then
	// first is how many facts came before its narrowing.
	first, end int32
	// depth is at most the number of facts on which it rests, with itself.
	depth int32
	// pair holds a naked pair's cells, a hidden pair's values, or an X-Wing's lines.
	pair  [2]int16
	value uint8
	holds bool
	cause cause
	// relation is that of a propagator's narrowing, and bound its value if that is Equal.
	relation, bound uint8
}

const unexplained = -1

// literal returns the fact in the form in which its propagator asserted it.
func (f *fact) literal() csp.Literal {
	cell, value := int(f.cell), int(f.value)
	switch csp.Relation(f.relation) {
	case csp.AtLeast:
		return csp.Ge(cell, value+1)
	case csp.AtMost:
		return csp.Le(cell, value-1)
	case csp.Equal:
		return csp.Eq(cell, int(f.bound))
	default:
		return csp.Ne(cell, value)
	}
}

// A graph holds what follows from an assumption. Each fact comes after its parents.
type graph struct {
	facts   []fact
	parents []int32
	// conflict is empty, or holds a fact and its opposite, or a broken clue.
	conflict []int32
}

func (g *graph) copyFrom(other *graph) {
	g.facts = append(g.facts[:0], other.facts...)
	g.parents = append(g.parents[:0], other.parents...)
	g.conflict = append(g.conflict[:0], other.conflict...)
}

func (g *graph) failed() bool { return len(g.conflict) > 0 }

// parentsOf returns the facts from which one follows. Those of a clue or a lemma
// are costly, and are worked out only now.
func (t *trial) parentsOf(g *graph, i int32) []int32 {
	f := &g.facts[i]
	if f.end == unexplained {
		first := len(g.parents)
		if f.cause == refuted {
			g.parents = t.appendPremises(g.parents, &t.lemmas[f.by])
		} else {
			g.parents = append(g.parents, g.byValues(t.explain(g.facts[:f.first], f))...)
		}
		f.first, f.end = int32(first), int32(len(g.parents))
	}
	return g.parents[f.first:f.end]
}

// byValues puts a cell's value in the place of the denials that come from it.
func (g *graph) byValues(denials []int32) []int32 {
	for i, at := range denials {
		if f := &g.facts[at]; f.cause == cellTaken {
			denials[i] = g.parents[f.first]
		}
	}
	slices.Sort(denials)
	return slices.Compact(denials)
}

// ancestors yields some facts and all that they rest on, from the latest. It does
// not look behind those that come before floor.
func (t *trial) ancestors(g *graph, floor int32, ends ...int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		var room [16]uint64
		needed := append(room[:0], make([]uint64, len(g.facts)/64+1)...)
		for _, i := range ends {
			needed[i/64] |= 1 << (i % 64)
		}
		for w := len(needed) - 1; w >= 0; w-- {
			for needed[w] != 0 {
				i := int32(64*w + bits.Len64(needed[w]) - 1)
				needed[w] &^= 1 << (i % 64)
				if t.work++; !yield(i) {
					return
				}
				if i >= floor {
					for _, parent := range t.parentsOf(g, i) {
						needed[parent/64] |= 1 << (parent % 64)
					}
				}
			}
		}
	}
}

// A branch is the part of a graph that leads to some of its facts.
type branch struct {
	*graph
	ends []int32
}

// measure counts the nodes of some branches as Sudoku Explainer does: the way to
// each end by itself, and each lemma once. It stops once they are more than most.
func (t *trial) measure(branches []branch, most int) (nodes int, usesClue bool) {
	t.measurement++
	for _, b := range branches {
		for _, end := range b.ends {
			for i := range t.ancestors(b.graph, 0, end) {
				f := &b.facts[i]
				if nodes++; f.cause == refuted {
					nodes += t.measureLemma(&t.lemmas[f.by])
				}
				if usesClue = usesClue || f.cause == clueNarrowed || f.cause == clueBroken; nodes > most {
					return nodes, usesClue
				}
			}
		}
	}
	return nodes, usesClue
}
