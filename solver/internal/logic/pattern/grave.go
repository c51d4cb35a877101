package pattern

// A bivalue universal grave is a deadly pattern of all the blanks: each has two
// candidates, and each value has two places in each unit that lacks it. Giving every
// cell its other candidate then turns one solution into another.

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type graves struct {
	grave deadlyPattern
	// pairs holds the candidates of each cell but for its guardians.
	pairs []bitset.Set
}

const (
	graveRating technique.Rating = 5.6
	// maxGuarded is the most cells with guardians that are worth looking into.
	maxGuarded = 8
)

func (*graves) Begin(p *board.Position, _ *board.Collector) int {
	if !p.Unique {
		return 0
	}
	return 1
}

func (f *graves) Find(p *board.Position, _ int, found *board.Collector) {
	grave := &f.grave
	grave.name, grave.single, grave.rating = technique.BUG, graveRating, graveRating.Plus(1)
	grave.cells, grave.guarded, grave.guardians, f.pairs = grave.cells[:0], grave.guarded[:0], grave.guardians[:0], f.pairs[:0]
	for cell := range p.Cells {
		pair := p.Candidates(cell)
		if found.Spend(1); pair.Size() > 2 {
			found.Spend(10 * pair.Size())
			guardians := guardiansOf(p, cell)
			grave.guard(cell, guardians)
			pair = pair.Without(guardians)
		}
		f.pairs = append(f.pairs, pair)
		if _, placed := p.Placed(cell); placed {
			continue
		}
		if pair.Size() != 2 || len(grave.guarded) > maxGuarded || hasClue(p, cell) {
			return
		}
		grave.cells = append(grave.cells, cell)
	}
	for _, unit := range p.Units {
		if found.Spend(len(unit.Cells) / 2); !f.survivesSwap(unit) {
			return
		}
	}
	grave.conclude(p, found)
}

// guardiansOf returns the candidates of a cell that no grave can have, because it
// needs two other places of the same value in one of the cell's units.
func guardiansOf(p *board.Position, cell int) (guardians bitset.Set) {
	for value := range p.Candidates(cell).All() {
		for _, m := range p.UnitsOf(cell) {
			needed := 0
			for i := range p.Places(m.Unit, value).Without(bitset.Only(m.Index)).All() {
				if graveNeeds(p, p.Units[m.Unit].Cells[i], value) {
					needed++
				}
			}
			if needed >= 2 {
				guardians = guardians.Or(bitset.Only(value))
			}
		}
	}
	return guardians
}

// graveNeeds reports whether a candidate is one of just two, in its cell or in a full unit.
func graveNeeds(p *board.Position, cell, value int) bool {
	for _, m := range p.UnitsOf(cell) {
		if p.Units[m.Unit].Full && p.Places(m.Unit, value).Size() == 2 {
			return true
		}
	}
	return p.Candidates(cell).Size() == 2
}

// survivesSwap reports whether a unit has no repeat after the swap if it had none
// before: each of its values has two places in the grave, or each has one.
func (f *graves) survivesSwap(unit board.Unit) bool {
	var once, twice bitset.Set
	for _, cell := range unit.Cells {
		if twice.Meets(f.pairs[cell]) {
			return false
		}
		once, twice = once.Or(f.pairs[cell]), twice.Or(once.And(f.pairs[cell]))
	}
	return twice == once || twice.Empty() && !unit.Full
}
