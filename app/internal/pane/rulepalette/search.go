package rulepalette

import (
	"slices"
	"strings"

	"fixpoint/solver/sudoku/rule"
)

// otherNames are what setters may search for, besides a kind's title and sentence.
var otherNames = map[rule.Kind]string{
	rule.FallingDiagonal: "x sudoku negative", rule.RisingDiagonal: "x sudoku positive", rule.NegativeRatio: "kropki",
	rule.NonConsecutive: "kropki all white dots given",
	rule.Minimum:        "fortress", rule.Maximum: "fortress", rule.Odd: "parity", rule.Even: "parity",
	rule.ExtraRegion: "windoku hyper", rule.Whispers: "dutch", rule.ColumnIndexer: "159",
}

// searchKinds lists the kinds that have every word of a query: first those whose
// title starts with it, then those whose names have it, then the rest.
func searchKinds(query string, side int) []rule.Kind {
	plain := strings.NewReplacer("-", "", "’", "'")
	fold := func(text string) string { return plain.Replace(strings.ToLower(text)) }
	terms := strings.Fields(fold(query))
	has := func(text string) bool {
		return !slices.ContainsFunc(terms, func(term string) bool { return !strings.Contains(fold(text), term) })
	}
	var ranks [3][]rule.Kind
	for _, kind := range paletteOrder() {
		switch names := kind.Title() + " " + string(kind) + " " + otherNames[kind]; {
		case strings.HasPrefix(fold(kind.Title()), strings.Join(terms, " ")):
			ranks[0] = append(ranks[0], kind)
		case has(names):
			ranks[1] = append(ranks[1], kind)
		case has(names + " " + rule.New(kind, side).Sentence(side)):
			ranks[2] = append(ranks[2], kind)
		}
	}
	return slices.Concat(ranks[:]...)
}

// paletteOrder puts the kinds that most puzzles use first.
func paletteOrder() []rule.Kind {
	first := []rule.Kind{rule.Cage, rule.Thermometer, rule.Arrow, rule.Difference, rule.Ratio, rule.Whispers, rule.Renban}
	return append(first, slices.DeleteFunc(rule.Kinds(), func(kind rule.Kind) bool { return slices.Contains(first, kind) })...)
}
