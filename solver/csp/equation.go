package csp

// An equation enforces sum = target on bounds, as two inequalities.
type equation struct{ atMost, atLeast inequality }

func (p *equation) Traits() Traits {
	return Traits{Scope: scopeOf(p.atMost.terms), WakesOn: BoundMoved}
}

func (p *equation) refuted(d View) bool { return p.atMost.refuted(d) || p.atLeast.refuted(d) }

// Propagate first reads each bound once, as most calls find nothing to move.
func (p *equation) Propagate(d Domains) bool {
	above, below, widest := p.atMost.limit, p.atLeast.limit, int64(0)
	for i := range p.atMost.terms {
		t := &p.atMost.terms[i]
		lo, hi := int64(d.Min(t.v)), int64(d.Max(t.v))
		if t.negated {
			lo, hi = -hi, -lo
		}
		lo, hi = t.weight*(lo+int64(t.offset)), t.weight*(hi+int64(t.offset))
		above, below, widest = above-lo, below+hi, max(widest, hi-lo)
	}
	switch {
	case above < widest:
		return p.atMost.Propagate(d) && p.atLeast.Propagate(d)
	case below < widest:
		return p.atLeast.Propagate(d)
	}
	return true
}

func (p *equation) Explain(before View, fact Literal, why []Literal) []Literal {
	if fact == False() && p.atMost.refuted(before) || p.atMost.infers(fact) {
		return p.atMost.Explain(before, fact, why)
	}
	return p.atLeast.Explain(before, fact, why)
}
