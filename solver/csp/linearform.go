package csp

import "slices"

// A term is an operand with a positive weight.
type term struct {
	operand
	weight int64
}

func scopeOf(terms []term) []int {
	scope := make([]int, len(terms))
	for i := range terms {
		scope[i] = terms[i].v
	}
	return scope
}

// A linearForm is a Linear constraint in normal form: each variable comes once
// and has several declared values, and the relation is never AtLeast.
type linearForm struct {
	terms    []term
	relation Relation
	target   int64
}

// A condition is a propagator that can also be tested without being enforced,
// which is what reification needs.
type condition interface {
	Explainer
	// refuted reports whether it is seen that no solution remains. If so, False
	// can be explained.
	refuted(d View) bool
}

// merged adds up the weights of each variable that is repeated.
func (c Linear) merged() Linear {
	vars := distinct(c.Vars)
	if len(vars) == len(c.Vars) {
		return c
	}
	weights := make(map[int]int64, len(vars))
	for i, v := range c.Vars {
		weights[v] += c.weight(i)
	}
	c.Vars, c.Weights = vars, make([]int64, len(vars))
	for i, v := range vars {
		c.Weights[i] = weights[v]
	}
	return c
}

func (c Linear) normalForm(declared View) linearForm {
	c = c.merged()
	f := linearForm{make([]term, 0, len(c.Vars)), c.Relation, c.Target}
	for i, v := range c.Vars {
		switch o, weight := operandOf(declared, v), c.weight(i); {
		case declared.Fixed(v):
			f.target -= weight * int64(o.declared.Min)
		case weight > 0:
			f.terms = append(f.terms, term{o, weight})
		case weight < 0:
			f.terms = append(f.terms, term{o.neg(), -weight})
		}
	}
	if f.relation == AtLeast {
		return linearForm{negatedTerms(f.terms), AtMost, -f.target}
	}
	return f
}

func negatedTerms(terms []term) []term {
	negated := make([]term, len(terms))
	for i, t := range terms {
		negated[i] = term{t.neg(), t.weight}
	}
	return negated
}

// reduced divides by the greatest common divisor of the weights. Bounds alone
// would refute 2x − 2y = 1 one value at a time.
func (f linearForm) reduced() linearForm {
	var divisor int64
	for _, t := range f.terms {
		for rest := t.weight; rest != 0; {
			divisor, rest = rest, divisor%rest
		}
	}
	if divisor <= 1 {
		return f
	}
	target, remainder := f.target/divisor, f.target%divisor
	if remainder != 0 && f.relation != AtMost {
		return linearForm{nil, f.relation, 1} // the sides always differ, as 0 and 1 do
	}
	if remainder < 0 {
		target--
	}
	terms := slices.Clone(f.terms)
	for i := range terms {
		terms[i].weight /= divisor
	}
	return linearForm{terms, f.relation, target}
}

// decided reports whether the declared bounds settle f, and which way.
func (f linearForm) decided() (holds, decided bool) {
	var least, most int64
	for _, t := range f.terms {
		least += t.weight * int64(t.declared.Min)
		most += t.weight * int64(t.declared.Max)
	}
	switch {
	case f.relation == AtMost:
		return most <= f.target, most <= f.target || least > f.target
	case f.target < least || f.target > most:
		return f.relation == NotEqual, true
	}
	return f.relation == Equal, least == most
}

// literal restates a reduced form of one term that is not decided.
func (f linearForm) literal() Literal { return f.terms[0].literal(f.relation, int(f.target)) }

// propagator picks the propagator of a form that is not decided.
func (f linearForm) propagator(s Strength) condition {
	switch {
	case f.relation == AtMost:
		return &inequality{f.terms, f.target}
	case f.relation == NotEqual:
		return &disequation{f.terms, f.target}
	case s > BoundStrength && len(f.terms) == 2 && f.terms[0].weight == 1 && f.terms[1].weight == 1:
		return &equality{f.terms[0].operand, f.terms[1].neg().plus(int(f.target))}
	}
	return &equation{inequality{f.terms, f.target}, inequality{negatedTerms(f.terms), -f.target}}
}
