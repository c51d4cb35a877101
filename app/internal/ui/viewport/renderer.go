package viewport

import (
	"image"
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// CreateRenderer implements fyne.Widget.
func (v *Viewport[D]) CreateRenderer() fyne.WidgetRenderer {
	raster, ring := canvas.NewRaster(v.pixels), canvas.NewRectangle(color.Transparent)
	raster.ScaleMode = canvas.ImageScalePixels
	raster.SetMinSize(fyne.NewSquareSize(60))
	v.repaint = func() {
		ring.StrokeColor, ring.StrokeWidth = theme.Color(theme.ColorNameSeparator), 1
		if v.focused {
			ring.StrokeColor, ring.StrokeWidth = theme.Color(theme.ColorNamePrimary), 2
		}
		raster.Refresh()
		ring.Refresh()
	}
	return widget.NewSimpleRenderer(container.NewStack(raster, ring))
}

// pixels returns the latest drawing at once, even if a newer one is due.
func (v *Viewport[D]) pixels(width, _ int) image.Image {
	if units := float64(v.Size().Width); units >= 1 && width > 0 && math.Abs(v.density*units-float64(width)) >= 0.5 {
		v.density = float64(width) / units
		v.redraw()
	}
	if v.front == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return v.front.Image()
}

// Resize implements fyne.CanvasObject.
func (v *Viewport[D]) Resize(size fyne.Size) {
	if size != v.Size() {
		v.BaseWidget.Resize(size)
		v.redraw()
	}
}

// Refresh implements fyne.CanvasObject. The theme may have changed.
func (v *Viewport[D]) Refresh() {
	v.repaint()
	v.redraw()
}

// Surround returns the viewport under a row of controls, to which it adds those
// for zooming, and over a caption.
func (v *Viewport[D]) Surround(caption *widget.Label, controls ...fyne.CanvasObject) *fyne.Container {
	zoom := container.NewHBox()
	for _, choice := range []struct {
		label string
		scale float64
	}{{"Fit", 0}, {"1:1", 1}} {
		button := control.NewButton(choice.label, nil, func() { v.ZoomTo(choice.scale) })
		button.Importance = widget.LowImportance
		zoom.Add(button)
	}
	caption.Truncation = fyne.TextTruncateEllipsis
	bar := control.Border(nil, nil, nil, zoom, container.NewHBox(controls...))
	return control.Border(bar, container.New(captionLayout{}, caption), nil, nil, v)
}

// captionLayout gives a caption three lines whatever it says, so that the diagram keeps its size.
type captionLayout struct{}

func (captionLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(0, 3*fyne.MeasureText("M", theme.CaptionTextSize(), fyne.TextStyle{}).Height)
}

// Layout lets the label's padding overhang.
func (captionLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	padding := theme.InnerPadding()
	objects[0].Move(fyne.NewPos(0, -padding))
	objects[0].Resize(size.AddWidthHeight(0, 2*padding+2))
}
