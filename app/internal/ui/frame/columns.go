package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Widths, in ems.
const (
	sidebarWidth  = 18.5
	fairCentre    = 40
	drawerWidth   = 24
	leastRight    = 27
	greatestRight = 42
	// toolsWidth is what the centre holds beside its square.
	toolsWidth = 15
)

// largeShare is the share of the window's width that large charts take.
const largeShare = 0.55

// columns lays out, from the left: sidebar, centre, drawer and right pane. A
// grid is square, so width that the centre cannot use goes to the charts.
type columns struct {
	sidebar, drawer, right fyne.CanvasObject
	centre                 *fyne.Container
	// largeCharts leaves the centre only the least that it needs.
	largeCharts bool
}

func width(object fyne.CanvasObject, ems float32) float32 {
	if !object.Visible() {
		return 0
	}
	return max(ems*theme.TextSize(), object.MinSize().Width)
}

// MinSize leaves out the drawer, which covers the centre when it has to.
func (c *columns) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(
		width(c.sidebar, sidebarWidth)+c.centre.MinSize().Width+width(c.right, leastRight),
		max(c.centre.MinSize().Height, c.right.MinSize().Height))
}

func (c *columns) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	sidebar, drawer := width(c.sidebar, sidebarWidth), width(c.drawer, drawerWidth)
	least := c.centre.MinSize().Width
	spare := size.Width - sidebar - drawer - max(size.Height+toolsWidth*theme.TextSize(), least)
	spare = min(spare, greatestRight*theme.TextSize())
	if c.largeCharts {
		spare = min(size.Width-sidebar-drawer-least, size.Width*largeShare)
	}
	right := max(width(c.right, leastRight), spare)
	place := func(object fyne.CanvasObject, x, width float32) {
		if object.Visible() {
			object.Move(fyne.NewPos(x, 0))
			object.Resize(fyne.NewSize(width, size.Height))
		}
	}
	place(c.sidebar, 0, sidebar)
	place(c.centre, sidebar, max(least, size.Width-sidebar-drawer-right))
	place(c.drawer, size.Width-right-drawer, drawer)
	place(c.right, size.Width-right, right)
}

// roomForAll reports whether sidebar and drawer can both be open.
func roomForAll(total float32) bool {
	return total >= (sidebarWidth+fairCentre+drawerWidth+leastRight)*theme.TextSize()
}

// flush stacks a top, a middle that takes the rest, and a bottom, with no gaps.
type flush struct{}

func visibleHeight(object fyne.CanvasObject) float32 {
	if !object.Visible() {
		return 0
	}
	return object.MinSize().Height
}

func (flush) MinSize(objects []fyne.CanvasObject) (size fyne.Size) {
	for _, object := range objects {
		size.Width = max(size.Width, width(object, 0))
		size.Height += visibleHeight(object)
	}
	return size
}

func (flush) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	top, bottom := visibleHeight(objects[0]), visibleHeight(objects[2])
	var y float32
	for i, height := range []float32{top, size.Height - top - bottom, bottom} {
		objects[i].Move(fyne.NewPos(0, y))
		objects[i].Resize(fyne.NewSize(size.Width, height))
		y += height
	}
}
