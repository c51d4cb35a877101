// Package board holds what the setters' programs have in common: their colours and
// measures, and a rectangle of cells, which may be larger than the grid to have
// room for clues.
package board

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// A Place is a cell of a board, counted from 0.
type Place struct{ Row, Column int }

// Centre returns the middle of the cell, measured from the board's corner.
func (p Place) Centre() sudoku.Point {
	return sudoku.Point{X: float64(p.Column) + 0.5, Y: float64(p.Row) + 0.5}
}

// A Square is where the grid lies on its board.
type Square struct {
	Corner Place
	Side   int
}

// Cell returns the cell of the grid at a place, if it has one there.
func (s Square) Cell(p Place) (cell int, inside bool) {
	row, column := p.Row-s.Corner.Row, p.Column-s.Corner.Column
	return row*s.Side + column, min(row, column) >= 0 && max(row, column) < s.Side
}

// Cells returns the cells at some places, and whether all are in the grid.
func (s Square) Cells(places []Place) (cells []int, inside bool) {
	for _, p := range places {
		if cell, ok := s.Cell(p); ok {
			cells = append(cells, cell)
		}
	}
	return cells, len(cells) == len(places)
}

// PlaceOf is the inverse of Cell.
func (s Square) PlaceOf(cell int) Place {
	return Place{s.Corner.Row + cell/s.Side, s.Corner.Column + cell%s.Side}
}

// Filled returns the square that the places fill, if they fill one.
func Filled(places []Place) (Square, bool) {
	if len(places) == 0 {
		return Square{}, false
	}
	first, last, distinct := places[0], places[0], map[Place]bool{}
	for _, p := range places {
		first = Place{min(first.Row, p.Row), min(first.Column, p.Column)}
		last = Place{max(last.Row, p.Row), max(last.Column, p.Column)}
		distinct[p] = true
	}
	side := last.Row - first.Row + 1
	return Square{first, side}, side >= sudoku.MinSide && last.Column-first.Column+1 == side && len(distinct) == side*side
}

// Tiled returns the largest square that is filled by the groups with as many
// cells as its side, as regions fill a grid.
func Tiled(groups [][]Place) (largest Square, found bool) {
	bySize := map[int][]Place{}
	for _, group := range groups {
		bySize[len(group)] = append(bySize[len(group)], group...)
	}
	for size, places := range bySize {
		if s, ok := Filled(places); ok && s.Side == size && size > largest.Side {
			largest, found = s, true
		}
	}
	return largest, found
}

// Whole returns a board that has no margin as its own grid.
func Whole(rows, columns int) (Square, error) {
	if rows != columns {
		return Square{}, fmt.Errorf("the grid has %d rows and %d columns, and a Sudoku is square", rows, columns)
	}
	return Square{Side: rows}, nil
}

// A Board gathers the entry of one puzzle.
type Board struct {
	entry.Entry
	Square
	DrawingsLeftOut bool
	// unenforced names what the puzzle has and the entry does not obey.
	unenforced []string
}

// New returns an empty Latin square.
func New(s Square) (*Board, error) {
	if err := cell.CheckSide(s.Side); err != nil {
		return nil, err
	}
	return &Board{Entry: entry.Entry{Puzzle: sudoku.NewLatin(s.Side)}, Square: s}, nil
}

// SetRegions gives the puzzle those groups that lie in the grid as its regions.
// If they overlap or have the wrong sizes, it changes nothing and returns false.
func (b *Board) SetRegions(groups [][]Place) bool {
	regions := slices.Repeat([]int{sudoku.NoRegion}, b.Side*b.Side)
	for i, group := range groups {
		cells, inside := b.Cells(group)
		if len(cells) == len(regions) {
			continue // a frame around the grid
		}
		for _, c := range cells {
			if !inside || regions[c] != sudoku.NoRegion {
				return false
			}
			regions[c] = i
		}
	}
	trial := entry.Entry{Puzzle: sudoku.NewLatin(b.Side)}
	if cell.SetRegions(&trial, regions); trial.Puzzle.Validate() != nil {
		return false
	}
	b.Puzzle.Box, b.Puzzle.Regions = trial.Puzzle.Box, trial.Puzzle.Regions
	return true
}

// maxNames keeps the notice short.
const maxNames = 8

// Ignore names something for the notice, as in "sequence lines".
func (b *Board) Ignore(name string) {
	switch {
	case slices.Contains(b.unenforced, name):
	case len(b.unenforced) < maxNames:
		b.unenforced = append(b.unenforced, name)
	case len(b.unenforced) == maxNames:
		b.unenforced = append(b.unenforced, "more")
	}
}

// Notice is the one sentence on all that was ignored, or empty.
func (b *Board) Notice() string {
	if len(b.unenforced) == 0 {
		return ""
	}
	return "not enforced: " + words.List(b.unenforced)
}
