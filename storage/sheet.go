// Package storage keeps sessions and settings on disk. Every write replaces a
// file whole or not at all, so a crash never costs more than the last change.
package storage

import (
	"context"
	"maps"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// MaxColour is the number of colours that a player can give a cell.
const MaxColour = 9

// A Sheet is one state of the undo history. Sheets share their slices and
// maps, so one is never changed in place. Its puzzle may be half drawn: it
// need only pass ValidateShape.
type Sheet struct {
	Puzzle sudoku.Puzzle
	// Problem is a spec such as "queens:8", or the language of Model. A sheet that
	// has one has no Puzzle.
	Problem string
	// Model is nil unless the problem is the user's own.
	Model *Model
	Title string
	// Author and Text are as in [formats.Entry].
	Author, Text string
	Symbols      sudoku.Symbols
	// Marks holds the centre marks of each cell that has any: the candidates that
	// a player has left it. CornerMarks are notes, which restrict nothing.
	Marks, CornerMarks map[int][]int
	// Colours holds the colour, from 1 to [MaxColour], of each cell that has one.
	Colours map[int]int
	// Entries holds the values that a person has entered while solving.
	Entries map[int]int
	// Solution holds a value for every variable, or is nil.
	Solution []int
}

// NewSheet returns a sheet with an entry's puzzle and attempt. A solution that came
// with the entry is left out, so that opening a file does not give it away.
func NewSheet(e formats.Entry) Sheet {
	s := Sheet{Puzzle: e.Puzzle, Title: e.Title, Author: e.Author, Text: e.Text, Symbols: e.Symbols}
	s.Entries = withCells(nil, maps.Collect(slices.All(e.Attempt.Entries)), noValue)
	s.Marks = withCells(nil, maps.Collect(slices.All(e.Attempt.Marks)), noMarks)
	return s
}

// Solvable returns what the sheet asks to have solved, or why it is no problem yet.
// The first call for a large Model is slow, unless [Model.Problem] came before.
func (s Sheet) Solvable() (solver.Problem, error) {
	switch {
	case s.Model != nil:
		return s.Model.Problem(context.Background())
	case s.Problem != "":
		return problems.Parse(s.Problem)
	}
	return s.Puzzle, s.Puzzle.Validate()
}

// SameProblem reports whether two sheets ask to have the same thing solved.
func (s Sheet) SameProblem(t Sheet) bool {
	return s.Problem == t.Problem && s.Model.sameText(t.Model) && s.Puzzle.Equal(t.Puzzle)
}

// Cells is what the sheet counts towards [MaxCollectionCells]: the cells of its
// grid, and the cells and points that its Rules and Drawings list.
func (s Sheet) Cells() int {
	cells := len(s.Puzzle.Givens)
	for _, r := range s.Puzzle.Rules {
		cells += len(r.Cells)
	}
	for _, d := range s.Puzzle.Drawings {
		cells += len(d.Cells) + len(d.Points)
	}
	return cells
}

// Attempt returns the player's entries and centre marks. A list that would be
// empty is nil.
func (s Sheet) Attempt() sudoku.Attempt {
	return sudoku.Attempt{Entries: byCell(s.Entries, len(s.Puzzle.Givens)), Marks: byCell(s.Marks, len(s.Puzzle.Givens))}
}

func byCell[V int | []int](written map[int]V, cells int) []V {
	if len(written) == 0 || cells == 0 {
		return nil
	}
	list := make([]V, cells)
	for cell, value := range written {
		list[cell] = value
	}
	return list
}

// Entry returns what a puzzle file can hold of the sheet.
func (s Sheet) Entry() formats.Entry {
	return formats.Entry{
		Puzzle: s.Puzzle, Solution: s.Solution, Attempt: s.Attempt(),
		Title: s.Title, Author: s.Author, Text: s.Text, Symbols: s.Symbols,
	}
}
