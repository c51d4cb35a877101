// Package pattern finds the techniques that have a fixed shape: singles,
// intersections, subsets, fish, wings, and those that rest on uniqueness.
package pattern

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Forms lists them.
var Forms = []board.Form{
	{Name: "hidden single", Technique: technique.HiddenSingle, Least: 1.0, New: func() board.Finder { return hiddenSingles{} }},
	{Name: "naked single", Technique: technique.NakedSingle, Least: 2.3, New: func() board.Finder { return nakedSingles{} }},
}
