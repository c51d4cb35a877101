package csp

// A quantity is an operand that is often a constant. It then needs no variable:
// the domains are not read, and a bound that it breaks is a plain failure.
type quantity struct{ operand }

func quantityOf(declared View, v int) quantity { return quantity{operandOf(declared, v)} }

func constant(value int) quantity { return quantity{operand{v: -1, declared: only(value)}} }

func (q *quantity) constant() bool { return q.declared.Min == q.declared.Max }

func (q *quantity) min(d View) int {
	if q.constant() {
		return q.declared.Min
	}
	return d.Min(q.v)
}

func (q *quantity) max(d View) int {
	if q.constant() {
		return q.declared.Min
	}
	return d.Max(q.v)
}

func (q *quantity) setMin(d Domains, bound int) bool {
	return bound <= q.declared.Min || !q.constant() && q.operand.setMin(d, bound)
}

func (q *quantity) setMax(d Domains, bound int) bool {
	return bound >= q.declared.Max || !q.constant() && q.operand.setMax(d, bound)
}

// openVars lists the variables of the quantities that are not constant, each once.
func openVars(quantities []quantity) []int {
	var vars []int
	for _, q := range quantities {
		if !q.constant() {
			vars = append(vars, q.v)
		}
	}
	return distinct(vars)
}

// A supposition shows the bounds as they would be if a fact, a bound or False,
// did not hold. Whatever breaks the constraint then explains the fact, so a
// propagator need not remember which of its rules gave it.
type supposition struct {
	before View
	fact   Literal
}

func (s supposition) supposed(q *quantity) Interval {
	if q.constant() || q.v != s.fact.Var {
		return everyValue
	}
	return q.violating(s.fact)
}

func (s supposition) min(q *quantity) int { return max(q.min(s.before), s.supposed(q).Min) }

func (s supposition) max(q *quantity) int { return min(q.max(s.before), s.supposed(q).Max) }

// cite adds a bound to an explanation, unless it was supposed or declared.
func (s supposition) cite(why []Literal, q *quantity, r Relation, value int) []Literal {
	if s.supposed(q).entails(r, value) {
		return why
	}
	return q.cite(why, r, value)
}

// confine returns the propagators that keep some variables within an interval.
func confine(b Builder, to Interval, vars ...int) (propagators []Propagator) {
	for _, v := range vars {
		for _, bound := range []Literal{Ge(v, to.Min), Le(v, to.Max)} {
			if !bound.Entailed(b) {
				propagators = append(propagators, addClause(b, bound)...)
			}
		}
	}
	return propagators
}

var notNegative = Interval{0, MaxValue}
