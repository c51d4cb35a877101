package diagram

import (
	"fmt"
	"image/color"
	"slices"

	"fixpoint/internal/implication"
	"fixpoint/widgets/render"
)

const (
	boxHeight, boxPitch = 17, 22
	maxBoxWidth         = 150
	columnGap           = 20
	// A graph is condensed until it fits at this scale.
	comfortable = 0.85
	// levelRoom is the margin in which levels are written, and headRoom that for the headings.
	levelRoom, headRoom = 50, 24
)

// Implications draws an implication graph from left to right. The first column
// holds the facts on the cut, by level, with the first unique implication point
// last. Right of the cut are the facts that lead from them to the dead end.
type Implications struct {
	*implication.Graph
	// Selected is the box whose arrows stand out, or -1.
	Selected int

	boxes []box
	// columns lists the boxes of each, from the top.
	columns [][]int
	cut     float64
	size    Point
}

// A box shows a fact, several facts, the decision or the dead end.
type box struct {
	render.Rect
	kind   boxKind
	label  string
	facts  []int
	causes []int
	column int
}

type boxKind uint8

const (
	keptBox boxKind = iota
	redundantBox
	decisionBox
	uipBox
	resolvedBox
	deadEndBox
)

// A detail is how many facts of each role have a box to themselves. The rest of a role share one.
type detail struct{ resolved, kept, redundant int }

const everyFact = 1 << 30

// NewImplications lays out a graph: whole, or else in as much detail as can be read in a view.
func NewImplications(g *implication.Graph, view Point, whole bool) (d *Implications) {
	for _, limits := range []detail{
		{everyFact, everyFact, everyFact}, {everyFact, everyFact, 0}, {24, 24, 0}, {12, 16, 0}, {8, 12, 0}, {6, 8, 0}, {4, 6, 0}, {2, 5, 0}, {0, 4, 0},
	} {
		d = &Implications{Graph: g, Selected: -1}
		d.group(limits)
		d.arrange(min(view.Y-headRoom-2*margin, 8*boxPitch))
		if whole || Look(d, view, Point{}, 0).Zoom() >= comfortable {
			break
		}
	}
	return d
}

// Extent implements Diagram.
func (d *Implications) Extent() (size Point, elastic bool) { return d.size, false }

// Focus implements Diagram.
func (d *Implications) Focus() Point {
	if d.Selected >= 0 {
		return d.boxes[d.Selected].Centre()
	}
	return d.boxes[d.columns[0][len(d.columns[0])-1]].Centre()
}

// Boxes counts the boxes. Causes come before what they imply.
func (d *Implications) Boxes() int { return len(d.boxes) }

// At returns the box at a place, or -1.
func (d *Implications) At(p Point) int {
	return slices.IndexFunc(d.boxes, func(b box) bool { return p.X >= b.X && p.X <= b.X+b.W && p.Y >= b.Y-2 && p.Y <= b.Y+b.H+2 })
}

// Draw implements Diagram.
func (d *Implications) Draw(p *Pen) {
	d.drawLevels(p)
	p.line(p.at(Point{X: d.cut, Y: headRoom - 4}), p.at(Point{X: d.cut, Y: d.size.Y - 2}), p.dashed(p.Conflict, 1.4))
	p.words("cut", p.at(Point{X: d.cut, Y: headRoom / 2}), p.Conflict, render.Bold, render.Centre)
	p.words("Reasons", p.at(Point{X: 4, Y: headRoom / 2}), p.Muted, render.Bold, render.Left)
	p.words(fmt.Sprintf("Implied at level %d", d.UIP().Level), p.at(Point{X: d.cut + 22, Y: headRoom / 2}), p.Muted, render.Bold, render.Left)
	d.drawArrows(p, false)
	for i, b := range d.boxes {
		edge := [...]color.RGBA{
			keptBox: p.Accent, redundantBox: p.Rule, decisionBox: p.Chosen, uipBox: p.Notice, resolvedBox: p.Muted, deadEndBox: p.Conflict,
		}[b.kind]
		fill, ink := p.tint(edge), p.Ink
		if b.kind == redundantBox {
			ink = p.Muted
		}
		if b.kind == resolvedBox {
			fill = p.Paper
		}
		if i == d.Selected {
			p.pill(b.Inset(-2), "", p.Ink, p.Ink, ink)
		}
		p.pill(b.Rect, b.label, edge, fill, ink)
	}
	d.drawArrows(p, true)
}

// drawLevels writes the level beside each run of boxes in the first column, and names the UIP.
func (d *Implications) drawLevels(p *Pen) {
	previous := ""
	for _, i := range d.columns[0] {
		b := &d.boxes[i]
		if label := d.levelOf(b); label != previous {
			previous = label
			p.line(p.at(Point{X: 2, Y: b.Y - 2.5}), p.at(Point{X: d.cut - 4, Y: b.Y - 2.5}), p.stroke(p.Rule, 0.8))
			p.words(label, p.at(Point{X: 4, Y: b.Centre().Y}), p.Muted, render.Regular, render.Left)
		}
		if b.kind == uipBox {
			below := p.at(Point{X: b.X + b.W, Y: b.Y + b.H + 8})
			p.words("first UIP", below, render.Legible(p.Notice, p.Paper), render.Bold, render.Right)
		}
	}
}

func (d *Implications) levelOf(b *box) string {
	switch {
	case b.kind == decisionBox:
		return fmt.Sprintf("level %d", d.UIP().Level)
	case len(b.facts) > 1 && b.kind == redundantBox:
		return "dropped"
	case len(b.facts) > 1:
		return "earlier"
	}
	return fmt.Sprintf("level %d", d.Facts[b.facts[0]].Level)
}

// drawArrows draws those of the selected box, or the rest.
func (d *Implications) drawArrows(p *Pen, selected bool) {
	for i, b := range d.boxes {
		for _, c := range b.causes {
			if selected != (i == d.Selected || c == d.Selected) {
				continue
			}
			cause, stroke := d.boxes[c], p.stroke(p.Muted, 1)
			switch {
			case selected:
				stroke = p.stroke(p.Ink, 1.6)
			case cause.kind < decisionBox || d.Selected >= 0:
				stroke.Colour = render.Mix(p.Paper, p.Muted, 0.5)
			}
			from, to := Point{X: cause.X + cause.W, Y: cause.Centre().Y}, Point{X: b.X, Y: b.Centre().Y}
			if cause.kind == decisionBox {
				from, to = Point{X: b.Centre().X, Y: cause.Y + cause.H}, Point{X: b.Centre().X, Y: b.Y}
				stroke.Dash = 2 * p.density
			}
			if bend, needed := d.detour(from, to); needed {
				p.curvedArrow(p.at(from), p.at(bend), p.at(to), 0, stroke)
			} else {
				p.arrow(p.at(from), p.at(to), stroke)
			}
		}
	}
}
