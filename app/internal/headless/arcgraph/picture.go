// Package arcgraph draws a constraint graph with its queue of arcs, without Fyne.
package arcgraph

import (
	"fmt"
	"image/color"
	"regexp"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

// A Picture shows the graph under a heading, with the queue beside it and a
// legend below.
type Picture struct {
	Graph *inspect.ArcGraph
	// Em is the size of plain text.
	Em float64
}

// A painter draws one picture.
type painter struct {
	render.Surface
	Picture
	theme render.Theme
}

// Draw implements render.Drawing.
func (p Picture) Draw(s render.Surface, area render.Rect, theme render.Theme) {
	s.FillRect(area, theme.Paper)
	d, line := painter{s, p, theme}, 1.5*p.Em
	if area = area.Inset(p.Em / 3); area.W < 12*p.Em || area.H < 6*line {
		return
	}
	if p.Graph == nil {
		d.write("No queue of arcs is in use at this step.", area, d.style(theme.Muted, render.Regular, render.Centre))
		return
	}
	queue := min(d.queueWidth(), area.W/3)
	left := area.W - queue - p.Em/2
	d.write(heading(p.Graph), render.Rect{X: area.X, Y: area.Y, W: left, H: line}, d.style(theme.Ink, render.Bold, render.Left))
	d.drawGraph(render.Rect{X: area.X, Y: area.Y + line, W: left, H: area.H - 2*line})
	d.drawQueue(render.Rect{X: area.X + area.W - queue, Y: area.Y, W: queue, H: area.H - line})
	d.drawLegend(render.Rect{X: area.X, Y: area.Y + area.H - line, W: area.W, H: line})
}

func heading(g *inspect.ArcGraph) string {
	text := fmt.Sprintf("%s: all %s", g.Method, words.Count(g.Total, "arc"))
	if g.Centre >= 0 {
		neighbours := "its " + words.Count(g.Neighbours, "neighbour")
		if shown := len(g.Nodes) - 1; shown < g.Neighbours {
			neighbours = fmt.Sprintf("%d of %s", shown, neighbours)
		}
		text = fmt.Sprintf("%s: %s and %s", g.Method, g.Nodes[g.Centre].Name, neighbours)
	}
	if g.Undrawn > 0 {
		text += fmt.Sprintf(" (%d non-binary not drawn)", g.Undrawn)
	}
	return text
}

func (d painter) style(ink color.RGBA, font render.Font, align render.Align) render.TextStyle {
	return render.TextStyle{Colour: ink, Font: font, Size: 0.9 * d.Em, Align: align}
}

// leastShrink is how far text may shrink to fit its place.
const leastShrink = 0.8

// longestAbridged bounds the work of shortening a letter at a time.
const longestAbridged = 200

// arrayName matches the last two letters that are left of a name before its indexes.
var arrayName = regexp.MustCompile(`(\w)\w…?\[`)

// write puts a line in a box, smaller if it must be, and then cut short: first in
// the names of arrays, as their indexes tell variables apart.
func (d painter) write(text string, box render.Rect, style render.TextStyle) {
	text = style.Font.Printable(text)
	if width := style.Width(text); width > box.W {
		style.Size *= max(0.99*box.W/width, leastShrink)
	}
	for style.Width(text) > box.W && len(text) < longestAbridged && arrayName.MatchString(text) {
		text = arrayName.ReplaceAllString(text, "$1…[")
	}
	for kept := []rune(text); len(kept) > 0 && style.Width(text) > box.W; {
		kept = kept[:min(len(kept)-1, int(4*box.W/style.Size))]
		text = string(kept) + "…"
	}
	x := [...]float64{render.Left: box.X, render.Centre: box.Centre().X, render.Right: box.X + box.W}[style.Align]
	d.Text(text, render.Point{X: x, Y: box.Centre().Y}, style)
}

// stroke gives each state a width as well as a colour, for those who cannot tell colours apart.
func (d painter) stroke(a inspect.Arc) render.Stroke {
	t, thin := d.theme, d.Em/13
	switch {
	case a.State == inspect.InHand:
		return render.Stroke{Colour: t.Notice, Width: 3.2 * thin}
	case a.Requeued:
		return render.Stroke{Colour: t.Chosen, Width: 2.4 * thin}
	case a.State == inspect.Waiting:
		return render.Stroke{Colour: t.Accent, Width: 1.5 * thin}
	case a.State == inspect.Consistent:
		return render.Stroke{Colour: render.Mix(t.Paper, t.Success, 0.75), Width: 0.9 * thin}
	}
	return render.Stroke{Colour: t.Rule, Width: 0.7 * thin}
}

func (d painter) drawLegend(box render.Rect) {
	keys := []struct {
		arc  inspect.Arc
		text string
	}{
		{inspect.Arc{State: inspect.InHand}, "revised"},
		{inspect.Arc{State: inspect.Waiting}, "queued"},
		{inspect.Arc{State: inspect.Waiting, Requeued: true}, "just queued"},
		{inspect.Arc{State: inspect.Consistent}, "consistent"},
		{inspect.Arc{State: inspect.Unchecked}, "not checked"},
	}
	const sample, gap, between = 1.2, 0.3, 0.8 // in sizes of the text
	style, width := d.style(d.theme.Muted, render.Regular, render.Left), 0.0
	for _, key := range keys {
		width += style.Width(key.text) + (sample+gap+between)*style.Size
	}
	style.Size *= min(box.W/width, 0.9)
	at := render.Point{X: box.X, Y: box.Centre().Y}
	for _, key := range keys {
		d.Line(at, render.Point{X: at.X + sample*style.Size, Y: at.Y}, d.stroke(key.arc))
		at.X += (sample + gap) * style.Size
		d.Text(key.text, at, style)
		at.X += style.Width(key.text) + between*style.Size
	}
}
