// Package graphlayout places the vertices of a graph in the plane. A graph always
// gets the same places, and the work is bounded but for a few passes over its edges.
//
// Each connected component is laid out by stress (stress.go), or round a ring if it
// is small and dense. The components are packed in rows, and then crowded vertices
// are moved apart (spread.go).
package graphlayout

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"
)

// A Layout has its top left corner at 0. Its unit is the distance that all but a
// few vertices keep from each other.
type Layout struct {
	// Places holds x + iy for each vertex.
	Places        []complex128
	Width, Height float64
}

const (
	// aspect is the width over the height that several components are packed to.
	aspect = 1.3
	// A ring suits a component with at most largestRing vertices, and at least
	// ringDensity of all the edges that it could have: none passes under a vertex.
	largestRing, ringDensity = 40, 0.45
)

// New lays out a graph, given the neighbours of each vertex.
func New(neighbours [][]int) Layout {
	if len(neighbours) == 0 {
		return Layout{}
	}
	parts := components(neighbours)
	for i := range parts {
		parts[i].layOut(float64(len(parts[i].vertices)) / float64(len(neighbours)))
	}
	l := Layout{Places: make([]complex128, len(neighbours))}
	for i, corner := range pack(parts) {
		for j, v := range parts[i].vertices {
			l.Places[v] = corner + parts[i].places[j]
		}
	}
	l.Width, l.Height = moveToOrigin(l.Places)
	return l
}

// A component numbers its own vertices from 0.
type component struct {
	vertices      []int
	neighbours    [][]int
	edges         int
	places        []complex128
	width, height float64
}

func components(neighbours [][]int) (parts []component) {
	local := slices.Repeat([]int{-1}, len(neighbours))
	for first := range neighbours {
		if local[first] >= 0 {
			continue
		}
		c := component{vertices: []int{first}}
		local[first] = 0
		for i := 0; i < len(c.vertices); i++ {
			around := slices.Clone(neighbours[c.vertices[i]])
			for j, u := range around {
				if local[u] < 0 {
					local[u], c.vertices = len(c.vertices), append(c.vertices, u)
				}
				around[j] = local[u]
			}
			c.neighbours, c.edges = append(c.neighbours, around), c.edges+len(around)
		}
		c.edges /= 2
		parts = append(parts, c)
	}
	return parts
}

// layOut may do a share of the work that a whole graph is allowed.
func (c *component) layOut(share float64) {
	var spacing float64
	if n := len(c.vertices); n <= 2 || n <= largestRing && c.edges > 2*n && float64(c.edges) >= ringDensity*float64(n*(n-1)/2) {
		spacing = c.ring()
	} else {
		c.places = stress(c.neighbours, c.edges, share)
		level(c.places)
		spacing = spread(c.places)
	}
	// Vertices are drawn at one size, so a dense component needs more room than its edges ask for.
	for i := range c.places {
		c.places[i] /= complex(spacing, 0)
	}
	c.width, c.height = moveToOrigin(c.places)
}

// ring goes clockwise in the order of the graph's vertices.
func (c *component) ring() (spacing float64) {
	n, order := float64(len(c.vertices)), slices.Sorted(slices.Values(c.vertices))
	c.places = make([]complex128, len(order))
	for i, v := range c.vertices {
		c.places[i] = cmplx.Rect(1, 2*math.Pi*(float64(slices.Index(order, v))-0.5)/n-math.Pi/2)
	}
	return 2 * math.Sin(math.Pi/max(n, 2))
}

// level turns places so that their principal axis is horizontal.
func level(places []complex128) {
	var mean, moment complex128
	for _, p := range places {
		mean += p / complex(float64(len(places)), 0)
	}
	for _, p := range places {
		moment += (p - mean) * (p - mean)
	}
	turn := cmplx.Rect(1, -cmplx.Phase(moment)/2)
	for i := range places {
		places[i] *= turn
	}
}

func moveToOrigin(places []complex128) (width, height float64) {
	left, top := math.Inf(1), math.Inf(1)
	for _, p := range places {
		left, top = min(left, real(p)), min(top, imag(p))
	}
	for i := range places {
		places[i] -= complex(left, top)
		width, height = max(width, real(places[i])), max(height, imag(places[i]))
	}
	return width, height
}

// pack sorts components by height, and returns their corners in rows.
func pack(parts []component) []complex128 {
	const gap = 1.1
	slices.SortStableFunc(parts, func(a, b component) int { return cmp.Compare(b.height, a.height) })
	var widest, area float64
	for _, c := range parts {
		widest, area = max(widest, c.width), area+(c.width+gap)*(c.height+gap)
	}
	limit := max(widest, math.Sqrt(aspect*area))
	corners := make([]complex128, len(parts))
	var x, y, rowHeight float64
	for i, c := range parts {
		if i == 0 {
			rowHeight = c.height
		} else if x+c.width > limit {
			x, y, rowHeight = 0, y+rowHeight+gap, c.height
		}
		corners[i] = complex(x, y+(rowHeight-c.height)/2)
		x += c.width + gap
	}
	return corners
}
