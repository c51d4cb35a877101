package cell

import (
	"errors"
	"slices"
	"strconv"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// ErrCandidates refuses the pencil marks of a game in progress.
var ErrCandidates = errors.New("this is a grid of candidates, which does not say what the givens are")

// isCandidateGrid recognises cells such as 2369, which list a cell's candidates.
func isCandidateGrid(cells []Token, side int) bool {
	return side <= 9 && Count(cells, func(t Token) bool {
		return t > numbers && slices.IsSorted([]byte(strconv.Itoa(int(t-numbers))))
	}) > 2
}

// CandidatePlaces is the length of a 9x9 grid with nine places for each cell.
const CandidatePlaces = 9 * 9 * 9

// AreCandidates reports whether places go by nines, in which each digit is in
// its own place or left out.
func AreCandidates(places []Token) bool {
	for i, t := range places {
		if !t.IsBlank() && t != '1'+Token(i%9) || i%9 == 8 && Count(places[i-8:i+1], Token.IsBlank) == 9 {
			return false
		}
	}
	return len(places) > 0 && len(places)%9 == 0
}

// isCandidateLine recognises what would otherwise pass for a 27x27 grid.
func isCandidateLine(places []Token) bool {
	return len(places) == CandidatePlaces && AreCandidates(places)
}

// readCandidates takes each cell with one candidate for a given.
func readCandidates(places []Token, o entry.Options) (entry.Entry, error) {
	e := entry.Entry{Puzzle: sudoku.NewLatin(9)}
	p := &e.Puzzle
	for cell := range p.Givens {
		if own := places[9*cell:][:9]; Count(own, Token.IsBlank) == 8 {
			p.Givens[cell] = 1 + slices.IndexFunc(own, func(t Token) bool { return !t.IsBlank() })
		}
	}
	e.Assume("this is a grid of candidates, and each cell with only one was read as a given")
	if err := ChooseBox(&e, sudoku.Box{}, o); err != nil {
		return e, err
	}
	for i, t := range places {
		if cell := i / 9; t.IsBlank() && p.Givens[cell] == 0 && !sees(*p, cell, i%9+1) {
			e.Warn("the file also removes candidates that the givens allow, such as %d in %s, and that is ignored", i%9+1, p.CellName(cell))
			break
		}
	}
	return e, nil
}

// sees reports whether a value is given in the row, column or box of a cell.
func sees(p sudoku.Puzzle, cell, value int) bool {
	for other, given := range p.Givens {
		if given == value && (other/p.Side == cell/p.Side || other%p.Side == cell%p.Side || p.Region(other) == p.Region(cell)) {
			return true
		}
	}
	return false
}
