// Package logic solves as a person does. Each form of each technique is one
// reduction of the loop, in the order of their ratings, and takes one step at a time.
//
// The finders are in pattern, clue, chain and forcing, and see only a board.Position. A
// notebook keeps that position level with the lane's domains, and a search runs the
// finders over it.
package logic

import (
	"cmp"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/logic/chain"
	"fixpoint/solver/internal/logic/clue"
	"fixpoint/solver/internal/logic/forcing"
	"fixpoint/solver/internal/logic/pattern"
)

// Forms lists the forms of every technique, from the easiest.
var Forms = slices.SortedStableFunc(
	slices.Values(slices.Concat(pattern.Forms, clue.Forms, chain.Forms, forcing.Forms)),
	func(a, b board.Form) int { return cmp.Compare(a.Least, b.Least) },
)
