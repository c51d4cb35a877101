package local

import (
	"cmp"
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// wideDraws is how many values of a wide domain are offered at a time: a few
	// for each power of two in its width.
	wideDraws = 256
	// In an analysed model, fewer are drawn beside those that mend a sum, and a
	// domain is wide from maxModelChoices on.
	modelDraws, maxModelChoices = 16, 256
	// maxBreakpoints is the most sums that suggest values for one variable.
	maxBreakpoints = 64
)

// wide reports whether the variable at a place changes on its own, among more
// values than can be weighed.
func (p *Path) wide(d *kernel.Domains, place int) bool {
	v, most := int(p.free[place]), maxChoices
	if p.definers != nil && len(p.net.UnitsOf(v)) == 0 {
		most = maxModelChoices
	}
	return place >= len(p.blockAt) && d.Size(v) > most
}

// offerWide offers some values of a wide variable: its own, the one that would
// mend the violation, those at which its sums turn true or false, and random ones.
func (p *Path) offerWide(l *gi.Lane, who suspect) {
	v, draws := who.v, wideDraws
	shifts := []int{0}
	if p.definers != nil {
		shifts, draws = append(shifts, who.shift), modelDraws
		watches := p.watchesOf(v)
		for i, first := 0, l.Random.IntN(max(len(watches), 1)); i < min(len(watches), maxBreakpoints); i++ {
			w := watches[(first+i)%len(watches)]
			if n := &p.nodes[w.node]; w.kind == scaled && w.number != 0 {
				shift := int(awayFromZero(toFlip(n.relation, p.states[w.node].sum), w.number))
				shifts = append(shifts, shift, shift-cmp.Compare(shift, 0))
			}
		}
	}
	values := shifts
	for i, shift := range shifts {
		values[i] = p.nearest(v, p.values[v]+min(max(shift, -2*csp.MaxValue), 2*csp.MaxValue))
	}
	slices.Sort(values)
	for _, value := range slices.Compact(values) {
		p.offer.add(p.priced(neighbour{a: int32(v), b: kernel.None, value: value}))
	}
	for range draws {
		p.offer.add(p.drawWide(l, int(p.places[v])))
	}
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
