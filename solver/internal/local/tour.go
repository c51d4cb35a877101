package local

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A swap of two successors would cut a tour in two. These moves keep it whole.
// Each gives variable a a new successor, and stands in a neighbour's b.
const (
	// An insertion takes that successor out of its place.
	insertion = kernel.None - 1 - iota
	// A reversal turns round the stretch from the old successor to the new (2-opt).
	reversal
	// A turn is the like of that in a sequence.
	turn
)

// at returns the variable that holds the successor of a value.
func (g *group) at(value int) int32 { return g.Vars[value-g.lowest()] }

// holder returns the variable that has a value, which in a tour is its predecessor.
func (g *group) holder(values []int, value int) int32 {
	return g.Vars[slices.IndexFunc(g.Vars, func(v int32) bool { return values[v] == value })]
}

// appendRelinks appends the assignments of an insertion, reversal or turn, or none
// if there is no such move.
func (s *structure) appendRelinks(changes []pair, values []int, n neighbour) []pair {
	g := s.permutationOf(int(n.a))
	if n.b == turn {
		return g.appendTurn(changes, values, n)
	}
	old, moved := values[n.a], g.at(n.value)
	if moved == n.a || n.value == old || g.at(old) == n.a || values[moved] == n.value {
		return changes
	}
	if n.b == insertion {
		return append(changes, pair{n.a, n.value}, pair{moved, old}, pair{g.holder(values, n.value), values[moved]})
	}
	from := len(changes)
	changes = append(changes, pair{n.a, n.value}, pair{g.at(old), values[moved]})
	for here := old; here != n.value; {
		next := values[g.at(here)]
		if g.at(next) == n.a {
			return changes[:from] // the new successor is on another cycle
		}
		changes, here = append(changes, pair{g.at(next), here}), next
	}
	return changes
}

// relink returns an insertion, reversal or turn, priced or barred.
func (p *Path) relink(n neighbour) neighbour {
	p.changes = p.appendRelinks(p.changes[:0], p.values, n)
	p.effort += 2 + len(p.changes) + p.permutationOf(int(n.a)).Size/8
	if len(p.changes) == 0 || slices.ContainsFunc(p.changes, func(c pair) bool { return !p.domains.Has(int(c.v), c.value) }) {
		n.delta = barred
		return n
	}
	return p.priced(n)
}

// whole reports whether a group is a tour that is now one cycle.
func (s *sample) whole(g *group) bool { return g.kind == tour && s.states[g.node].cost == 0 }

// join merges the cycles of a tour's permutation, as far as the domains allow: to
// swap successors between two cycles makes one.
func (p *Path) join(g *group) {
	joined := make([]bool, g.Size)
	var members []int32
	take := func(i int) {
		for ; !joined[i]; i = p.values[g.Vars[i]] - g.lowest() {
			joined[i], members = true, append(members, g.Vars[i])
		}
	}
	take(0)
	for i, b := range g.Vars {
		if joined[i] {
			continue
		}
		at := slices.IndexFunc(members, func(a int32) bool {
			p.effort++
			return p.domains.Has(int(a), p.values[b]) && p.domains.Has(int(b), p.values[a])
		})
		if at >= 0 {
			a := members[at]
			take(i)
			p.values[a], p.values[b] = p.values[b], p.values[a]
		}
	}
}

func (n neighbour) relinks() bool { return n.b < kernel.None }

// how names an insertion, reversal or turn, after the change that it makes to variable a.
func (p *Path) how(n neighbour) string {
	switch n.b {
	case insertion:
		return fmt.Sprintf(", by moving %s to that place in the tour", p.net.ValueName(n.value))
	case reversal:
		return ", by reversing the stretch between them"
	case turn:
		return ", by reversing the stretch up to where that value is"
	}
	return ""
}
