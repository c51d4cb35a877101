package cell

import (
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
)

// Join adds the regions and cages of one entry to another of the same side.
func Join(e *entry.Entry, rules entry.Entry) {
	if rules.Puzzle.Regions != nil {
		SetRegions(e, rules.Puzzle.Regions)
	}
	e.Puzzle.Cages = append(e.Puzzle.Cages, rules.Puzzle.Cages...)
	e.Warnings = append(e.Warnings, rules.Warnings...)
	e.Assumptions = append(e.Assumptions, rules.Assumptions...)
	e.Omit(rules.Omitted)
}

// Alone makes a puzzle with no givens of rules that have no grid beside them.
func Alone(rules entry.Entry, o entry.Options) (entry.Entry, error) {
	e := entry.Entry{Puzzle: sudoku.NewLatin(rules.Puzzle.Side), Title: rules.Title, Line: rules.Line, Place: rules.Place}
	err := ChooseBox(&e, sudoku.Box{}, o)
	if Join(&e, rules); rules.Puzzle.Cages == nil {
		e.Assume("this is a map of regions with no grid beside it, so there are no givens")
	}
	return e, err
}
