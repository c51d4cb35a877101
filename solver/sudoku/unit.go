package sudoku

import (
	"fmt"
	"slices"
)

// A Unit is a group of cells in which no value may repeat.
type Unit struct {
	// Kind is "row", "column", "box", "region", "diagonal" or "cage".
	Kind string
	// Number counts the units of one kind, from 1.
	Number int
	Cells  []int
}

// String names the unit, as in "row 4".
func (u Unit) String() string { return fmt.Sprintf("%s %d", u.Kind, u.Number) }

func (u Unit) empty() bool { return len(u.Cells) == 0 }

// Units lists the rows, columns, boxes or regions, diagonals and cages, in
// that order.
func (p Puzzle) Units() []Unit {
	n := p.Side
	units := p.tiling("row", func(cell int) int { return cell / n })
	units = append(units, p.tiling("column", func(cell int) int { return cell % n })...)
	if p.Regions != nil {
		units = append(units, slices.DeleteFunc(p.tiling("region", p.Region), Unit.empty)...)
	} else if p.Box != (Box{}) {
		units = append(units, p.tiling("box", p.Region)...)
	}
	if p.Diagonals&Falling != 0 {
		units = append(units, Unit{"diagonal", 1, stride(0, n+1, n)})
	}
	if p.Diagonals&Rising != 0 {
		units = append(units, Unit{"diagonal", 2, stride(n-1, n-1, n)})
	}
	for i, cage := range p.Cages {
		units = append(units, Unit{"cage", i + 1, cage.Cells})
	}
	return units
}

// unitCells lists the cells of each of the Units.
func (p Puzzle) unitCells() [][]int {
	var cells [][]int
	for _, unit := range p.Units() {
		cells = append(cells, unit.Cells)
	}
	return cells
}

// tiling cuts the grid into Side units, by the index that each cell is given.
// It leaves out the cells that are given NoRegion.
func (p Puzzle) tiling(kind string, index func(cell int) int) []Unit {
	units := make([]Unit, p.Side)
	for i := range units {
		units[i] = Unit{kind, i + 1, make([]int, 0, p.Side)}
	}
	for cell := range p.Side * p.Side {
		if i := index(cell); i != NoRegion {
			units[i].Cells = append(units[i].Cells, cell)
		}
	}
	return units
}

func stride(first, step, count int) []int {
	cells := make([]int, count)
	for i := range cells {
		cells[i] = first + i*step
	}
	return cells
}

// Clashes marks each cell of a partly filled grid whose value is repeated in
// one of its units. Values below 1 are blanks.
func (p Puzzle) Clashes(values []int) []bool {
	clashes := make([]bool, len(values))
	count := make([]int, p.Side+1)
	for _, unit := range p.Units() {
		clear(count)
		for _, cell := range unit.Cells {
			count[max(values[cell], 0)]++
		}
		for _, cell := range unit.Cells {
			if v := values[cell]; v > 0 && count[v] > 1 {
				clashes[cell] = true
			}
		}
	}
	return clashes
}
