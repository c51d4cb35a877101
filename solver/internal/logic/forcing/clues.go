package forcing

// Clues take part in a trial through the kernel's propagators, and give their
// reasons as they do to a search that learns.

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/clue"
)

// maxImpliedCells leaves out the longer sums of the rule of 45, which would take
// most of a trial's time and seldom give anything.
const maxImpliedCells = 6

// A clueQueue holds the propagators whose cells have changed.
type clueQueue struct {
	propagators []*clue.Propagator
	readers     [][]int32
	waiting     []int32
	queued      []bool
	// past is room for the domains as they were.
	past clue.Domains
}

func (t *trial) listClues() {
	q, list := &t.clues, clue.NewList(t.Board, true, true)
	q.readers, q.past.Sets = make([][]int32, t.Cells), make([]bitset.Set, t.Cells)
	for _, c := range list.Clues {
		if c.Implied != nil && len(c.Cells) > maxImpliedCells {
			continue
		}
		for i := range c.Propagators {
			for _, cell := range c.Propagators[i].Scope {
				q.readers[cell] = append(q.readers[cell], int32(len(q.propagators)))
			}
			q.propagators = append(q.propagators, &c.Propagators[i])
		}
	}
	q.queued = make([]bool, len(q.propagators))
	t.work += list.Work
}

func (q *clueQueue) wake(cell int) {
	if q.readers == nil {
		return
	}
	for _, i := range q.readers[cell] {
		if !q.queued[i] {
			q.queued[i], q.waiting = true, append(q.waiting, i)
		}
	}
}

func (q *clueQueue) clear() {
	for _, i := range q.waiting {
		q.queued[i] = false
	}
	q.waiting = q.waiting[:0]
}

// runClues runs each waiting propagator once.
func (t *trial) runClues() {
	for _, i := range t.clues.waiting {
		// The singles will make a conflict of an empty cell.
		if p := t.clues.propagators[i]; !t.failed() && !anyEmpty(t.domains.Sets, p.Scope) {
			t.runClue(i, p)
		}
	}
	t.clues.clear()
}

func anyEmpty(sets []bitset.Set, cells []int) bool {
	return slices.ContainsFunc(cells, func(cell int) bool { return sets[cell].Empty() })
}

func (t *trial) runClue(i int32, p *clue.Propagator) {
	ok := t.domains.Run(p)
	t.domains.Undo()
	for _, n := range t.domains.Narrowings {
		if n.Refused {
			break
		}
		f := fact{
			cause: clueNarrowed, by: i, first: int32(len(t.facts)), end: unexplained, depth: 1,
			relation: uint8(n.Relation), bound: uint8(t.domains.Sets[n.Cell].Without(n.Lost).Min()),
		}
		for value := range n.Lost.All() {
			t.add(n.Cell, value, false, f)
		}
	}
	if !ok && !t.failed() {
		own := int32(len(t.facts))
		t.facts = append(t.facts, fact{cause: clueBroken, by: i, first: own, end: unexplained, depth: 1})
		t.conflict = append(t.conflict, own)
	}
}

// explain returns those of some earlier facts from which a propagator drew another.
func (t *trial) explain(earlier []fact, f *fact) []int32 {
	p := t.clues.propagators[f.by]
	var parents []int32
	t.work += len(earlier) / 2
	for i := range earlier {
		if e := &earlier[i]; !e.holds && slices.Contains(p.Scope, int(e.cell)) {
			parents = append(parents, int32(i))
		}
	}
	if explainer, ok := p.Propagator.(csp.Explainer); ok && f.cause == clueNarrowed && len(parents) > 1 {
		t.restore(p, earlier, parents)
		why := explainer.Explain(&t.clues.past, f.literal(), nil)
		t.work += 10 * len(p.Scope)
		parents = slices.DeleteFunc(parents, func(i int32) bool {
			e := &earlier[i]
			return !slices.ContainsFunc(why, func(l csp.Literal) bool { return l.Var == int(e.cell) && clue.Denied(l).Has(int(e.value)) })
		})
	}
	return t.shorten(p, earlier, f, parents)
}

// restore sets the past of a propagator's cells to the root less some denials.
func (t *trial) restore(p *clue.Propagator, facts []fact, denials []int32) {
	past := t.clues.past.Sets
	for _, cell := range p.Scope {
		past[cell] = t.root[cell]
	}
	for _, i := range denials {
		past[facts[i].cell] = past[facts[i].cell].Without(bitset.Only(int(facts[i].value)))
	}
}

// shorten drops the parents that a propagator can do without, from the latest: a
// cage cites all that its cells have lost.
func (t *trial) shorten(p *clue.Propagator, earlier []fact, f *fact, parents []int32) []int32 {
	past := &t.clues.past
	for i := len(parents) - 1; i >= 0 && len(parents) > 1; i-- {
		dropped := parents[i]
		parents = slices.Delete(parents, i, i+1)
		t.restore(p, earlier, parents)
		if past.Run(p) && (f.cause == clueBroken || past.Has(int(f.cell), int(f.value))) {
			parents = slices.Insert(parents, i, dropped)
		}
	}
	t.work, past.Work = t.work+past.Work, 0
	return parents
}
