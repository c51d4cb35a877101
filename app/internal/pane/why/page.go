// Package why is the page that shows why a search goes back to where it does: the
// conflict sets of backjumping, or the implication graph of learning.
package why

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/ui/viewport"
	"fixpoint/internal/control"
	"fixpoint/internal/inspect"
	"fixpoint/internal/searchtree"
	"fixpoint/solver"
)

type frame = viewport.Frame[diagram.Diagram]

type page struct {
	view    *viewport.Viewport[diagram.Diagram]
	whole   *control.Check
	caption *widget.Label
	content *fyne.Container

	latest *solver.Snapshot
	// selected is the box of the graph whose arrows stand out, or -1.
	selected int
}

// NewPage returns the page. It calls runTo to take the run to its next dead end.
func NewPage(runTo func(solver.Milestone)) pages.Page {
	p := newPage(runTo)
	return pages.Page{Title: "Why", View: p.content, Picture: p.view, Offered: offered, Display: p.display}
}

// offered comes before the first dead end, so that the page can run to it.
func offered(s *solver.Snapshot) bool {
	learns := func(t *searchtree.Tree) bool { return t.Method == searchtree.Learning || t.Method == searchtree.LNS }
	return inspect.Of(s).Backjumping != nil || slices.ContainsFunc(inspect.Of(s).Trees, learns)
}

func newPage(runTo func(solver.Milestone)) *page {
	p := &page{view: viewport.New[diagram.Diagram](), caption: control.Hint(""), selected: -1}
	p.whole = control.NewCheck("Every fact", func(bool) { p.choose(-1) })
	p.view.OnDrawn = func(f frame) { p.describe(f.Diagram, p.selected) }
	p.view.OnPointed = func(f frame, at diagram.Point) {
		if box := boxAt(f, at); box >= 0 {
			p.describe(f.Diagram, box)
		} else {
			p.describe(f.Diagram, p.selected)
		}
	}
	p.view.OnTapped = func(f frame, at diagram.Point) { p.choose(boxAt(f, at)) }
	p.view.OnKey = p.onKey
	next := control.NewButton("Next dead end", nil, func() { runTo(solver.NextDeadEnd) })
	p.content = p.view.Surround(p.caption, next, p.whole)
	return p
}

func boxAt(f frame, at diagram.Point) int {
	if graph, ok := f.Diagram.(*diagram.Implications); ok {
		return graph.At(f.Camera.FromView(at))
	}
	return -1
}

func (p *page) display(s *solver.Snapshot) {
	if s == nil || inspect.Of(s).Backjumping == nil && inspect.Of(s).Implications == nil {
		p.latest = nil
		p.view.Clear()
		p.caption.SetText("The search has no dead end to explain here.")
		return
	}
	if p.latest != s {
		p.latest = s
		if graph := inspect.Of(s).Backjumping == nil; graph != p.whole.Visible() {
			control.SetVisible(p.whole, graph)
			p.content.Refresh()
		}
		p.view.Follow()
		p.choose(-1)
	}
}

// choose draws the page with a box selected, or with -1 none.
func (p *page) choose(box int) {
	if p.selected = box; p.latest == nil {
		return
	}
	s, whole := p.latest, p.whole.Checked
	p.view.Display(func(view diagram.Point) diagram.Diagram {
		if inspect.Of(s).Backjumping != nil {
			return conflicts(inspect.Of(s).Backjumping, view)
		}
		graph := diagram.NewImplications(inspect.Of(s).Implications, view, whole)
		if box < graph.Boxes() {
			graph.Selected = box
		}
		return graph
	}, diagram.Legible)
}

// conflicts lays the table out narrower than a roomy view, which then magnifies it.
func conflicts(path *inspect.Backjumping, view diagram.Point) *diagram.Conflicts {
	const ampleWidth = 430
	size, _ := diagram.NewConflicts(path, view.X).Extent()
	return diagram.NewConflicts(path, view.X/max(min(view.X/ampleWidth, view.Y/size.Y), 1))
}

func (p *page) describe(d diagram.Diagram, box int) {
	switch d := d.(type) {
	case *diagram.Conflicts:
		control.SetText(p.caption, d.Summary())
	case *diagram.Implications:
		if box < 0 || box >= d.Boxes() {
			control.SetText(p.caption, d.Summary())
		} else {
			control.SetText(p.caption, d.Describe(box))
		}
	}
}

// onKey goes through the boxes from causes to effects, and between the last and the first to none.
func (p *page) onKey(f frame, key fyne.KeyName) {
	by := map[fyne.KeyName]int{fyne.KeyRight: 1, fyne.KeyDown: 1, fyne.KeyLeft: -1, fyne.KeyUp: -1}[key]
	if graph, ok := f.Diagram.(*diagram.Implications); ok && by != 0 {
		places := graph.Boxes() + 1
		p.view.Follow()
		p.choose((p.selected+1+by+places)%places - 1)
	} else {
		p.view.Pan(key)
	}
}
