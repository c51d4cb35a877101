// Package arcs is AC-3 as Mackworth gave it: a graph of the binary constraints,
// and a queue of arcs that are revised one at a time.
//
// The reductions that take a whole constraint at once are faster. This form is
// for following by eye, and for the look-ahead of the backjumpers, which must
// know the variable behind each removal.
package arcs

import (
	"cmp"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Max is the most arcs that a graph may have. The largest grid has 3 million.
const Max = 1 << 22

// An Arc is consistent when each value of From has a partner in To: a value with
// which it satisfies every constraint on the two. Each arc has a reverse.
type Arc struct {
	From, To int32
	// Its tests are those of the graph from first up to end.
	first, end int32
	// onlyDiffers is set if they are all not-equals.
	onlyDiffers bool
}

// A test is one constraint on the variables of an arc.
type test struct {
	// With differs, it says only that From − To ≠ gap.
	gap        int
	constraint int32
	differs    bool
}

// A graph lists the arcs into each variable in turn. It only grows, and always
// in the same way, so a lane's clones share it.
type graph struct {
	arcs  []Arc
	tests []test
	// into holds where the arcs into each variable begin, and then their end.
	into []int32
}

// Shared implements gi.Shared.
func (*graph) Shared() {}

// Count returns an upper bound on a network's arcs, without making them. An
// all-different counts as pairwise not-equals.
func Count(net *kernel.Network) int {
	count := 0
	for i := range net.Units {
		count += pairs(len(net.Units[i].Vars))
	}
	for _, c := range net.General {
		if all, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise {
			count += pairs(len(all.Vars))
		} else if _, binary := ends(net, c); binary {
			count += 2
		}
	}
	return count
}

func pairs(vars int) int { return vars * (vars - 1) }

// ends returns the variables of a constraint that has exactly two, and is not implied.
func ends(net *kernel.Network, c int32) (vars [2]int, binary bool) {
	vars, count := firstTwo(net.Constraints[c].Scope())
	return vars, count == 2 && !net.Implied(c)
}

// firstTwo returns the first different variables of a scope, and counts them up to 3.
func firstTwo(scope []int) (vars [2]int, count int) {
	for _, v := range scope {
		if slices.Contains(vars[:count], v) {
			continue
		}
		if count == len(vars) {
			return vars, count + 1
		}
		vars[count] = v
		count++
	}
	return vars, count
}

// A Graph is a lane's hold on the arcs of its network. The zero value has none yet.
type Graph struct {
	*graph
	// built counts the variables that this lane has paid for.
	built int
}

// Build goes on while there is budget, and reports whether the graph is whole.
// It counts the same work when a clone has been ahead, or a replay would differ.
func (g *Graph) Build(l *gi.Lane) (done bool) {
	if g.graph == nil {
		most := Count(l.Net)
		g.graph = &graph{arcs: make([]Arc, 0, most), tests: make([]test, 0, most), into: []int32{0}}
	}
	var links []link
	for ; g.built < l.Net.Vars(); g.built++ {
		if !l.HasBudget() {
			return false
		}
		if g.built == len(g.into)-1 {
			links = linksInto(l.Net, g.built, links[:0])
			g.add(g.built, links)
		}
		l.Spend(1 + 4*len(g.Into(g.built)))
	}
	return true
}

// Into lists the arcs into a variable, in the order of their other ends.
func (g *graph) Into(v int) []Arc { return g.arcs[g.into[v]:g.into[v+1]] }

// Constraint returns one of the constraints behind an arc.
func (g *graph) Constraint(a Arc) int { return int(g.tests[a.first].constraint) }

// find returns the index of an arc, if there is one.
func (g *graph) find(from, to int) (index int32, found bool) {
	i, found := slices.BinarySearchFunc(g.Into(to), from, func(a Arc, from int) int { return int(a.From) - from })
	return g.into[to] + int32(i), found
}

// A link is a test that is not yet part of an arc.
type link struct {
	from int32
	test
}

func linksInto(net *kernel.Network, to int, links []link) []link {
	for _, m := range net.UnitsOf(to) {
		unit := &net.Units[m.Unit]
		for i, from := range unit.Vars {
			links = append(links, link{from, test{int(m.Shift) - int(unit.Shifts[i]), int32(unit.Constraint), true}})
		}
	}
	for _, c := range net.GeneralOf(to) {
		if all, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise {
			for i, v := range all.Vars {
				for j := 0; v == to && j < len(all.Vars); j++ {
					links = append(links, link{int32(all.Vars[j]), test{all.Offset(i) - all.Offset(j), c, true}})
				}
			}
		} else if vars, binary := ends(net, c); binary {
			links = append(links, link{int32(vars[0] + vars[1] - to), test{constraint: c}})
		}
	}
	return links
}

// add joins the links from each variable into one arc.
func (g *graph) add(to int, links []link) {
	slices.SortStableFunc(links, func(a, b link) int { return cmp.Compare(a.from, b.from) })
	for i, k := range links {
		if int(k.from) == to {
			continue
		}
		if end := int32(len(g.tests)); i == 0 || k.from != links[i-1].from {
			g.arcs = append(g.arcs, Arc{From: k.from, To: int32(to), first: end, end: end, onlyDiffers: true})
		}
		a := &g.arcs[len(g.arcs)-1]
		repeats := func(t test) bool { return k.differs && t.differs && t.gap == k.gap }
		if !slices.ContainsFunc(g.tests[a.first:], repeats) {
			g.tests = append(g.tests, k.test)
			a.end, a.onlyDiffers = a.end+1, a.onlyDiffers && k.differs
		}
	}
	g.into = append(g.into, int32(len(g.arcs)))
}

// undrawn counts the constraints on more than two variables, all-different aside.
func undrawn(net *kernel.Network) (count int) {
	for _, c := range net.General {
		if _, pairwise := net.Constraints[c].(csp.AllDifferent); pairwise || net.Implied(c) {
			continue
		}
		if _, vars := firstTwo(net.Constraints[c].Scope()); vars > 2 {
			count++
		}
	}
	return count
}
