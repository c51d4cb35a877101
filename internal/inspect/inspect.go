// Package inspect holds the parts of a solver.Snapshot that only the window draws.
// They change with its pictures, so they are kept out of the solver's exported names.
package inspect

import (
	"fixpoint/internal/implication"
	"fixpoint/internal/searchtree"
)

// Views show the inside of a search. Each is nil in a run that has none.
type Views struct {
	// Trees are those of the first thread's lanes.
	Trees []*searchtree.Tree
	// Implications is the graph of the latest dead end under learning.
	Implications *implication.Graph
	Backjumping  *Backjumping
	Arcs         *ArcGraph
	// Outlines has one for each variable, if the snapshot does not list their domains.
	Outlines []Outline
	// ChartedCost is that of the lane that the history follows, if another is on show.
	ChartedCost *int64
}

// A Holder gives Views to the type that embeds it, with no exported field or method.
type Holder struct{ views Views }

func (h *Holder) held() *Views { return &h.views }

// Of returns the views of a *solver.Snapshot.
func Of(snapshot interface{ held() *Views }) *Views { return snapshot.held() }

// A Namer writes values as the problem does, on any goroutine.
type Namer interface{ ValueName(value int) string }
