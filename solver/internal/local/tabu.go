package local

import (
	"fmt"
	"maps"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/kernel"
)

// A memory holds the recent past of a path, oldest first, for the tabu
// neighbourhoods. Each part is kept only if one of them asked for it.
type memory struct {
	keepsSamples, keepsPairs bool
	// samples holds the hashes of the samples left behind, and undos the moves
	// that lead back to each from the next.
	samples []uint64
	undos   []neighbour
	// pairs holds the assignments lately made.
	pairs []pair
}

type pair struct {
	v     int32
	value int
}

func (m *memory) forget() { m.samples, m.undos, m.pairs = m.samples[:0], m.undos[:0], m.pairs[:0] }

// remember is called just before the path moves to a neighbour.
func (m *memory) remember(p *Path, n neighbour) {
	if m.keepsSamples {
		m.samples, m.undos = push(m.samples, p.hash, p.TabuLength), push(m.undos, p.inverse(n), p.TabuLength)
	}
	if m.keepsPairs {
		m.pairs = push(m.pairs, pair{n.a, n.value}, p.TabuLength)
		if n.swaps() {
			m.pairs = push(m.pairs, pair{n.b, p.values[n.a]}, p.TabuLength)
		}
	}
}

// push appends an item, and keeps only the newest.
func push[T uint64 | neighbour | pair](items []T, item T, most int) []T {
	if len(items) == most {
		items = slices.Delete(items, 0, 1)
	}
	return append(items, item)
}

func (p *Path) revisits(n neighbour) bool { return slices.Contains(p.memory.samples, p.hashAfter(n)) }

func (p *Path) repeatsPair(n neighbour) bool {
	return slices.Contains(p.memory.pairs, pair{n.a, n.value}) ||
		n.swaps() && slices.Contains(p.memory.pairs, pair{n.b, p.values[n.a]})
}

// tabu lists, newest first, what the neighbourhood of the latest offer forbids.
// Any other neighbourhood ignores the memory, so then nothing is tabu.
func (p *Path) tabu() []string {
	switch {
	case p.live && p.offer.filter == unvisited:
		return p.tabuSamples()
	case p.live && p.offer.filter == unrepeated:
		return p.tabuAssignments()
	}
	return nil
}

func (p *Path) tabuAssignments() (lines []string) {
	for _, made := range slices.Backward(p.memory.pairs) {
		lines = append(lines, fmt.Sprintf("Assigning %s = %s", p.net.Name(int(made.v)), p.net.ValueName(made.value)))
	}
	return lines
}

// tabuSamples retraces the path, to find which of its samples are neighbours.
func (p *Path) tabuSamples() (lines []string) {
	values, differing := slices.Clone(p.values), map[int]bool{}
	for _, back := range slices.Backward(p.memory.undos) {
		for _, c := range p.appendChanges(nil, values, back) {
			values[c.v] = c.value
			if differing[int(c.v)] = true; c.value == p.values[c.v] {
				delete(differing, int(c.v))
			}
		}
		lines = append(lines, fmt.Sprintf("The sample %s ago%s", words.Count(len(lines)+1, "move"), p.barredMove(values, differing)))
	}
	return lines
}

// swapped reports whether some values are those after a swap within a group.
func (p *Path) swapped(a, b int, values []int) bool {
	return p.groupOf[a] != kernel.None && p.groupOf[a] == p.groupOf[b] && values[a] == p.values[b] && values[b] == p.values[a]
}

// barredMove names the move that a tabu sample bars, if it is a neighbour.
func (p *Path) barredMove(values []int, differing map[int]bool) string {
	if len(differing) <= 2 {
		switch vars := slices.Sorted(maps.Keys(differing)); {
		case len(vars) == 1:
			return fmt.Sprintf(", which bars %s = %s", p.net.Name(vars[0]), p.net.ValueName(values[vars[0]]))
		case len(vars) == 2 && p.swapped(vars[0], vars[1], values):
			return fmt.Sprintf(", which bars swapping %s and %s", p.net.Name(vars[0]), p.net.Name(vars[1]))
		}
	}
	return ""
}
