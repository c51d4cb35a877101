package fromtree

import (
	"slices"
	"strings"
)

// What keys mean. Each is matched anywhere in a key, in any case, so "grid"
// stands for initialGrid and GRID_2 as well.
var (
	puzzleKeys   = []string{"puzzle", "grid", "board", "sudoku", "quiz", "given", "clue", "start", "initial", "problem", "question", "mission", "unsolved", "game", "cells", "values", "data", "input", "matrix", "rows"}
	solutionKeys = []string{"solution", "solved", "answer", "expected", "complete", "result", "output"}
	// stateKeys name a game in progress.
	stateKeys  = []string{"current", "saved", "progress", "state", "user", "notes", "pencil", "candidate", "mask", "history"}
	cageKeys   = []string{"cage", "killer"}
	regionKeys = []string{"region", "jigsaw", "area", "zone"}
	// groupKeys may name regions, and often name something else.
	groupKeys = []string{"group", "block", "box", "shape"}
	// settingsKeys name an object whose members speak of the grid beside it.
	settingsKeys = []string{"constraint", "rule", "variant", "option", "setting", "config", "meta", "spec", "dimensions"}
	// ruleKeys are worth a warning wherever they are not understood.
	ruleKeys = []string{"cage", "region", "constraint", "rule", "thermo", "arrow", "kropki", "knight", "antiking", "sandwich", "whisper", "renban",
		"palindrome", "consecutive", "windoku", "hyper", "inequalit", "disjoint", "parity"}
	usualRules = []string{"row", "col", "box", "block", "classic", "standard", "normal", "cage", "killer", "jigsaw", "region"}
	// remarkKeys are never rules.
	remarkKeys = append([]string{"kind", "info", "author", "source", "tag", "stat", "difficulty", "rating", "unique", "valid", "technique", "hint", "step", "time",
		"date", "score", "show", "display", "style", "symmetr", "border", "comment", "solv"}, stateKeys...)
)

func is(key string, words []string) bool {
	key = strings.ToLower(key)
	return slices.ContainsFunc(words, func(word string) bool { return strings.Contains(key, word) })
}

// stem drops the number that sets a key apart from its peers.
func stem(key string) string {
	return strings.TrimRightFunc(key, func(r rune) bool { return r >= '0' && r <= '9' || r == '_' || r == '-' || r == ' ' })
}

// A role is what a grid's key says that it is.
type role int

const (
	unnamed role = iota
	puzzle
	solution
	state
)

func roleOf(key string) role {
	switch {
	case is(key, []string{"unsolved", "incomplete", "initial", "start", "original"}):
		return puzzle
	case is(key, solutionKeys):
		return solution
	case is(key, stateKeys):
		return state
	case is(key, puzzleKeys):
		return puzzle
	}
	return unnamed
}

// NamesOtherGrid reports whether a key names a solution or a region map.
func NamesOtherGrid(key string) bool {
	return roleOf(key) == solution || is(key, regionKeys) && roleOf(key) == unnamed
}
