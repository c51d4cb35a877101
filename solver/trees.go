package solver

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/search"
)

// showTrees adds the search trees, and the graph of the latest dead end.
func (shot *Snapshot) showTrees(s *search.Search, shown *gi.Lane) {
	shot.Trees = s.Trees()
	for _, tree := range shot.Trees {
		tree.Shown = s.Loop().Lanes[tree.Lane] == shown
	}
	if shot.Step != nil {
		if shot.Implications = learn.ComingGraph(shown); shot.Implications != nil {
			return
		}
	}
	for _, lane := range s.Loop().Lanes {
		if g := learn.LatestGraph(lane); g != nil && (shot.Implications == nil || g.Step > shot.Implications.Step) {
			shot.Implications = g
		}
	}
}
