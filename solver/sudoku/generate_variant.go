package sudoku

import (
	"slices"

	"fixpoint/solver/sudoku/internal/clue"
	"fixpoint/solver/sudoku/rule"
)

// A Variant is a rule that the generator can add to a grid: a switch, or clues
// that it draws. Its value is its name on the command line.
type Variant string

// The variants.
const (
	AntiKnight     Variant = "antiknight"
	AntiKing       Variant = "antiking"
	DisjointGroups Variant = "disjoint"
	NonConsecutive Variant = "nonconsecutive"
	Thermometer    Variant = "thermometer"
	Arrow          Variant = "arrow"
	Whispers       Variant = "whispers"
	Renban         Variant = "renban"
	Palindrome     Variant = "palindrome"
	Between        Variant = "between"
	Entropic       Variant = "entropic"
	Kropki         Variant = "kropki"
	XV             Variant = "xv"
	OddEven        Variant = "oddeven"
	Quadruple      Variant = "quadruple"
	Sandwich       Variant = "sandwich"
	XSum           Variant = "xsum"
	Skyscraper     Variant = "skyscraper"
	LittleKiller   Variant = "littlekiller"
)

// A variantRow has the styles of a variant's clues, or the kind of its switch.
type variantRow struct {
	variant Variant
	// title is left out where that of the only kind will do.
	title  string
	styles []clue.Style
}

var variantTable = []variantRow{
	{AntiKnight, "", []clue.Style{{Kind: rule.AntiKnight}}},
	{AntiKing, "", []clue.Style{{Kind: rule.AntiKing}}},
	{DisjointGroups, "", []clue.Style{{Kind: rule.DisjointGroups}}},
	{NonConsecutive, "", []clue.Style{{Kind: rule.NonConsecutive}}},
	{Thermometer, "", []clue.Style{{Kind: rule.Thermometer, Cover: 0.6, Shortest: 4, Longest: 7, Hereditary: true}}},
	{Arrow, "", []clue.Style{{Kind: rule.Arrow, Cover: 0.6, Shortest: 3, Longest: 5}}},
	{Whispers, "", []clue.Style{{Kind: rule.Whispers, Cover: 0.6, Shortest: 4, Longest: 8, Hereditary: true}}},
	{Renban, "", []clue.Style{{Kind: rule.Renban, Cover: 0.6, Shortest: 3, Longest: 5}}},
	{Palindrome, "", []clue.Style{{Kind: rule.Palindrome, Cover: 0.5, Shortest: 4, Longest: 6}}},
	{Between, "", []clue.Style{{Kind: rule.Between, Cover: 0.6, Shortest: 4, Longest: 6}}},
	{Entropic, "", []clue.Style{{Kind: rule.Entropic, Cover: 0.6, Shortest: 4, Longest: 8, Hereditary: true}}},
	{Kropki, "Kropki dots", []clue.Style{{Kind: rule.Difference, Cover: 0.7}, {Kind: rule.Ratio, Cover: 0.4}}},
	{XV, "", []clue.Style{{Kind: rule.XV, Cover: 0.7, Measured: true}}},
	{OddEven, "Odd and even", []clue.Style{{Kind: rule.Odd, Cover: 0.2}, {Kind: rule.Even, Cover: 0.2}}},
	{Quadruple, "", []clue.Style{{Kind: rule.Quadruple, Cover: 0.7}}},
	{Sandwich, "", []clue.Style{{Kind: rule.Sandwich, Cover: 2, Measured: true, Undirected: true}}},
	{XSum, "", []clue.Style{{Kind: rule.XSum, Cover: 2, Measured: true}}},
	{Skyscraper, "", []clue.Style{{Kind: rule.Skyscraper, Cover: 2.5, Measured: true}}},
	{LittleKiller, "", []clue.Style{{Kind: rule.LittleKiller, Cover: 0.7, Shortest: 2, Longest: 4, Measured: true}}},
}

// killerRow stands for Recipe.Killer beside a Variant. Cages over the whole grid
// would leave that nothing to say, so they are then clues like any other.
var killerRow = variantRow{"killer", "", []clue.Style{{Kind: rule.Cage, Cover: 0.9, Shortest: 2, Longest: 4, Measured: true}}}

// Variants lists the variants: switches, lines, marks in the grid, and outside clues.
func Variants() []Variant {
	variants := make([]Variant, len(variantTable))
	for i, row := range variantTable {
		variants[i] = row.variant
	}
	return variants
}

// Title names the variant in a list, as in "German whispers".
func (v Variant) Title() string {
	switch i := slices.Index(Variants(), v); {
	case i < 0:
		return string(v)
	case variantTable[i].title != "":
		return variantTable[i].title
	default:
		return variantTable[i].kind().Title()
	}
}

func (v variantRow) kind() rule.Kind { return v.styles[0].Kind }

func (v variantRow) isSwitch() bool { return v.kind().Shape() == rule.Switch }

// owns reports whether a rule is of one of the variant's kinds.
func (v variantRow) owns(r rule.Rule) bool {
	return slices.ContainsFunc(v.styles, func(s clue.Style) bool { return s.Kind == r.Kind })
}
