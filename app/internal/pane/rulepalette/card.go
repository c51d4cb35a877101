package rulepalette

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// A Card shows a kind of rule: its picture, its title and its sentence.
type Card struct {
	*fyne.Container
	kind            rule.Kind
	picture         *canvas.Raster
	title, sentence *widget.Label
}

// NewCard returns a card of no kind.
func NewCard() *Card {
	c := &Card{title: control.Line(""), sentence: control.Hint("")}
	c.title.TextStyle.Bold = true
	c.picture = canvas.NewRaster(func(w, h int) image.Image {
		surface := render.NewRaster(max(w, 1), max(h, 1))
		render.DrawKind(surface, render.Rect{W: float64(w), H: float64(h)}, c.kind, widgets.DrawingTheme())
		return surface.Image()
	})
	picture := container.NewVBox(container.NewPadded(control.Sized(4, 4, c.picture)))
	c.Container = container.NewBorder(nil, nil, picture, nil, control.Lines(c.title, c.sentence))
	return c
}

// Display shows a kind, with its sentence for a grid of some side.
func (c *Card) Display(kind rule.Kind, side int) {
	control.SetText(c.sentence, rule.New(kind, side).Sentence(side))
	if kind != c.kind {
		c.kind = kind
		c.title.SetText(kind.Title())
		c.picture.Refresh()
	}
}
