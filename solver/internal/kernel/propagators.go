package kernel

import (
	"fmt"

	"fixpoint/solver/csp"
)

// Propagators is what a network's constraints bring at one strength. It never
// changes, so all lanes share it.
type Propagators struct {
	List []Propagator
	// Clauses and the helper Booleans come only at csp.LearningStrength.
	Clauses []Clause
	// Cells adds up those of the propagators.
	Cells int

	helpers       []helper
	subscriptions table[Subscription]
}

// A Propagator is one of a constraint's, with its traits.
type Propagator struct {
	csp.Propagator
	csp.Traits
	Constraint int
	// FirstCell is the place of its cells among all Propagators.Cells.
	FirstCell int
}

// A Clause is one that a constraint implies.
type Clause struct {
	Literals   []csp.Literal
	Constraint int
}

type helper struct {
	ifOne, ifZero string
	constraint    int
}

// A Subscription wakes a propagator when a variable has an event.
type Subscription struct {
	Propagator int32
	WakesOn    csp.Event
}

// Propagators returns those of a strength, which are made when first asked for.
// Above csp.BoundStrength, units have none: they have reductions of their own.
func (n *Network) Propagators(s csp.Strength) *Propagators {
	return n.propagators[s].advance(n, s, len(n.Constraints))
}

// Shared tells a lane's clone to keep pointing at the same propagators.
func (*Propagators) Shared() {}

// Of lists the propagators that read a variable.
func (p *Propagators) Of(v int) []Subscription { return p.subscriptions.of(v) }

func (b *builder) propagatorsOf(c csp.Constraint) []csp.Propagator {
	switch c := c.(type) {
	case csp.Propagating:
		return c.Propagators(b)
	case csp.Bounded:
		return []csp.Propagator{tightener{c}}
	}
	return nil
}

// A tightener is the propagator of a constraint that has only Tighten.
type tightener struct{ csp.Bounded }

func (t tightener) Traits() csp.Traits {
	return csp.Traits{Scope: t.Scope(), WakesOn: csp.BoundMoved}
}

func (t tightener) Propagate(d csp.Domains) bool { return t.Tighten(d) }

// Explain names the bounds, which are all that Tighten can see.
func (t tightener) Explain(before csp.View, _ csp.Literal, why []csp.Literal) []csp.Literal {
	for _, v := range t.Scope() {
		why = append(why, csp.Ge(v, before.Min(v)), csp.Le(v, before.Max(v)))
	}
	return why
}

// A builder implements csp.Builder for one constraint after another.
type builder struct {
	*Domains
	strength   csp.Strength
	constraint int
	made       *Propagators
}

func (b *builder) Strength() csp.Strength { return b.strength }

func (b *builder) NewBool(ifOne, ifZero string) int {
	b.requireLearning("a Boolean")
	b.made.helpers = append(b.made.helpers, helper{ifOne, ifZero, b.constraint})
	return b.net.Vars() + len(b.made.helpers) - 1
}

func (b *builder) AddClause(literals ...csp.Literal) {
	b.requireLearning("a clause")
	b.made.Clauses = append(WithRoom(b.made.Clauses), Clause{append([]csp.Literal(nil), literals...), b.constraint})
}

func (b *builder) requireLearning(what string) {
	if b.strength != csp.LearningStrength {
		panic(fmt.Sprintf("%s added %s below LearningStrength", b.net.Constraints[b.constraint], what))
	}
}
