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
	// Where the grid is short of width, the sidebar and the right pane give up this much.
	sidebarSlack, rightSlack = 4, 2
	// toolsWidth is what the centre holds beside its square.
	toolsWidth = 15
)

// Shares of the height: what the grid is sure of, what a large chart may have, and
// what the grid keeps beside a large diagram.
const (
	gridShare      = 0.93
	chartShare     = 0.85
	smallGridShare = 0.62
)

// columns lays out, from the left: sidebar, centre, drawer and right pane. A
// grid is square, so width that the centre cannot use goes to the charts.
type columns struct {
	sidebar, drawer, right fyne.CanvasObject
	centre                 *fyne.Container
	// largeCharts widens the right pane for as long as the grid stays the larger.
	largeCharts bool
	// diagram says that the pane shows a graph, whose words need more room than a chart.
	diagram bool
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
		width(c.sidebar, sidebarWidth-sidebarSlack)+c.centre.MinSize().Width+width(c.right, leastRight-rightSlack),
		max(c.centre.MinSize().Height, c.right.MinSize().Height))
}

func (c *columns) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	drawer := width(c.drawer, drawerWidth)
	spare := size.Width - drawer - width(c.right, leastRight) - size.Height*gridShare
	sidebar := min(max(spare, width(c.sidebar, sidebarWidth-sidebarSlack)), width(c.sidebar, sidebarWidth))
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
	em, spare := theme.TextSize(), room.Width-room.Height*gridShare
	if spare-toolsWidth*em >= width(c.right, leastRight) { // or else the tools give way
		spare -= toolsWidth * em
	}
	usual := max(width(c.right, leastRight-rightSlack), min(spare, greatestRight*em))
	if !c.largeCharts {
		return usual
	}
	if c.diagram {
		return max(usual, room.Width-max(room.Height*smallGridShare, c.centre.MinSize().Width))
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
