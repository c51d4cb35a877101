package rule

import (
	"slices"

	"fixpoint/solver/csp"
)

// A row is all that is known of one kind.
type row struct {
	kind Kind
	// title heads the kind in a list, and noun names one rule of it in a sentence.
	title, noun string
	// nouns takes the place of noun where the number gives a clue a name of its own.
	nouns map[int]string
	shape Shape
	// numbers is nil for a kind without a number.
	numbers func(side int) Numbers
	// hasValues, needsRegions and symmetric answer the methods of those names.
	hasValues, needsRegions, symmetric bool
	sentence                           func(r Rule, side int) string
	// exemptedBy lists the kinds whose clues free their own cells from the rule.
	exemptedBy []Kind
	// validate, unless nil, asks for more than the shape does.
	validate func(r Rule, side int) error
	// holds is the plain checker. It shares no code with units or constraints.
	holds func(g grid, r Rule) bool
	// units and constraints together state the rule to the solver. One may be nil.
	units       func(c *Context, r Rule) []Unit
	constraints func(c *Context, r Rule, name string) []csp.Constraint
}

// Numbers describes the number of a kind of rule on a grid of some side.
type Numbers struct {
	// Label says what it is, as in "sum".
	Label string
	// Least is the smallest that is well formed.
	Least int
	// Default is the one that a new clue has.
	Default int
}

var rowOf = map[Kind]*row{}

// The table is indexed here, as its functions look kinds up in turn.
func init() {
	for i := range table {
		rowOf[table[i].kind] = &table[i]
	}
}

func (k Kind) row() *row {
	if known := rowOf[k]; known != nil {
		return known
	}
	return &row{kind: k, title: string(k), noun: string(k), sentence: says("")}
}

// Kinds lists every kind, grouped by shape.
func Kinds() []Kind {
	kinds := make([]Kind, len(table))
	for i := range table {
		kinds[i] = table[i].kind
	}
	return kinds
}

// Known reports whether k is one of Kinds.
func (k Kind) Known() bool { return rowOf[k] != nil }

// Title names the kind in a list, as in "German whispers".
func (k Kind) Title() string { return k.row().title }

// Shape says how the cells of such a rule lie.
func (k Kind) Shape() Shape { return k.row().shape }

// Numbers describes the Number of such a rule, if it has one.
func (k Kind) Numbers(side int) (numbers Numbers, has bool) {
	if describe := k.row().numbers; describe != nil {
		return describe(side), true
	}
	return Numbers{}, false
}

// HasValues reports whether such a rule has Values.
func (k Kind) HasValues() bool { return k.row().hasValues }

// NeedsRegions reports whether the kind has no meaning without boxes or regions.
func (k Kind) NeedsRegions() bool { return k.row().needsRegions }

// DependsOn reports whether clues of another kind have a say, through the Context,
// in what a rule of this kind means. To remove such a clue can forbid a grid.
func (k Kind) DependsOn(other Kind) bool { return slices.Contains(k.row().exemptedBy, other) }
