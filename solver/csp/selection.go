package csp

// A selection enforces result = entries[position]. It removes the positions of
// entries that cannot equal the result, and the results that no entry left has.
type selection struct {
	entries          []operand
	position, result operand
}

func (p *selection) Traits() Traits {
	return Traits{Scope: varsOf(append([]operand{p.position, p.result}, p.entries...)), WakesOn: AnyRemoval}
}

func (p *selection) positions() Interval { return Interval{0, len(p.entries) - 1} }

// match is what holds if the position is i.
func (p *selection) match(i int) equality { return equality{p.result, p.entries[i]} }

func (p *selection) Propagate(d Domains) bool {
	if !p.position.restrict(d, p.positions()) {
		return false
	}
	hull, left := noValue, p.position.bounds(d)
	d.Spend(2 * (left.Max - left.Min))
	for i := left.Min; i <= left.Max; i++ {
		if !p.position.has(d, i) {
			continue
		}
		if match := p.match(i); !match.refuted(d) {
			hull = hull.hull(p.entries[i].bounds(d))
		} else if !p.position.remove(d, i) {
			return false
		}
	}
	if d.Fixed(p.position.v) {
		match := p.match(p.position.min(d))
		return match.Propagate(d)
	}
	return p.result.restrict(d, hull) && p.filterResult(d)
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
