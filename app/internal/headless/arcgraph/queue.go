package arcgraph

import (
	"fmt"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

func arcName(a inspect.NamedArc) string { return a.From + " → " + a.To }

// queueWidth goes by the variables, not by what waits, so that it holds still.
func (d painter) queueWidth() float64 {
	style, width := d.style(d.theme.Ink, render.Regular, render.Left), 6.5*d.Em
	for _, n := range d.Graph.Nodes {
		width = max(width, style.Width(arcName(inspect.NamedArc{From: n.Name, To: n.Name}))+d.Em/2)
	}
	return width
}

// drawQueue lists the arc in hand, and under it those that wait, the next first.
func (d painter) drawQueue(box render.Rect) {
	g, t := d.Graph, d.theme
	row := render.Rect{X: box.X + d.Em/4, Y: box.Y, W: box.W - d.Em/2, H: 1.3 * d.Em}
	list := func(text string, style render.TextStyle) {
		d.write(text, row, style)
		row.Y += row.H
	}
	plain, muted := d.style(t.Ink, render.Regular, render.Left), d.style(t.Muted, render.Regular, render.Left)
	list("Revised", d.style(t.Ink, render.Bold, render.Left))
	if g.InHand == nil {
		list("none", muted)
	} else {
		render.FillRounded(d, render.Rect{X: box.X, Y: row.Y, W: box.W, H: row.H}, d.Em/4, render.Mix(t.Paper, t.Notice, 0.3))
		list(arcName(*g.InHand), plain)
	}
	row.Y += d.Em / 3
	list("Queue: "+words.Grouped(g.Waiting), d.style(t.Ink, render.Bold, render.Left))
	if g.Waiting == 0 {
		list("empty", muted)
		return
	}
	rows, fresh := int((box.Y+box.H-row.Y)/row.H), d.style(t.Chosen, render.Regular, render.Left)
	front, back := shareRows(g, rows)
	for i, a := range g.Queue[:front] {
		if i < g.Waiting-len(g.Requeued) {
			list(arcName(a), plain)
		} else {
			list(arcName(a), fresh)
		}
	}
	if hidden := g.Waiting - front - back; hidden > 0 && rows > 0 {
		list(fmt.Sprintf("… %d more", hidden), muted)
	}
	for _, a := range g.Requeued[len(g.Requeued)-back:] {
		list(arcName(a), fresh)
	}
}

// shareRows says how many arcs to list from each end of the queue. If they do not
// all fit, the back gets up to half, for those that have just joined it.
func shareRows(g *inspect.ArcGraph, rows int) (front, back int) {
	if g.Waiting <= min(rows, len(g.Queue)) {
		return g.Waiting, 0
	}
	rows = max(min(rows, len(g.Queue))-1, 0)
	back = min(len(g.Requeued), rows/2)
	return rows - back, back
}
