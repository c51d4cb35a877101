// Package fpuzzles reads and writes the JSON of f-puzzles.com, which SudokuPad
// opens too. Each kind of rule is one row of the table in keys.go.
package fpuzzles

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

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
	// end is drawn on so many ends of a line, in a list such as "circle".
	ends    int
	endForm string
	end     item
	// frame is a character that stands around an outside clue.
	frame string
}

var dutchWhispers = look{name: "Dutch Whispers", colour: "#FF9A00", width: 0.1875}

// arrowHeadMark marks the barbs of a drawn arrow, which f-puzzles does not have.
const arrowHeadMark = "Arrow Head"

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
	{"rowindexer", rule.RowIndexer, look{name: "Row Indexer", colour: "#7CC77C"}},
	{"columnindexer", rule.ColumnIndexer, look{name: "Column Indexer", colour: "#C77C7C"}},
	{"boxindexer", rule.BoxIndexer, look{name: "Box Indexer", colour: "#7C7CC7"}},
	{name: "difference", kind: rule.Difference},
	{name: "ratio", kind: rule.Ratio},
	{name: "xv", kind: rule.XV},
	{name: "quadruple", kind: rule.Quadruple},
	{name: "killercage", kind: rule.Cage},
	{name: "extraregion", kind: rule.ExtraRegion},
	{name: "clone", kind: rule.Clone},
	{name: "thermometer", kind: rule.Thermometer},
	{"slowthermometer", rule.SlowThermometer, look{
		name: "Slow Thermometer", colour: "#6495ED", width: 0.3,
		ends: 1, endForm: "circle", end: item{Fill: "#6495ED", Stroke: "#6495ED", Width: 0.8},
	}},
	{name: "arrow", kind: rule.Arrow},
	{"doublearrow", rule.DoubleArrow, look{
		name: "Double Arrow", colour: "#C54B8B", width: 0.15,
		ends: 2, endForm: "circle", end: item{Fill: "#EAEAEA", Stroke: "#C54B8B", Width: 0.85},
	}},
	{"whispers", rule.Whispers, look{name: "German Whispers", colour: "#67F067", width: 0.1875}},
	{"renban", rule.Renban, look{name: "Renban", colour: "#F067F0", width: 0.25}},
	{"nabner", rule.Nabner, look{name: "Nabner", colour: "#C9C883", width: 0.25}},
	{name: "palindrome", kind: rule.Palindrome},
	{"regionsumline", rule.RegionSum, look{name: "Region Sum Line", colour: "#2ECBFF", width: 0.15625}},
	{"entropicline", rule.Entropic, look{name: "Entropic Line", colour: "#FFCCAA", width: 0.15625}},
	{"modularline", rule.Modular, look{name: "Modular Line", colour: "#33BBBB", width: 0.15625}},
	{name: "betweenline", kind: rule.Between},
	{"lockout", rule.Lockout, look{
		name: "Lockout", colour: "#AABEEF", width: 0.15,
		ends: 2, endForm: "rectangle", end: item{Fill: "#E7E6FF", Stroke: "#0000FF", Width: 0.55, Angle: 45},
	}},
	{"zipperline", rule.Zipper, look{name: "Zipper Line", colour: "#CDB1EC", width: 0.15625}},
	{name: "sandwichsum", kind: rule.Sandwich},
	{"xsum", rule.XSum, look{name: "X Sum", frame: "◯"}},
	{"skyscraper", rule.Skyscraper, look{name: "Skyscraper", frame: "▯"}},
	{name: "littlekillersum", kind: rule.LittleKiller},
}

// keyFor returns the row of a kind, or nothing.
func keyFor(kind rule.Kind) key {
	if i := slices.IndexFunc(keys, func(k key) bool { return k.kind == kind }); i >= 0 {
		return keys[i]
	}
	return key{}
}

func (k key) isScripted() bool { return k.copy.name != "" }

// shapeForms are the lists of drawn shapes.
var shapeForms = map[string]sudoku.Form{"circle": sudoku.EllipseForm, "rectangle": sudoku.RectangleForm}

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
	"disabledlogic", "truecandidatesoptions", "highlightconflicts", "successmessage", "metadata",
}
