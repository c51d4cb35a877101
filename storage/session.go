package storage

import (
	"fmt"
	"time"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// A Session is a piece of work: a puzzle or problem with its undo history, the
// way to solve it, and the runs so far. A collection is a session with further
// puzzles before or after the open one.
type Session struct {
	Name string
	// History is oldest first, and Position is the current sheet's place in it.
	History  []Sheet
	Position int

	Strategy solver.Strategy
	// Seed is nil if each run draws its own.
	Seed *uint64
	// Timeout, Threads and Solutions are as in [solver.Config].
	Timeout            time.Duration
	Threads, Solutions int
	// Runs is oldest first.
	Runs []Run
	// Details, like History and Runs, are those of the open puzzle.
	Details

	// Before and After are the other puzzles of a collection, in order.
	Before, After []*Item
	// Removed holds puzzles that can be put back, the latest last.
	Removed []Removal
}

// A Run is one finished search.
type Run struct {
	Strategy solver.Strategy `json:"strategy"`
	Result   solver.Result   `json:"result"`
	Finished time.Time       `json:"finished,omitzero"`
}

// NewSession returns a session with one sheet and the default strategy.
func NewSession(name string, sheet Sheet) Session {
	return Session{Name: name, History: []Sheet{sheet}}
}

// Sheet returns the current sheet.
func (s Session) Sheet() Sheet { return s.History[s.Position] }

// summary describes the session in a list of them.
func (s Session) summary() string {
	if others := len(s.Before) + len(s.After); others > 0 {
		return fmt.Sprintf("%d puzzles", others+1)
	}
	return s.Sheet().Summary()
}

// Summary names the kind of puzzle, as in "9×9 killer".
func (s Sheet) Summary() string {
	if s.Model != nil {
		return map[Language]string{MiniZinc: "MiniZinc model", FlatZinc: "FlatZinc model", Graph: "Graph"}[s.Model.Language]
	}
	if s.Problem != "" {
		return s.Problem
	}
	p := s.Puzzle
	text := fmt.Sprintf("%d×%[1]d", p.Side)
	if p.Regions != nil {
		text += " jigsaw"
	} else if p.Box == (sudoku.Box{}) {
		text += " Latin"
	}
	if len(p.Cages) > 0 {
		text += " killer"
	}
	if p.Diagonals != 0 {
		text += " X"
	}
	if len(p.Rules) > 0 {
		text += " variant"
	}
	return text
}
