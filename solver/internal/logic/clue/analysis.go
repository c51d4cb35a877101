package clue

// A propagator may leave a value that is in no way to fill its clue: it can miss
// holes in a sum, or that two cells of a line see each other. So a clue is also
// searched by itself, as a player lists its combinations.

import (
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
)

// maxSearchWork bounds the search of one clue. What it has not refuted by then stays.
const maxSearchWork = 40_000

// An analysis says what a clue makes of some values of its cells.
type analysis struct {
	// from and kept have a set for each of the clue's cells.
	from, kept []bitset.Set
	// required holds values that every way to fill the clue has.
	required bitset.Set
}

// An analyser works on one clue at a time.
type analyser struct {
	*board.Board
	Domains
	clue *Clue
	// saved is a stack of the clue's sets, for the search to go back to.
	saved []bitset.Set
	// supported and common gather the union of the ways found, by cell, and the
	// values that all of them have.
	supported []bitset.Set
	common    bitset.Set
	deadline  int
}

func (a *analyser) load(sets []bitset.Set) {
	for i, cell := range a.clue.Cells {
		a.Sets[cell] = sets[i]
	}
}

func (a *analyser) appendSets(sets []bitset.Set) []bitset.Set {
	for _, cell := range a.clue.Cells {
		sets = append(sets, a.Sets[cell])
	}
	return sets
}

// analyse fills in what is kept. A clue that cannot be met keeps nothing.
func (a *analyser) analyse(c *Clue, result *analysis, search bool) {
	a.clue, a.deadline = c, a.Work+maxSearchWork
	a.load(result.from)
	result.required = bitset.Set{}
	ok := !slices.ContainsFunc(result.from, bitset.Set.Empty) && a.propagate(search)
	if result.kept = a.appendSets(result.kept[:0]); !ok {
		clear(result.kept)
	} else if search {
		a.keepSupported(result.kept)
		result.required = a.required(result.kept)
	}
}

// propagate runs the clue's propagators until they rest, and with peers, also
// keeps apart those of its cells that see each other.
func (a *analyser) propagate(peers bool) bool {
	for again := true; again && a.Work < a.deadline; {
		again = false
		for i := range a.clue.Propagators {
			if !a.Run(&a.clue.Propagators[i]) {
				return false
			}
			again = again || len(a.Narrowings) > 0
		}
		if a.Narrowings = a.Narrowings[:0]; peers && !a.separatePeers() {
			return false
		}
		again = again || len(a.Narrowings) > 0
	}
	return true
}

func (a *analyser) separatePeers() bool {
	for _, cell := range a.clue.Cells {
		if !a.Fixed(cell) {
			continue
		}
		a.Work += len(a.clue.Cells) / 2
		for _, other := range a.clue.Cells {
			if a.Sets[other].Meets(a.Sets[cell]) && a.Sees(cell, other) && !a.Remove(other, a.Min(cell)) {
				return false
			}
		}
	}
	return true
}

// keepSupported removes each value with which the clue cannot be filled.
func (a *analyser) keepSupported(kept []bitset.Set) {
	a.supported, a.common = append(a.supported[:0], make([]bitset.Set, len(kept))...), a.Values
	for i, cell := range a.clue.Cells {
		for value := range kept[i].All() {
			if a.supported[i].Has(value) {
				continue
			}
			if a.Work >= a.deadline || kept[i].Empty() {
				return
			}
			a.load(kept)
			if a.Sets[cell] = bitset.Only(value); !a.mayFill() {
				kept[i] = kept[i].Without(bitset.Only(value))
			}
		}
		if kept[i].Empty() {
			return
		}
	}
}

// required returns the values without which the clue cannot be filled.
func (a *analyser) required(kept []bitset.Set) (required bitset.Set) {
	for value := range a.common.All() {
		if a.Work >= a.deadline || !a.common.Has(value) {
			continue
		}
		emptied := false
		for i, cell := range a.clue.Cells {
			a.Sets[cell] = kept[i].Without(bitset.Only(value))
			emptied = emptied || a.Sets[cell].Empty()
		}
		if emptied || !a.mayFill() {
			required = required.Or(bitset.Only(value))
		}
	}
	return required
}

// mayFill looks for a way to fill the clue. It returns false only if there is none.
func (a *analyser) mayFill() bool {
	if ok := a.propagate(true); !ok || a.Work >= a.deadline {
		return ok
	}
	next := -1
	for i, cell := range a.clue.Cells {
		if size := a.Size(cell); size > 1 && (next < 0 || size < a.Size(a.clue.Cells[next])) {
			next = i
		}
	}
	if next < 0 {
		a.recordWay()
		return true
	}
	cell, top := a.clue.Cells[next], len(a.saved)
	a.saved = a.appendSets(a.saved)
	defer func() { a.saved = a.saved[:top] }()
	// Values that still lack a way go first, so that one way serves several.
	values := a.Sets[cell]
	for _, some := range [...]bitset.Set{values.Without(a.supported[next]), values.And(a.supported[next])} {
		for value := range some.All() {
			a.load(a.saved[top:])
			if a.Sets[cell] = bitset.Only(value); a.mayFill() {
				return true
			}
		}
	}
	return false
}

func (a *analyser) recordWay() {
	var used bitset.Set
	for i, cell := range a.clue.Cells {
		a.supported[i], used = a.supported[i].Or(a.Sets[cell]), used.Or(a.Sets[cell])
	}
	a.common = a.common.And(used)
}
