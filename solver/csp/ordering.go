package csp

// An ordering lets a Boolean choose between two precedences: if it is 1, a starts
// at least gapA ahead of b, and if 0, b starts at least gapB ahead of a.
//
// A search that learns can then split on the order of two tasks, and name it in
// clauses that hold wherever the tasks lie. Schedules spend most of their time
// here, so it reads the domains directly.
type ordering struct {
	order, a, b int
	gapA, gapB  int
	// These are the declared bounds.
	rangeA, rangeB Interval
}

func newOrdering(declared View, order int, c Disjoint) *ordering {
	return &ordering{order, c.A, c.B, c.DurationA, c.DurationB, operandOf(declared, c.A).declared, operandOf(declared, c.B).declared}
}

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
		return newOrdering(declared, l.Var, Disjoint{A: x.v, B: y.v, DurationA: -limit, DurationB: limit + 1})
	}
	return newOrdering(declared, l.Var, Disjoint{A: y.v, B: x.v, DurationA: limit + 1, DurationB: -limit})
}

// Order lets a search see that a Boolean is 1 if a+gapA ≤ b, and 0 if b+gapB ≤ a.
func (p *ordering) Order() (boolean, a, b, gapA, gapB int) { return p.order, p.a, p.b, p.gapA, p.gapB }

func (p *ordering) Traits() Traits {
	return Traits{Scope: []int{p.order, p.a, p.b}, WakesOn: BoundMoved, Idempotent: true}
}

func (p *ordering) Propagate(d Domains) bool {
	if !d.Fixed(p.order) {
		switch {
		case d.Min(p.a)+p.gapA > d.Max(p.b):
			d.Remove(p.order, 1)
		case d.Min(p.b)+p.gapB > d.Max(p.a):
			d.Remove(p.order, 0)
		default:
			return true
		}
	}
	first, gap, second := p.a, p.gapA, p.b
	if d.Min(p.order) == 0 {
		first, gap, second = p.b, p.gapB, p.a
	}
	if earliest := d.Min(first) + gap; earliest > d.Min(second) && !d.Assert(Ge(second, earliest)) {
		return false
	}
	latest := d.Max(second) - gap
	return latest >= d.Max(first) || d.Assert(Le(first, latest))
}

func (p *ordering) Explain(before View, fact Literal, why []Literal) []Literal {
	order := fact.Value
	if fact.Var != p.order {
		order = before.Min(p.order)
	}
	first, gap, second := operand{v: p.a, declared: p.rangeA}, p.gapA, operand{v: p.b, declared: p.rangeB}
	if order == 0 {
		first, gap, second = second, p.gapB, first
	}
	switch fact.Var {
	case first.v:
		return second.cite(append(why, Eq(p.order, order)), AtMost, fact.Value+gap)
	case second.v:
		return first.cite(append(why, Eq(p.order, order)), AtLeast, fact.Value-gap)
	}
	// Any cut between the two bounds refutes the order. They share what is spare.
	latest := before.Max(second.v)
	cut := latest + (before.Min(first.v)+gap-1-latest)/2
	return first.cite(second.cite(why, AtMost, cut), AtLeast, cut+1-gap)
}
