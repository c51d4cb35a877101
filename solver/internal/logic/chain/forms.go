// Package chain finds the techniques that follow strong and weak links, and those
// of almost locked sets.
//
// A graph holds the links of a position, and a walk follows an assumption through
// it. Each kind of chain is a choice of links with a scale of ratings.
package chain

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Forms lists them.
var Forms = []board.Form{
	xChain.form("X-chain"),
	groupedXChain.form("grouped X-chain"),
	xyChain.form("XY-chain"),
	mixedChain.form("alternating inference chain"),
	{Name: "ALS wing", Technique: technique.ALSXZ, Least: leastWing, New: func() board.Finder { return &setPairs{wings: true} }},
	{Name: "ALS-XZ", Technique: technique.ALSXZ, Least: setPairRating, New: func() board.Finder { return &setPairs{} }},
	{
		Name: "cell or region forcing chain", Technique: technique.ForcingChain, Least: leastForcing, LastResort: true,
		New: func() board.Finder { return &forcingChains{} },
	},
}

var (
	xChain        = kind{technique.XChain, unitLinks, xScale}
	groupedXChain = kind{technique.XChain, unitLinks | groupLinks, groupedScale}
	xyChain       = kind{technique.XYChain, cellLinks, xyScale}
	mixedChain    = kind{technique.Chain, unitLinks | cellLinks, mixedScale}
)

// A kind of alternating chain is the strong links that it may use, and its ratings.
type kind struct {
	technique technique.Name
	links     linkTypes
	rate      scale
}

func (k kind) form(name string) board.Form {
	return board.Form{
		Name: name, Technique: k.technique, Least: k.least(minStrong),
		New: func() board.Finder { return &alternatingChains{kind: k} },
	}
}

// least is the rating of the easiest chain with some number of strong links.
func (k kind) least(strong int) technique.Rating { return k.rate(shape{strong: strong, closed: true}) }
