// Package viewport shows a diagram that can be moved and magnified. It lays it out
// and draws it off the UI goroutine, to which everything else here belongs.
package viewport

import (
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// After a drawing, the next waits for a multiple of the time that it took, which
// leaves the cores to the search.
const (
	restFactor = 3
	maxRest    = 250 * time.Millisecond
)

// A Frame is a diagram as it is on the screen.
type Frame[D diagram.Diagram] struct {
	Diagram D
	Camera  diagram.Camera
}

// A Viewport keeps a diagram's focus in sight, until the user drags it elsewhere.
type Viewport[D diagram.Diagram] struct {
	widget.BaseWidget
	// OnDrawn is called for each new frame. The others are called only while there is one.
	OnDrawn func(Frame[D])
	// OnTapped and OnPointed get a place in the view. When the pointer leaves, that is far outside.
	OnTapped, OnPointed func(Frame[D], diagram.Point)
	// OnKey pans, unless it is set to do something else.
	OnKey func(Frame[D], fyne.KeyName)

	layOut func(view diagram.Point) D
	// zoom is the least scale, which the user may have set.
	zoom            float64
	zoomed, dragged bool
	centre          diagram.Point
	focused         bool

	frame *Frame[D]
	// front is on the screen, while back is drawn on.
	front, back *render.Raster
	// density is the pixels to a unit. version counts the calls of Display, and laidOut is the frame's.
	density          float64
	version, laidOut int
	// cleared is the version at the last Clear, up to which no drawing is wanted.
	cleared        int
	drawing, stale bool
	rested         time.Time
	repaint        func()
}

// New returns an empty viewport.
func New[D diagram.Diagram]() *Viewport[D] {
	ignore := func(Frame[D], diagram.Point) {}
	v := &Viewport[D]{
		OnDrawn: func(Frame[D]) {}, OnTapped: ignore, OnPointed: ignore,
		density: 1, repaint: func() {},
	}
	v.OnKey = func(_ Frame[D], key fyne.KeyName) { v.Pan(key) }
	v.ExtendBaseWidget(v)
	return v
}

// Display shows the diagram that layOut makes, on another goroutine, for the size of
// the view. Until the user zooms, it is at least at a scale, and else fits the view.
func (v *Viewport[D]) Display(layOut func(view diagram.Point) D, scale float64) {
	if v.layOut = layOut; !v.zoomed {
		v.zoom = scale
	}
	v.version++
	v.redraw()
}

// Clear lets go of the diagram, and forgets how it was looked at.
func (v *Viewport[D]) Clear() {
	v.layOut, v.frame, v.front, v.back, v.zoomed, v.dragged = nil, nil, nil, nil, false, false
	v.cleared = v.version
	v.repaint()
}

// Frame returns what is on the screen, and whether that is up to date.
func (v *Viewport[D]) Frame() (frame Frame[D], current bool) {
	if v.frame == nil {
		return frame, false
	}
	return *v.frame, !v.drawing
}

// Follow keeps the focus in sight again, from the next frame on.
func (v *Viewport[D]) Follow() { v.dragged = false }

// ZoomTo looks at the focus at a scale, or with 0 at the whole diagram.
func (v *Viewport[D]) ZoomTo(scale float64) {
	v.zoom, v.zoomed, v.dragged = scale, true, false
	v.redraw()
}

func (v *Viewport[D]) redraw() {
	size := v.Size()
	view := diagram.Point{X: float64(size.Width), Y: float64(size.Height)}
	if v.stale = v.drawing; v.drawing || v.layOut == nil || view.X < 1 || view.Y < 1 {
		return
	}
	job := job[D]{
		layOut: v.layOut, surface: v.back, theme: widgets.DrawingTheme(),
		view: view, centre: v.centre, follow: !v.dragged, zoom: v.zoom, density: v.density,
	}
	if old := v.frame; old != nil && v.laidOut == v.version && old.Camera.View == view {
		job.layOut = func(diagram.Point) D { return old.Diagram }
	}
	version := v.version
	v.drawing = true
	time.AfterFunc(time.Until(v.rested), func() {
		began := time.Now()
		frame, surface := job.run()
		rested := time.Now().Add(min(restFactor*time.Since(began), maxRest))
		fyne.Do(func() {
			if v.drawing, v.rested = false, rested; version > v.cleared {
				v.present(frame, surface, version)
			} else {
				v.redraw()
			}
		})
	})
}

func (v *Viewport[D]) present(frame Frame[D], surface *render.Raster, version int) {
	v.frame, v.laidOut, v.front, v.back = &frame, version, surface, v.front
	v.repaint()
	if v.stale {
		v.redraw()
	}
	v.OnDrawn(frame)
}

// A job is all that one drawing needs.
type job[D diagram.Diagram] struct {
	layOut        func(view diagram.Point) D
	surface       *render.Raster
	theme         render.Theme
	view, centre  diagram.Point
	follow        bool
	zoom, density float64
}

func (j job[D]) run() (Frame[D], *render.Raster) {
	d := j.layOut(j.view)
	if j.follow {
		j.centre = d.Focus()
	}
	// A surface remembers its glyphs, so it is kept while its size holds.
	if pixels := image.Pt(int(j.view.X*j.density+0.5), int(j.view.Y*j.density+0.5)); j.surface == nil || j.surface.Image().Rect.Size() != pixels {
		j.surface = render.NewRaster(pixels.X, pixels.Y)
	}
	camera := diagram.Look(d, j.view, j.centre, j.zoom)
	diagram.Paint(j.surface, d, camera, j.density, j.theme)
	return Frame[D]{d, camera}, j.surface
}
