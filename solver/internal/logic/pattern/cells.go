package pattern

import (
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

func isLine(p *board.Position, unit int) bool {
	kind := p.Units[unit].Kind
	return kind == board.Row || kind == board.Column
}

// indexesIn returns the places of some cells in a unit, and whether it has them all.
func indexesIn(p *board.Position, unit int, cells []int) (indexes bitset.Set, all bool) {
	for _, cell := range cells {
		index := p.IndexIn(unit, cell)
		if index.Empty() {
			return bitset.Set{}, false
		}
		indexes = indexes.Or(index)
	}
	return indexes, true
}

func seesAll(p *board.Position, cell int, others []int) bool {
	for _, other := range others {
		if !p.Sees(cell, other) {
			return false
		}
	}
	return true
}

// cellsOfUnits lists the cells of some units, each once.
func cellsOfUnits(p *board.Position, units ...int) []int {
	var cells []int
	for _, unit := range units {
		cells = append(cells, p.Units[unit].Cells...)
	}
	slices.Sort(cells)
	return slices.Compact(cells)
}

// candidates lists those of one value in some cells.
func candidates(p *board.Position, value int, cells ...int) []technique.Candidate {
	return p.Among(cells, bitset.Only(value))
}

func strong(from, to []technique.Candidate) technique.Link {
	return technique.Link{From: from, To: to, Strong: true}
}

func weak(from, to []technique.Candidate) technique.Link { return technique.Link{From: from, To: to} }

// oneOf names cells as alternatives, as in "r1c2 or r1c3".
func oneOf(p *board.Position, cells ...int) string { return board.Either(p.CellNames(cells...)) }

// anyValue names values as alternatives, as in "2 or 7".
func anyValue(p *board.Position, values bitset.Set) string { return board.Either(p.ValueNames(values)) }
