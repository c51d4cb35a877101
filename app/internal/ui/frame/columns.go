package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Widths, in ems.
const (
	railWidth     = 4.3
	sidebarWidth  = 18
	fairCentre    = 40
	drawerWidth   = 24
	leastRight    = 27
	greatestRight = 42
	// toolsWidth is what the centre holds beside its square.
	toolsWidth = 15
)

// The shares of the height that the grid is sure of, and that a large chart may have.
const (
	gridShare  = 0.93
	chartShare = 0.85
)

// columns lays out, from the left: sidebar, centre, drawer and right pane. A
// grid is square, so width that the centre cannot use goes to the charts.
type columns struct {
	sidebar, drawer, right fyne.CanvasObject
	centre                 *fyne.Container
	// largeCharts widens the right pane for as long as the grid stays the larger.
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
	right := c.rightWidth(fyne.NewSize(size.Width-sidebar-drawer, size.Height))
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

// rightWidth shares some room between the centre and the right pane.
func (c *columns) rightWidth(room fyne.Size) float32 {
	if !c.right.Visible() {
		return 0
	}
	em, least := theme.TextSize(), width(c.right, leastRight)
	usual := max(least, min(room.Width-room.Height*gridShare-toolsWidth*em, greatestRight*em))
	if !c.largeCharts {
		return usual
	}
	for right := room.Width - c.centre.MinSize().Width; right > usual; right -= em {
		if side := min(room.Width-right, room.Height*gridShare); side*side >= right*room.Height*chartShare {
			return right
		}
	}
	return usual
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

// besideRail gives the rail its width and the rest to what is beside it, with no gap.
type besideRail struct{}

func (besideRail) MinSize(objects []fyne.CanvasObject) fyne.Size {
	rail, rest := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(rail.Width+rest.Width, max(rail.Height, rest.Height))
}

func (besideRail) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	rail := objects[0].MinSize().Width
	objects[0].Resize(fyne.NewSize(rail, size.Height))
	objects[1].Move(fyne.NewPos(rail, 0))
	objects[1].Resize(size.SubtractWidthHeight(rail, 0))
}
