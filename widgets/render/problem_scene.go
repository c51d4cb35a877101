package render

import (
	"fmt"
	"strings"

	"fixpoint/internal/flatoutput"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

// A scene is the picture of a user's problem. That may have any size, so it is
// laid out once, and can be magnified and pointed at.
type scene interface {
	// drawBackdrop draws what no step of a search changes.
	drawBackdrop(k *sketch, view camera)
	// draw draws the rest, and returns the sentences of a caption, the weightiest first.
	draw(k *sketch, view camera) []string
	// describe says what lies at a point, if anything does.
	describe(k *sketch, view camera, at Point) string
	// grain is the size of the smallest thing to read, before any zoom.
	grain(view camera) float64
}

// sceneOf returns nil for a problem that has a picture of its own.
func sceneOf(p solver.Problem) scene {
	switch p := p.(type) {
	case problems.Graph:
		if p.Vertices > maxDrawnVertices {
			return newVertexBoard(p)
		}
		return newGraphScene(p)
	case *flatzinc.Model:
		return sceneOf(flatoutput.WithEnums{Flat: p})
	case flatoutput.WithEnums:
		if model, err := p.Model(); err == nil {
			return newBoard(model, p.Outputs(), p.Enums)
		}
	}
	return nil
}

// A camera shows a scene in an area, over a caption.
type camera struct {
	// stage is what the scene fills at a zoom of 1, and seen all that shows.
	stage, seen, foot Rect
	// em is the size of plain text, which does not grow with the zoom.
	em, zoom float64
	// shift is how far the scene has been moved from the corner of the stage.
	shift Point
	// zoomable is set on a screen.
	zoomable bool
}

func newCamera(area Rect, em float64) camera {
	c := camera{em: em, zoom: 1}
	c.seen, c.foot = area.cutBottom(1.8 * em)
	c.stage = c.seen.Inset(em / 2)
	return c
}

func (c camera) usable() bool { return c.stage.W >= 1 && c.stage.H >= 1 }

// show takes a point that is measured from the corner of the stage to the surface.
func (c camera) show(p Point) Point { return p.times(c.zoom).plus(c.shift).plus(c.stage.corner()) }

// moved keeps the stage covered.
func (c camera) moved(by Point) camera {
	c.shift.X = min(max(c.shift.X+by.X, c.stage.W*(1-c.zoom)), 0)
	c.shift.Y = min(max(c.shift.Y+by.Y, c.stage.H*(1-c.zoom)), 0)
	return c
}

// zoomed keeps a point of the surface where it is.
func (c camera) zoomed(zoom float64, about Point) camera {
	from, growth := about.minus(c.show(Point{})), zoom/c.zoom
	c.zoom = zoom
	return c.moved(from.times(1 - growth))
}

func (k *sketch) drawScene(s scene, view camera) {
	caption := strings.Join(s.draw(k, view), " ")
	if view.zoomable && view.zoom == 1 && s.grain(view) < view.em {
		caption = strings.TrimSpace(caption + " Scroll to zoom in.")
	}
	k.FillRect(view.foot, k.theme.Paper)
	k.label(caption, Rect{view.stage.X, view.foot.Y, view.stage.W, view.foot.H}, TextStyle{Colour: k.theme.Muted, Size: view.em})
}

// label is write for a user's words: it shrinks them only a little, and then cuts them short.
func (k *sketch) label(text string, box Rect, style TextStyle) {
	if text == "" || style.Size < smallestText {
		return
	}
	style.Size = max(style.Size*min(max(0.99*box.W/style.Width(text), 0.7), 1), smallestText)
	k.write(shorten(text, style, box.W), box, style)
}

// progress says how far an objective has come.
func (k *sketch) progress(name string, goal csp.Objective) string {
	verb, limit := "Minimising", "at least"
	if goal.Maximise {
		verb, limit = "Maximising", "at most"
	}
	var facts []string
	best, bound := k.state.Objective, k.state.Bound
	if best != nil {
		facts = append(facts, fmt.Sprint("best found ", *best))
	}
	if best != nil && bound != nil && *best == *bound {
		facts = append(facts, "proved optimal")
	} else if bound != nil {
		facts = append(facts, fmt.Sprint("proved ", limit, " ", *bound))
	}
	if value, known := k.value(goal.Var); known && facts == nil { // a kept solution has no search behind it
		facts = append(facts, fmt.Sprint(value, " here"))
	}
	if facts == nil {
		return verb + " " + name + "."
	}
	return verb + " " + name + ": " + strings.Join(facts, ", ") + "."
}
