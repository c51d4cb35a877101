package arcgraph

import (
	"cmp"
	"math"
	"slices"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/internal/inspect"
	"fixpoint/widgets/render"
)

const (
	// Among more nodes than this, lines from middle to middle would pass under other
	// boxes, so each box has one point at which all its lines meet.
	maxJoinedDirectly = 6
	// Among more arcs than this, only those at the head of the arc in hand stand out.
	maxBoldArcs = 60
)

func (d painter) drawGraph(area render.Rect) {
	g := d.Graph
	boxes := layOut(len(g.Nodes), g.Centre, area.Inset(d.Em/5), d.Em)
	ends := func(a inspect.Arc) (from, to render.Point) {
		if len(boxes) <= maxJoinedDirectly || a.From == g.Centre || a.To == g.Centre {
			return exit(boxes[a.From], boxes[a.To].Centre()), exit(boxes[a.To], boxes[a.From].Centre())
		}
		return exit(boxes[a.From], area.Centre()), exit(boxes[a.To], area.Centre())
	}
	faint, bold, inHand := sortArcs(g)
	// An arc and its reverse share a line: each has the half at its own variable.
	for _, a := range faint {
		from, to := ends(a)
		stroke := d.stroke(a)
		stroke.Colour, stroke.Width = render.Mix(d.theme.Paper, stroke.Colour, 0.5), 0.7*stroke.Width
		d.Line(from, diagram.Between(from, to, 0.5), stroke)
	}
	slices.SortStableFunc(bold, func(a, b inspect.Arc) int { return cmp.Compare(d.stroke(a).Width, d.stroke(b).Width) })
	for _, a := range bold {
		from, to := ends(a)
		d.drawArrow(from, diagram.Between(from, to, 0.5), d.stroke(a))
	}
	for i, n := range g.Nodes {
		d.drawNode(n, boxes[i], inHand != nil && inHand.From == i)
	}
	if inHand != nil {
		from, to := ends(*inHand)
		d.drawArrow(from, to, d.stroke(*inHand))
	}
}

// sortArcs sorts the arcs by how much they matter now. Of a neighbourhood it keeps
// only those at its centre, and those that have just been queued.
func sortArcs(g *inspect.ArcGraph) (faint, bold []inspect.Arc, inHand *inspect.Arc) {
	if i := slices.IndexFunc(g.Arcs, func(a inspect.Arc) bool { return a.State == inspect.InHand }); i >= 0 {
		inHand = &g.Arcs[i]
	}
	for _, a := range g.Arcs {
		touches := func(node int) bool { return a.From == node || a.To == node }
		switch {
		case a.State == inspect.InHand:
		case a.Requeued || touches(g.Centre):
			bold = append(bold, a)
		case g.Centre >= 0:
		case len(g.Arcs) <= maxBoldArcs || inHand != nil && touches(inHand.To):
			bold = append(bold, a)
		default:
			faint = append(faint, a)
		}
	}
	return faint, bold, inHand
}

func (d painter) drawArrow(from, to render.Point, stroke render.Stroke) {
	length := math.Hypot(to.X-from.X, to.Y-from.Y)
	if length == 0 {
		return
	}
	head := min(d.Em/4+2*stroke.Width, length)
	base := diagram.Between(to, from, head/length)
	d.Line(from, base, stroke)
	d.FillPolygon(diagram.Arrowhead(base, to), stroke.Colour)
}

func (d painter) drawNode(n inspect.ArcNode, box render.Rect, revised bool) {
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
