package document

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// AsJigsaw returns a puzzle with regions to paint over: its own, or else its
// boxes, or else its rows.
func AsJigsaw(p sudoku.Puzzle) sudoku.Puzzle {
	if p.Regions != nil {
		return p
	}
	regions := make([]int, len(p.Givens))
	for cell := range regions {
		if regions[cell] = cell / p.Side; p.Box != (sudoku.Box{}) {
			regions[cell] = p.Region(cell)
		}
	}
	p.Box, p.Regions = sudoku.Box{}, regions
	return p
}

// Paint moves cells into a region, or sudoku.NoRegion. The first cell that moves
// makes a jigsaw of any other grid.
func Paint(cells []int, region int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		jigsaw := AsJigsaw(s.Puzzle)
		if !slices.ContainsFunc(cells, func(cell int) bool { return jigsaw.Regions[cell] != region }) {
			return s
		}
		jigsaw.Regions = slices.Clone(jigsaw.Regions)
		for _, cell := range cells {
			jigsaw.Regions[cell] = region
		}
		s.Puzzle = jigsaw
		return dropWrongSolution(s)
	}
}

// SetTiling gives the puzzle boxes, or regions, or with neither makes it a Latin square.
func SetTiling(box sudoku.Box, regions []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Puzzle.Box, s.Puzzle.Regions = box, regions
		return dropWrongSolution(s)
	}
}
