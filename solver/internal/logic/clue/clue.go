// Package clue finds the steps of variant rules: what one clue rules out by itself,
// and what the rule of 45 does. It knows no rule by name. A clue is the constraints
// that share a name, and its reasoning is that of their propagators.
package clue

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/logic/board"
)

// A Clue is what one drawn clue says, or one sum that the rule of 45 gives.
type Clue struct {
	Name string
	// Cells are in their order along a line.
	Cells []int
	// Implied is the sum, if the clue comes from the rule of 45.
	Implied     *csp.Linear
	Propagators []Propagator

	// cage is the clue's only constraint, if that is a plain total of cells that all differ.
	cage *csp.Linear
}

// A Propagator is one of a clue's, with its traits.
type Propagator struct {
	csp.Propagator
	csp.Traits
	Clue *Clue
}

// A List holds the clues of a board. It never changes.
type List struct {
	Clues []*Clue
	// Work is what it cost to make.
	Work int
}

// Shared tells a lane's clone to keep pointing at the same list.
func (*List) Shared() {}

// Shared tells a lane's clone to keep pointing at the same clue.
func (*Clue) Shared() {}

// Shared tells a lane's clone to keep pointing at the same propagator.
func (*Propagator) Shared() {}

// Any reports whether a board has constraints beyond its units.
func Any(b *board.Board) bool { return len(b.Net.General) > 0 }

// NewList lists the drawn clues of a board, its implied sums, or both.
func NewList(b *board.Board, drawn, implied bool) *List {
	const workPerCell = 20
	list := &List{}
	var c *Clue
	for _, i := range b.Net.General {
		constraint, isImplied := b.Net.Constraints[i], b.Net.Implied(i)
		sum, _ := constraint.(csp.Linear)
		// The total of one whole unit says nothing new.
		if isImplied && (!implied || sum.Distinct && len(sum.Vars) == b.Net.Span) || !isImplied && !drawn {
			continue
		}
		if name := constraint.String(); c == nil || c.Name != name || name == "" || isImplied {
			c = &Clue{Name: name}
			list.Clues = append(list.Clues, c)
		}
		if c.cage = nil; c.Cells == nil && sum.Distinct && sum.Weights == nil && sum.Relation == csp.Equal {
			c.cage = &sum
		}
		if isImplied {
			c.Implied = &sum
		}
		c.Cells = append(c.Cells, constraint.Scope()...)
		list.Work += workPerCell * len(constraint.Scope())
		for _, own := range b.Net.PropagatorsOf(int(i)) {
			c.Propagators = append(c.Propagators, Propagator{own, own.Traits(), c})
		}
	}
	for _, c := range list.Clues {
		c.Cells = inLineOrder(c.Cells)
	}
	return list
}

// inLineOrder lists each cell of some scopes once, as it first comes. A line may be
// stated as pairs of neighbours, either way round: it starts at the cell of the first
// pair that no other has.
func inLineOrder(scopes []int) []int {
	var cells []int
	for _, cell := range scopes {
		if !slices.Contains(cells, cell) {
			cells = append(cells, cell)
		}
	}
	if len(scopes) > 2 && slices.Contains(scopes[2:], scopes[0]) && !slices.Contains(scopes[2:], scopes[1]) {
		cells[0], cells[1] = cells[1], cells[0]
	}
	return slices.Clip(cells)
}
