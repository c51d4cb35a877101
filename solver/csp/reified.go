package csp

import "slices"

// Reified ties a literal to the truth of a linear constraint: the literal holds
// if and only if the constraint does.
type Reified struct {
	Name    string
	Literal Literal
	// Linear is read without its Distinct and Implied.
	Linear Linear
	// Half asks only that the literal imply the constraint.
	Half bool
}

func (c Reified) String() string { return c.Name }

// Scope implements Constraint.
func (c Reified) Scope() []int { return append(slices.Clip(c.Linear.Vars), c.Literal.Var) }

// Cost is the distance of the sum from the nearest one that the literal allows.
func (c Reified) Cost(values []int) int64 {
	switch {
	case c.Literal.Holds(values[c.Literal.Var]):
		return c.Linear.Cost(values)
	case c.Half:
		return 0
	}
	return c.Linear.not().Cost(values)
}

// Validate implements Validating.
func (c Reified) Validate(variables []Interval) error {
	if err := validateLiterals(c.Literal); err != nil {
		return err
	}
	return c.Linear.Validate(variables)
}

// Propagators implements Propagating.
func (c Reified) Propagators(b Builder) []Propagator {
	form := c.Linear.normalForm(b).reduced()
	if c.Half {
		return imply(b, c.Literal, form)
	}
	if _, decided := form.decided(); !decided && len(form.terms) == 1 && b.Strength() < LearningStrength {
		return []Propagator{newEquivalence(b, c.Literal, form.literal())}
	}
	if order := orderingOf(b, c.Literal, form); order != nil {
		return order.propagators(b)
	}
	return append(imply(b, c.Literal, form), imply(b, c.Literal.Not(), c.Linear.not().normalForm(b).reduced())...)
}

// imply returns the propagators of premise ⇒ form, for a reduced form.
func imply(b Builder, premise Literal, form linearForm) []Propagator {
	holds, decided := form.decided()
	switch {
	case decided && holds || premise.Not().Entailed(b):
		return nil
	case decided:
		return addClause(b, premise.Not())
	case len(form.terms) == 1:
		return addClause(b, premise.Not(), form.literal())
	case premise.Entailed(b):
		return []Propagator{form.propagator(b.Strength())}
	}
	return []Propagator{&implication{premise, entailingEvent(b, premise), indicatorOf(b, premise), form.propagator(b.Strength())}}
}

// An implication enforces its conclusion once its premise is true, and makes the
// premise false once the conclusion is refuted.
type implication struct {
	premise      Literal
	premiseEvent Event
	indicator    *operand
	conclusion   condition
}

func (p *implication) Traits() Traits {
	traits := p.conclusion.Traits()
	if !slices.Contains(traits.Scope, p.premise.Var) {
		traits.Scope = append(slices.Clip(traits.Scope), p.premise.Var)
	}
	traits.WakesOn = min(traits.WakesOn, p.premiseEvent)
	return traits
}

func (p *implication) Propagate(d Domains) bool {
	if p.premise.Entailed(d) {
		return p.conclusion.Propagate(d)
	}
	denial := p.premise.Not()
	return denial.Entailed(d) || !p.conclusion.refuted(d) || d.Assert(denial)
}

func (p *implication) Explain(before View, fact Literal, why []Literal) []Literal {
	if p.premise.Entailed(before) {
		return p.conclusion.Explain(before, fact, append(why, p.premise))
	}
	return p.conclusion.Explain(before, False(), why)
}

// An equivalence gives two literals the same truth. It stands for a reified
// comparison of one variable with a number, the commonest kind.
type equivalence struct {
	a, b    Literal
	wakesOn Event
}

func newEquivalence(declared View, a, b Literal) *equivalence {
	wakesOn := ValueFixed
	for _, l := range []Literal{a, a.Not(), b, b.Not()} {
		wakesOn = min(wakesOn, entailingEvent(declared, l))
	}
	return &equivalence{a, b, wakesOn}
}

func (p *equivalence) Traits() Traits {
	return Traits{Scope: distinct([]int{p.a.Var, p.b.Var}), WakesOn: p.wakesOn, Idempotent: true}
}

// Triggers lets the solver wake it only when a literal is decided.
func (p *equivalence) Triggers(yield func(Literal) bool) {
	_ = yield(p.a) && yield(p.a.Not()) && yield(p.b) && yield(p.b.Not())
}

// inference returns a literal that is true and the one that follows, if any.
func (p *equivalence) inference(d View) (cause, effect Literal, found bool) {
	switch {
	case p.a.Entailed(d):
		return p.a, p.b, true
	case p.a.Not().Entailed(d):
		return p.a.Not(), p.b.Not(), true
	case p.b.Entailed(d):
		return p.b, p.a, true
	}
	return p.b.Not(), p.a.Not(), p.b.Not().Entailed(d)
}

func (p *equivalence) Propagate(d Domains) bool {
	_, effect, found := p.inference(d)
	return !found || d.Assert(effect)
}

func (p *equivalence) Explain(before View, _ Literal, why []Literal) []Literal {
	cause, _, _ := p.inference(before)
	return append(why, cause)
}
