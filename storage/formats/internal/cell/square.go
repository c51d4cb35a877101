package cell

import (
	"fmt"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// A Square is the cells of a grid, with what its file says about them.
type Square struct {
	Cells []Token
	Side  int
	// Box is the one stated or drawn, if any. One of its sides may be unknown.
	Box sudoku.Box
	// Quasigroup says that the file is headed as a Latin square from 0.
	Quasigroup bool
}

// NewSquare returns the square of so many cells, if there is one.
func NewSquare(cells []Token) (Square, error) {
	s := Square{Cells: cells, Side: SideOf(len(cells))}
	if s.Side == 0 {
		return s, ErrCount(len(cells))
	}
	return s, nil
}

// Read makes a puzzle of the square. Of a region map it makes one with those
// regions and no givens, for the caller to join to its grid.
func (s Square) Read(o entry.Options) (entry.Entry, error) {
	e := entry.Entry{Puzzle: sudoku.Puzzle{Side: s.Side}}
	switch {
	case isCandidateLine(s.Cells):
		return readCandidates(s.Cells, o)
	case isCandidateGrid(s.Cells, s.Side):
		return e, ErrCandidates
	case !o.SettlesBox() && s.IsRegionMap():
		e.Puzzle = sudoku.NewLatin(s.Side)
		e.Puzzle.Regions = s.Labels()
		return e, nil
	case s.Quasigroup && !ZeroRepeats(s.Cells, s.Side) && TakeCensus(s.Cells).TopNumber < s.Side:
		var err error
		if e.Puzzle.Givens, err = valuesOf(s.Cells, s.Side, alphabet{side: s.Side, zero: 1}.value); err != nil {
			return e, err
		}
		e.Assume(fmt.Sprintf("this is a quasigroup file, so the numbers 0 to %d were read as the values 1 to %d", s.Side-1, s.Side))
		return e, ChooseBox(&e, s.Box, o.Or(entry.Options{Latin: true}))
	}
	if err := readGivens(&e, s.Cells, o.Symbols); err != nil {
		return e, err
	}
	return e, ChooseBox(&e, s.Box, o)
}

// Values reads the cells alone, and is sure if it had nothing to assume.
func (s Square) Values(symbols sudoku.Symbols) (values []int, sure bool, err error) {
	e := entry.Entry{Puzzle: sudoku.Puzzle{Side: s.Side}}
	err = readGivens(&e, s.Cells, symbols)
	return e.Puzzle.Givens, err == nil && e.Assumptions == nil, err
}

// IsFull reports whether a puzzle has no blanks.
func IsFull(p sudoku.Puzzle) bool { return !slices.Contains(p.Givens, 0) }

// IsEmpty reports whether a puzzle has no givens.
func IsEmpty(p sudoku.Puzzle) bool { return len(p.Givens) == 0 || slices.Max(p.Givens) == 0 }

// SideOf returns the side of a grid with so many cells, or 0 if there is none.
func SideOf(cells int) int {
	for side := sudoku.MinSide; side <= sudoku.MaxSide && side*side <= cells; side++ {
		if side*side == cells {
			return side
		}
	}
	return 0
}

// CheckSide refuses a side past the limits.
func CheckSide(side int) error {
	if side < sudoku.MinSide || side > sudoku.MaxSide {
		return fmt.Errorf("the side is %d, and must be from %d to %d", side, sudoku.MinSide, sudoku.MaxSide)
	}
	return nil
}

// ErrCount refuses a number of cells that makes no square, naming the nearest.
func ErrCount(cells int) error {
	side := sudoku.MinSide
	for side < sudoku.MaxSide && cells > side*(side+1) {
		side++
	}
	if cells > side*(side+1) {
		return fmt.Errorf("there are %d cells, past the limit of %d×%d", cells, side, side)
	}
	return fmt.Errorf("there are %d cells, where a %d×%d grid has %d", cells, side, side, side*side)
}

// Clash reports whether some givens break the rules of p.
func Clash(p sudoku.Puzzle, givens []int) bool { return slices.Contains(p.Clashes(givens), true) }
