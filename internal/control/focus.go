package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// FocusLost implements fyne.Focusable.
func (b *Button) FocusLost() {
	b.focused = false
	b.Button.FocusLost()
}

// CreateRenderer implements fyne.Widget. It rings a button that has the focus:
// Fyne only tints it with the primary colour, which a main button has already.
func (b *Button) CreateRenderer() fyne.WidgetRenderer {
	r := &ringRenderer{WidgetRenderer: b.Button.CreateRenderer(), button: b, ring: &canvas.Rectangle{StrokeWidth: 2}}
	r.showRing()
	return r
}

type ringRenderer struct {
	fyne.WidgetRenderer
	button  *Button
	ring    *canvas.Rectangle
	objects []fyne.CanvasObject
}

func (r *ringRenderer) Objects() []fyne.CanvasObject {
	// Fyne adds the icon's image when a button first gets one.
	r.objects = append(append(r.objects[:0], r.WidgetRenderer.Objects()...), r.ring)
	return r.objects
}

func (r *ringRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	const inset = 2
	r.ring.Move(fyne.NewSquareOffsetPos(inset))
	r.ring.Resize(size.SubtractWidthHeight(2*inset, 2*inset))
}

func (r *ringRenderer) Refresh() {
	r.showRing()
	r.WidgetRenderer.Refresh()
}

func (r *ringRenderer) showRing() {
	ink := theme.ColorNamePrimary
	if r.button.Importance == widget.HighImportance {
		ink = theme.ColorNameForegroundOnPrimary
	}
	r.ring.StrokeColor, r.ring.CornerRadius = theme.Color(ink), theme.InputRadiusSize()-1
	if SetVisible(r.ring, r.button.focused); r.button.focused {
		r.ring.Refresh()
	}
}
