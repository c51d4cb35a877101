package solver

import (
	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/backjump"
)

// The parts of Snapshot.Backjumping.
type (
	// Backjumping shows the path of bt, bj or cbj, with its conflict sets.
	Backjumping = backjump.View
	// A Level is a variable on that path, with the earlier levels to blame.
	Level = backjump.Level
	// A Refusal is a value that the last level has tried in vain.
	Refusal = backjump.Refusal
	// A Jump is the way back from a dead end.
	Jump = backjump.Jump
)

// The reasons for a Refusal.
const (
	RefusedByClash   = backjump.Clash
	RefusedByWipeout = backjump.Wipeout
	RefusedBelow     = backjump.Searched
	RefusedByBound   = backjump.Outdone
)

// The parts of Snapshot.Arcs.
type (
	// An ArcGraph shows a constraint graph, or a part of it, with its queue of arcs.
	ArcGraph = arcs.View
	// An ArcNode is a variable of that graph, with its domain.
	ArcNode = arcs.Node
	// An Arc joins two of its nodes, and has a state.
	Arc = arcs.ViewedArc
	// A NamedArc is an arc by the names of its variables.
	NamedArc = arcs.NamedArc
)

// The states of an Arc.
const (
	ArcUnchecked  = arcs.Unchecked
	ArcWaiting    = arcs.Waiting
	ArcConsistent = arcs.Consistent
	ArcInHand     = arcs.InHand
)
