package csp

// Disjoint holds when two tasks do not overlap in time. A and B are the
// variables that hold their starts.
type Disjoint struct {
	Name                 string
	A, B                 int
	DurationA, DurationB int
}

func (c Disjoint) String() string { return c.Name }

// Scope implements Constraint.
func (c Disjoint) Scope() []int { return []int{c.A, c.B} }

// Cost is how far one task must move to clear the other.
func (c Disjoint) Cost(values []int) int64 {
	a, b := values[c.A], values[c.B]
	return int64(max(0, min(a+c.DurationA-b, b+c.DurationB-a)))
}

// Tighten puts the tasks in order once only one order is possible.
func (c Disjoint) Tighten(b Bounds) bool {
	switch {
	case b.Min(c.A)+c.DurationA > b.Max(c.B):
		return precede(b, c.B, c.DurationB, c.A)
	case b.Min(c.B)+c.DurationB > b.Max(c.A):
		return precede(b, c.A, c.DurationA, c.B)
	}
	return true
}

func precede(b Bounds, first, duration, second int) bool {
	return b.Restrict(second, b.Min(first)+duration, b.Max(second)) &&
		b.Restrict(first, b.Min(first), b.Max(second)-duration)
}

// Validate implements Validating.
func (c Disjoint) Validate([]Interval) error {
	return validateValues("durations", c.DurationA, c.DurationB)
}

// Propagators implements Propagating. A search that learns gets a Boolean for the
// order. It can split on that, and name it in clauses that hold wherever the tasks lie.
func (c Disjoint) Propagators(b Builder) []Propagator {
	return c.propagators(b, encodes(b, orderLiterals))
}

func (c Disjoint) propagators(b Builder, ordered bool) []Propagator {
	if c.A == c.B {
		if min(c.DurationA, c.DurationB) > 0 {
			return contradict(c)
		}
		return nil
	}
	startA, startB := operandOf(b, c.A), operandOf(b, c.B)
	p := &eitherOrder{precedence(startA, c.DurationA, startB), precedence(startB, c.DurationB, startA)}
	if !ordered || c.DurationA+c.DurationB <= 0 || p.aFirst.refuted(b) || p.bFirst.refuted(b) {
		return []Propagator{p}
	}
	nameA, nameB := b.Name(c.A), b.Name(c.B)
	order := ordering{b.NewBool(nameA+" before "+nameB, nameB+" before "+nameA), c.A, c.B, c.DurationA, c.DurationB}
	return order.propagators(b)
}

// precedence states first + duration ≤ second.
func precedence(first operand, duration int, second operand) inequality {
	return inequality{[]term{{second.neg(), 1}, {first, 1}}, -int64(duration)}
}

// eitherOrder enforces one of two precedences once the other is refuted.
type eitherOrder struct{ aFirst, bFirst inequality }

func (p *eitherOrder) Traits() Traits {
	scope := distinct(append(scopeOf(p.aFirst.terms), scopeOf(p.bFirst.terms)...))
	return Traits{Scope: scope, WakesOn: BoundMoved, Idempotent: true}
}

func (p *eitherOrder) Propagate(d Domains) bool {
	switch {
	case p.aFirst.refuted(d):
		return p.bFirst.Propagate(d)
	case p.bFirst.refuted(d):
		return p.aFirst.Propagate(d)
	}
	return true
}

func (p *eitherOrder) Explain(before View, fact Literal, why []Literal) []Literal {
	enforced, refuted := &p.aFirst, &p.bFirst
	if p.aFirst.refuted(before) {
		enforced, refuted = refuted, enforced
	}
	return enforced.Explain(before, fact, refuted.Explain(before, False(), why))
}
