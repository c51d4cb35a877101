package chain

// An alternating inference chain begins and ends with a strong link. If its first
// node is false then its last is true, so any candidate goes that has a weak link with
// both. An X-chain keeps to one value, and an XY-chain to cells of two candidates.
//
// If the ends have a weak link with each other, the chain is a loop. It can then be
// cut at any of its weak links, and the two nodes of each are the ends of a chain.

import (
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// minStrong is the fewest strong links of a chain. One alone is an intersection.
const minStrong = 2

// alternatingChains finds the shortest chain of a kind between each two nodes. A
// part is the walk from one node.
type alternatingChains struct {
	kind  kind
	graph graph
	walk  walk
	// ends is room for the cells of two nodes.
	ends []int
}

func (f *alternatingChains) Begin(p *board.Position, found *board.Collector) int {
	f.graph.build(p, f.kind.links)
	f.graph.spend(found)
	return len(f.graph.nodes)
}

func (f *alternatingChains) Find(p *board.Position, part int, found *board.Collector) {
	g, first := &f.graph, int32(part)
	defer g.spend(found)
	f.walk.assume(g, isFalse(first))
	f.walk.advance(p, g)
	for strong := minStrong; found.Wants(f.kind.least(strong)) && len(f.walk.advance(p, g)) > 0; strong++ {
		for _, last := range f.walk.advance(p, g) {
			// A chain reads both ways, so an earlier node has had its turn.
			if last.node() >= first {
				f.consider(p, first, last.node(), found)
			}
		}
	}
}

// consider offers the chain between two nodes, if it has any effect.
func (f *alternatingChains) consider(p *board.Position, first, last int32, found *board.Collector) {
	g := &f.graph
	sameValue := g.valueOf(first) == g.valueOf(last)
	if !sameValue && !g.mixed() {
		return
	}
	c := alternatingChain{loop: g.excludes(p, first, last)}
	if first != last {
		if c.eliminations = f.excludedByBoth(p, first, last); len(c.eliminations) == 0 {
			return
		}
	}
	// Sudoku Explainer gives a loop its lower rating only for what it removes from units.
	s := shape{strong: f.walk.length(isTrue(last)) / 2, closed: first == last || c.loop && sameValue, places: first == last}
	if !found.Wants(f.kind.rate(s)) {
		return
	}
	c.literals = f.walk.chainTo(isTrue(last))
	g.work += 10 + 4*s.strong
	for i := 0; i < len(c.literals); i += 2 {
		if unit := g.unitOf(c.literals[i].node(), c.literals[i+1].node()); unit != none {
			s.units |= 1 << p.Units[unit].Kind
		}
	}
	if rating := f.kind.rate(s); found.Wants(rating) && f.isProper(c.literals) {
		f.complete(p, &c)
		g.work += linkWordingWork * len(c.literals)
		found.Add(narrator{p, g}.alternating(c, f.kind.technique, rating))
	}
}

// An alternatingChain runs from a false literal to a true one. If they are of one
// node, it places that, and has no eliminations.
type alternatingChain struct {
	literals     []literal
	eliminations []technique.Candidate
	loop         bool
	// remotePair says that all its cells have the same two candidates.
	remotePair bool
}

// isProper reports whether a chain is worth telling. One that crosses itself holds a
// shorter one, and a grouped chain needs a group.
func (f *alternatingChains) isProper(chain []literal) bool {
	for i, l := range chain {
		if at := slices.Index(chain[:i], l.not()); at > 0 || at == 0 && i < len(chain)-1 {
			return false
		}
	}
	return f.kind.links&groupLinks == 0 || slices.ContainsFunc(chain, func(l literal) bool { return f.graph.isGroup(l.node()) })
}

// complete adds the further eliminations of a loop or a remote pair.
func (f *alternatingChains) complete(p *board.Position, c *alternatingChain) {
	g := &f.graph
	if c.loop {
		for i := 1; i+1 < len(c.literals); i += 2 {
			c.eliminations = board.Union(c.eliminations, f.excludedByBoth(p, c.literals[i].node(), c.literals[i+1].node())...)
		}
		return
	}
	first, last := c.literals[0].node(), c.literals[len(c.literals)-1].node()
	pair := p.Candidates(g.cellOf(first))
	c.remotePair = f.kind.links == cellLinks && first != last &&
		!slices.ContainsFunc(c.literals, func(l literal) bool { return p.Candidates(g.cellOf(l.node())) != pair })
	if c.remotePair {
		other := pair.Without(bitset.Only(g.valueOf(first))).Min()
		c.eliminations = board.Union(c.eliminations, p.SeenByAll(other, g.cellOf(first), g.cellOf(last))...)
	}
}

// excludedByBoth lists the candidates that have a weak link with each of two nodes.
func (f *alternatingChains) excludedByBoth(p *board.Position, a, b int32) []technique.Candidate {
	g := &f.graph
	valueA, valueB := g.valueOf(a), g.valueOf(b)
	if valueA == valueB {
		f.ends = append(append(f.ends[:0], g.cellsOf(a)...), g.cellsOf(b)...)
		g.work += 3 + p.Cells/128
		return p.SeenByAll(valueA, f.ends...)
	}
	g.work++
	cellA, cellB := g.cellOf(a), g.cellOf(b)
	switch {
	case cellA == cellB:
		return p.Among(g.cellsOf(a), p.Values.Without(bitset.Of(valueA, valueB)))
	case p.Sees(cellA, cellB):
		return append(p.Among(g.cellsOf(a), bitset.Only(valueB)), p.Among(g.cellsOf(b), bitset.Only(valueA))...)
	}
	return nil
}
