package pattern

// A unique loop is a deadly pattern of two values: some cells that have both as
// candidates, two of them in each unit that has any. Swapping the values leaves each
// such unit as it was. A loop of four cells is a unique rectangle.
//
// The search starts from a cell with just those two candidates, and gives each unit
// that has one cell of the loop a second.

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

type uniqueLoops struct {
	name technique.Name
	// least and most bound the number of cells.
	least, most int

	loop deadlyPattern
	// taken counts the loop's cells in each unit.
	taken []uint8
	tries int
}

// maxLoopTries keeps the search from one cell to about a millisecond.
const maxLoopTries = 10_000

func loopRating(cells int) technique.Rating {
	switch {
	case cells <= 4:
		return 4.5
	case cells <= 6:
		return 4.6
	case cells <= 8:
		return 4.7
	}
	return 5.0
}

func (f *uniqueLoops) Begin(p *board.Position, _ *board.Collector) int {
	if !p.Unique {
		return 0
	}
	if f.taken == nil {
		f.taken = make([]uint8, len(p.Units))
	}
	return p.Cells
}

func (f *uniqueLoops) Find(p *board.Position, start int, found *board.Collector) {
	if p.Candidates(start).Size() != 2 {
		return
	}
	f.loop.name, f.loop.pair, f.tries = f.name, p.Candidates(start), 0
	f.try(p, start, found)
	found.Spend(4 * f.tries)
}

// try searches on with one more cell in the loop.
func (f *uniqueLoops) try(p *board.Position, cell int, found *board.Collector) {
	if f.tries++; !f.admits(p, cell) {
		return
	}
	loop := &f.loop
	cells, guarded := len(loop.cells), len(loop.guarded)
	loop.cells = append(loop.cells, cell)
	if guardians := p.Candidates(cell).Without(loop.pair); !guardians.Empty() {
		loop.guard(cell, guardians)
	}
	for _, m := range p.UnitsOf(cell) {
		f.taken[m.Unit]++
	}
	f.extend(p, found)
	for _, m := range p.UnitsOf(cell) {
		f.taken[m.Unit]--
	}
	loop.cells, loop.guarded, loop.guardians = loop.cells[:cells], loop.guarded[:guarded], loop.guardians[:guarded]
}

// admits reports whether a cell may join the loop, and leave guardians from which
// something can follow: in two cells, or of one value.
func (f *uniqueLoops) admits(p *board.Position, cell int) bool {
	guardians := p.Candidates(cell).Without(f.loop.pair)
	if guardians.Empty() {
		// Each loop is found once, from its first cell without guardians.
		if len(f.loop.cells) > 0 && cell < f.loop.cells[0] {
			return false
		}
	} else if len(f.loop.guarded) >= 2 && (!guardians.Single() || guardians != f.loop.guardians[0] || guardians != f.loop.guardians[1]) {
		return false
	}
	for _, m := range p.UnitsOf(cell) {
		if f.taken[m.Unit] == 2 {
			return false
		}
	}
	return !hasClue(p, cell)
}

func (f *uniqueLoops) extend(p *board.Position, found *board.Collector) {
	size := len(f.loop.cells)
	unit, partners, open := f.openUnit(p)
	if !open {
		if size >= f.least {
			f.loop.single, f.loop.rating = loopRating(size), loopRating(size)
			f.loop.conclude(p, found)
		}
		return
	}
	for i := range partners.All() {
		if size == f.most || f.tries > maxLoopTries || !found.Wants(loopRating(max(size+1, f.least))) {
			return
		}
		f.try(p, p.Units[unit].Cells[i], found)
	}
}

// openUnit returns a unit that the swap might break, as it has only one cell of the
// loop, and the cells that could be its second. Of several, it takes that with the fewest.
func (f *uniqueLoops) openUnit(p *board.Position) (unit int, partners bitset.Set, open bool) {
	for _, cell := range f.loop.cells {
		for _, m := range p.UnitsOf(cell) {
			if f.taken[m.Unit] != 1 {
				continue
			}
			a, b := p.Places(m.Unit, f.loop.pair.Min()), p.Places(m.Unit, f.loop.pair.Max())
			if a.Or(b).Single() && !p.Units[m.Unit].Full {
				continue // no other cell of it can have either value
			}
			if both := a.And(b).Without(bitset.Only(m.Index)); !open || both.Size() < partners.Size() {
				unit, partners, open = m.Unit, both, true
			}
		}
	}
	return unit, partners, open
}
