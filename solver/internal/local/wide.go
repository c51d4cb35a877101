package local

import (
	"math/bits"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// wideDraws is how many values of a wide domain are offered at a time: a few
// for each power of two in its width.
const wideDraws = 256

// wide reports whether the variable at a place changes on its own, among more
// values than can be weighed.
func (p *Path) wide(d *kernel.Domains, place int) bool {
	_, swaps := p.blockOf(place)
	return !swaps && d.Size(int(p.free[place])) > maxChoices
}

// drawWide returns a neighbour that changes a wide variable, priced. Uniform
// draws would hardly ever hit the one value that an equation needs, so the
// distance from the present value is as likely to be of one order of magnitude
// as of another. A walk then closes in on that value in a few moves.
func (p *Path) drawWide(l *gi.Lane, place int) neighbour {
	d, v := l.Domains, int(p.free[place])
	lo, hi := d.Min(v), d.Max(v)
	distance := 1 + l.Random.IntN(1<<l.Random.IntN(1+bits.Len(uint(hi-lo))))
	if l.Random.IntN(2) == 0 {
		distance = -distance
	}
	value := min(max(p.values[v]+distance, lo), hi)
	if !d.Has(v, value) {
		value = d.Nth(v, l.Random.IntN(d.Size(v)))
	}
	return p.priced(neighbour{a: int32(v), b: kernel.None, value: value})
}

// drawChoice returns one of the neighbours that move the variable at a place.
func (p *Path) drawChoice(l *gi.Lane, place int) neighbour {
	if p.wide(l.Domains, place) {
		return p.drawWide(l, place)
	}
	return p.choice(l.Domains, place, l.Random.IntN(p.choices(l.Domains, place)))
}
