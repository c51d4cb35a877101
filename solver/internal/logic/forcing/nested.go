package forcing

import (
	"cmp"
	"math"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// enoughNested is how many nested chains are compared. Each costs as much as a whole
// search without nesting, so the one taken is the shortest of these, not of all.
const enoughNested = 4

// A nestedFinder first weighs the candidates of one cell in each part. Then it
// assumes one in each, from those that lead furthest by themselves.
type nestedFinder struct {
	trial     *trial
	prospects []prospect
	// setbacks counts, by slot, the times that a candidate has led to no step.
	setbacks      []int32
	chains, spent int
}

type prospect struct {
	technique.Candidate
	promise int
}

func (f *nestedFinder) Begin(p *board.Position, found *board.Collector) (parts int) {
	if len(found.Steps) > 0 {
		return 0
	}
	if f.trial == nil {
		f.trial = newTrial(p.Board, lemmas)
		f.setbacks = make([]int32, p.Cells*f.trial.stride)
	}
	f.trial.read(p)
	f.prospects, f.chains, f.spent = f.prospects[:0], 0, 0
	for cell := range p.Cells {
		parts += 1 + p.Candidates(cell).Size()
	}
	return parts
}

func (f *nestedFinder) Find(p *board.Position, part int, found *board.Collector) {
	if f.spent > maxSearchWork(p) || f.chains >= enoughNested {
		return
	}
	if part == p.Cells {
		slices.SortStableFunc(f.prospects, func(a, b prospect) int { return cmp.Compare(b.promise, a.promise) })
		f.trial.work += 10 * len(f.prospects)
	}
	if part < p.Cells {
		f.weigh(p, part)
	} else if part-p.Cells < len(f.prospects) {
		f.try(p, f.prospects[part-p.Cells].Candidate, found)
	}
	work := f.trial.takeWork()
	f.spent += work
	found.Spend(work)
}

func (f *nestedFinder) weigh(p *board.Position, cell int) {
	t := f.trial
	for value := range p.Candidates(cell).All() {
		t.assume(cell, value, true)
		direct := len(t.facts)
		// One from which nothing follows is worth its cost only in a unique puzzle.
		if t.follow(math.MaxInt); len(t.facts) > direct || p.Unique {
			promise := 100 * len(t.facts) / (1 + int(f.setbacks[t.slot(cell, value)]))
			f.prospects = append(f.prospects, prospect{technique.Candidate{Cell: cell, Value: value}, promise})
		}
		t.undo(mark{})
	}
}

func (f *nestedFinder) try(p *board.Position, c technique.Candidate, found *board.Collector) {
	t := f.trial
	defer t.undo(mark{})
	t.assume(c.Cell, c.Value, true)
	if t.pursue(math.MaxInt); !t.failed() {
		f.setbacks[t.slot(c.Cell, c.Value)]++
		return
	}
	f.chains++
	a, most := argument{branches: []branch{{&t.graph, t.conflict}}}, nested.mostNodes(found)
	if nodes, _ := t.measure(a.branches, most); nodes <= most {
		step := t.step(p, a)
		step.Technique, step.Rating = technique.NestedForcingChain, nested.rate(nodes)
		found.Add(step)
	}
}
