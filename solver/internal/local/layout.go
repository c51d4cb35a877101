package local

import "fixpoint/solver/internal/kernel"

// A layout says which variables can move, and with which others they swap.
type layout struct {
	// free lists the open variables that are not derived, one group after another,
	// and then those that are in none.
	free []int32
	// places gives the place in free of each of them.
	places []int32
	// blocks cuts the first part of free into its groups.
	blocks []block
	// blockAt gives the block of each place in that part.
	blockAt []int32
}

// A block is the places from start to end-1 of layout.free.
type block struct {
	start, end int
	kind       groupKind
}

func (y *layout) arrange(s *structure, d *kernel.Domains) {
	y.free, y.blocks, y.blockAt = y.free[:0], y.blocks[:0], y.blockAt[:0]
	if y.places == nil {
		y.places = make([]int32, s.net.Vars())
	}
	for i := range s.groups {
		start := len(y.free)
		for _, v := range s.groups[i].Vars {
			if !d.Fixed(int(v)) {
				y.free, y.blockAt = append(y.free, v), append(y.blockAt, int32(i))
			}
		}
		y.blocks = append(y.blocks, block{start, len(y.free), s.groups[i].kind})
	}
	for v, group := range s.groupOf {
		if group == kernel.None && !d.Fixed(v) && !s.derived(v) {
			y.free = append(y.free, int32(v))
		}
	}
	for place, v := range y.free {
		y.places[v] = int32(place)
	}
}

// blockOf returns the block around a place in free. A variable that is in no
// group is like one in a pool without partners.
func (y *layout) blockOf(place int) block {
	if place >= len(y.blockAt) {
		return block{place, place, pool}
	}
	return y.blocks[y.blockAt[place]]
}

// choices counts the neighbours that move the variable at a place, with one
// that leaves it as it is. Its swaps come first.
func (p *Path) choices(d *kernel.Domains, place int) int {
	b := p.blockOf(place)
	return b.end - b.start + p.ownChoices(d, place)
}

// ownChoices counts those that are not swaps.
func (p *Path) ownChoices(d *kernel.Domains, place int) int {
	switch p.blockOf(place).kind {
	case permutation:
		return 0
	case pool, sequence:
		return d.Size(int(p.free[place]))
	default:
		return 2 * d.Size(int(p.free[place]))
	}
}

// choice returns the i-th of those neighbours, priced. One that would leave
// the domains is barred.
func (p *Path) choice(d *kernel.Domains, place, i int) neighbour {
	a, b := p.free[place], p.blockOf(place)
	swaps := b.end - b.start
	switch {
	case i >= swaps && b.kind == pool:
		return p.priced(neighbour{a: a, b: kernel.None, value: d.Nth(int(a), i-swaps)})
	case i >= swaps && b.kind == sequence:
		return p.relink(neighbour{a: a, b: turn, value: d.Nth(int(a), i-swaps)})
	case i >= swaps:
		return p.relink(neighbour{a: a, b: insertion - int32((i-swaps)%2), value: d.Nth(int(a), (i-swaps)/2)})
	}
	partner := p.free[b.start+i]
	if b.kind == pool && p.values[a] == p.values[partner] || b.kind == tour && a != partner && p.whole(p.permutationOf(int(a))) {
		return neighbour{a: a, b: partner, delta: barred}
	}
	return p.swap(d, a, partner)
}

// swap returns the neighbour in which two variables exchange values, priced or barred.
func (p *Path) swap(d *kernel.Domains, a, partner int32) neighbour {
	n := neighbour{a: a, b: partner, value: p.values[partner], delta: barred}
	if !d.Has(int(a), p.values[partner]) || !d.Has(int(partner), p.values[a]) {
		return n
	}
	return p.priced(n)
}

// stays reports whether a neighbour is the current sample itself.
func (p *Path) stays(n neighbour) bool { return n.value == p.values[n.a] }
