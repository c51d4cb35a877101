// Package constraints is the page that shows AC-3, or a backjumper's look-ahead,
// at work on the constraint graph.
package constraints

import (
	"fyne.io/fyne/v2/theme"

	"fixpoint/app/internal/headless/arcgraph"
	"fixpoint/app/internal/headless/diagram"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/ui/viewport"
	"fixpoint/internal/inspect"
	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// NewPage returns the page, which is offered once a run has a queue of arcs.
func NewPage() pages.Page {
	view := viewport.New[diagram.Fitted]()
	return pages.Page{
		Title: "Arcs", View: view, Picture: view,
		Offered: func(s *solver.Snapshot) bool { return inspect.Of(s).Arcs != nil },
		Display: func(s *solver.Snapshot) {
			if s == nil {
				view.Clear()
				return
			}
			text := float64(theme.TextSize())
			view.Display(func(size diagram.Point) diagram.Fitted { return fitted(inspect.Of(s).Arcs, size, text) }, 0)
		},
	}
}

// fitted enlarges the text with the view, so that a graph that fills a projector's
// screen is legible from the back row.
func fitted(graph *inspect.ArcGraph, size diagram.Point, text float64) diagram.Fitted {
	const emsWide, emsHigh, largest = 42, 27, 32
	em := max(text, min(size.X/emsWide, size.Y/emsHigh, largest))
	return diagram.Fitted{View: size, Paint: func(s render.Surface, area render.Rect, unit float64, colours render.Theme) {
		arcgraph.Picture{Graph: graph, Em: em * unit}.Draw(s, area, colours)
	}}
}
