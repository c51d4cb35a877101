package csp

import "slices"

// A Clause holds when at least one of its literals does.
type Clause struct {
	Name     string
	Literals []Literal
}

func (c Clause) String() string { return c.Name }

// Scope implements Constraint.
func (c Clause) Scope() []int {
	scope := make([]int, len(c.Literals))
	for i, l := range c.Literals {
		scope[i] = l.Var
	}
	return scope
}

// Cost is the least that one variable must move to make its literal true.
func (c Clause) Cost(values []int) int64 {
	least := int64(1)
	for i, l := range c.Literals {
		if cost := l.Relation.distance(int64(values[l.Var] - l.Value)); i == 0 || cost < least {
			least = cost
		}
	}
	return least
}

// Validate implements Validating.
func (c Clause) Validate([]Interval) error { return validateLiterals(c.Literals...) }

// Propagators implements Propagating. A search that learns is handed the clause
// itself, to keep with those that it learns.
func (c Clause) Propagators(b Builder) []Propagator {
	if slices.ContainsFunc(c.Literals, func(l Literal) bool { return l.Entailed(b) }) {
		return nil
	}
	open := slices.DeleteFunc(distinct(c.Literals), func(l Literal) bool { return l.Not().Entailed(b) })
	if len(open) == len(c.Literals) {
		open = c.Literals // so that millions of clauses are not held twice
	}
	switch {
	case len(open) == 0:
		return contradict(c)
	case b.Strength() == LearningStrength:
		b.AddClause(open...)
		return nil
	}
	wakesOn := ValueFixed
	for _, l := range open {
		wakesOn = min(wakesOn, entailingEvent(b, l.Not()))
	}
	return []Propagator{&unitPropagation{open, wakesOn}}
}

// entailingEvent returns the rarest event that happens whenever l becomes true.
func entailingEvent(declared View, l Literal) Event {
	switch {
	case l.Relation == Equal || declared.Size(l.Var) <= 2:
		return ValueFixed
	case l.Relation == NotEqual:
		return AnyRemoval
	}
	return BoundMoved
}

// unitPropagation asserts the last literal of a clause that can still hold.
type unitPropagation struct {
	literals []Literal
	wakesOn  Event
}

func (p *unitPropagation) Traits() Traits {
	return Traits{Scope: distinct(Clause{Literals: p.literals}.Scope()), WakesOn: p.wakesOn, Idempotent: true}
}

// Triggers lets the solver wake it only when a literal becomes false.
func (p *unitPropagation) Triggers(yield func(Literal) bool) {
	for _, l := range p.literals {
		if !yield(l.Not()) {
			return
		}
	}
}

func (p *unitPropagation) Propagate(d Domains) bool {
	last := False()
	for _, l := range p.literals {
		// In a large model, Fixed misses the cache half as often as Entailed.
		if (p.wakesOn != ValueFixed || d.Fixed(l.Var)) && l.Not().Entailed(d) {
			continue
		}
		if last != False() {
			return true
		}
		last = l
	}
	return last != False() && d.Assert(last)
}

func (p *unitPropagation) Explain(before View, _ Literal, why []Literal) []Literal {
	for _, l := range p.literals {
		if l.Not().Entailed(before) {
			why = append(why, l.Not())
		}
	}
	return why
}

// addClause states a clause as part of another constraint.
func addClause(b Builder, literals ...Literal) []Propagator {
	return Clause{Literals: literals}.Propagators(b)
}
