package document

import (
	"maps"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// An Edit makes a sheet from another. It copies what it changes, and shares
// the rest.
type Edit func(storage.Sheet) storage.Sheet

// Give makes a value the given of some cells. The value 0 takes givens away.
func Give(cells []int, value int) Edit {
	return giveEach(cells, func(int) int { return value })
}

// GiveFrom makes givens of the values that a full grid has in some cells.
func GiveFrom(cells, grid []int) Edit {
	return giveEach(cells, func(cell int) int { return grid[cell] })
}

func giveEach(cells []int, value func(cell int) int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Puzzle.Givens = slices.Clone(s.Puzzle.Givens)
		var filled []int
		for _, cell := range cells {
			if s.Puzzle.Givens[cell] = value(cell); value(cell) != 0 {
				filled = append(filled, cell)
			}
		}
		return dropWrongSolution(ClearPlay(filled)(s))
	}
}

// dropWrongSolution keeps a solution for as long as it is one, so that a setter
// can carve a puzzle out of it.
func dropWrongSolution(s storage.Sheet) storage.Sheet {
	if s.Solution != nil && !s.Puzzle.Solves(s.Solution) {
		s.Solution = nil
	}
	return s
}

// Then returns an edit that makes e and then next, as one step.
func (e Edit) Then(next Edit) Edit {
	return func(s storage.Sheet) storage.Sheet { return next(e(s)) }
}

// blanks returns a new list of those cells that have no given.
func blanks(s storage.Sheet, cells []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return s.Puzzle.Givens[cell] != 0 })
}

func writable[V any](shared map[int]V) map[int]V {
	own := make(map[int]V, len(shared)+1)
	maps.Copy(own, shared)
	return own
}

// without returns a map that lacks some cells: the same map, if it already does.
func without[V any](shared map[int]V, cells []int) map[int]V {
	if !slices.ContainsFunc(cells, func(cell int) bool { _, has := shared[cell]; return has }) {
		return shared
	}
	own := writable(shared)
	for _, cell := range cells {
		delete(own, cell)
	}
	return own
}

// Unfilled reports whether a sheet is a grid with no value or mark in any cell.
func Unfilled(s storage.Sheet) bool {
	return s.Problem == "" && slices.Max(s.Puzzle.Givens) == 0 && !Played(s) && s.Solution == nil
}

// Blank reports whether a sheet is unfilled, and has nothing drawn on it either.
func Blank(s storage.Sheet) bool {
	p := s.Puzzle
	return Unfilled(s) && p.Equal(sudoku.Puzzle{Side: p.Side, Box: p.Box, Diagonals: p.Diagonals, Givens: p.Givens})
}
