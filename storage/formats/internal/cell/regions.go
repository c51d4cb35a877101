package cell

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// IsRegionMap reports whether the cells name regions: there are as many labels
// as rows, each used as often, and like labels lie together as values never do.
func (s Square) IsRegionMap() bool {
	if Count(s.Cells, func(t Token) bool { return t == s.Cells[0] }) != s.Side {
		return false
	}
	joined := 0
	for i, t := range s.Cells {
		if i%s.Side > 0 && s.Cells[i-1] == t || i >= s.Side && s.Cells[i-s.Side] == t {
			joined++
		} else if i >= 2*s.Side && joined == 0 {
			return false // two rows without a join, as a solution has
		}
	}
	repeated := slices.Equal(s.Cells[s.Side:], s.Cells[:len(s.Cells)-s.Side]) // one row, over and over
	return 2*joined > len(s.Cells) && !repeated && !slices.Contains(s.Cells, Junk) &&
		!slices.ContainsFunc(s.Cells, Token.IsBlankMark) && tiles(s.Labels(), s.Side)
}

// Labels returns a number for each cell, the same for cells that are alike.
func (s Square) Labels() []int {
	numbered := make([]int, len(s.Cells))
	for i, t := range s.Cells {
		numbered[i] = int(t)
	}
	return renumbered(numbered)
}

// renumbered numbers groups from 0, in the order of their first cells.
func renumbered(groups []int) []int {
	numbering := map[int]int{sudoku.NoRegion: sudoku.NoRegion}
	numbered := make([]int, len(groups))
	for cell, group := range groups {
		if _, seen := numbering[group]; !seen {
			numbering[group] = len(numbering) - 1
		}
		numbered[cell] = numbering[group]
	}
	return numbered
}

// tiles reports whether groups, numbered from 0, all have side cells.
func tiles(groups []int, side int) bool {
	sizes := make([]int, len(groups))
	for _, group := range groups {
		sizes[group]++
	}
	return !slices.ContainsFunc(sizes[:side], func(size int) bool { return size != side })
}

// SetRegions gives e the regions that its file lists, numbered in any way. They
// may turn out to be boxes, or to add nothing to the rows.
func SetRegions(e *entry.Entry, regions []int) {
	regions = renumbered(regions)
	side := e.Puzzle.Side
	e.Puzzle.Regions = nil
	for _, box := range sudoku.Boxes(side) {
		if slices.Equal(RegionsOf(sudoku.Puzzle{Side: side, Box: box}), regions) {
			SetBox(e, box)
			return
		}
	}
	if SetBox(e, sudoku.Box{}); slices.Max(regions) != sudoku.NoRegion && !slices.Equal(regions, RowsAsRegions(side)) {
		e.Puzzle.Regions = regions
	}
}

// RegionsOf returns the box or region of each cell.
func RegionsOf(p sudoku.Puzzle) []int {
	regions := make([]int, p.Side*p.Side)
	for cell := range regions {
		regions[cell] = p.Region(cell)
	}
	return regions
}

// RowsAsRegions is how a format that must have regions holds a Latin square.
func RowsAsRegions(side int) []int {
	return RegionsOf(sudoku.Puzzle{Side: side, Box: sudoku.Box{Rows: 1, Columns: side}})
}
