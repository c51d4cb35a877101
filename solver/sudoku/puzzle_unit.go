package sudoku

import (
	"fmt"
	"slices"
)

// A Unit is a group of cells in which no value may repeat.
type Unit struct {
	// Kind is "row", "column", "box", "region", "diagonal" or "cage", or what
	// another rule calls it, such as "extra region" or "knight's move".
	Kind string
	// Number counts the units of one kind, from 1.
	Number int
	Cells  []int
}

// String names the unit, as in "row 4".
func (u Unit) String() string { return fmt.Sprintf("%s %d", u.Kind, u.Number) }

func (u Unit) empty() bool { return len(u.Cells) == 0 }

// Units lists the rows, columns, boxes or regions, diagonals and cages, in
// that order, and then those of the other rules.
func (p Puzzle) Units() []Unit {
	n := p.Side
	units := p.tiling("row", func(cell int) int { return cell / n })
	units = append(units, p.tiling("column", func(cell int) int { return cell % n })...)
	if p.Regions != nil {
		units = append(units, slices.DeleteFunc(p.tiling("region", p.Region), Unit.empty)...)
	} else if p.Box != (Box{}) {
		units = append(units, p.tiling("box", p.Region)...)
	}
	rules := p.AllRules()
	if len(rules) == 0 {
		return units
	}
	context, counts := p.context(), map[string]int{}
	if p.Diagonals == Rising {
		counts["diagonal"]++ // it is the second, even alone
	}
	for _, r := range rules {
		for _, unit := range context.Units(r) {
			counts[unit.Noun]++
			units = append(units, Unit{unit.Noun, counts[unit.Noun], unit.Cells})
		}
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
