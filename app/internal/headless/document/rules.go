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

// AddCage adds a cage, in the place of any that lie wholly inside it.
func AddCage(cells []int, sum int) Edit { return ChangeCage(nil, cells, sum) }

// ChangeCage gives the cage that has the old cells new ones, and a sum. It
// replaces the cages that it comes to enclose, but not those that it did before.
func ChangeCage(old, cells []int, sum int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		before, after := slices.Sorted(slices.Values(old)), slices.Sorted(slices.Values(cells))
		s = dropCages(RemoveCage(old)(s), func(c sudoku.Cage) bool {
			return shared(c, after) == len(c.Cells) && shared(c, before) < len(c.Cells)
		})
		s.Puzzle.Cages = append(s.Puzzle.Cages, sudoku.Cage{Sum: sum, Cells: after})
		return dropWrongSolution(s)
	}
}

// RemoveCage removes the cage that has exactly these cells.
func RemoveCage(cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		return dropCages(s, func(old sudoku.Cage) bool { return slices.Equal(old.Cells, cells) })
	}
}

// RemoveCagesAt removes every cage that has one of the cells.
func RemoveCagesAt(cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		sorted := slices.Sorted(slices.Values(cells))
		return dropCages(s, func(old sudoku.Cage) bool { return shared(old, sorted) > 0 })
	}
}

func dropCages(s storage.Sheet, drop func(sudoku.Cage) bool) storage.Sheet {
	if s.Puzzle.Cages = slices.DeleteFunc(slices.Clone(s.Puzzle.Cages), drop); len(s.Puzzle.Cages) == 0 {
		s.Puzzle.Cages = nil
	}
	return s
}

// shared counts the cells of a cage that are in a sorted list.
func shared(cage sudoku.Cage, sorted []int) (count int) {
	for _, cell := range cage.Cells {
		if _, found := slices.BinarySearch(sorted, cell); found {
			count++
		}
	}
	return count
}

// SetRules takes the boxes, regions, diagonals and cages of a puzzle of the
// same side, and keeps the givens.
func SetRules(rules sudoku.Puzzle) Edit {
	return func(s storage.Sheet) storage.Sheet {
		givens := s.Puzzle.Givens
		s.Puzzle = rules
		s.Puzzle.Givens = givens
		return dropWrongSolution(s)
	}
}

// SetLabels changes the title and the alphabet.
func SetLabels(title string, symbols sudoku.Symbols) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Title, s.Symbols = title, symbols
		return s
	}
}
