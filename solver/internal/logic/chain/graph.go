package chain

// Two candidates have a strong link if at least one is true: they are the last two
// of a cell, or the last two places of a value in a full unit. They have a weak link
// if at most one is true: they share a cell, or a value and a unit.

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
)

// linkTypes is a choice among the strong links.
type linkTypes uint8

const (
	cellLinks linkTypes = 1 << iota
	unitLinks
	// groupLinks join two parts of a value's places; see groups.go.
	groupLinks
)

// none stands for no node, link or unit.
const none = -1

// A node says that one of some cells has a value. With one cell it is a candidate,
// and with more a group.
type node struct {
	value int
	cells span
	// strong is the first of its strong links.
	strong int32
	// weak is empty, and weakListed false, until a walk first comes here.
	weak       span
	weakListed bool
}

// A span is a part of one of the graph's lists.
type span struct{ from, to int32 }

// A strongLink leads to a node. Its unit is none if it lies within a cell.
type strongLink struct{ to, unit, next int32 }

// A graph holds the links of a position. Its lists are flat, and are kept from one
// position to the next, as it is built thousands of times for a collection.
type graph struct {
	types  linkTypes
	nodes  []node
	cells  []int
	strong []strongLink
	weak   []int32
	// ofValue lists the nodes of each value.
	ofValue [][]int32
	// index has one more than the node of each candidate, and so 0 for none.
	index  []int32
	values int
	// work is what has been done since the last call of spend.
	work int
}

// build finds the strong links of some types. Only their ends become nodes, as no
// other candidate can be inside a chain.
func (g *graph) build(p *board.Position, types linkTypes) {
	g.reset(p, types)
	if types&cellLinks != 0 {
		for cell := range p.Cells {
			if pair := p.Candidates(cell); pair.Size() == 2 {
				g.join(g.candidate(cell, pair.Min()), g.candidate(cell, pair.Max()), none)
			}
		}
		g.work += p.Cells / 2
	}
	if types&unitLinks == 0 {
		return
	}
	for u := range p.Units {
		if p.Units[u].Full {
			g.joinPlaces(p, u)
		}
	}
}

func (g *graph) reset(p *board.Position, types linkTypes) {
	if g.index == nil {
		g.values = p.Values.Max() + 1
		g.index, g.ofValue = make([]int32, p.Cells*g.values), make([][]int32, g.values)
	}
	for _, n := range g.nodes {
		g.index[g.cells[n.cells.from]*g.values+n.value] = 0
	}
	for value := range g.ofValue {
		g.ofValue[value] = g.ofValue[value][:0]
	}
	g.types, g.nodes, g.cells, g.strong, g.weak = types, g.nodes[:0], g.cells[:0], g.strong[:0], g.weak[:0]
}

// joinPlaces adds the strong links of a full unit.
func (g *graph) joinPlaces(p *board.Position, unit int) {
	for value := range p.Missing(unit).All() {
		g.work++
		places := p.Places(unit, value)
		if size := places.Size(); size == 2 {
			g.joinParts(p, unit, value, places.Rest(), places.Without(places.Rest()))
		} else if size > 2 && size <= maxGroupedPlaces && g.types&groupLinks != 0 {
			g.joinGroups(p, unit, value)
		}
	}
}

// joinParts links two parts that make up a value's places in a unit.
func (g *graph) joinParts(p *board.Position, unit, value int, a, b bitset.Set) {
	g.join(g.part(p, unit, value, b), g.part(p, unit, value, a), int32(unit))
}

// part returns the node of some of a value's places in a unit.
func (g *graph) part(p *board.Position, unit, value int, places bitset.Set) int32 {
	if places.Single() {
		return g.candidate(p.Units[unit].Cells[places.Min()], value)
	}
	from := len(g.cells)
	g.cells = p.AppendCellsAt(g.cells, unit, places)
	return g.add(value, from)
}

// candidate returns the node of a candidate, which it adds if need be.
func (g *graph) candidate(cell, value int) int32 {
	index := &g.index[cell*g.values+value]
	if *index == 0 {
		g.cells = append(g.cells, cell)
		*index = 1 + g.add(value, len(g.cells)-1)
	}
	return *index - 1
}

// add makes a node of the cells from some place in their list to its end.
func (g *graph) add(value, from int) int32 {
	n := int32(len(g.nodes))
	g.nodes = append(g.nodes, node{value: value, cells: span{int32(from), int32(len(g.cells))}, strong: none})
	g.ofValue[value] = append(g.ofValue[value], n)
	g.work += 2
	return n
}

// join adds a strong link, unless another unit has given it already.
func (g *graph) join(a, b, unit int32) {
	if g.strongLink(a, b) != none {
		return
	}
	g.strong = append(g.strong, strongLink{b, unit, g.nodes[a].strong}, strongLink{a, unit, g.nodes[b].strong})
	g.nodes[a].strong, g.nodes[b].strong = int32(len(g.strong)-2), int32(len(g.strong)-1)
	g.work += 2
}

// strongLink returns that from one node to another, or none.
func (g *graph) strongLink(from, to int32) int32 {
	link := g.nodes[from].strong
	for link != none && g.strong[link].to != to {
		link = g.strong[link].next
	}
	return link
}

// unitOf returns the unit of the strong link between two nodes, or none for a cell.
func (g *graph) unitOf(from, to int32) int { return int(g.strong[g.strongLink(from, to)].unit) }

func (g *graph) cellsOf(n int32) []int { return g.cells[g.nodes[n].cells.from:g.nodes[n].cells.to] }

// cellOf returns that of a node which is no group.
func (g *graph) cellOf(n int32) int { return g.cells[g.nodes[n].cells.from] }

func (g *graph) valueOf(n int32) int { return g.nodes[n].value }

func (g *graph) isGroup(n int32) bool { return g.nodes[n].cells.to-g.nodes[n].cells.from > 1 }

// weakLinks lists the nodes that are false if one is true.
func (g *graph) weakLinks(p *board.Position, n int32) []int32 {
	if !g.nodes[n].weakListed {
		g.listWeakLinks(p, n)
	}
	return g.weak[g.nodes[n].weak.from:g.nodes[n].weak.to]
}

func (g *graph) listWeakLinks(p *board.Position, n int32) {
	from, value := len(g.weak), g.valueOf(n)
	for _, other := range g.ofValue[value] {
		if g.sees(p, n, other) {
			g.weak = append(g.weak, other)
		}
	}
	// A chain with just one type of strong link keeps to a value, or leaves each
	// cell by its strong link.
	if g.mixed() {
		cell := g.cellOf(n)
		for v := range p.Candidates(cell).All() {
			if other := g.index[cell*g.values+v] - 1; other != none && other != n {
				g.weak = append(g.weak, other)
			}
		}
	}
	g.nodes[n].weak, g.nodes[n].weakListed = span{int32(from), int32(len(g.weak))}, true
	g.work += 5 + len(g.ofValue[value])
}

func (g *graph) mixed() bool { return g.types == cellLinks|unitLinks }

// sees reports whether each cell of one node sees each cell of another.
func (g *graph) sees(p *board.Position, a, b int32) bool {
	for _, cell := range g.cellsOf(a) {
		for _, other := range g.cellsOf(b) {
			if !p.Sees(cell, other) {
				return false
			}
		}
	}
	return true
}

// excludes reports whether two nodes cannot both be true.
func (g *graph) excludes(p *board.Position, a, b int32) bool {
	if g.valueOf(a) == g.valueOf(b) {
		return g.sees(p, a, b)
	}
	return g.cellOf(a) == g.cellOf(b)
}

// spend hands the work done to a collector.
func (g *graph) spend(found *board.Collector) {
	found.Spend(g.work)
	g.work = 0
}
