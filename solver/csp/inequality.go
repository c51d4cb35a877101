package csp

// An inequality enforces sum ≤ limit on bounds: each term can rise above its
// minimum only by the slack that is left when all are at theirs.
type inequality struct {
	terms []term
	limit int64
}

func (p *inequality) Traits() Traits {
	return Traits{Scope: scopeOf(p.terms), WakesOn: BoundMoved, Idempotent: true}
}

func (p *inequality) slack(d View) int64 {
	slack := p.limit
	for i := range p.terms {
		t := &p.terms[i]
		slack -= t.weight * int64(t.min(d))
	}
	return slack
}

func (p *inequality) refuted(d View) bool { return p.slack(d) < 0 }

func (p *inequality) Propagate(d Domains) bool {
	slack := p.slack(d)
	if slack < 0 {
		return false
	}
	for i := range p.terms {
		t := &p.terms[i]
		if t.weight*int64(t.declared.Max-t.declared.Min) <= slack {
			continue // known without reading the domain
		}
		lo := t.min(d)
		if t.weight*int64(t.max(d)-lo) > slack && !d.Assert(t.literal(AtMost, lo+int(slack/t.weight))) {
			return false
		}
	}
	return true
}

// infers reports whether a fact is an upper bound on one of the terms.
func (p *inequality) infers(fact Literal) bool {
	for i := range p.terms {
		if t := &p.terms[i]; t.v == fact.Var {
			relation, _ := t.read(fact)
			return relation == AtMost
		}
	}
	return false
}

// Explain cites the minima that would take the sum over the limit if the fact
// were false. What they have to spare goes first to leave terms out, and then
// to weaken the bounds that remain.
func (p *inequality) Explain(before View, fact Literal, why []Literal) []Literal {
	spare := -p.limit - 1
	for i := range p.terms {
		if t := &p.terms[i]; t.v == fact.Var {
			_, bound := t.read(fact)
			spare += t.weight * int64(bound+1)
		} else {
			spare += t.weight * int64(t.min(before))
		}
	}
	next := len(why)
	for i := range p.terms {
		t := &p.terms[i]
		if t.v == fact.Var {
			continue
		}
		lo := t.min(before)
		if rise := t.weight * int64(lo-t.declared.Min); rise <= spare {
			spare -= rise
		} else {
			why = append(why, t.literal(AtLeast, lo))
		}
	}
	for i := 0; spare > 0 && next < len(why); i++ {
		if t := &p.terms[i]; t.v == why[next].Var {
			why[next] = t.literal(AtLeast, t.min(before)-int(spare/t.weight))
			spare %= t.weight
			next++
		}
	}
	return why
}
