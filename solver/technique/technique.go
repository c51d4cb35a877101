// Package technique names the ways in which a person solves a Sudoku, and holds
// the steps that they take and the scale on which those are rated.
package technique

import (
	"fmt"
	"slices"
	"strings"
)

// A Name stands for a technique, on the command line and in JSON.
type Name string

// The techniques, roughly from the easiest.
const (
	HiddenSingle       Name = "hidden-single"
	NakedSingle        Name = "naked-single"
	Clue               Name = "clue"
	Pointing           Name = "pointing"
	Claiming           Name = "claiming"
	RuleOf45           Name = "rule-of-45"
	NakedPair          Name = "naked-pair"
	XWing              Name = "x-wing"
	HiddenPair         Name = "hidden-pair"
	NakedTriple        Name = "naked-triple"
	Swordfish          Name = "swordfish"
	HiddenTriple       Name = "hidden-triple"
	TurbotFish         Name = "turbot-fish"
	EmptyRectangle     Name = "empty-rectangle"
	FinnedFish         Name = "finned-fish"
	XYWing             Name = "xy-wing"
	XYZWing            Name = "xyz-wing"
	UniqueRectangle    Name = "unique-rectangle"
	UniqueLoop         Name = "unique-loop"
	NakedQuad          Name = "naked-quad"
	Jellyfish          Name = "jellyfish"
	HiddenQuad         Name = "hidden-quad"
	XChain             Name = "x-chain"
	ALSXZ              Name = "als-xz"
	BUG                Name = "bug"
	WWing              Name = "w-wing"
	XYChain            Name = "xy-chain"
	Chain              Name = "chain"
	ForcingChain       Name = "forcing-chain"
	NestedForcingChain Name = "nested-forcing-chain"
)

type row struct {
	name  Name
	title string
}

var table = []row{
	{HiddenSingle, "Hidden single"},
	{NakedSingle, "Naked single"},
	{Clue, "Variant clue"},
	{Pointing, "Pointing"},
	{Claiming, "Claiming"},
	{RuleOf45, "Rule of 45"},
	{NakedPair, "Naked pair"},
	{XWing, "X-Wing"},
	{HiddenPair, "Hidden pair"},
	{NakedTriple, "Naked triple"},
	{Swordfish, "Swordfish"},
	{HiddenTriple, "Hidden triple"},
	{TurbotFish, "Turbot fish"},
	{EmptyRectangle, "Empty rectangle"},
	{FinnedFish, "Finned fish"},
	{XYWing, "XY-Wing"},
	{XYZWing, "XYZ-Wing"},
	{UniqueRectangle, "Unique rectangle"},
	{UniqueLoop, "Unique loop"},
	{NakedQuad, "Naked quad"},
	{Jellyfish, "Jellyfish"},
	{HiddenQuad, "Hidden quad"},
	{XChain, "X-Chain"},
	{ALSXZ, "ALS-XZ"},
	{BUG, "Bivalue universal grave"},
	{WWing, "W-Wing"},
	{XYChain, "XY-Chain"},
	{Chain, "Alternating inference chain"},
	{ForcingChain, "Forcing chain"},
	{NestedForcingChain, "Nested forcing chain"},
}

// Names lists the techniques, roughly from the easiest.
func Names() []Name {
	names := make([]Name, len(table))
	for i, r := range table {
		names[i] = r.name
	}
	return names
}

// Validate says that n is no technique, and lists those that there are.
func (n Name) Validate() error {
	if slices.Contains(Names(), n) {
		return nil
	}
	return fmt.Errorf("there is no technique %q; the techniques are %s", n, join(Names()))
}

// Title names the technique in a heading, as in "Naked pair".
func (n Name) Title() string {
	if i := slices.IndexFunc(table, func(r row) bool { return r.name == n }); i >= 0 {
		return table[i].title
	}
	return string(n)
}

// NeedsUniqueness reports whether the technique holds only of a puzzle that has
// just one solution.
func (n Name) NeedsUniqueness() bool { return n == UniqueRectangle || n == UniqueLoop || n == BUG }

func join[S ~string](names []S) string {
	texts := make([]string, len(names))
	for i, name := range names {
		texts[i] = string(name)
	}
	return strings.Join(texts, ", ")
}
