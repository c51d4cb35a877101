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

// Enter writes a player's value in those of the cells that have no given.
func Enter(cells []int, value int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		cells := blanks(s, cells)
		if len(cells) == 0 {
			return s
		}
		s.Marks, s.Entries, s.Solution = without(s.Marks, cells), writable(s.Entries), nil
		for _, cell := range cells {
			s.Entries[cell] = value
		}
		return s
	}
}

// ToggleMark gives the empty cells a pencil mark, or takes it from them if all
// of them have it.
func ToggleMark(cells []int, value int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		cells := slices.DeleteFunc(blanks(s, cells), func(cell int) bool { return s.Entries[cell] != 0 })
		adding := slices.ContainsFunc(cells, func(cell int) bool { return !slices.Contains(s.Marks[cell], value) })
		return remark(s, cells, func(cell int) []int {
			marks := slices.DeleteFunc(slices.Clone(s.Marks[cell]), func(mark int) bool { return mark == value })
			if adding {
				marks = append(marks, value)
				slices.Sort(marks)
			}
			return marks
		})
	}
}

// MarkCandidates makes each blank cell's candidates its pencil marks.
func MarkCandidates(cells []int, candidates [][]int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		return remark(s, blanks(s, cells), func(cell int) []int { return candidates[cell] })
	}
}

// remark replaces the marks of some cells. A solution would hide them, so it goes.
func remark(s storage.Sheet, cells []int, marks func(cell int) []int) storage.Sheet {
	if len(cells) == 0 {
		return s
	}
	s.Marks, s.Solution = writable(s.Marks), nil
	for _, cell := range cells {
		if s.Marks[cell] = marks(cell); len(s.Marks[cell]) == 0 {
			delete(s.Marks, cell)
		}
	}
	return s
}

// ClearMarks takes away both kinds of pencil marks from some cells.
func ClearMarks(cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Marks, s.CornerMarks = without(s.Marks, cells), without(s.CornerMarks, cells)
		return s
	}
}

// ClearPlay takes away a player's entries and marks, and leaves the givens.
func ClearPlay(cells []int) Edit {
	return func(s storage.Sheet) storage.Sheet {
		s.Entries = without(s.Entries, cells)
		return ClearMarks(cells)(s)
	}
}

// StartOver takes away all that a player has written, and any solution.
func StartOver(s storage.Sheet) storage.Sheet {
	s.Entries, s.Marks, s.CornerMarks, s.Colours, s.Solution = nil, nil, nil, nil, nil
	return s
}

// Played reports whether a player has written anything on a sheet.
func Played(s storage.Sheet) bool {
	return len(s.Entries)+len(s.Marks)+len(s.CornerMarks)+len(s.Colours) > 0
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
