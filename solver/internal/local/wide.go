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
	// plainDraws is how many values of a wide domain are offered at a time: a few
	// for each power of two in its width.
	plainDraws = 256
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

// wideDraws returns how many random values a wide variable is offered.
func (p *Path) wideDraws() int {
	if p.definers != nil {
		return modelDraws
	}
	return plainDraws
}

// appendSuggestions fills an empty list with a wide variable's own value, the one
// that would mend the violation, and those at which its sums turn true or false.
func (p *Path) appendSuggestions(l *gi.Lane, values []int, who suspect) []int {
	v := who.v
	suggest := func(shift int) {
		values = append(values, p.nearest(v, p.values[v]+min(max(shift, -2*csp.MaxValue), 2*csp.MaxValue)))
	}
	suggest(0)
	if p.definers == nil {
		return values
	}
	suggest(who.shift)
	watches := p.watchesOf(v)
	for i, first := 0, l.Random.IntN(max(len(watches), 1)); i < min(len(watches), maxBreakpoints); i++ {
		w := watches[(first+i)%len(watches)]
		if n := &p.nodes[w.node]; w.kind == scaled && w.number != 0 {
			shift := int(awayFromZero(toFlip(n.relation, p.states[w.node].sum), w.number))
			suggest(shift)
			suggest(shift - cmp.Compare(shift, 0))
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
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
