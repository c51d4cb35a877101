package chain

// A cell has one of its candidates, and a full unit has a value in one of its places.
// If a chain leads from each of these cases to the same result, that result holds.
// The chains are static: each link is in the position, and owes nothing to the others.
//
// The search runs backwards, which takes one walk for each result and not one for
// each case: it assumes the opposite of the result, and looks for a cell or a value
// whose cases have all become false.

import (
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

const (
	leastForcing technique.Rating = 8.0
	// minCases is the fewest worth a forcing chain. Two are an alternating chain.
	minCases = 3
	// maxCandidates bounds a search whose cost is their square. An empty 25×25 has fewer.
	maxCandidates = 16_000
)

// A choice is some candidates of which one is true.
type choice struct {
	// unit is none for the candidates of a cell.
	unit  int
	cases span
}

// forcingChains finds cell and region forcing chains. A part is the walk from one literal.
type forcingChains struct {
	graph   graph
	walk    walk
	choices []choice
	cases   []int32
}

func (f *forcingChains) Begin(p *board.Position, found *board.Collector) int {
	g := &f.graph
	defer g.spend(found)
	candidates := 0
	for cell := range p.Cells {
		candidates += p.Candidates(cell).Size()
	}
	if g.work += p.Cells / 2; candidates > maxCandidates {
		return 0
	}
	if g.build(p, cellLinks|unitLinks); len(g.nodes) == 0 {
		return 0
	}
	f.listChoices(p)
	return 2 * len(g.nodes)
}

// listChoices also makes a node of every candidate, as any can be a case or a result.
func (f *forcingChains) listChoices(p *board.Position) {
	f.choices, f.cases = f.choices[:0], f.cases[:0]
	for cell := range p.Cells {
		from := len(f.cases)
		for value := range p.Candidates(cell).All() {
			f.cases = append(f.cases, f.graph.candidate(cell, value))
		}
		f.addChoice(none, from)
	}
	for u, unit := range p.Units {
		if !unit.Full {
			continue
		}
		for value := range p.Missing(u).All() {
			from := len(f.cases)
			for i := range p.Places(u, value).All() {
				f.cases = append(f.cases, f.graph.candidate(unit.Cells[i], value))
			}
			f.addChoice(u, from)
		}
	}
	f.graph.work += len(f.cases)
}

// addChoice makes one of the cases from some place in their list to its end.
func (f *forcingChains) addChoice(unit, from int) {
	if len(f.cases)-from >= minCases {
		f.choices = append(f.choices, choice{unit, span{int32(from), int32(len(f.cases))}})
	}
}

func (f *forcingChains) Find(p *board.Position, part int, found *board.Collector) {
	g, assumption := &f.graph, literal(part)
	defer g.spend(found)
	f.walk.assume(g, assumption)
	// The other cases add at least three nodes to the longest chain.
	length := 1
	for found.Wants(byLength(leastForcing, length+1+3)) && len(f.walk.advance(p, g)) > 0 {
		length++
	}
	if length <= 2 { // no strong link has led on to anything
		return
	}
	g.work += len(f.choices) / 2
	best, fewest := choice{}, 0
	for _, c := range f.choices {
		if nodes := f.nodesToRefute(c); nodes > 0 && (fewest == 0 || nodes < fewest) {
			best, fewest = c, nodes
		}
	}
	if rating := byLength(leastForcing, fewest); fewest > 0 && found.Wants(rating) {
		g.work += linkWordingWork * fewest
		found.Add(narrator{p, g}.forcing(best.unit, f.chainsFrom(best), rating))
	}
}

// nodesToRefute adds up the chains that make each case false, or returns 0 if the
// walk has left some case open.
func (f *forcingChains) nodesToRefute(c choice) (nodes int) {
	for _, n := range f.cases[c.cases.from:c.cases.to] {
		length := f.walk.length(isFalse(n))
		if length == 0 {
			return 0
		}
		nodes += length
	}
	return nodes
}

// chainsFrom returns the chain from each case to the result: the contrapositive of
// that which the walk has found.
func (f *forcingChains) chainsFrom(c choice) (chains [][]literal) {
	for _, n := range f.cases[c.cases.from:c.cases.to] {
		chain := f.walk.chainTo(isFalse(n))
		slices.Reverse(chain)
		for i, l := range chain {
			chain[i] = l.not()
		}
		chains = append(chains, chain)
	}
	return chains
}
