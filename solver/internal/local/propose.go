package local

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Value returns a variable's value in the current sample.
func (p *Path) Value(v int) int { return p.values[v] }

// BeginOffer starts an empty offer, for a neighbourhood written outside this package.
func (p *Path) BeginOffer() { p.offer = offer{listed: true, list: p.offer.list[:0]} }

// Propose adds the neighbour that gives a variable a value, unless it is the
// sample itself, lies outside the domains, or the variable is derived. In a
// permutation, that is a swap.
func (p *Path) Propose(d *kernel.Domains, v, value int) {
	if !d.Has(v, value) || value == p.values[v] || p.derived(v) {
		return
	}
	g := p.permutationOf(v)
	if g == nil {
		p.offer.add(p.priced(neighbour{a: int32(v), b: kernel.None, value: value}))
		return
	}
	vars := g.Vars
	holder := slices.IndexFunc(vars, func(w int32) bool { return p.values[w] == value })
	p.effort += holder / 8
	p.offer.add(p.swap(d, int32(v), vars[holder]))
}

// ProposeSwap is Propose for an exchange of values, which must also keep the
// permutations true.
func (p *Path) ProposeSwap(d *kernel.Domains, a, b int) {
	if p.values[a] != p.values[b] && p.permutationOf(a) == p.permutationOf(b) && !p.derived(a) && !p.derived(b) {
		p.offer.add(p.swap(d, int32(a), int32(b)))
	}
}

// EndOffer puts what was proposed, if anything, before the moves.
func (p *Path) EndOffer(l *gi.Lane) gi.Change {
	if len(p.offer.list) == 0 {
		return 0
	}
	return p.offerList(l)
}

// DescribeOffer describes the latest EndOffer, of what a rule proposed.
func (p *Path) DescribeOffer(rule string) gi.Note {
	var vars []int
	best := p.offer.list[0]
	for _, n := range p.offer.list {
		if vars = append(vars, n.vars()...); n.delta < best.delta {
			best = n
		}
	}
	slices.Sort(vars)
	what := fmt.Sprintf("Offer one neighbour, by %s:", rule)
	if count := len(p.offer.list); count > 1 {
		what = fmt.Sprintf("Offer %d neighbours, by %s. The best is to", count, rule)
	}
	return gi.Note{Text: fmt.Sprintf("%s %s, for a change of %+d in %s.", what, p.describe(best), best.delta, p.costName()), Causes: slices.Compact(vars)}
}
