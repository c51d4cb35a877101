// Package tree is the page that shows a run's search tree, and takes the run to a node of it.
package tree

import (
	"cmp"
	"fmt"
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

// steppingScale is the least at which a run that is stepped through is shown.
const steppingScale = 0.9

type frame = viewport.Frame[*diagram.Tree]

type page struct {
	seek    func(step int64)
	view    *viewport.Viewport[*diagram.Tree]
	lanes   *control.Select
	fold    *control.Check
	caption *widget.Label
	content *fyne.Container

	latest *solver.Snapshot
	// lane is the one that the user chose, or -1 for the one at work.
	lane int
	// focus is the step whose node is ringed: the run's, until the user picks another.
	focus int64
}

// NewPage returns the page. It calls seek to take the run to a step.
func NewPage(seek func(step int64)) pages.Page {
	p := newPage(seek)
	return pages.Page{
		Title: "Tree", View: p.content, Picture: p.view, Display: p.display,
		Offered: func(s *solver.Snapshot) bool { return len(inspect.Of(s).Trees) > 0 },
	}
}

func newPage(seek func(step int64)) *page {
	p := &page{seek: seek, view: viewport.New[*diagram.Tree](), caption: control.Hint(""), lane: -1}
	p.lanes = control.NewSelect(nil, func(string) { p.chooseLane(p.lanes.SelectedIndex()) })
	p.fold = control.NewCheck("Fold", func(bool) { p.draw() })
	p.fold.Checked = true
	p.lanes.PlaceHolder = "3: splitting" // it sets the width
	p.lanes.Hide()
	p.view.OnDrawn = func(f frame) { p.describe(f.Diagram, -1) }
	p.view.OnPointed = func(f frame, at diagram.Point) { p.describe(f.Diagram, f.Diagram.Nearest(f.Camera, at)) }
	p.view.OnTapped = func(f frame, at diagram.Point) { p.goTo(f.Diagram, f.Diagram.Nearest(f.Camera, at)) }
	p.view.OnKey = p.onKey
	p.content = p.view.Surround(p.caption, p.lanes, p.fold)
	return p
}

func (p *page) display(s *solver.Snapshot) {
	before := p.latest
	if p.latest = s; s == nil || len(inspect.Of(s).Trees) == 0 {
		p.latest, p.lane = nil, -1
		p.view.Clear()
		p.caption.SetText("")
		return
	}
	if now := inspect.Of(s).Trees[0].Now; before == nil || now != inspect.Of(before).Trees[0].Now {
		if p.focus = now; s.Step != nil {
			p.view.Follow()
		}
	}
	p.listLanes()
	p.draw()
}

// shown returns the tree of the chosen lane, or else that of the lane on the grid,
// or else the largest.
func (p *page) shown() *searchtree.Tree {
	trees := inspect.Of(p.latest).Trees
	if i := slices.IndexFunc(trees, func(t *searchtree.Tree) bool { return t.Lane == p.lane }); i >= 0 {
		return trees[i]
	}
	if i := slices.IndexFunc(trees, func(t *searchtree.Tree) bool { return t.Shown }); i >= 0 {
		return trees[i]
	}
	return slices.MaxFunc(trees, func(a, b *searchtree.Tree) int { return cmp.Compare(a.Counts().Nodes, b.Counts().Nodes) })
}

func laneName(t *searchtree.Tree) string { return fmt.Sprintf("%d: %s", t.Lane+1, t.Method) }

func (p *page) listLanes() {
	var names []string
	for _, t := range inspect.Of(p.latest).Trees {
		names = append(names, laneName(t))
	}
	if !slices.Equal(names, p.lanes.Options) {
		p.lanes.SetOptions(names)
		control.SetVisible(p.lanes, len(names) > 1)
		p.content.Refresh()
	}
	if name := laneName(p.shown()); name != p.lanes.Selected {
		p.lanes.Display(name)
	}
}

func (p *page) chooseLane(index int) {
	if p.latest != nil && index >= 0 {
		p.lane = inspect.Of(p.latest).Trees[index].Lane
		p.view.Follow()
		p.draw()
	}
}

func (p *page) draw() {
	if p.latest == nil {
		return
	}
	tree, focus, fold, scale := p.shown(), p.focus, p.fold.Checked, 0.0
	if p.latest.Step != nil && !p.latest.Ended || focus != tree.Now {
		scale = steppingScale
	}
	p.view.Display(func(diagram.Point) *diagram.Tree { return diagram.NewTree(tree, focus, fold) }, scale)
}

// describe describes an item, or with -1 the current one.
func (p *page) describe(t *diagram.Tree, item int) {
	if item < 0 {
		item = t.Current
	}
	scope := "Whole tree" // also after going back
	if len(inspect.Of(p.latest).Trees) > 1 {
		scope = "This lane's whole tree"
	}
	text := fmt.Sprintf("%s %s: %s.", t.Describe(item), scope, t.Summary())
	if !p.latest.Replayable {
		text += " This is the first thread's tree. With more than one, the grid cannot go back."
	}
	control.SetText(p.caption, text)
}

// goTo takes the run to an item, which unfolds it. Where the run cannot go, the item still unfolds.
func (p *page) goTo(t *diagram.Tree, item int) {
	if item < 0 {
		return
	}
	if p.focus = t.Outline[item].Step; len(inspect.Of(p.latest).Trees) > 1 {
		p.lane = t.Lane
	}
	p.view.Follow()
	p.draw()
	if p.latest.Replayable {
		p.seek(p.focus)
	}
}

func (p *page) onKey(f frame, key fyne.KeyName) {
	outline := f.Diagram.Outline
	at := outline.At(p.focus) // the frame may be behind
	item, next := &outline[at], -1
	switch key {
	case fyne.KeyUp:
		next = item.Parent
	case fyne.KeyDown:
		if item.First < item.End {
			next = item.First
		}
	case fyne.KeyLeft:
		next = sibling(outline, at, -1)
	case fyne.KeyRight:
		next = sibling(outline, at, 1)
	case fyne.KeyHome:
		next = 0
	case fyne.KeyEnd:
		next = outline.At(searchtree.Never - 1)
	}
	p.goTo(f.Diagram, next)
}

// sibling returns the one before or after an item, or else that of its nearest
// ancestor that has one, or -1.
func sibling(outline searchtree.Outline, item, by int) int {
	for ; item > 0; item = outline[item].Parent {
		if parent := &outline[outline[item].Parent]; item+by >= parent.First && item+by < parent.End {
			return item + by
		}
	}
	return -1
}
