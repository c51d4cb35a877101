package render

import (
	"image"
	"image/color"

	"fixpoint/solver"
)

// A ProblemScreen paints one problem again and again, and keeps what is slow to
// make: its layout, and a graph's edges. Points are in pixels. It is for one goroutine.
type ProblemScreen struct {
	problem solver.Problem
	scene   scene
	view    camera
	surface *Raster
	// backdrop holds the pixels of the scene's, as drawn for one view on one paper.
	backdrop []byte
	drawnFor backdropKey
}

type backdropKey struct {
	view  camera
	paper color.RGBA
}

// NewProblemScreen lays a problem out.
func NewProblemScreen(p solver.Problem) *ProblemScreen {
	return &ProblemScreen{problem: p, scene: sceneOf(p)}
}

// Paint returns a picture of a state, which the next call overwrites. Em is the size of plain text.
func (s *ProblemScreen) Paint(state *solver.Snapshot, theme Theme, size image.Point, em float64) *image.RGBA {
	area := Rect{W: float64(size.X), H: float64(size.Y)}
	if s.surface == nil || s.surface.Image().Rect.Size() != size || s.view.em != em {
		s.surface, s.view = NewRaster(size.X, size.Y), newCamera(area, em)
		s.view.zoomable = true
	}
	pixels := s.surface.Image()
	if !s.showsScene() {
		Problem{s.problem, state}.Draw(s.surface, area, theme)
		return pixels
	}
	k := newSketch(s.surface, theme, state)
	if key := (backdropKey{s.view, theme.Paper}); key != s.drawnFor {
		k.FillRect(area, theme.Paper)
		s.scene.drawBackdrop(k, s.view)
		s.backdrop, s.drawnFor = append(s.backdrop[:0], pixels.Pix...), key
	}
	copy(pixels.Pix, s.backdrop)
	k.drawScene(s.scene, s.view)
	return pixels
}

func (s *ProblemScreen) showsScene() bool { return s.scene != nil && s.view.usable() }

// Zoom magnifies a model or a graph about a point: no further than it takes to read
// it, and no less than fills the picture.
func (s *ProblemScreen) Zoom(factor float64, about Point) {
	const readable = 6 // ems
	if s.showsScene() {
		most := max(1, readable*s.view.em/s.scene.grain(s.view))
		s.view = s.view.zoomed(min(max(s.view.zoom*factor, 1), most), about)
	}
}

// Pan moves a magnified picture.
func (s *ProblemScreen) Pan(by Point) { s.view = s.view.moved(by) }

// Describe gives the name and the domain of the variable at a point, or "".
func (s *ProblemScreen) Describe(state *solver.Snapshot, at Point) string {
	if !s.showsScene() || !s.view.seen.has(at) {
		return ""
	}
	return s.scene.describe(newSketch(nil, Theme{}, state), s.view, at)
}
