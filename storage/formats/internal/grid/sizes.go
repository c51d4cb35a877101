package grid

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
)

// Sizes are numbers before a grid, which give its side or its boxes.
type Sizes []int

// ParseSizes reads a line such as "5", "3 4" or "3x4", or returns nil.
func ParseSizes(text string) Sizes {
	if len(text) > 200 {
		return nil
	}
	var sizes Sizes
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(" \t,;\"xX×", r) }) {
		n, ok := cell.Parse(word).Number()
		if !ok || n > 999 || len(sizes) == 3 {
			return nil
		}
		sizes = append(sizes, n)
	}
	return sizes
}

// Box checks the sizes against the side of the grid. It returns the box that
// they give, if they give one.
func (s Sizes) Box(side int) (box sudoku.Box, agrees bool) {
	sizes := s
	if len(sizes) == 3 && sizes[0] == side {
		sizes = sizes[1:]
	}
	switch {
	case len(sizes) == 0:
		return box, true
	case len(sizes) > 1 && sizes[0]*sizes[1] == side && min(sizes[0], sizes[1]) > 1:
		return sudoku.Box{Rows: sizes[0], Columns: sizes[1]}, true
	case sizes[0]*sizes[0] == side:
		return sudoku.Box{Rows: sizes[0], Columns: sizes[0]}, true
	}
	// A lone 0 or 1 numbers the puzzle.
	return box, slices.Contains(s, side) || len(sizes) == 1 && sizes[0] < 2
}

func (s Sizes) String() string { return strings.Trim(fmt.Sprint([]int(s)), "[]") }
