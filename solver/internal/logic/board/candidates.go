package board

import (
	"math/bits"
	"slices"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/technique"
)

// CellsAt lists a unit's cells at some indexes, such as the Places of a value.
func (b *Board) CellsAt(unit int, indexes bitset.Set) []int {
	return b.AppendCellsAt(make([]int, 0, indexes.Size()), unit, indexes)
}

// AppendCellsAt is CellsAt into a buffer, for the searches that must not allocate.
func (b *Board) AppendCellsAt(cells []int, unit int, indexes bitset.Set) []int {
	for i := range indexes.All() {
		cells = append(cells, b.Units[unit].Cells[i])
	}
	return cells
}

// Among lists the candidates that some cells have among some values.
func (p *Position) Among(cells []int, values bitset.Set) []technique.Candidate {
	var among []technique.Candidate
	for _, cell := range cells {
		for value := range p.candidates[cell].And(values).All() {
			among = append(among, technique.Candidate{Cell: cell, Value: value})
		}
	}
	return among
}

// SeenByAll lists the candidates of a value whose cells see each of some cells,
// of which there must be at least one. They go if one of those has the value.
func (p *Position) SeenByAll(value int, cells ...int) []technique.Candidate {
	var seen []technique.Candidate
	for w, common := range p.Peers(cells[0]) {
		for _, cell := range cells[1:] {
			common &= p.Peers(cell)[w]
		}
		for ; common != 0; common &= common - 1 {
			if cell := 64*w + bits.TrailingZeros64(common); p.Has(cell, value) {
				seen = append(seen, technique.Candidate{Cell: cell, Value: value})
			}
		}
	}
	return seen
}

// Union appends to a list those candidates that it lacks.
func Union(list []technique.Candidate, more ...technique.Candidate) []technique.Candidate {
	for _, c := range more {
		if !slices.Contains(list, c) {
			list = append(list, c)
		}
	}
	return list
}
