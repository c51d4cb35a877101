package game

import (
	"slices"

	"fixpoint/app/internal/headless/document"
	"fixpoint/storage"
)

// A State is how far a player's own entries have come.
type State uint8

// The states. Wrong and Solved are both of a full grid.
const (
	Unfinished State = iota
	Wrong
	Solved
)

// StateOf judges a sheet by the puzzle's rules, so any of several solutions will
// do. A solution that the program found does not count.
func StateOf(sheet storage.Sheet) State {
	if len(sheet.Entries) == 0 {
		return Unfinished
	}
	switch values := document.Entered(sheet).Givens; {
	case slices.Contains(values, 0):
		return Unfinished
	case sheet.Puzzle.Solves(values):
		return Solved
	}
	return Wrong
}
