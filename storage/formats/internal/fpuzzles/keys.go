// Package fpuzzles reads and writes the JSON of f-puzzles.com, which SudokuPad
// opens too. Each kind of rule is one row of the table in keys.go.
package fpuzzles

import "fixpoint/solver/sudoku/rule"

// A key is the member of the object that holds the clues of one kind.
type key struct {
	name string
	kind rule.Kind
	// copy is for a kind that f-puzzles knows only through a user script.
	copy look
}

// A look is the drawing that a user script writes beside a clue, so that those
// without the script see it. It is marked with the name, and reading drops it.
type look struct {
	name, colour string
	width        float64
}

// keys has every kind but those of negatives, and the pencil marks, which are in
// the grid.
var keys = []key{
	{name: "diagonal-", kind: rule.FallingDiagonal},
	{name: "diagonal+", kind: rule.RisingDiagonal},
	{name: "antiknight", kind: rule.AntiKnight},
	{name: "antiking", kind: rule.AntiKing},
	{name: "disjointgroups", kind: rule.DisjointGroups},
	{name: "nonconsecutive", kind: rule.NonConsecutive},
	{name: "odd", kind: rule.Odd},
	{name: "even", kind: rule.Even},
	{name: "minimum", kind: rule.Minimum},
	{name: "maximum", kind: rule.Maximum},
	{"rowindexer", rule.RowIndexer, look{"Row Indexer", "#7CC77C", 0}},
	{"columnindexer", rule.ColumnIndexer, look{"Column Indexer", "#C77C7C", 0}},
	{"boxindexer", rule.BoxIndexer, look{"Box Indexer", "#7C7CC7", 0}},
	{name: "difference", kind: rule.Difference},
	{name: "ratio", kind: rule.Ratio},
	{name: "xv", kind: rule.XV},
	{name: "quadruple", kind: rule.Quadruple},
	{name: "killercage", kind: rule.Cage},
	{name: "extraregion", kind: rule.ExtraRegion},
	{name: "clone", kind: rule.Clone},
	{name: "thermometer", kind: rule.Thermometer},
	{"slowthermometer", rule.SlowThermometer, look{"Slow Thermometer", "#FFB366", 0.25}},
	{name: "arrow", kind: rule.Arrow},
	{"doublearrow", rule.DoubleArrow, look{"Double Arrow", "#C54B8B", 0.15}},
	{"whispers", rule.Whispers, look{"German Whispers", "#67F067", 0.1875}},
	{"renban", rule.Renban, look{"Renban", "#F067F0", 0.25}},
	{"nabner", rule.Nabner, look{"Nabner", "#C9C883", 0.25}},
	{name: "palindrome", kind: rule.Palindrome},
	{"regionsumline", rule.RegionSum, look{"Region Sum Line", "#2ECBFF", 0.15625}},
	{"entropicline", rule.Entropic, look{"Entropic Line", "#FFCCAA", 0.15625}},
	{"modularline", rule.Modular, look{"Modular Line", "#33BBBB", 0.15625}},
	{name: "betweenline", kind: rule.Between},
	{"lockout", rule.Lockout, look{"Lockout", "#AABEEF", 0.15}},
	{"zipperline", rule.Zipper, look{"Zipper Line", "#CDB1EC", 0.15625}},
	{name: "sandwichsum", kind: rule.Sandwich},
	{"xsum", rule.XSum, look{"X Sum", "#000000", 0}},
	{"skyscraper", rule.Skyscraper, look{"Skyscraper", "#000000", 0}},
	{name: "littlekillersum", kind: rule.LittleKiller},
}

// negatives are the words of the list "negative".
var negatives = map[string]rule.Kind{"ratio": rule.NegativeRatio, "xv": rule.NegativeXV}

// sumsOfLetters are the values of "xv".
var sumsOfLetters = map[string]int{"X": 10, "V": 5}

// directions are those of a little killer.
var directions = map[string]rule.Ray{
	"UL": {Down: -1, Right: -1}, "UR": {Down: -1, Right: 1}, "DL": {Down: 1, Right: -1}, "DR": {Down: 1, Right: 1},
}

// otherKeys are read apart from keys, or are known to be no rule.
var otherKeys = []string{
	"size", "title", "author", "ruleset", "grid", "solution", "negative", "line", "circle", "rectangle", "text", "cage",
	"disabledlogic", "truecandidatesoptions", "highlightconflicts", "successmessage",
}
