package local

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A memory holds the recent past of a path, oldest first, for the tabu
// neighbourhoods. Each part is kept only if one of them asked for it.
type memory struct {
	keepsSamples, keepsPairs bool
	// samples holds the hashes of the samples left behind, and exits the moves
	// that left them.
	samples []uint64
	exits   []neighbour
	// pairs holds the assignments lately made.
	pairs []pair
}

type pair struct {
	v     int32
	value int
}

func (m *memory) forget() { m.samples, m.exits, m.pairs = m.samples[:0], m.exits[:0], m.pairs[:0] }

// remember is called just before the path moves to a neighbour.
func (m *memory) remember(p *Path, n neighbour) {
	if m.keepsSamples {
		m.samples, m.exits = push(m.samples, p.hash, p.TabuLength), push(m.exits, n, p.TabuLength)
	}
	if m.keepsPairs {
		m.pairs = push(m.pairs, pair{n.a, n.value}, p.TabuLength)
		if n.b != kernel.None {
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
		n.b != kernel.None && slices.Contains(p.memory.pairs, pair{n.b, p.values[n.a]})
}

// describe lists what is tabu, newest first.
func (m *memory) describe(net *kernel.Network) []string {
	var tabu []string
	for _, n := range slices.Backward(m.exits) {
		move := fmt.Sprintf("%s = %d", net.Name(int(n.a)), n.value)
		if n.b != kernel.None {
			move = fmt.Sprintf("swap %s, %s", net.Name(int(n.a)), net.Name(int(n.b)))
		}
		tabu = append(tabu, "undo "+move)
	}
	for _, made := range slices.Backward(m.pairs) {
		tabu = append(tabu, fmt.Sprintf("%s = %d", net.Name(int(made.v)), made.value))
	}
	return tabu
}
