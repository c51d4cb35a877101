package csp

// An equation enforces sum = target on bounds, as two inequalities.
type equation struct{ atMost, atLeast inequality }

func (p *equation) Traits() Traits {
	return Traits{Scope: scopeOf(p.atMost.terms), WakesOn: BoundMoved}
}

func (p *equation) refuted(d View) bool { return p.atMost.refuted(d) || p.atLeast.refuted(d) }

func (p *equation) Propagate(d Domains) bool { return p.atMost.Propagate(d) && p.atLeast.Propagate(d) }

func (p *equation) Explain(before View, fact Literal, why []Literal) []Literal {
	if fact == False() && p.atMost.refuted(before) || p.atMost.infers(fact) {
		return p.atMost.Explain(before, fact, why)
	}
	return p.atLeast.Explain(before, fact, why)
}
