// Package rule holds the rules of variant Sudoku as plain values: a kind, some
// cells and a number. Each kind is one row of the table in kinds.go.
//
// Cells are numbered from 0, row by row, and values run from 1 to the side.
package rule

import (
	"cmp"
	"fmt"
	"slices"
)

// A Rule is one clue, such as a thermometer, or one switch, such as anti-knight.
type Rule struct {
	Kind Kind
	// Cells are in the order that the kind's Shape gives.
	Cells []int
	// Number is the sum, difference or count, for a kind that has one; see
	// Kind.Numbers.
	Number int
	// Values are those of a quadruple, or the pencil marks.
	Values []int
}

// A Kind is a sort of rule. Its value is its name in JSON.
type Kind string

// The kinds, grouped by their Shape.
const (
	FallingDiagonal Kind = "falling-diagonal"
	RisingDiagonal  Kind = "rising-diagonal"
	AntiKnight      Kind = "anti-knight"
	AntiKing        Kind = "anti-king"
	DisjointGroups  Kind = "disjoint-groups"
	NonConsecutive  Kind = "non-consecutive"
	NegativeRatio   Kind = "negative-ratio"
	NegativeXV      Kind = "negative-xv"

	Odd           Kind = "odd"
	Even          Kind = "even"
	Minimum       Kind = "minimum"
	Maximum       Kind = "maximum"
	PencilMarks   Kind = "pencil-marks"
	RowIndexer    Kind = "row-indexer"
	ColumnIndexer Kind = "column-indexer"
	BoxIndexer    Kind = "box-indexer"

	Difference Kind = "difference"
	Ratio      Kind = "ratio"
	XV         Kind = "xv"

	Quadruple Kind = "quadruple"

	Cage        Kind = "cage"
	ExtraRegion Kind = "extra-region"

	Clone Kind = "clone"

	Thermometer     Kind = "thermometer"
	SlowThermometer Kind = "slow-thermometer"
	Palindrome      Kind = "palindrome"
	Renban          Kind = "renban"
	Nabner          Kind = "nabner"
	Whispers        Kind = "whispers"
	RegionSum       Kind = "region-sum"
	Entropic        Kind = "entropic"
	Modular         Kind = "modular"
	Between         Kind = "between"
	Lockout         Kind = "lockout"
	DoubleArrow     Kind = "double-arrow"
	Zipper          Kind = "zipper"
	// An Arrow's first Number cells are its bulb, the most significant first.
	// A bulb with several shafts is a rule for each.
	Arrow Kind = "arrow"

	Sandwich   Kind = "sandwich"
	XSum       Kind = "x-sum"
	Skyscraper Kind = "skyscraper"

	LittleKiller Kind = "little-killer"
)

// A Shape says how the cells of a rule lie. Codecs, drawings and editing tools
// go by it.
type Shape uint8

const (
	// Switch has no cells: it holds all over the grid.
	Switch Shape = iota
	// Cell has one.
	Cell
	// Pair has two, which usually share an edge.
	Pair
	// Corner has those around one corner.
	Corner
	// Group has any, in any order.
	Group
	// Copies has two halves, whose cells match in order.
	Copies
	// Line has a path. It may cross itself, or end where it began.
	Line
	// Outside has a whole row or column, from the end where its clue stands.
	Outside
	// OutsideDiagonal has a whole diagonal of any length, in the same way.
	OutsideDiagonal
)

// InMargin reports whether the clue of such a rule stands outside the grid.
func (s Shape) InMargin() bool { return s == Outside || s == OutsideDiagonal }

// New returns a rule with the number that its kind usually has.
func New(kind Kind, side int, cells ...int) Rule {
	numbers, _ := kind.Numbers(side)
	return Rule{Kind: kind, Cells: cells, Number: numbers.Default}
}

// Clone returns a copy that shares nothing with r.
func (r Rule) Clone() Rule {
	r.Cells, r.Values = slices.Clone(r.Cells), slices.Clone(r.Values)
	return r
}

// Equal reports whether two rules are stated alike.
func (r Rule) Equal(other Rule) bool {
	return r.Kind == other.Kind && r.Number == other.Number && slices.Equal(r.Cells, other.Cells) && slices.Equal(r.Values, other.Values)
}

// Name names the rule in a sentence, as in "the thermometer from r1c1 to r1c4".
func (r Rule) Name(side int) string {
	noun := cmp.Or(r.Kind.row().nouns[r.Number], r.Kind.row().noun)
	switch shape := r.Kind.Shape(); {
	case len(r.Cells) == 0:
		return "the " + noun
	case shape == Pair && len(r.Cells) == 2:
		return fmt.Sprintf("the %s between %s and %s", noun, cellName(side, r.Cells[0]), cellName(side, r.Cells[1]))
	case (shape == Line || shape.InMargin()) && len(r.Cells) > 1:
		return fmt.Sprintf("the %s from %s to %s", noun, cellName(side, r.Cells[0]), cellName(side, r.Cells[len(r.Cells)-1]))
	}
	return fmt.Sprintf("the %s at %s", noun, cellName(side, r.Cells[0]))
}

// Sentence states the rule for a solver. Clues that mean the same have the same
// sentence, wherever they lie.
func (r Rule) Sentence(side int) string { return r.Kind.row().sentence(r, side) }

// Symmetric reports whether the rule holds just as well when the values of a
// grid are permuted.
func (r Rule) Symmetric() bool { return r.Kind.row().symmetric || r.Kind == Cage && r.Number == 0 }
