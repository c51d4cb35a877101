package local

import "slices"

// Where a model relates each variable of a permutation to the next, as in a route
// or a series, the permutation is a sequence. To turn a stretch of it round then
// changes only the two links at its ends, where a swap changes four.

// maxLinkTerms is the most terms of a node that links two variables.
const maxLinkTerms = 4

// findSequences marks the permutations in which small nodes link most variables
// to the next, and few to any other.
func (s *structure) findSequences() {
	positions := make([]int, s.net.Vars())
	for _, g := range s.groups {
		for i, v := range g.Vars {
			positions[v] = i
		}
	}
	adjacent, distant := make([]int, len(s.groups)), make([]int, len(s.groups))
	for i := range s.nodes {
		terms := s.termsOf(&s.nodes[i])
		for k := 0; k < len(terms) && len(terms) <= maxLinkTerms; k++ {
			for _, other := range terms[:k] {
				v := terms[k].v
				if g := s.groupOf[v]; g >= 0 && g == s.groupOf[other.v] {
					gap := positions[v] - positions[other.v]
					adjacent[g], distant[g] = adjacent[g]+oneIf(gap*gap == 1), distant[g]+oneIf(gap*gap > 1)
				}
			}
		}
	}
	for i := range s.groups {
		if g := &s.groups[i]; g.kind == permutation && 2*adjacent[i] > len(g.Vars) && 2*distant[i] < adjacent[i] {
			g.kind = sequence
		}
	}
}

// appendTurn appends the assignments that turn round the stretch from variable a
// to the one that holds its new value.
func (g *group) appendTurn(changes []pair, values []int, n neighbour) []pair {
	i, j := slices.Index(g.Vars, n.a), slices.Index(g.Vars, g.holder(values, n.value))
	if i, j = min(i, j), max(i, j); j-i < 3 {
		return changes // that is only a swap
	}
	for k := i; k <= j; k++ {
		changes = append(changes, pair{g.Vars[k], values[g.Vars[i+j-k]]})
	}
	return changes
}
