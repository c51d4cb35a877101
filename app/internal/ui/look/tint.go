package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// OnColour sets content, padded, on a colour that follows the theme.
func OnColour(name fyne.ThemeColorName, content fyne.CanvasObject) *fyne.Container {
	return container.NewStack(newTint(name), container.NewPadded(content))
}

type tint struct {
	widget.BaseWidget
	name fyne.ThemeColorName
	fill *canvas.Rectangle
}

func newTint(name fyne.ThemeColorName) *tint {
	t := &tint{name: name, fill: canvas.NewRectangle(theme.Color(name))}
	t.ExtendBaseWidget(t)
	return t
}

func (t *tint) CreateRenderer() fyne.WidgetRenderer {
	return tintRenderer{widget.NewSimpleRenderer(t.fill), t}
}

type tintRenderer struct {
	fyne.WidgetRenderer
	tint *tint
}

func (r tintRenderer) Refresh() {
	r.tint.fill.FillColor = theme.Color(r.tint.name)
	r.WidgetRenderer.Refresh()
}
