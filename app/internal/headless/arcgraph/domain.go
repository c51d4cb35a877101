package arcgraph

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/widgets/render"
)

// A term is a value, or several, in a written domain.
type term struct {
	text string
	// lost marks what the latest step removed.
	lost bool
}

// writings returns the ways to write a domain, from the fullest to the shortest.
func writings(n inspect.ArcNode, name func(int) string) (ways [][]term) {
	if len(n.Values) == n.Size && len(n.Lost) == n.Losses {
		ways = append(ways, terms(n, name, math.MaxInt), terms(n, name, 3))
	}
	if n.Losses == 1 {
		ways = append(ways, []term{{text: name(n.Lost[0]), lost: true}, {text: fmt.Sprintf("(%d left)", n.Size)}})
	}
	return append(ways, []term{{text: words.Count(n.Size, "value")}})
}

// terms lists a domain with its losses, and writes runs of some length as ranges.
func terms(n inspect.ArcNode, name func(int) string, leastRun int) (list []term) {
	values := slices.Sorted(slices.Values(slices.Concat(n.Values, n.Lost)))
	for len(values) > 0 {
		run, lost := 1, slices.Contains(n.Lost, values[0])
		for run < len(values) && values[run] == values[0]+run && slices.Contains(n.Lost, values[run]) == lost {
			run++
		}
		text := name(values[0]) + ".." + name(values[run-1])
		if run < leastRun {
			text, run = name(values[0]), 1
		}
		list, values = append(list, term{text, lost}), values[run:]
	}
	return list
}

// measure returns the width of some terms, and of the gaps within it. Single
// digits can do without gaps, as in a pencil mark.
func measure(list []term, style render.TextStyle, room float64) (width, gap float64) {
	digits := true
	for _, t := range list {
		width, digits = width+style.Width(t.text), digits && len(t.text) == 1
	}
	gaps := float64(max(len(list)-1, 1))
	if gap = 0.3 * style.Size; digits {
		gap = max(min(gap, (room-width)/gaps), 0)
	}
	return width + gap*float64(len(list)-1), gap
}

// drawDomain writes a domain as fully as it fits, with its losses struck out.
func (d painter) drawDomain(n inspect.ArcNode, box render.Rect, style render.TextStyle) {
	ways := writings(n, d.Graph.Names.ValueName)
	fullest := slices.IndexFunc(ways, func(list []term) bool {
		width, _ := measure(list, style, box.W)
		return leastShrink*width <= box.W
	})
	if fullest < 0 {
		fullest = len(ways) - 1
	}
	width, gap := measure(ways[fullest], style, box.W)
	shrink := min(box.W/width, 1)
	style.Size *= shrink
	at := render.Point{X: box.Centre().X - shrink*width/2, Y: box.Centre().Y}
	for _, t := range ways[fullest] {
		own, end := style, render.Point{X: at.X + style.Width(t.text), Y: at.Y}
		if t.lost {
			own.Colour = d.theme.Conflict
			d.Line(render.Point{X: at.X, Y: at.Y + 0.4*style.Size}, render.Point{X: end.X, Y: at.Y - 0.4*style.Size}, render.Stroke{Colour: own.Colour, Width: style.Size / 12})
		}
		d.Text(t.text, at, own)
		at.X = end.X + shrink*gap
	}
}
