package widgets

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/widgets/render"
)

// A GridView shows a whole grid, and takes no input.
type GridView struct {
	widget.BaseWidget
	grid render.Grid
}

// NewGridView returns a view of no grid.
func NewGridView() *GridView {
	v := &GridView{}
	v.ExtendBaseWidget(v)
	return v
}

// SetGrid shows a grid, which must not be changed afterwards.
func (v *GridView) SetGrid(grid render.Grid) {
	v.grid = grid
	v.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (v *GridView) CreateRenderer() fyne.WidgetRenderer {
	var screen render.Screen
	raster := newPixelRaster(func(w, h int) image.Image {
		if v.grid.Cells == nil || v.Size().Width < 1 {
			return image.NewRGBA(image.Rect(0, 0, 1, 1))
		}
		view := render.Viewport{Width: float64(v.Size().Width), Height: float64(v.Size().Height), Side: v.grid.Puzzle.Side, Margins: v.grid.Margins()}
		return screen.Paint(v.grid, view, DrawingTheme(), image.Pt(w, h))
	})
	raster.SetMinSize(fyne.NewSquareSize(200))
	return widget.NewSimpleRenderer(raster)
}
