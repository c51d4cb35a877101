package solver

import (
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/search"
)

// showTrees adds the search trees, and the graph of the latest dead end.
func (shot *Snapshot) showTrees(s *search.Search) {
	shot.Trees = s.Trees()
	if shot.Step != nil {
		if shot.Implications = learn.ComingGraph(s.Loop().Latest()); shot.Implications != nil {
			return
		}
	}
	for _, lane := range s.Loop().Lanes {
		if g := learn.LatestGraph(lane); g != nil && (shot.Implications == nil || g.Step > shot.Implications.Step) {
			shot.Implications = g
		}
	}
}
