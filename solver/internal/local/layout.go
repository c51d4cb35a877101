package local

import "fixpoint/solver/internal/kernel"

// A layout says which variables can move, and with which others they swap.
type layout struct {
	// free lists the open variables, one permutation after another, and then
	// those that are in none.
	free []int32
	// places gives the place in free of each open variable.
	places []int32
	// blocks cuts the first part of free into its permutations.
	blocks []block
	// blockAt gives the block of each place in that part.
	blockAt []int32
	// permuted marks the variables that are in a permutation.
	permuted []bool
}

// A block is the places from start to end-1 of layout.free.
type block struct{ start, end int }

func (y *layout) arrange(net *kernel.Network, d *kernel.Domains) {
	y.free, y.blocks, y.blockAt = y.free[:0], y.blocks[:0], y.blockAt[:0]
	if y.permuted == nil {
		y.permuted, y.places = make([]bool, net.Vars()), make([]int32, net.Vars())
	}
	for _, c := range net.Permutations {
		start := len(y.free)
		for _, v := range net.UnitOf(c).Vars {
			if y.permuted[v] = true; !d.Fixed(int(v)) {
				y.free, y.blockAt = append(y.free, v), append(y.blockAt, int32(len(y.blocks)))
			}
		}
		y.blocks = append(y.blocks, block{start, len(y.free)})
	}
	for v, permuted := range y.permuted {
		if !permuted && !d.Fixed(v) {
			y.free = append(y.free, int32(v))
		}
	}
	for place, v := range y.free {
		y.places[v] = int32(place)
	}
}

// blockOf returns the block around a place in free, if it is in one.
func (y *layout) blockOf(place int) (block, bool) {
	if place >= len(y.blockAt) {
		return block{}, false
	}
	return y.blocks[y.blockAt[place]], true
}

// choices counts the neighbours that move the variable at a place, with one
// that leaves it as it is.
func (p *Path) choices(d *kernel.Domains, place int) int {
	if b, swaps := p.blockOf(place); swaps {
		return b.end - b.start
	}
	return d.Size(int(p.free[place]))
}

// choice returns the i-th of those neighbours, priced. One that would leave
// the domains is barred.
func (p *Path) choice(d *kernel.Domains, place, i int) neighbour {
	a := p.free[place]
	b, swaps := p.blockOf(place)
	if !swaps {
		return p.priced(neighbour{a: a, b: kernel.None, value: d.Nth(int(a), i)})
	}
	return p.swap(d, a, p.free[b.start+i])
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
