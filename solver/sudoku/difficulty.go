package sudoku

import (
	"strings"

	"fixpoint/solver"
)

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

// reasoning holds the strategy of each difficulty. Hard's has no walk, which
// could never prove a given redundant.
var reasoning = map[Difficulty]solver.Strategy{
	Easy:   composed("reduce=singles,sums", "split=none"),
	Medium: composed("reduce=singles,sums,all-different", "split=none"),
	Hard:   composed("reduce=singles,sums,all-different", "split=weighted", "patience=30"),
}

func composed(settings ...string) solver.Strategy {
	strategy, err := solver.Preset("propagate-split")
	for i := 0; i < len(settings) && err == nil; i++ {
		option, value, _ := strings.Cut(settings[i], "=")
		strategy, err = strategy.With(option, value)
	}
	if err != nil {
		panic(err) // the names are compiled in
	}
	return strategy
}

// settles reports whether the reasoning of a difficulty fills the whole grid.
func (q *inquiry) settles(p Puzzle, d Difficulty) bool {
	return q.search(p, reasoning[d], unlimited).Status == solver.Solved
}

// refutes reports whether the reasoning of a difficulty meets a contradiction.
func (q *inquiry) refutes(p Puzzle, d Difficulty) bool {
	return q.search(p, reasoning[d], unlimited).Status == solver.Unsatisfiable
}

// grade returns the difficulty of a puzzle that has one solution.
func (q *inquiry) grade(p Puzzle) Difficulty {
	for _, d := range []Difficulty{Easy, Medium} {
		if q.settles(p, d) {
			return d
		}
	}
	return Hard
}
