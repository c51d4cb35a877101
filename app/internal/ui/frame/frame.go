// Package frame arranges the window's panes, and folds away those at the sides.
package frame

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
)

// Panes are the parts of the window.
type Panes struct {
	// Notices stands above Centre, and Status along the bottom.
	Notices, Centre, Status fyne.CanvasObject
	// Strategy stands above Charts, on the right. Drawer opens beside them.
	Strategy, Charts, Drawer fyne.CanvasObject
	Sidebar                  *Sidebar
	// Views stand at the top of the rail, and the sidebar's buttons at its foot.
	Views fyne.CanvasObject
}

// A Frame is the window's content.
type Frame struct {
	View fyne.CanvasObject
	// OnDrawer hears when the drawer opens or closes.
	OnDrawer func(open bool)

	sidebar *Sidebar
	columns *columns
	body    *fyne.Container
	right   *fyne.Container
	// main holds body above status.
	main, status *fyne.Container
	// displaced is the page that folded to make room for the drawer.
	displaced *Page
}

// New arranges panes, with the drawer closed.
func New(p Panes) *Frame {
	right := control.Border(container.NewVBox(p.Strategy, widget.NewSeparator()), nil, nil, nil, container.New(anyHeight{}, p.Charts))
	c := &columns{
		sidebar: p.Sidebar.view,
		centre:  container.New(flush{}, p.Notices, p.Centre, layout.NewSpacer()),
		drawer:  edged(p.Drawer),
		right:   edged(right),
	}
	c.drawer.Hide()
	f := &Frame{OnDrawer: func(bool) {}, sidebar: p.Sidebar, columns: c, right: right}
	f.body = container.New(c, c.sidebar, c.centre, c.drawer, c.right)
	f.status = container.New(flush{}, widget.NewSeparator(), look.OnColour(look.Panel, p.Status), layout.NewSpacer())
	f.main = container.New(flush{}, layout.NewSpacer(), f.body, f.status)
	rail := look.OnColour(look.Panel, control.Border(p.Views, p.Sidebar.tabs, nil, nil, nil))
	row := container.New(besideRail{}, container.NewStack(rail, container.NewBorder(nil, nil, nil, widget.NewSeparator())), f.main)
	f.View = container.New(flush{}, widget.NewSeparator(), row, layout.NewSpacer())
	p.Sidebar.rearrange = f.sidebarChanged
	return f
}

// edged makes a pane with a line down its left side.
func edged(content fyne.CanvasObject) fyne.CanvasObject {
	return container.NewStack(
		look.OnColour(look.Panel, container.NewPadded(content)),
		container.NewBorder(nil, nil, widget.NewSeparator(), nil))
}

// anyHeight makes an object do with the height that is left. Asking for more would
// make the window grow, and push its status line off a small screen.
type anyHeight struct{}

func (anyHeight) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(objects[0].MinSize().Width, 0)
}

func (anyHeight) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// FitNotices gives the notices the room that they now need.
func (f *Frame) FitNotices() { control.Relayout(f.columns.centre) }

// SetSolving shows or hides all that belongs to a search: the right pane, its
// drawer and the status line.
func (f *Frame) SetSolving(solving bool) {
	if !solving {
		f.SetDrawer(false)
	}
	control.SetVisible(f.columns.right, solving)
	control.SetVisible(f.status, solving)
	control.Relayout(f.main)
	f.arrange()
}

// DrawerOpen reports whether the drawer is open.
func (f *Frame) DrawerOpen() bool { return f.columns.drawer.Visible() }

// SetDrawer opens or closes the drawer. In a narrow window it takes the
// sidebar's room, and gives it back on closing.
func (f *Frame) SetDrawer(open bool) {
	if open == f.DrawerOpen() {
		return
	}
	control.SetVisible(f.columns.drawer, open)
	switch {
	case open && f.crowded():
		f.displaced = f.sidebar.Current()
		f.sidebar.Show(nil)
	case !open && f.displaced != nil:
		f.sidebar.Show(f.displaced)
	}
	f.arrange()
	f.OnDrawer(open)
}

// FitStrategy moves the charts after a change in the height of what stands above
// them. Fyne misses that if the charts' tabs change in the same frame.
func (f *Frame) FitStrategy() { control.Relayout(f.right) }

// LargeCharts reports whether the charts are enlarged.
func (f *Frame) LargeCharts() bool { return f.columns.largeCharts }

// ToggleLargeCharts enlarges the charts at the centre's expense, or undoes that.
func (f *Frame) ToggleLargeCharts() {
	f.columns.largeCharts = !f.columns.largeCharts
	f.arrange()
	f.columns.right.Refresh()
}

// SetDiagram says whether a diagram is on show in place of the chart. Enlarged, it
// may outgrow the grid.
func (f *Frame) SetDiagram(diagram bool) {
	if f.columns.diagram = diagram; f.columns.largeCharts {
		f.arrange()
	}
}

func (f *Frame) sidebarChanged() {
	if f.sidebar.Current() != nil {
		f.displaced = nil
		if f.crowded() {
			f.SetDrawer(false)
		}
	}
	f.arrange()
}

func (f *Frame) crowded() bool { return !roomForAll(f.body.Size().Width) }

func (f *Frame) arrange() { control.Relayout(f.body) }
