package cage

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// A Map is a grid that has the label of its cage in each cell, and their sums.
type Map struct {
	Labels cell.Square
	// ByLabel gives the sums, or else Sums does: in the order of the labels, or
	// as a grid.
	ByLabel map[cell.Token]int
	Sums    []int
}

// Read returns a puzzle with the cages, if each has a sum and room for its cells.
func (m Map) Read() (e entry.Entry, ok bool) {
	cells := m.Labels.Cells
	labels := slices.Compact(slices.Sorted(slices.Values(cells)))
	sum := func(own []int) (int, bool) {
		if len(m.Sums) == len(labels) {
			return m.Sums[slices.Index(labels, cells[own[0]])], true
		}
		sum, ok := m.ByLabel[cells[own[0]]]
		return sum, ok
	}
	if len(m.Sums) == len(cells) {
		sum = SumIn(m.Sums)
	}
	e.Puzzle = sudoku.NewLatin(m.Labels.Side)
	e.Puzzle.Cages, ok = FromMap(m.Labels.Labels(), sum)
	return e, ok && !slices.Contains(cells, cell.Junk) && !slices.ContainsFunc(e.Puzzle.Cages, func(c sudoku.Cage) bool { return len(c.Cells) > e.Puzzle.Side })
}

// FromMap makes cages of a grid of labels, numbered from 0. It asks for the sum
// of each, given its cells.
func FromMap(labels []int, sum func(cells []int) (int, bool)) ([]sudoku.Cage, bool) {
	cages := make([]sudoku.Cage, slices.Max(labels)+1)
	for index, label := range labels {
		cages[label].Cells = append(cages[label].Cells, index)
	}
	for i := range cages {
		var ok bool
		if cages[i].Sum, ok = sum(cages[i].Cells); !ok {
			return nil, false
		}
	}
	return cages, true
}

// SumIn finds a cage's sum in a grid that has it in one of the cage's cells, or
// in all of them.
func SumIn(grid []int) func(cells []int) (int, bool) {
	return func(cells []int) (int, bool) {
		sum := 0
		for _, index := range cells {
			if grid[index] != 0 && sum != 0 && grid[index] != sum {
				return 0, false
			}
			sum = max(sum, grid[index])
		}
		return sum, true
	}
}
