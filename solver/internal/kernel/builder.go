package kernel

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/tracked"
)

// A builder implements csp.Builder for one constraint after another.
type builder struct {
	declaredView
	strength   csp.Strength
	constraint int
	made       *Propagators
	// groups holds those that constraints have asked about, and known those and
	// their parts, by their variables.
	groups []*group
	known  map[string]*group
	// encoded counts the literals that Afford has allowed.
	encoded int
	shared  map[any]any
}

// maxEncoded bounds the literals of the encodings that constraints can do without.
const maxEncoded = 1 << 21

// Afford reports whether there is room for such an encoding, and if so takes it.
func (b *builder) Afford(literals int) bool {
	if b.encoded+literals > maxEncoded {
		return false
	}
	b.encoded += literals
	return true
}

// Shared lets constraints reuse what others have built, as the index of a table.
func (b *builder) Shared() map[any]any {
	if b.shared == nil {
		b.shared = map[any]any{}
	}
	return b.shared
}

func (b *builder) Strength() csp.Strength { return b.strength }

func (b *builder) Name(v int) string { return b.net.Name(v) }

func (b *builder) NewBool(ifOne, ifZero string) int {
	return b.newHelper(helper{ifOne: ifOne, ifZero: ifZero, vars: b.net.Constraints[b.constraint].Scope()})
}

func (b *builder) newHelper(h helper) int {
	b.requireLearning("a Boolean")
	b.made.helpers = append(b.made.helpers, h)
	return b.net.Vars() + len(b.made.helpers) - 1
}

func (b *builder) AddClause(literals ...csp.Literal) {
	b.requireLearning("a clause")
	b.made.Clauses = append(WithRoom(b.made.Clauses), Clause{slices.Clone(literals), b.constraint})
}

func (b *builder) requireLearning(what string) {
	if b.strength != csp.LearningStrength {
		panic(fmt.Sprintf("%s added %s below LearningStrength", b.net.Constraints[b.constraint], what))
	}
}

func (b *builder) addConstraint(i int) {
	b.constraint = i
	switch c := b.net.Constraints[i].(type) {
	case csp.Propagating:
		for _, own := range c.Propagators(b) {
			if b.tracks(own) {
				b.addPropagators(tracked.Convert(own)...)
			} else {
				b.addPropagators(own)
			}
		}
	case csp.Bounded:
		b.addPropagators(tightener{c})
	}
}

// A tracked sum puts each change on the trail of cells. In a model of more
// constraints than this, one over a pair or a triple is not worth that memory.
const maxShortTracked = 1 << 18

// tracks is false under bound consistency, whose counts are the papers'.
func (b *builder) tracks(p csp.Propagator) bool {
	return b.strength != csp.BoundStrength && (len(b.net.Constraints) <= maxShortTracked || len(p.Traits().Scope) > 3)
}

// addRedundant adds, of a unit's propagators, those that go beyond its reductions.
func (b *builder) addRedundant(i int) {
	b.constraint = i
	if c, ok := b.net.Constraints[i].(csp.Propagating); ok {
		for _, own := range c.Propagators(b) {
			if _, is := own.(redundant); is {
				b.addPropagators(own)
			}
		}
	}
}

// A redundant propagator only prunes sooner what others would refute in the end.
type redundant interface{ Redundant() }

func (b *builder) addPropagators(propagators ...csp.Propagator) {
	for _, own := range propagators {
		traits := own.Traits()
		_, isSum := own.(tracked.Sum)
		_, isRedundant := own.(redundant)
		b.made.List = append(WithRoom(b.made.List), Propagator{own, traits, b.constraint, b.made.Cells, isSum, isRedundant})
		b.made.Cells += traits.Cells
	}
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

// PropagatorsOf returns those of one general constraint at csp.DomainStrength, to be
// run outside a lane. None is a tracked.Sum, so each needs only its scope's domains.
func (n *Network) PropagatorsOf(constraint int) []csp.Propagator {
	switch c := n.Constraints[constraint].(type) {
	case csp.Propagating:
		return c.Propagators(&builder{declaredView: declaredView{net: n}, strength: csp.DomainStrength, constraint: constraint})
	case csp.Bounded:
		return []csp.Propagator{tightener{c}}
	}
	return nil
}
