// Package constraints is the page that shows AC-3, or a backjumper's look-ahead,
// at work on the constraint graph.
package constraints

import (
	"fixpoint/app/internal/pane/constraints/arcgraph"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/ui/picture"
	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// Page returns the page, which is offered once a run has a queue of arcs.
func Page() pages.Page {
	view := picture.New()
	return pages.Page{
		Title: "Arcs", View: view,
		Offered: func(s *solver.Snapshot) bool { return s.Arcs != nil },
		Display: func(s *solver.Snapshot) { view.Set(drawingOf(s)) },
	}
}

func drawingOf(snapshot *solver.Snapshot) picture.Draw {
	if snapshot == nil {
		return nil
	}
	return func(s render.Surface, area render.Rect, em float64, theme render.Theme) {
		arcgraph.Picture{Graph: snapshot.Arcs, Em: em}.Draw(s, area, theme)
	}
}
