package solver

import (
	"fixpoint/internal/implication"
	"fixpoint/internal/inspect"
	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/backjump"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/search"
)

// A Snapshot embeds its views under this name, so that the field is not exported.
type views = inspect.Holder

func viewsOf(s *search.Search, shown *gi.Lane, stepped bool) inspect.Views {
	trees := s.Trees()
	for _, tree := range trees {
		tree.Shown = s.Loop().Lanes[tree.Lane] == shown
	}
	v := inspect.Views{
		Trees: trees, Implications: implicationsOf(s, shown, stepped),
		Backjumping: backjump.ViewOf(shown), Arcs: arcs.ViewOf(shown, stepped),
	}
	if charted := s.Shown(false); charted != shown {
		v.ChartedCost = new(charted.Cost())
	}
	return v
}

// implicationsOf returns the graph of the dead end on show, or else that of the latest in any lane.
func implicationsOf(s *search.Search, shown *gi.Lane, stepped bool) (latest *implication.Graph) {
	if stepped {
		if coming := learn.ComingGraph(shown); coming != nil {
			return coming
		}
	}
	for _, lane := range s.Loop().Lanes {
		if g := learn.LatestGraph(lane); g != nil && (latest == nil || g.Step > latest.Step) {
			latest = g
		}
	}
	return latest
}

// maxOutlined keeps the snapshots of a huge model small.
const maxOutlined = 1 << 19

func outlinesOf(lane *gi.Lane) []inspect.Outline {
	if lane.Net.Vars() > maxOutlined {
		return nil
	}
	d, outlines := lane.Domains, make([]inspect.Outline, lane.Net.Vars())
	for v := range outlines {
		if d.Size(v) == 0 {
			continue
		}
		o := &outlines[v]
		if o.Min, o.Max = d.Min(v), d.Max(v); o.Max-o.Min < 64 && o.Max-o.Min >= d.Size(v) {
			o.Set = d.Window(v, o.Min)
		}
	}
	return outlines
}
