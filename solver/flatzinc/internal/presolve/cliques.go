package presolve

import (
	"cmp"
	"slices"
)

const (
	// A smaller clique gains too little to give up names such as "wa ≠ nt".
	minClique = 4
	// The search for cliques may take this many steps, and so many more for each edge.
	cliqueSteps, stepsPerEdge = 1 << 25, 64
	// It also ends once this many edges in a row have led to none.
	maxMisses = 1 << 18
)

// An arc from x says that x ≠ to + offset. Among the members of a clique and its
// candidates, the offset is relative to the first member.
type arc struct{ to, offset, edge int32 }

func compareArcs(a, b arc) int { return cmp.Or(int(a.to-b.to), int(a.offset-b.offset)) }

// A graph has an arc each way for each edge.
type graph struct {
	starts []int32
	arcs   []arc
	// covered marks the edges that lie in a clique.
	covered []bool
	steps   int
}

// An edge says that x differs from y + offset.
type edge struct{ x, y, offset int32 }

// findCliques covers some of the edges by cliques. It reports each with the edge
// that it grew from, and returns which edges are covered.
func findCliques(nodes int, edges []edge, found func(seed int, clique []arc)) (covered []bool) {
	g := newGraph(nodes, edges)
	for i, misses := 0, 0; i < len(edges) && g.steps > 0 && misses < maxMisses; i++ {
		if g.covered[i] {
			continue
		}
		misses++
		if clique := g.grow(arc{to: edges[i].x}, arc{to: edges[i].y, offset: edges[i].offset}); g.cover(clique) {
			found(i, clique)
			misses = 0
		}
	}
	return g.covered
}

func newGraph(nodes int, edges []edge) *graph {
	g := &graph{
		starts: make([]int32, nodes+1), arcs: make([]arc, 2*len(edges)),
		covered: make([]bool, len(edges)), steps: cliqueSteps + stepsPerEdge*len(edges),
	}
	for _, e := range edges {
		g.starts[e.x]++
		g.starts[e.y]++
	}
	for v := range nodes {
		g.starts[v+1] += g.starts[v]
	}
	for i, e := range edges {
		g.starts[e.x]--
		g.starts[e.y]--
		g.arcs[g.starts[e.x]], g.arcs[g.starts[e.y]] = arc{e.y, e.offset, int32(i)}, arc{e.x, -e.offset, int32(i)}
	}
	for v := range nodes {
		slices.SortFunc(g.from(int32(v)), compareArcs)
	}
	return g
}

func (g *graph) from(v int32) []arc { return g.arcs[g.starts[v]:g.starts[v+1]] }

// eachNeighbour visits those of some sorted nodes that must differ from a member,
// once for each edge that says so.
func (g *graph) eachNeighbour(member arc, nodes []arc, visit func(node arc, edge int32)) {
	arcs := g.from(member.to)
	g.steps -= len(arcs) + len(nodes)
	for len(arcs) > 0 && len(nodes) > 0 {
		switch order := compareArcs(arc{to: arcs[0].to, offset: arcs[0].offset + member.offset}, nodes[0]); {
		case order > 0:
			nodes = nodes[1:]
		case order == 0:
			visit(nodes[0], arcs[0].edge)
			fallthrough
		default:
			arcs = arcs[1:]
		}
	}
}

func (g *graph) neighbours(member arc, nodes []arc) []arc {
	var found []arc
	g.eachNeighbour(member, nodes, func(node arc, _ int32) { found = append(found, node) })
	return slices.Compact(found)
}

// grow extends an edge to a clique, greedily, by the best connected candidates first.
func (g *graph) grow(x, y arc) []arc {
	candidates := g.neighbours(y, g.from(x.to))
	if len(candidates)+2 < minClique {
		return nil
	}
	degrees := make(map[arc]int, len(candidates))
	for _, candidate := range candidates {
		degree := 0
		if g.eachNeighbour(candidate, candidates, func(arc, int32) { degree++ }); g.steps < 0 {
			return nil
		}
		degrees[candidate] = degree
	}
	clique := []arc{x, y}
	for len(candidates) > 0 {
		best := slices.MaxFunc(candidates, func(a, b arc) int { return degrees[a] - degrees[b] })
		clique, candidates = append(clique, best), g.neighbours(best, candidates)
	}
	return clique
}

// cover takes a clique if it is large enough, and at least half of it is new.
func (g *graph) cover(clique []arc) bool {
	if len(clique) < minClique {
		return false
	}
	slices.SortFunc(clique, compareArcs)
	var fresh []int32
	for i, member := range clique {
		g.eachNeighbour(member, clique[i+1:], func(_ arc, edge int32) {
			if !g.covered[edge] {
				fresh = append(fresh, edge)
			}
		})
	}
	if 4*len(fresh) < len(clique)*(len(clique)-1) {
		return false
	}
	for _, edge := range fresh {
		g.covered[edge] = true
	}
	return true
}
