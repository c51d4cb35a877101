package belief

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A guess puts every value of every block in its favourite cell. Its cost is
// the number of cells left empty, plus the repeats in lines.
type guess struct {
	// The number of values in each variable, and of variables in each slot.
	inVar, inSlot []uint16
	cost          int64
}

func newGuess(net *kernel.Network) guess {
	return guess{inVar: make([]uint16, net.Vars()), inSlot: make([]uint16, net.Slots)}
}

// enter adds a new block.
func (g *guess) enter(b *block) {
	for i, f := range b.favourites {
		g.put(b, i, f.cell())
	}
}

// put enters value i of a block in a cell.
func (g *guess) put(b *block, i, cell int) {
	g.cost += raise(&g.inVar[b.vars[cell]])
	for _, line := range b.linesOf(cell) {
		g.cost += raise(&g.inSlot[b.shifts[line]+b.values[i]])
	}
}

// lift undoes put.
func (g *guess) lift(b *block, i, cell int) {
	g.cost -= lower(&g.inVar[b.vars[cell]])
	for _, line := range b.linesOf(cell) {
		g.cost -= lower(&g.inSlot[b.shifts[line]+b.values[i]])
	}
}

// holders returns the most values in a cell, or the most copies of value i in
// any line through it.
func (g *guess) holders(b *block, i, cell int) uint16 {
	most := g.inVar[b.vars[cell]]
	for _, line := range b.linesOf(cell) {
		most = max(most, g.inSlot[b.shifts[line]+b.values[i]])
	}
	return most
}

// raise adds to a count, and returns 1 if that makes a repeat. Within a block,
// each repeat in a cell leaves another cell empty.
func raise(count *uint16) int64 {
	*count++
	return int64(min(*count-1, 1))
}

// lower takes from a count, and returns 1 if that ends a repeat.
func lower(count *uint16) int64 {
	*count--
	return int64(min(*count, 1))
}

// Fill implements gi.Walk. Of two values in one cell, the likelier shows.
func (s *search) Fill(values []int) {
	for block := range s.blocks {
		s.FillPart(block, values)
	}
}

// FillPart implements gi.PartWalk, for a block.
func (s *search) FillPart(block int, values []int) {
	b := s.blocks[block]
	for _, v := range b.vars {
		values[v] = kernel.Unset
	}
	b.show(func(i, cell int) { values[b.vars[cell]] = int(b.values[i]) })
}

// Overlay implements gi.Walk.
func (s *search) Overlay() gi.Overlay {
	vars := len(s.guess.inVar)
	overlay := gi.Overlay{Conflicts: make([]bool, vars), Likelihood: make([]float32, vars)}
	for _, b := range s.blocks {
		b.show(func(i, cell int) {
			v := b.vars[cell]
			overlay.Likelihood[v] = min(b.favourites[i].likelihood(), 1)
			overlay.Conflicts[v] = s.guess.holders(b, i, cell) > 1
		})
	}
	return overlay
}

// show visits each cell that has a value, with the likeliest of them. A block
// that has not been updated yet has none.
func (b *block) show(visit func(i, cell int)) {
	var best [maxCells]favourite
	for _, f := range b.favourites {
		best[f.cell()] = max(best[f.cell()], f)
	}
	for i, f := range b.favourites {
		if best[f.cell()] == f && f != 0 {
			best[f.cell()] = 0
			visit(i, f.cell())
		}
	}
}
