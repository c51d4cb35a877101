package sudoku

import "fixpoint/solver/sudoku/internal/oracle"

// A Difficulty is the reasoning that a puzzle needs.
type Difficulty string

// The difficulties. About explains each.
const (
	AnyDifficulty Difficulty = ""
	Easy          Difficulty = "easy"
	Medium        Difficulty = "medium"
	Hard          Difficulty = "hard"
)

// Difficulties lists Easy, Medium and Hard.
func Difficulties() []Difficulty { return []Difficulty{Easy, Medium, Hard} }

// About says in a phrase what solving such a puzzle takes.
func (d Difficulty) About() string {
	switch d {
	case Easy:
		return "naked and hidden singles are enough"
	case Medium:
		return "needs the full all-different (pairs, triples and larger sets), but no splitting"
	case Hard:
		return "needs splitting: a value is tried and followed to a contradiction"
	}
	return "whatever it turns out to need"
}

// reasoning holds the least that the puzzles of each difficulty can be solved by.
var reasoning = map[Difficulty]oracle.Method{
	AnyDifficulty: oracle.Auto, Easy: oracle.Singles, Medium: oracle.AllDifferent, Hard: oracle.Splitting,
}

// difficultyOf is the inverse of reasoning.
func difficultyOf(method oracle.Method) Difficulty {
	for _, d := range Difficulties() {
		if reasoning[d] == method {
			return d
		}
	}
	return AnyDifficulty
}
