package render

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/problems"
	"fixpoint/widgets/render/internal/graphlayout"
)

const (
	// Above maxDrawnVertices, a graph is shown as a row of colours.
	maxDrawnVertices = 30_000
	// The edges drawn are at most so many, and in all so many times as long as the
	// layout is wide. More would only be a blot.
	maxDrawnEdges, maxEdgeLength = 60_000, 2000
	maxDrawnClashes              = 300
	// maxStretch is how far a layout is drawn out of proportion to fill an area.
	maxStretch = 1.5
)

// A graphScene draws vertices in their colours, joined by their edges.
type graphScene struct {
	problems.Graph
	layout     graphlayout.Layout
	neighbours [][]int
	// edges holds each one once, and drawn an even sample of them.
	edges, drawn [][2]int
	// ink is the length of those drawn, in the layout's units.
	ink float64
}

func newGraphScene(p problems.Graph) *graphScene {
	g := &graphScene{Graph: p, neighbours: make([][]int, max(p.Vertices, 0))}
	for _, edge := range p.Edges {
		if a, b := min(edge[0], edge[1]), max(edge[0], edge[1]); 0 <= a && a < b && b < p.Vertices {
			g.neighbours[a], g.neighbours[b] = append(g.neighbours[a], b), append(g.neighbours[b], a)
		}
	}
	for v, around := range g.neighbours {
		slices.Sort(around)
		g.neighbours[v] = slices.Compact(around)
		for _, u := range g.neighbours[v] {
			if u > v {
				g.edges = append(g.edges, [2]int{v, u})
			}
		}
	}
	g.layout = graphlayout.New(g.neighbours)
	g.sampleEdges()
	return g
}

func (g *graphScene) place(v int) Point {
	return Point{real(g.layout.Places[v]), imag(g.layout.Places[v])}
}

func (g *graphScene) sampleEdges() {
	for _, edge := range g.edges {
		g.ink += g.place(edge[0]).minus(g.place(edge[1])).length()
	}
	share := min(1, maxDrawnEdges/float64(len(g.edges)+1), maxEdgeLength*(g.layout.Width+1)/(g.ink+1))
	for i, edge := range g.edges {
		if int(float64(i+1)*share) > int(float64(i)*share) {
			g.drawn = append(g.drawn, edge)
		}
	}
	g.ink *= share
}

// A projection takes vertices to the surface.
type projection struct {
	*graphScene
	origin, scale Point
	radius        float64
}

func (g *graphScene) project(view camera) projection {
	const margin = 0.5 // round the outermost vertices
	width, height := g.layout.Width+2*margin, g.layout.Height+2*margin
	x, y := view.stage.W/width, view.stage.H/height
	x, y = min(x, maxStretch*y), min(y, maxStretch*x)
	corner := Point{view.stage.W - x*g.layout.Width, view.stage.H - y*g.layout.Height}.times(0.5)
	return projection{g, view.show(corner), Point{x, y}.times(view.zoom), min(0.34*min(x, y)*view.zoom, 2.5*view.em)}
}

func (p projection) at(v int) Point {
	place := p.place(v)
	return Point{p.origin.X + p.scale.X*place.X, p.origin.Y + p.scale.Y*place.Y}
}

func (p projection) segment(edge [2]int) []Point { return []Point{p.at(edge[0]), p.at(edge[1])} }

func (g *graphScene) grain(view camera) float64 {
	p := g.project(view)
	return min(p.scale.X, p.scale.Y) / view.zoom
}

func (g *graphScene) drawBackdrop(k *sketch, view camera) {
	p := g.project(view)
	width := min(max(p.radius/14, view.em/20), view.em/8)
	// The more of the paper the edges would cover, the fainter each is.
	cover := g.ink * width / (math.Sqrt(p.scale.X*p.scale.Y) * (g.layout.Width + 1) * (g.layout.Height + 1))
	colour := translucent(k.theme.Border, min(max(0.16/cover, 0.035), 0.6))
	for _, edge := range g.drawn {
		drawShape(k.Surface, shape{paths: [][]Point{p.segment(edge)}, width: width, stroke: colour}, k.theme.Paper)
	}
}

func (g *graphScene) draw(k *sketch, view camera) (caption []string) {
	p := g.project(view)
	clashes := p.drawClashes(k, view)
	near, coloured := view.seen.Inset(-2*p.radius), 0
	for v := range g.neighbours {
		look := k.look(v)
		if look.Role != solver.Undecided {
			coloured++
		}
		if at := p.at(v); near.has(at) {
			k.vertex(v, at, p.radius, look, view.em)
		}
	}
	if len(g.drawn) < len(g.edges) {
		caption = append(caption, fmt.Sprintf("%s of %s edges drawn.", words.Grouped(len(g.drawn)), words.Grouped(len(g.edges))))
	}
	if g.Colours == 0 {
		caption = append(caption, k.progress("colours", csp.Objective{Var: g.Vertices}))
	}
	if coloured > 0 && coloured < g.Vertices {
		caption = append(caption, fmt.Sprintf("%s of %s coloured.", words.Grouped(coloured), words.Grouped(g.Vertices)))
	}
	if clashes > maxDrawnClashes {
		caption = append(caption, fmt.Sprintf("%s clashing edges, %d in red.", words.Grouped(clashes), maxDrawnClashes))
	} else if clashes > 0 {
		caption = append(caption, words.GroupedCount(clashes, "clashing edge")+".")
	}
	return caption
}

// drawClashes marks the vertices that have a neighbour's colour, draws the first
// such edges, and counts them all.
func (p projection) drawClashes(k *sketch, view camera) (clashes int) {
	if len(k.state.Values) == 0 {
		return 0
	}
	for _, edge := range p.edges {
		a, knownA := k.value(edge[0])
		if b, knownB := k.value(edge[1]); !knownA || !knownB || a != b {
			continue
		}
		k.marks[edge[0]] |= Conflict
		k.marks[edge[1]] |= Conflict
		if clashes++; clashes <= maxDrawnClashes {
			drawShape(k.Surface, stroked(k.theme.Conflict, min(max(p.radius/4, view.em/10), view.em/3), p.segment(edge)), k.theme.Paper)
		}
	}
	return clashes
}

func (g *graphScene) describe(k *sketch, view camera, at Point) string {
	p, nearest := g.project(view), -1
	reach := max(p.radius, view.em/2)
	for v := range g.neighbours {
		if distance := p.at(v).minus(at).length(); distance <= reach {
			nearest, reach = v, distance
		}
	}
	if nearest < 0 {
		return ""
	}
	text, look := vertexName(nearest), k.look(nearest)
	if colour, known := k.value(nearest); known {
		text += fmt.Sprint(" = ", colour)
		if slices.ContainsFunc(g.neighbours[nearest], func(u int) bool { other, has := k.value(u); return has && other == colour }) {
			look.Flags |= Conflict
		}
	} else if d, known := k.liveDomain(nearest); known {
		text += " " + d.sentence()
	}
	return text + remarks(look) + "; " + words.GroupedCount(len(g.neighbours[nearest]), "neighbour")
}

func vertexName(v int) string { return fmt.Sprint("v", v+1) }
