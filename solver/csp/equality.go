package csp

// An equality enforces x = y for operands of two different variables. It is
// domain consistent once their bounds are close enough to enumerate.
type equality struct{ x, y operand }

func (p *equality) Traits() Traits {
	return Traits{
		Scope:      []int{p.x.v, p.y.v},
		WakesOn:    AnyRemoval,
		Idempotent: p.x.declared.intersect(p.y.declared).enumerable(),
	}
}

func (p *equality) refuted(d View) bool {
	common := p.x.bounds(d).intersect(p.y.bounds(d))
	if !common.enumerable() {
		return false
	}
	for from := common.Min; from <= common.Max; from += 64 {
		if p.x.window(d, from)&p.y.window(d, from) != 0 {
			return false
		}
	}
	return true
}

func (p *equality) Propagate(d Domains) bool {
	if !p.x.restrict(d, p.y.bounds(d)) {
		return false
	}
	common := p.x.bounds(d)
	if !p.y.restrict(d, common) {
		return false
	}
	if !common.enumerable() {
		return true
	}
	d.Spend((common.Max - common.Min) / 32)
	for from := common.Min; from <= common.Max; from += 64 {
		if !p.x.keepWindow(d, from, p.y.window(d, from)) || !p.y.keepWindow(d, from, p.x.window(d, from)) {
			return false
		}
	}
	return true
}

// Explain cites the same fact of the other side.
func (p *equality) Explain(before View, fact Literal, why []Literal) []Literal {
	if fact == False() {
		return p.explainRefuted(before, why)
	}
	own, other := &p.x, &p.y
	if fact.Var == other.v {
		own, other = other, own
	}
	relation, value := own.read(fact)
	return other.cite(why, relation, value)
}

// explainRefuted cites the greater minimum and the lesser maximum, and for each
// value between them a side that lacks it.
func (p *equality) explainRefuted(before View, why []Literal) []Literal {
	floor, ceiling := &p.x, &p.x
	if p.y.min(before) > p.x.min(before) {
		floor = &p.y
	}
	if p.y.max(before) < p.x.max(before) {
		ceiling = &p.y
	}
	lo, hi := floor.min(before), ceiling.max(before)
	switch {
	case lo > hi:
		// Any cut between them will do, and one at a declared bound saves a literal.
		cut := max(hi+1, min(lo, ceiling.declared.Max+1))
		if floor.declared.Min > hi {
			cut = floor.declared.Min
		}
		return ceiling.cite(floor.cite(why, AtLeast, cut), AtMost, cut-1)
	case lo == hi && floor == ceiling:
		why = floor.cite(why, Equal, lo)
	default:
		why = ceiling.cite(floor.cite(why, AtLeast, lo), AtMost, hi)
	}
	for value := lo; value <= hi; value++ {
		if p.x.has(before, value) {
			why = p.y.cite(why, NotEqual, value)
		} else {
			why = p.x.cite(why, NotEqual, value)
		}
	}
	return why
}
