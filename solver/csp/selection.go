package csp

import "math/bits"

// A selection enforces result = entries[position]. It removes the positions of
// entries that cannot equal the result, and the results that no entry left has.
type selection struct {
	entries          []operand
	position, result operand
	// scope leaves out the entries that no declared position picks.
	scope []int
}

func newSelection(declared View, c Element) *selection {
	p := &selection{entries: operandsOf(declared, c.Array), position: operandOf(declared, c.Index).plus(-c.First), result: operandOf(declared, c.Result)}
	p.scope = []int{c.Index, c.Result}
	for i, v := range c.Array {
		if p.position.has(declared, i) {
			p.scope = append(p.scope, v)
		}
	}
	p.scope = distinct(p.scope)
	return p
}

func (p *selection) Traits() Traits {
	return Traits{Scope: p.scope, WakesOn: AnyRemoval}
}

func (p *selection) positions() Interval { return Interval{0, len(p.entries) - 1} }

// match is what holds if the position is i.
func (p *selection) match(i int) equality { return equality{p.result, p.entries[i]} }

func (p *selection) Propagate(d Domains) bool {
	if !p.position.restrict(d, p.positions()) {
		return false
	}
	if !d.Fixed(p.position.v) {
		if results := p.result.bounds(d); results.Max-results.Min < 64 {
			return p.filterWindow(d, results.Min)
		}
		hull, ok := p.filterPositions(d)
		if !ok || !d.Fixed(p.position.v) {
			return ok && p.result.restrict(d, hull) && p.filterResult(d)
		}
	}
	match := p.match(p.position.min(d))
	return match.Propagate(d)
}

// filterWindow does all at once for a result that lies within one window.
func (p *selection) filterWindow(d Domains, from int) bool {
	results, left := d.Window(p.result.v, from), p.position.bounds(d)
	var supported uint64
	for first := left.Min; first <= left.Max; first += 64 {
		kept := p.position.window(d, first)
		d.Spend(bits.OnesCount64(kept) / 2)
		for rest := kept; rest != 0; rest &= rest - 1 {
			common := results & d.Window(p.entries[first+bits.TrailingZeros64(rest)].v, from)
			if supported |= common; common == 0 {
				kept &^= rest & -rest
			}
		}
		if !p.position.keepWindow(d, first, kept) {
			return false
		}
	}
	// Bounds go first, as their reasons are one bound of each entry.
	if supported&results&-results == 0 || bits.Len64(supported) < bits.Len64(results) {
		if hull, ok := p.filterPositions(d); !ok || !p.result.restrict(d, hull) {
			return false
		}
	}
	return supported == results || p.result.keepWindow(d, from, supported)
}

// filterPositions returns the hull of the entries that may equal the result.
func (p *selection) filterPositions(d Domains) (hull Interval, ok bool) {
	hull, left := noValue, p.position.bounds(d)
	d.Spend(2 * (left.Max - left.Min))
	for i := left.Min; i <= left.Max; i++ {
		if !p.position.has(d, i) {
			continue
		}
		if match := p.match(i); !match.refuted(d) {
			hull = hull.hull(p.entries[i].bounds(d))
		} else if !p.position.remove(d, i) {
			return hull, false
		}
	}
	return hull, true
}

// filterResult keeps the result within the union of the entries that are left.
func (p *selection) filterResult(d Domains) bool {
	results, left := p.result.bounds(d), p.position.bounds(d)
	if !results.enumerable() {
		return true
	}
	for from := results.Min; from <= results.Max; from += 64 {
		unsupported := p.result.window(d, from)
		i := left.Min
		for ; i <= left.Max && unsupported != 0; i++ {
			if p.position.has(d, i) {
				unsupported &^= p.entries[i].window(d, from)
			}
		}
		if d.Spend(i - left.Min); !p.result.keepWindow(d, from, ^unsupported) {
			return false
		}
	}
	return true
}

// Explain tests which rule gives the fact, since one variable may be the
// position, the result and an entry all at once.
func (p *selection) Explain(before View, fact Literal, why []Literal) []Literal {
	if fact.Var == p.position.v {
		relation, i := p.position.read(fact)
		if p.positions().entails(relation, i) {
			return why
		}
		if relation == NotEqual {
			if match := p.match(i); match.refuted(before) {
				return match.explainRefuted(before, why)
			}
		}
	}
	if fact.Var == p.result.v {
		return p.explainResult(before, fact, why)
	}
	why = p.position.cite(why, Equal, p.position.min(before))
	return p.result.cite(why, fact.Relation, fact.Value)
}

// explainResult cites of each entry that the fact holds of it too, or else that
// it is not picked.
func (p *selection) explainResult(before View, fact Literal, why []Literal) []Literal {
	notPicked := make([]int, 0, 32)
	for i := range p.entries {
		switch entry := &p.entries[i]; {
		case p.position.has(before, i):
			why = entry.cite(why, fact.Relation, fact.Value)
		case !entry.declared.entails(fact.Relation, fact.Value):
			notPicked = append(notPicked, i)
		}
	}
	return p.position.citeAbsent(why, before, notPicked)
}
