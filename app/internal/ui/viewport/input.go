package viewport

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/internal/control"
)

const (
	zoomStep = 1.3
	panStep  = 60
)

func pointOf(p fyne.Position) diagram.Point { return diagram.Point{X: float64(p.X), Y: float64(p.Y)} }

// camera returns the one that the next frame will have, as input may come faster than frames.
func (v *Viewport[D]) camera() diagram.Camera {
	centre := v.frame.Camera.Centre
	if v.dragged {
		centre = v.centre
	}
	return diagram.Look(v.frame.Diagram, v.frame.Camera.View, centre, v.zoom)
}

// Tapped implements fyne.Tappable.
func (v *Viewport[D]) Tapped(e *fyne.PointEvent) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(v); c != nil {
		c.Focus(v)
	}
	if v.frame != nil {
		v.OnTapped(*v.frame, pointOf(e.Position))
	}
}

// Dragged implements fyne.Draggable.
func (v *Viewport[D]) Dragged(e *fyne.DragEvent) {
	if v.frame != nil {
		c := v.camera()
		v.centre = diagram.Point{X: c.Centre.X - float64(e.Dragged.DX)/c.Scale.X, Y: c.Centre.Y - float64(e.Dragged.DY)/c.Scale.Y}
		v.dragged = true
		v.redraw()
	}
}

// Pan looks further in the direction of an arrow key. It ignores any other key.
func (v *Viewport[D]) Pan(key fyne.KeyName) {
	drags := map[fyne.KeyName]fyne.Delta{
		fyne.KeyLeft: {DX: panStep}, fyne.KeyRight: {DX: -panStep}, fyne.KeyUp: {DY: panStep}, fyne.KeyDown: {DY: -panStep},
	}
	if drag, isArrow := drags[key]; isArrow {
		v.Dragged(&fyne.DragEvent{Dragged: drag})
	}
}

// DragEnd implements fyne.Draggable.
func (*Viewport[D]) DragEnd() {}

// Scrolled implements fyne.Scrollable. It zooms about the pointer.
func (v *Viewport[D]) Scrolled(e *fyne.ScrollEvent) {
	if v.frame == nil || e.Scrolled.DY == 0 {
		return
	}
	at := pointOf(e.Position)
	before := v.camera().FromView(at)
	v.magnify(math.Pow(zoomStep, math.Copysign(1, float64(e.Scrolled.DY))))
	c := v.camera()
	after := c.FromView(at)
	v.centre, v.dragged = diagram.Point{X: c.Centre.X + before.X - after.X, Y: c.Centre.Y + before.Y - after.Y}, true
	v.redraw()
}

func (v *Viewport[D]) magnify(factor float64) {
	v.zoom, v.zoomed = min(v.camera().Zoom()*factor, diagram.MaxZoom), true
}

// MouseIn implements desktop.Hoverable.
func (v *Viewport[D]) MouseIn(e *desktop.MouseEvent) { v.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (v *Viewport[D]) MouseMoved(e *desktop.MouseEvent) {
	if v.frame != nil {
		v.OnPointed(*v.frame, pointOf(e.Position))
	}
}

// MouseOut implements desktop.Hoverable.
func (v *Viewport[D]) MouseOut() {
	if v.frame != nil {
		v.OnPointed(*v.frame, diagram.Point{X: math.Inf(-1)})
	}
}

// FocusGained implements fyne.Focusable.
func (v *Viewport[D]) FocusGained() {
	v.focused = true
	v.repaint()
}

// FocusLost implements fyne.Focusable.
func (v *Viewport[D]) FocusLost() {
	v.focused = false
	v.repaint()
}

// TypedKey implements fyne.Focusable.
func (v *Viewport[D]) TypedKey(key *fyne.KeyEvent) {
	if !control.Forward(v, key) && v.frame != nil {
		v.OnKey(*v.frame, key.Name)
	}
}

// TypedRune implements fyne.Focusable.
func (v *Viewport[D]) TypedRune(r rune) {
	if v.frame == nil {
		return
	}
	switch r {
	case '+', '=':
		v.magnify(zoomStep)
		v.redraw()
	case '-':
		v.magnify(1 / zoomStep)
		v.redraw()
	case '0':
		v.ZoomTo(0)
	case '1':
		v.ZoomTo(1)
	}
}
