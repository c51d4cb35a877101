package presolve

import (
	"cmp"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
	"fixpoint/solver/flatzinc/internal/syntax"
)

const (
	// A smaller clique gains too little to give up names such as "wa ≠ nt".
	minClique = 4
	// The search for cliques may take this many steps, and so many more for each edge.
	cliqueSteps, stepsPerEdge = 1 << 25, 64
)

// An arc from x says that x ≠ to + offset. Among the members of a clique and its
// candidates, the offset is relative to the first member.
type arc struct{ to, offset, constraint int32 }

func compareArcs(a, b arc) int { return cmp.Or(int(a.to-b.to), int(a.offset-b.offset)) }

// A differenceGraph has an arc each way for each x ≠ y + c.
type differenceGraph struct {
	starts []int32
	arcs   []arc
	// covered marks the constraints that some clique implies.
	covered []bool
	steps   int
}

// gatherCliques replaces disequations by all-differents, where they form cliques.
// That gives the search hidden singles, matchings and permutations.
func gatherCliques(m *ir.Model) {
	g := newDifferenceGraph(m)
	for i, c := range m.Constraints {
		x, y, offset, ok := difference(m, c, csp.NotEqual)
		switch {
		case !ok:
		case g.covered[i]:
			m.Constraints[i] = nil
		case g.steps > 0:
			if clique := g.grow(arc{to: int32(x)}, arc{to: int32(y), offset: int32(offset)}); g.cover(clique) {
				m.Constraints[i] = &ir.Global{Origin: ir.Origin{Line: c.Source().Line, Defines: syntax.None}, Constraint: cliqueConstraint(clique)}
			}
		}
	}
	for i, c := range m.Constraints {
		if _, isLinear := c.(*ir.Linear); isLinear && g.covered[i] {
			m.Constraints[i] = nil
		}
	}
}

func cliqueConstraint(clique []arc) csp.AllDifferent {
	slices.SortFunc(clique, compareArcs)
	vars, offsets := make([]int, len(clique)), make([]int, len(clique))
	for i, member := range clique {
		vars[i], offsets[i] = int(member.to), int(member.offset-clique[0].offset)
	}
	return newAllDifferent(vars, offsets)
}

func newDifferenceGraph(m *ir.Model) *differenceGraph {
	g := &differenceGraph{starts: make([]int32, m.Vars()+1), covered: make([]bool, len(m.Constraints))}
	eachArc := func(visit func(from int, a arc)) {
		for i, c := range m.Constraints {
			if x, y, offset, ok := difference(m, c, csp.NotEqual); ok {
				visit(x, arc{int32(y), int32(offset), int32(i)})
				visit(y, arc{int32(x), int32(-offset), int32(i)})
			}
		}
	}
	eachArc(func(from int, _ arc) { g.starts[from]++ })
	for v := range m.Vars() {
		g.starts[v+1] += g.starts[v]
	}
	g.arcs = make([]arc, g.starts[m.Vars()])
	eachArc(func(from int, a arc) {
		g.starts[from]--
		g.arcs[g.starts[from]] = a
	})
	for v := range m.Vars() {
		slices.SortFunc(g.from(int32(v)), compareArcs)
	}
	g.steps = cliqueSteps + stepsPerEdge*len(g.arcs)/2
	return g
}

func (g *differenceGraph) from(v int32) []arc { return g.arcs[g.starts[v]:g.starts[v+1]] }

// eachNeighbour visits those of some sorted nodes that must differ from a member,
// once for each constraint that says so.
func (g *differenceGraph) eachNeighbour(member arc, nodes []arc, visit func(node arc, constraint int32)) {
	arcs := g.from(member.to)
	g.steps -= len(arcs) + len(nodes)
	for len(arcs) > 0 && len(nodes) > 0 {
		switch order := compareArcs(arc{to: arcs[0].to, offset: arcs[0].offset + member.offset}, nodes[0]); {
		case order > 0:
			nodes = nodes[1:]
		case order == 0:
			visit(nodes[0], arcs[0].constraint)
			fallthrough
		default:
			arcs = arcs[1:]
		}
	}
}

func (g *differenceGraph) neighbours(member arc, nodes []arc) []arc {
	var found []arc
	g.eachNeighbour(member, nodes, func(node arc, _ int32) { found = append(found, node) })
	return slices.Compact(found)
}

// grow extends an edge to a clique, greedily, by the best connected candidates first.
func (g *differenceGraph) grow(x, y arc) []arc {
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
func (g *differenceGraph) cover(clique []arc) bool {
	if len(clique) < minClique {
		return false
	}
	slices.SortFunc(clique, compareArcs)
	var fresh []int32
	for i, member := range clique {
		g.eachNeighbour(member, clique[i+1:], func(_ arc, constraint int32) {
			if !g.covered[constraint] {
				fresh = append(fresh, constraint)
			}
		})
	}
	if 4*len(fresh) < len(clique)*(len(clique)-1) {
		return false
	}
	for _, constraint := range fresh {
		g.covered[constraint] = true
	}
	return true
}
