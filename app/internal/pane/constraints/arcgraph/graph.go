package arcgraph

import (
	"cmp"
	"math"
	"slices"

	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// Among more nodes than this, lines from middle to middle would pass under other
// boxes, so each box has one point at which all its lines meet.
const maxJoinedDirectly = 6

func (d painter) drawGraph(area render.Rect) {
	g := d.Graph
	boxes := layOut(len(g.Nodes), g.Centre, area.Inset(d.Em/5), d.Em)
	arcs := slices.DeleteFunc(slices.Clone(g.Arcs), func(a solver.Arc) bool {
		return g.Centre >= 0 && a.From != g.Centre && a.To != g.Centre && !a.Requeued
	})
	slices.SortStableFunc(arcs, func(a, b solver.Arc) int { return cmp.Compare(d.stroke(a).Width, d.stroke(b).Width) })
	revised := -1
	for _, a := range arcs {
		from, to := exit(boxes[a.From], area.Centre()), exit(boxes[a.To], area.Centre())
		if len(boxes) <= maxJoinedDirectly || a.From == g.Centre || a.To == g.Centre {
			from, to = exit(boxes[a.From], boxes[a.To].Centre()), exit(boxes[a.To], boxes[a.From].Centre())
		}
		// An arc and its reverse share a line: each has the half at its own variable.
		if a.State == solver.ArcInHand {
			revised = a.From
		} else {
			to = between(from, to, 0.5)
		}
		d.drawArrow(from, to, d.stroke(a))
	}
	for i, n := range g.Nodes {
		d.drawNode(n, boxes[i], i == revised)
	}
}

func (d painter) drawArrow(from, to render.Point, stroke render.Stroke) {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	if length == 0 {
		return
	}
	head := min(d.Em/4+2*stroke.Width, length)
	base := between(to, from, head/length)
	dx, dy := 0.45*(to.Y-base.Y), 0.45*(base.X-to.X)
	d.Line(from, base, stroke)
	d.FillPolygon([]render.Point{to, {X: base.X + dx, Y: base.Y + dy}, {X: base.X - dx, Y: base.Y - dy}}, stroke.Colour)
}

func (d painter) drawNode(n solver.ArcNode, box render.Rect, revised bool) {
	t := d.theme
	border, fill, thickness := t.Border, t.Paper, d.Em/13
	switch {
	case n.Size == 0:
		border, fill, thickness = t.Conflict, render.Mix(t.Paper, t.Conflict, 0.15), 2*thickness
	case revised:
		border, thickness = t.Notice, 2*thickness
	case n.Assigned:
		border, fill = t.Chosen, render.Mix(t.Paper, t.Chosen, 0.18)
	case n.Size == 1:
		fill = render.Mix(t.Paper, t.Muted, 0.14)
	}
	render.FillRounded(d, box, box.H/5, border)
	render.FillRounded(d, box.Inset(thickness), max(box.H/5-thickness, 0), fill)
	half := render.Rect{X: box.X + box.H/12, Y: box.Y + 0.07*box.H, W: box.W - box.H/6, H: 0.43 * box.H}
	d.write(n.Name, half, render.TextStyle{Colour: render.Legible(t.Muted, fill), Size: min(0.4*box.H, d.Em)})
	half.Y += half.H
	d.drawDomain(n, half, render.TextStyle{Colour: t.Ink, Size: min(0.44*box.H, 1.1*d.Em), Align: render.Left})
}
