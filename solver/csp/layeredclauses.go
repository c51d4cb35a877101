package csp

import (
	"fmt"
	"slices"
)

// maxEncodedArcs is the most arcs of a layered graph that is stated as clauses.
const maxEncodedArcs = 4000

// suitsClauses reports whether the graph is small, and its nodes have few arcs each.
// Its states then stand for long histories, as the place in a nonogram's clue does.
// Where many paths meet, as in a roster, the sweeps do better.
func (g *layeredGraph) suitsClauses() bool { return g.arcs <= min(maxEncodedArcs, 7*g.nodes/4) }

// A link is all the arcs from one node to another.
type link struct {
	from, to int32
	labels   []int32
}

func (y *layer) links() (links []link) {
	first := 0
	for _, a := range y.arcs {
		if len(links) > 0 && links[first].from != a.from {
			first = len(links)
		}
		k := slices.IndexFunc(links[first:], func(l link) bool { return l.to == a.to })
		if k < 0 {
			k, links = len(links)-first, append(links, link{from: a.from, to: a.to})
		}
		links[first+k].labels = append(links[first+k].labels, a.label)
	}
	return links
}

// encode states the graph as clauses, over a Boolean for each node and link that
// says whether the path takes it. Unit propagation then prunes as much as the
// sweeps do, at the cost of the changes alone, and learned clauses can name a state
// instead of all the values that led to it.
func (g *layeredGraph) encode(b Builder) []Propagator {
	e := pathEncoding{Builder: b, nodes: map[int32]Literal{int32(g.nodes - 1): sure}}
	for i := range g.layers {
		e.addLayer(&g.layers[i])
	}
	return e.propagators
}

// sure stands for a literal that always holds, and its negation for one that never does.
var sure = False().Not()

type pathEncoding struct {
	Builder
	// nodes holds the literals of those that the latest layer leads to.
	nodes       map[int32]Literal
	propagators []Propagator
}

// imply adds the clause that a premise implies one of some literals.
func (e *pathEncoding) imply(premise Literal, options ...Literal) {
	if slices.Contains(options, sure) || slices.Contains(options, premise) {
		return
	}
	if premise != sure {
		options = append(slices.Clip(options), premise.Not())
	}
	e.propagators = append(e.propagators, addClause(e.Builder, options...)...)
}

func (e *pathEncoding) newLiteral(y *layer, format string, number int32) Literal {
	what := fmt.Sprintf(format, number, e.Name(y.v))
	return Eq(e.NewBool(what, "not "+what), 1)
}

func (e *pathEncoding) addLayer(y *layer) {
	links := y.links()
	exits, entries := map[int32]int{}, map[int32]int{}
	var sources, targets []int32
	for _, l := range links {
		if exits[l.from]++; exits[l.from] == 1 {
			sources = append(sources, l.from)
		}
		if entries[l.to]++; entries[l.to] == 1 {
			targets = append(targets, l.to)
		}
	}
	// A link that is a node's only way in or out needs no Boolean of its own.
	out, in, labelled := map[int32][]Literal{}, map[int32][]Literal{}, make([][]Literal, len(y.values))
	for k, l := range links {
		values := make([]Literal, len(l.labels))
		for i, label := range l.labels {
			values[i] = Eq(y.v, y.values[label])
		}
		taken := e.nodes[l.from]
		switch {
		case exits[l.from] == 1:
		case taken == sure && len(values) == 1:
			taken = values[0]
		case entries[l.to] == 1:
			taken = e.newLiteral(y, "state %d after %s", l.to)
		default:
			taken = e.newLiteral(y, "transition %d at %s", int32(k))
		}
		e.imply(taken, e.nodes[l.from])
		e.imply(taken, values...)
		out[l.from], in[l.to] = append(out[l.from], taken), append(in[l.to], taken)
		for _, label := range l.labels {
			labelled[label] = append(labelled[label], taken)
		}
	}
	for _, node := range sources {
		e.imply(e.nodes[node], out[node]...)
	}
	for label, value := range y.values {
		e.imply(Eq(y.v, value), labelled[label]...)
	}
	clear(e.nodes)
	for _, node := range targets {
		visited := in[node][0]
		if len(targets) == 1 {
			visited = sure
		} else if len(in[node]) > 1 {
			visited = e.newLiteral(y, "state %d after %s", node)
		}
		e.nodes[node] = visited
		e.imply(visited, in[node]...)
		for _, taken := range in[node] {
			e.imply(taken, visited)
		}
	}
}
