package chain

import "fixpoint/solver/internal/logic/board"

// A literal says that a node is true, or that it is false.
type literal int32

func isFalse(n int32) literal { return literal(2 * n) }
func isTrue(n int32) literal  { return literal(2*n + 1) }

func (l literal) node() int32  { return int32(l >> 1) }
func (l literal) holds() bool  { return l&1 == 1 }
func (l literal) not() literal { return l ^ 1 }

// A walk follows an assumption breadth first, so it reaches each consequence by a
// shortest chain. A false node makes true those that it has a strong link with, and
// a true one makes false those that it has a weak link with. So the links alternate.
type walk struct {
	// reached lists the consequences, and the latest level of them starts at level.
	reached []literal
	level   int
	// visits has an item for each literal.
	visits []visit
}

type visit struct {
	from literal
	// length counts the literals of its chain, and is 0 until it is reached.
	length int32
}

// assume starts a walk.
func (w *walk) assume(g *graph, l literal) {
	for _, old := range w.reached {
		w.visits[old].length = 0
	}
	if len(w.visits) < 2*len(g.nodes) {
		w.visits = make([]visit, 3*len(g.nodes))
	}
	w.reached, w.level = append(w.reached[:0], l), 0
	w.visits[l] = visit{none, 1}
}

// advance follows one more link, and returns what is newly reached.
func (w *walk) advance(p *board.Position, g *graph) []literal {
	level, links := w.reached[w.level:], 0
	w.level = len(w.reached)
	for _, l := range level {
		if l.holds() {
			weak := g.weakLinks(p, l.node())
			for _, n := range weak {
				w.reach(isFalse(n), l)
			}
			links += len(weak)
			continue
		}
		for link := g.nodes[l.node()].strong; link != none; link = g.strong[link].next {
			w.reach(isTrue(g.strong[link].to), l)
			links++
		}
	}
	g.work += 2 + len(level) + links/2
	return w.reached[w.level:]
}

func (w *walk) reach(l, from literal) {
	if w.visits[l].length == 0 {
		w.visits[l] = visit{from, w.visits[from].length + 1}
		w.reached = append(w.reached, l)
	}
}

// length counts the literals of the chain to one, or is 0 if it is not reached.
func (w *walk) length(l literal) int { return int(w.visits[l].length) }

// chainTo returns the literals from the assumption to one that is reached.
func (w *walk) chainTo(l literal) []literal {
	chain := make([]literal, w.length(l))
	for i := len(chain) - 1; i >= 0; i-- {
		chain[i], l = l, w.visits[l].from
	}
	return chain
}
