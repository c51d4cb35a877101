package forcing

import (
	"math/bits"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/logic/clue"
)

// A reach says which inferences a trial may make. Each has those before it.
type reach uint8

const (
	oneValue reach = iota // the places of the assumed value alone
	singles               // singles and clues
	patterns              // pointing, pairs and X-Wings
	lemmas                // further assumptions that fail
)

// A trial follows an assumption from a position. It goes breadth first, so that
// each fact is reached by a short way; the loop's reductions would reach the same
// facts by longer ones, and a chain is rated by its length.
type trial struct {
	*board.Board
	graph
	reach reach
	// root holds each cell's values in the position, and domains those not yet denied.
	root    []bitset.Set
	domains clue.Domains
	// stride is the room for one cell or unit in a table by value.
	stride int
	// holders has, for each value, the set of cells whose domains hold it.
	holders []uint64
	// known has the index, plus 1, of the fact that denies or asserts each candidate.
	known []int32
	// followed counts the facts whose consequences are drawn. Only those are taken
	// off candidates, for each cell, and off places, for each full unit and value.
	followed           int
	candidates, places []int16
	fullUnits          [][]int32

	clues       clueQueue
	lemmas      []lemma
	consistent  []bool
	measurement int
	work        int
}

func newTrial(b *board.Board, r reach) *trial {
	stride := b.Values.Max() + 1
	t := &trial{
		Board: b, reach: r, stride: stride, root: make([]bitset.Set, b.Cells), domains: clue.Domains{Sets: make([]bitset.Set, b.Cells)},
		holders: make([]uint64, stride*len(b.Peers(0))), known: make([]int32, 2*b.Cells*stride),
		candidates: make([]int16, b.Cells), places: make([]int16, len(b.Units)*stride), fullUnits: make([][]int32, b.Cells),
	}
	for u, unit := range b.Units {
		for _, cell := range unit.Cells {
			if unit.Full {
				t.fullUnits[cell] = append(t.fullUnits[cell], int32(u))
			}
		}
	}
	if t.work = len(t.known) / 8; r > oneValue && clue.Any(b) {
		t.listClues()
	}
	return t
}

// read makes a position the root of the trials to come.
func (t *trial) read(p *board.Position) {
	clear(t.holders)
	clear(t.places)
	for cell := range t.root {
		values := clue.ValuesOf(p, cell)
		t.root[cell], t.domains.Sets[cell], t.candidates[cell] = values, values, int16(values.Size())
		for value := range values.All() {
			t.holdersOf(value)[cell/64] |= 1 << (cell % 64)
			for _, u := range t.fullUnits[cell] {
				t.places[t.slot(int(u), value)]++
			}
		}
		t.work += 1 + values.Size()
	}
}

// slot is the place of a cell's or a unit's value in a table.
func (t *trial) slot(owner, value int) int { return owner*t.stride + value }

// index is the place of a fact in a table such as known.
func (t *trial) index(cell, value int, holds bool) int {
	if holds {
		return 2*t.slot(cell, value) + 1
	}
	return 2 * t.slot(cell, value)
}

func (t *trial) indexOf(f *fact) int { return t.index(int(f.cell), int(f.value), f.holds) }

// denial returns the fact that denies a candidate, or -1.
func (t *trial) denial(cell, value int) int32 { return t.known[t.index(cell, value, false)] - 1 }

func (t *trial) asserted(cell, value int) bool { return t.known[t.index(cell, value, true)] > 0 }

func (t *trial) holdersOf(value int) []uint64 {
	words := (t.Cells + 63) / 64
	return t.holders[value*words:][:words]
}

func (t *trial) takeWork() int {
	work := t.spent()
	t.work, t.domains.Work = 0, 0
	return work
}

func (t *trial) spent() int { return t.work + t.domains.Work }

// A mark is a state of a trial at rest.
type mark struct{ facts, parents int }

func (t *trial) mark() mark { return mark{len(t.facts), len(t.parents)} }

func (t *trial) undo(m mark) {
	for i := m.facts; i < len(t.facts); i++ {
		f := &t.facts[i]
		if f.cause == clueBroken {
			continue
		}
		if t.known[t.indexOf(f)] = 0; f.holds {
			continue
		}
		cell, value := int(f.cell), int(f.value)
		t.domains.Sets[cell] = t.domains.Sets[cell].Or(bitset.Only(value))
		t.holdersOf(value)[cell/64] |= 1 << (cell % 64)
		if i < t.followed {
			t.candidates[cell]++
			for _, u := range t.fullUnits[cell] {
				t.places[t.slot(int(u), value)]++
			}
		}
	}
	t.work += 2 + 4*(len(t.facts)-m.facts)
	t.facts, t.parents, t.conflict, t.followed = t.facts[:m.facts], t.parents[:m.parents], t.conflict[:0], m.facts
	t.clues.clear()
}

// assume adds a fact with no reason.
func (t *trial) assume(cell, value int, holds bool) {
	t.add(cell, value, holds, t.inference(assumed, 0, len(t.parents)))
}

// inference returns a fact, without its candidate, that rests on the parents which
// were appended from first on.
func (t *trial) inference(c cause, by, first int) fact {
	f := fact{cause: c, by: int32(by), first: int32(first), end: int32(len(t.parents))}
	for _, parent := range t.parents[first:] {
		f.depth = max(f.depth, t.facts[parent].depth)
	}
	f.depth++
	return f
}

// add records a fact, unless it is known or the trial has failed.
func (t *trial) add(cell, value int, holds bool, f fact) {
	at, own := t.index(cell, value, holds), int32(len(t.facts))
	if t.known[at] > 0 || t.failed() {
		return
	}
	f.cell, f.value, f.holds = int32(cell), uint8(value), holds
	t.facts, t.known[at] = append(t.facts, f), own+1
	if !holds {
		t.domains.Sets[cell] = t.domains.Sets[cell].Without(bitset.Only(value))
		t.holdersOf(value)[cell/64] &^= 1 << (cell % 64)
	}
	if opposite := t.known[at^1]; opposite > 0 {
		t.conflict = append(t.conflict, opposite-1, own)
	} else if holds {
		t.denyRivals(cell, value, own)
	}
}

// denyRivals denies a cell its other values, and its peers this one.
func (t *trial) denyRivals(cell, value int, parent int32) {
	t.parents = append(t.parents, parent)
	f := t.inference(cellTaken, 0, len(t.parents)-1)
	for others := t.domains.Sets[cell].Without(bitset.Only(value)); t.reach > oneValue && !others.Empty(); others = others.Rest() {
		t.add(cell, others.Min(), false, f)
	}
	f.cause = peerTaken
	holders := t.holdersOf(value)
	t.work += len(holders) / 4
	for w, peers := range t.Peers(cell) {
		for peers &= holders[w]; peers != 0; peers &= peers - 1 {
			t.add(64*w+bits.TrailingZeros64(peers), value, false, f)
		}
	}
}

// follow draws the consequences of singles and clues, for up to some rounds. It
// reports whether they came to rest.
func (t *trial) follow(rounds int) bool {
	for ; rounds > 0 && t.followed < len(t.facts) && !t.failed(); rounds-- {
		for end := len(t.facts); t.followed < end && !t.failed(); {
			f := &t.facts[t.followed]
			if t.followed++; !f.holds {
				t.followDenial(int(f.cell), int(f.value))
			}
		}
		t.runClues()
	}
	return t.followed == len(t.facts) && !t.failed()
}

func (t *trial) followDenial(cell, value int) {
	if t.candidates[cell]--; t.candidates[cell] <= 1 && t.reach > oneValue {
		t.assertLastCandidate(cell, value)
	}
	for _, u := range t.fullUnits[cell] {
		places := &t.places[t.slot(int(u), value)]
		if *places--; *places <= 1 {
			t.assertLastPlace(int(u), cell, value)
		}
	}
	t.clues.wake(cell)
}

// gone reports whether the denial of a candidate has been followed.
func (t *trial) gone(cell, value int) bool {
	at := t.denial(cell, value)
	return at >= 0 && int(at) < t.followed
}

// assertLastCandidate asserts the value that a cell has left. If it has none, that
// is the one just denied, which makes the conflict.
func (t *trial) assertLastCandidate(cell, last int) {
	for values := t.root[cell]; !values.Empty(); values = values.Rest() {
		if !t.gone(cell, values.Min()) {
			last = values.Min()
		}
	}
	if !t.asserted(cell, last) {
		first := len(t.parents)
		t.citeValues(cell, t.root[cell].Without(bitset.Only(last)))
		t.add(cell, last, true, t.inference(lastCandidate, 0, first))
	}
}

// assertLastPlace does the same for the places of a value in a unit.
func (t *trial) assertLastPlace(unit, last, value int) {
	cells := t.Units[unit].Cells
	t.work += len(cells) / 4
	for _, cell := range cells {
		if t.root[cell].Has(value) && !t.gone(cell, value) {
			last = cell
			break
		}
	}
	if !t.asserted(last, value) {
		first := len(t.parents)
		t.citePlaces(unit, value, last)
		t.add(last, value, true, t.inference(lastPlace, unit, first))
	}
}

// citeValues appends as parents the denials of some values of a cell.
func (t *trial) citeValues(cell int, values bitset.Set) {
	for ; !values.Empty(); values = values.Rest() {
		t.parents = append(t.parents, t.denial(cell, values.Min()))
	}
}

// citePlaces appends as parents the denials of a value in a unit, but for one cell.
func (t *trial) citePlaces(unit, value, but int) {
	for _, cell := range t.Units[unit].Cells {
		if at := t.denial(cell, value); at >= 0 && cell != but {
			t.parents = append(t.parents, at)
		}
	}
}

// maxTrialWork bounds one assumption's patterns and lemmas, to keep a part brief.
const maxTrialWork = 4_000_000

// pursue follows an assumption with all that the trial's reach allows, always by
// the simplest means that gives something new.
func (t *trial) pursue(rounds int) {
	t.lemmas = t.lemmas[:0]
	for deadline := t.spent() + maxTrialWork; t.follow(rounds) && t.spent() < deadline; {
		if t.reach < patterns || !t.findPatterns() && (t.reach < lemmas || !t.findLemmas(deadline)) {
			return
		}
	}
}
