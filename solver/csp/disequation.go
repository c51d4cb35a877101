package csp

// A disequation enforces sum ≠ target. Nothing follows from it until at most
// one variable is open.
type disequation struct {
	terms  []term
	target int64
}

func (p *disequation) Traits() Traits {
	return Traits{Scope: scopeOf(p.terms), WakesOn: ValueFixed, Idempotent: true}
}

// rest returns the open term, if any, and the target less the other terms. It
// is not ok if two are open.
func (p *disequation) rest(d View) (open *term, rest int64, ok bool) {
	rest = p.target
	for i := range p.terms {
		switch t := &p.terms[i]; {
		case d.Fixed(t.v):
			rest -= t.weight * int64(t.min(d))
		case open != nil:
			return nil, 0, false
		default:
			open = t
		}
	}
	return open, rest, true
}

func (p *disequation) refuted(d View) bool {
	open, rest, ok := p.rest(d)
	return ok && open == nil && rest == 0
}

func (p *disequation) Propagate(d Domains) bool {
	open, rest, ok := p.rest(d)
	switch {
	case !ok:
		return true
	case open == nil:
		return rest != 0
	}
	value := rest / open.weight
	return rest%open.weight != 0 || max(value, -value) > MaxValue || open.remove(d, int(value))
}

func (p *disequation) Explain(before View, fact Literal, why []Literal) []Literal {
	for i := range p.terms {
		if v := p.terms[i].v; v != fact.Var {
			why = append(why, Eq(v, before.Min(v)))
		}
	}
	return why
}
