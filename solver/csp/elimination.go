package csp

// valueElimination filters an all-different by removing the value of each fixed
// operand from the others. Its cells mark the operands that it has dealt with.
type valueElimination struct{ operands []operand }

func (p *valueElimination) Traits() Traits {
	return Traits{Scope: varsOf(p.operands), WakesOn: ValueFixed, Idempotent: true, Cells: wordsFor(len(p.operands))}
}

func (p *valueElimination) Propagate(d Domains) bool {
	const done = cellSet(0)
	for again := true; again; {
		again = false
		for i := range p.operands {
			if !d.Fixed(p.operands[i].v) || done.has(d, i) {
				continue
			}
			if !p.eliminate(d, i) {
				return false
			}
			done.add(d, i)
			again = true
		}
	}
	return true
}

func (p *valueElimination) eliminate(d Domains, holder int) bool {
	d.Spend(len(p.operands))
	value := p.operands[holder].min(d)
	for i := range p.operands {
		if i != holder && !p.operands[i].remove(d, value) {
			return false
		}
	}
	return true
}

func (p *valueElimination) Explain(before View, fact Literal, why []Literal) []Literal {
	for i := range p.operands {
		if p.operands[i].v != fact.Var {
			continue
		}
		_, value := p.operands[i].read(fact)
		for j := range p.operands {
			if holder := &p.operands[j]; j != i && holder.has(before, value) && before.Fixed(holder.v) {
				return holder.cite(why, Equal, value)
			}
		}
	}
	panic("csp: an all-different was asked to explain a removal that it did not make")
}
