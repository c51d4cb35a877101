package csp

// An ordering is a Boolean that chooses between two precedences: if it is 1, a
// starts at least gapA ahead of b, and if 0, b starts at least gapB ahead of a.
//
// A search that learns can split on the order of two tasks, and name it in clauses
// that hold wherever the tasks lie.
type ordering struct{ order, a, b, gapA, gapB int }

// orderingOf returns the ordering that says l ⇔ form, if l is about a Boolean and
// the form is x − y ≤ c.
func orderingOf(declared View, l Literal, form linearForm) *ordering {
	if _, decided := form.decided(); decided || form.relation != AtMost || len(form.terms) != 2 {
		return nil
	}
	x, y := form.terms[0], form.terms[1]
	if x.negated {
		x, y = y, x
	}
	if x.weight != 1 || y.weight != 1 || x.negated || !y.negated ||
		l.Var == x.v || l.Var == y.v || declared.Min(l.Var) != 0 || declared.Max(l.Var) != 1 || l.Holds(0) == l.Holds(1) {
		return nil
	}
	limit := int(form.target)
	if l.Holds(1) {
		return &ordering{l.Var, x.v, y.v, -limit, limit + 1}
	}
	return &ordering{l.Var, y.v, x.v, limit + 1, -limit}
}

// Order lets a search see that a Boolean is 1 if a+gapA ≤ b, and 0 if b+gapB ≤ a.
func (o *ordering) Order() (boolean, a, b, gapA, gapB int) { return o.order, o.a, o.b, o.gapA, o.gapB }

// propagators returns an implication for each side. The first also has Order.
func (o *ordering) propagators(declared View) []Propagator {
	side := func(value, first, gap, second int) *implication {
		premise, conclusion := Eq(o.order, value), precedence(operandOf(declared, first), gap, operandOf(declared, second))
		return &implication{premise, ValueFixed, indicatorOf(declared, premise), &conclusion}
	}
	return []Propagator{orderImplication{side(1, o.a, o.gapA, o.b), o}, side(0, o.b, o.gapB, o.a)}
}

type orderImplication struct {
	*implication
	*ordering
}

type orderSum struct {
	*trackedSum
	*ordering
}

func (p orderImplication) Sums() []Propagator {
	sums := p.implication.Sums()
	for i, sum := range sums {
		if sum, ok := sum.(*trackedSum); ok {
			sums[i] = orderSum{sum, p.ordering}
		}
	}
	return sums
}
