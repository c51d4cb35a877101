package forcing

import (
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// maxKeptFacts bounds the graphs that are kept for cases to share.
const maxKeptFacts = 1 << 19

// maxSearchWork ends one form's search of a position, so that a large grid that is
// nearly empty need not try a million candidates. It is less where the position may
// have several solutions, and so no step at all.
func maxSearchWork(p *board.Position) int {
	if p.Unique {
		return 200_000_000
	}
	return 20_000_000
}

// A chainFinder tries the candidates of one cell in each part, and then the places
// of one value in a unit.
type chainFinder struct {
	reach reach
	scale scale
	trial *trial
	// asserted holds, by slot, what follows from each candidate's being true, if its
	// edition is the finder's. denied is the same for the latest that was false.
	asserted []keptGraph
	denied   graph
	edition  int
	kept     int
	// start is the cell of the latest step. The next search begins there, as the cells
	// before it have just given nothing.
	start, latest int
	// most is the length of the longest chain that is still wanted.
	most, spent int
	tallies     []tally
	tallied     int32
}

type keptGraph struct {
	*graph
	edition int
}

// A tally says in how many of some cases in a row a fact has followed, counting on
// from chainFinder.tallied, and adds up its depths there.
type tally struct{ cases, depth int32 }

func (f *chainFinder) Begin(p *board.Position, found *board.Collector) int {
	if f.reach >= patterns && len(found.Steps) > 0 {
		return 0
	}
	if f.trial == nil {
		f.trial = newTrial(p.Board, f.reach)
	}
	f.trial.read(p)
	f.edition, f.start, f.spent, f.most = f.edition+1, f.latest, 0, f.scale.mostNodes(found)
	found.Spend(f.trial.takeWork())
	if f.reach == oneValue {
		return p.Cells
	}
	if f.tallies == nil {
		f.asserted, f.tallies = make([]keptGraph, p.Cells*f.trial.stride), make([]tally, len(f.trial.known))
	}
	clear(f.tallies)
	f.tallied = 0
	return p.Cells + len(f.trial.places)
}

func (f *chainFinder) Find(p *board.Position, part int, found *board.Collector) {
	if f.most == 0 || f.spent > maxSearchWork(p) {
		return
	}
	if f.kept > maxKeptFacts {
		clear(f.asserted)
		f.kept = 0
	}
	if slot := part - p.Cells; slot < 0 {
		f.tryCell(p, (f.start+part)%p.Cells, found)
	} else if f.trial.places[slot] > 1 {
		f.tryPlaces(p, slot/f.trial.stride, slot%f.trial.stride, found)
	}
	work := f.trial.takeWork()
	f.spent += work
	found.Spend(work)
}

// follow copies into a graph what follows from one assumption.
func (f *chainFinder) follow(g *graph, cell, value int, holds bool) *graph {
	t := f.trial
	t.assume(cell, value, holds)
	t.pursue(f.most/2 + 1) // a round of singles adds two nodes
	g.copyFrom(&t.graph)
	t.undo(mark{})
	return g
}

func (f *chainFinder) ifTrue(cell, value int) *graph {
	kept := &f.asserted[f.trial.slot(cell, value)]
	if kept.graph == nil {
		kept.graph = new(graph)
	}
	if kept.edition != f.edition {
		room := cap(kept.facts)
		f.follow(kept.graph, cell, value, true)
		kept.edition, f.kept = f.edition, f.kept+cap(kept.facts)-room
	}
	return kept.graph
}

func (f *chainFinder) tryCell(p *board.Position, cell int, found *board.Collector) {
	candidates := p.Candidates(cell)
	if candidates.Size() < 2 {
		return
	}
	var cases []*graph
	for value := range candidates.All() {
		if f.reach == oneValue {
			f.offerConflict(p, f.follow(&f.denied, cell, value, true), found)
			f.offerConflict(p, f.follow(&f.denied, cell, value, false), found)
			continue
		}
		ifTrue := f.ifTrue(cell, value)
		cases = append(cases, ifTrue)
		f.offerConflict(p, ifTrue, found)
		// Of two candidates, to deny one is to assert the other.
		if candidates.Size() > 2 {
			f.offerConflict(p, f.follow(&f.denied, cell, value, false), found)
			f.offerCommon(p, []*graph{ifTrue, &f.denied}, byCell, found)
		}
	}
	f.offerCommon(p, cases, byCell, found)
}

func (f *chainFinder) tryPlaces(p *board.Position, unit, value int, found *board.Collector) {
	var cases []*graph
	for _, cell := range p.CellsAt(unit, p.Places(unit, value)) {
		cases = append(cases, f.ifTrue(cell, value))
	}
	f.offerCommon(p, cases, unit, found)
}

func (f *chainFinder) offerConflict(p *board.Position, g *graph, found *board.Collector) {
	if g.failed() {
		f.offer(p, argument{branches: []branch{{g, g.conflict}}}, found)
	}
}

// offerCommon offers each fact that follows in all of some cases.
func (f *chainFinder) offerCommon(p *board.Position, cases []*graph, unit int, found *board.Collector) {
	if len(cases) < 2 {
		return
	}
	t, base := f.trial, f.tallied+1
	f.tallied += int32(len(cases)) + 1
	for c, g := range cases {
		shared := false
		t.work += len(g.facts) / 2
		for i := range g.facts {
			own := &g.facts[i]
			switch n := &f.tallies[t.indexOf(own)]; {
			case own.cause == clueBroken:
			case c == 0:
				*n, shared = tally{base, own.depth}, true
			case n.cases == base+int32(c)-1 && int(n.depth+own.depth) <= f.most:
				*n, shared = tally{n.cases + 1, n.depth + own.depth}, true
				if c == len(cases)-1 && p.Has(int(own.cell), int(own.value)) {
					f.offer(p, argument{f.branchesTo(own, cases), unit}, found)
				}
			}
		}
		if !shared {
			return
		}
	}
}

func (f *chainFinder) branchesTo(result *fact, cases []*graph) []branch {
	branches, ends := make([]branch, len(cases)), make([]int32, len(cases))
	for c, g := range cases {
		ends[c] = int32(slices.IndexFunc(g.facts, func(own fact) bool {
			return own.cell == result.cell && own.value == result.value && own.holds == result.holds
		}))
		branches[c] = branch{g, ends[c : c+1]}
		f.trial.work += 5 + int(ends[c])/8
	}
	return branches
}

func (f *chainFinder) offer(p *board.Position, a argument, found *board.Collector) {
	nodes, usesClue := f.trial.measure(a.branches, f.most)
	if nodes > f.most || f.scale.needsClue && !usesClue {
		return
	}
	step := f.trial.step(p, a)
	step.Technique, step.Rating = technique.ForcingChain, f.scale.rate(nodes)
	found.Add(step)
	f.most, f.latest = f.scale.mostNodes(found), int(a.branches[0].facts[0].cell)
}
