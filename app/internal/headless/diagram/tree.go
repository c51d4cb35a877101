package diagram

import (
	"image/color"
	"strconv"

	"fixpoint/internal/searchtree"
	"fixpoint/widgets/render"
)

const (
	levelHeight = 30
	nodeRadius  = 7
	nodeGap     = 2
	treeMargin  = 18
	// maxLabel is the widest that a node's label gets.
	maxLabel = 110
)

// A Tree draws a search tree in the shapes of Gecode's Gist: a blue circle for a
// choice, a red square for a dead end, a green diamond for a solution, and a
// triangle for a folded subtree.
type Tree struct {
	*searchtree.Tree
	Outline searchtree.Outline
	// Current is the item in focus.
	Current int

	places []Point
	labels []string
	size   Point
}

// NewTree lays out a tree around a step.
func NewTree(tree *searchtree.Tree, focus int64, foldFailures bool) *Tree {
	outline := tree.Outline(focus, foldFailures)
	t := &Tree{
		Tree: tree, Outline: outline, Current: outline.At(focus),
		places: make([]Point, len(outline)), labels: make([]string, len(outline)),
	}
	own := make([]span, len(outline))
	for i := range outline {
		t.labels[i], own[i] = t.label(&outline[i])
	}
	across, width := tidy(outline, own)
	for i, item := range outline {
		t.places[i] = Point{X: treeMargin + across[i], Y: treeMargin + levelHeight*float64(item.Depth)}
		t.size.Y = max(t.size.Y, t.places[i].Y+levelHeight+treeMargin/2)
	}
	t.size.X = width + 2*treeMargin
	return t
}

// numbered reports whether an item is a refused value, which is written in its square.
func numbered(item *searchtree.Item) bool {
	return item.Kind == searchtree.DeadEnd && item.Edge == searchtree.Value && item.Literal.Value > -10 && item.Literal.Value < 100
}

// improves reports whether an item is a better solution, which has its objective written under it.
func (t *Tree) improves(item *searchtree.Item) bool {
	return t.Optimising && item.Kind == searchtree.Solution && item.Solutions > 0
}

func (t *Tree) label(item *searchtree.Item) (label string, own span) {
	own = span{-nodeRadius - nodeGap, nodeRadius + nodeGap}
	if item.Folded() {
		own = span{-2 * nodeRadius, 2 * nodeRadius}
	}
	if t.improves(item) {
		half := max(own.right, widthOf(strconv.Itoa(item.Objective))/2+nodeGap)
		own = span{-half, half}
	}
	switch {
	case item.Kind == searchtree.Siblings || item.Edge == searchtree.Root:
		return "", own
	case numbered(item):
		return t.Names.ValueName(item.Literal.Value), own
	}
	label = shortened(t.Names.Describe(item.Literal), maxLabel)
	own.right = max(own.right, nodeRadius+6*nodeGap+widthOf(label)) // clear of a ring round the next
	return label, own
}

// Extent implements Diagram.
func (t *Tree) Extent() (size Point, elastic bool) { return t.size, true }

// Focus implements Diagram. It is above the current node, as the way there matters most.
func (t *Tree) Focus() Point { return shifted(t.places[t.Current], 0, -levelHeight) }

// Place returns where an item is.
func (t *Tree) Place(item int) Point { return t.places[item] }

// Nearest returns the item at a place in the view, or -1.
func (t *Tree) Nearest(c Camera, at Point) int {
	nearest, least := -1, max(2.5*nodeRadius*c.Zoom(), 12)
	for i, place := range t.places {
		if d := distance(c.ToView(place), at); d < least {
			nearest, least = i, d
		}
	}
	return nearest
}

// Draw implements Diagram.
func (t *Tree) Draw(p *Pen) {
	// In a squeezed tree, shapes shrink less than the gaps, so that they can still be seen.
	radius := max(nodeRadius*p.unit, 1.5*p.density, 0.7*nodeRadius*p.density*min(2.5*p.camera.Scale.X, 2*p.camera.Scale.Y, 1))
	t.drawEdges(p, radius)
	for i := range t.Outline {
		t.drawJump(p, i, radius)
	}
	current := p.at(t.places[t.Current])
	p.surface.FillCircle(current, 1.45*radius+3*p.density, p.Ink)
	p.surface.FillCircle(current, 1.45*radius+1.5*p.density, p.Paper)
	for i := range t.Outline {
		if at := p.at(t.places[i]); p.sees(at, at, 20*radius) {
			t.drawNode(p, i, at, radius)
		}
	}
}

// faded pales what a replay has not come to yet.
func (t *Tree) faded(p *Pen, colour color.RGBA, step int64) color.RGBA {
	if step > t.Now {
		return render.Mix(p.Paper, colour, 0.35)
	}
	return colour
}

func (t *Tree) drawEdges(p *Pen, radius float64) {
	for i, item := range t.Outline {
		at := p.at(t.places[i])
		if item.Parent >= 0 {
			p.line(p.at(t.places[item.Parent]), at, p.stroke(t.faded(p, render.Mix(p.Rule, p.Muted, 0.4), item.Entered), 1))
		}
		if side := p.at(shifted(t.places[i], 2.2*nodeRadius, levelHeight*0.5)); item.Untried && p.camera.Zoom() >= Legible && p.sees(at, side, radius) {
			p.line(at, side, p.stroke(p.Rule, 1))
			p.surface.FillCircle(side, radius/2, p.Muted)
			p.surface.FillCircle(side, radius/2-p.density, p.Paper)
		}
	}
	for i := t.Current; i > 0; i = t.Outline[i].Parent {
		p.line(p.at(t.places[t.Outline[i].Parent]), p.at(t.places[i]), p.stroke(p.Ink, 1.8))
	}
}

func (t *Tree) drawJump(p *Pen, i int, radius float64) {
	target, step := t.Outline.Target(i), t.Outline[i].Left
	if target < 0 {
		return
	}
	from, to := p.at(t.places[i]), p.at(t.places[target])
	if distance(from, to) < 3*radius {
		return
	}
	// It bends up and to the left, away from what is searched next.
	bulge := min(distance(from, to)/2, 60*p.density)
	bend := Point{X: min(from.X, to.X) - bulge*0.7, Y: to.Y + (from.Y-to.Y)*0.3}
	stroke := p.stroke(t.faded(p, p.Notice, step), 1.3)
	if step == t.Now {
		stroke.Width *= 1.8
	}
	p.curvedArrow(from, bend, to, radius+p.density, stroke)
}

func (t *Tree) drawNode(p *Pen, i int, at Point, radius float64) {
	item := &t.Outline[i]
	colour := t.faded(p, colourOf(p, item), item.Entered)
	switch {
	case item.Folded():
		height := max(min(levelHeight*0.6*p.camera.Scale.Y*p.density, 2.6*radius), radius)
		p.surface.FillPolygon([]Point{shifted(at, 0, -radius), shifted(at, 1.6*radius, height), shifted(at, -1.6*radius, height)}, colour)
	case item.Step > t.Now && item.Entered <= t.Now, item.Kind == searchtree.Undecided:
		p.surface.FillCircle(at, radius, p.Muted)
		p.surface.FillCircle(at, radius*0.8, p.Paper)
	case item.Kind == searchtree.DeadEnd:
		p.surface.FillRect(render.Rect{X: at.X - radius, Y: at.Y - radius, W: 2 * radius, H: 2 * radius}, colour)
	case item.Kind == searchtree.Solution:
		r := 1.35 * radius
		p.surface.FillPolygon([]Point{shifted(at, 0, -r), shifted(at, r, 0), shifted(at, 0, r), shifted(at, -r, 0)}, colour)
	default:
		p.surface.FillCircle(at, radius, colour)
		if item.Skipped && item.Left <= t.Now {
			p.surface.FillCircle(at, radius*0.55, p.Notice)
		}
	}
	if t.improves(item) && item.Step <= t.Now {
		p.words(strconv.Itoa(item.Objective), shifted(at, 0, 2.3*radius), render.Legible(p.Success, p.Paper), render.Bold, render.Centre)
	}
	switch {
	case p.camera.Zoom() < Legible:
	case numbered(item):
		p.words(t.labels[i], at, render.Legible(p.Paper, colour), render.Regular, render.Centre)
	default:
		gap := radius + 2*nodeGap*p.unit
		if i == t.Current {
			gap += radius / 2
		}
		p.words(t.labels[i], shifted(at, gap, 0), t.faded(p, p.Ink, item.Entered), render.Regular, render.Left)
	}
}

func colourOf(p *Pen, item *searchtree.Item) color.RGBA {
	switch {
	case item.Kind == searchtree.Solution || item.Folded() && item.Solved:
		return p.Success
	case item.Kind == searchtree.Restarts || item.Folded() && item.Abandoned:
		return p.Muted
	case item.Kind == searchtree.DeadEnd || item.Folded():
		return p.Conflict
	}
	return p.Accent
}
