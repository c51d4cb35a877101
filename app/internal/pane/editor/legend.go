package editor

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// A legend explains the look of a search, and chooses its overlays.
type legend struct {
	*fyne.Container
	entries *fyne.Container
	// possible says, for each entry, which strategies have a use for it.
	possible []func(solver.Strategy) bool
	checks   []*control.Check
	// blots show the values of a grid whose cells are too small to read.
	blots []fyne.CanvasObject
	hint  *widget.Label
}

// At readableSide and under, a window of the usual size has room for the values.
const readableSide = 30

// newLegend returns a legend. A brief one leaves out the givens where they look as
// they did before the search.
func newLegend(e *Editor, brief bool) *legend {
	l := &legend{hint: control.Hint("")}
	l.entries = container.New(&flowLayout{})
	givens := func(solver.Strategy) bool { return !brief || e.doc.Sheet().Puzzle.Side > readableSide }
	for _, entry := range []struct {
		name     string
		sample   render.Cell
		possible func(solver.Strategy) bool
	}{
		{"Given", render.Cell{Value: 1, Role: solver.Given}, givens},
		{"Deduced", render.Cell{Value: 1, Role: solver.Deduced}, anyStrategy},
		{"Split's choice", render.Cell{Value: 1, Role: solver.Chosen}, splits},
		{"Walk's value", render.Cell{Value: 1, Role: solver.Sampled}, walks},
		{"Step's cause", render.Cell{Flags: render.Cause}, anyStrategy},
	} {
		l.add(entry.sample, widget.NewLabel(entry.name), entry.possible)
	}
	for _, o := range e.overlays.list() {
		check := control.NewCheck(o.name, func(on bool) {
			*o.on = on
			e.refresh()
		})
		l.checks = append(l.checks, check)
		l.add(o.sample, check, o.possible)
	}
	l.Container = container.NewVBox(l.entries, l.hint)
	return l
}

// add puts a sample before its name. A value that may be too small to read gets
// a second sample, of how it looks then.
func (l *legend) add(cell render.Cell, name fyne.CanvasObject, possible func(solver.Strategy) bool) {
	entry := container.New(layout.NewCustomPaddedHBoxLayout(0), newSample(cell, true, 1.75), container.NewCenter(name))
	if cell.Value != 0 {
		l.blots = append(l.blots, newSample(cell, false, 1))
		entry.Add(l.blots[len(l.blots)-1])
	}
	l.entries.Add(entry)
	l.possible = append(l.possible, possible)
}

// expect leaves out what a strategy cannot show. Going by what the run has shown
// so far would resize the grid while it is being watched.
func (l *legend) expect(strategy solver.Strategy) {
	for i, entry := range l.entries.Objects {
		control.SetVisible(entry, l.possible[i](strategy))
	}
	control.Relayout(l.entries)
}

func newSample(cell render.Cell, readable bool, ems float32) fyne.CanvasObject {
	raster := canvas.NewRaster(func(w, h int) image.Image {
		surface := render.NewRaster(w, h)
		render.DrawSample(surface, render.Rect{W: float64(w), H: float64(h)}, cell, readable, widgets.DrawingTheme())
		return surface.Image()
	})
	return container.NewCenter(control.Sized(ems, ems, raster))
}

func (l *legend) show(s *solver.Snapshot, chosen *overlays) {
	for i, o := range chosen.list() {
		tick(l.checks[i], *o.on)
	}
	for _, blot := range l.blots {
		control.SetVisible(blot, len(s.Values) > readableSide*readableSide)
	}
	var hint string
	switch {
	case chosen.likelihoods && s.Likelihood == nil:
		hint = "The method at work has no likelihoods."
	case chosen.likelihoods:
		hint = "The more purple a cell, the less sure its value."
	case chosen.heat:
		hint = "The warmer a cell, the more often it has changed."
	case chosen.conflicts && len(s.Values) > readableSide*readableSide:
		hint = "Red cells clash, and a walk has left paler red ones empty. Zoom in for digits."
	}
	showText(l.hint, hint)
}
