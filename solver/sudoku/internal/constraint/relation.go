package constraint

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// A Relation says which pairs of values go together. It is symmetric, and any
// number of constraints can share it.
type Relation struct {
	side int
	// partners holds, for each value, those that go with it.
	partners []bitset.Set
}

// NewRelation tabulates a symmetric test.
func NewRelation(side int, allows func(x, y int) bool) *Relation {
	r := &Relation{side, make([]bitset.Set, side+1)}
	for x := 1; x <= side; x++ {
		r.partners[x] = bitset.Where(side, func(y int) bool { return allows(x, y) })
	}
	return r
}

// Different returns the relation without its pairs of equal values.
func (r *Relation) Different() *Relation {
	different := &Relation{r.side, make([]bitset.Set, len(r.partners))}
	for x, partners := range r.partners {
		different.partners[x] = partners.Without(bitset.Only(x))
	}
	return different
}

// On returns the constraint that two cells are in the relation.
func (r *Relation) On(name string, a, b int) csp.Constraint {
	if a == b {
		return OneOf(name, r.side, a, func(x int) bool { return r.partners[x].Has(x) })
	}
	return &pair{name: name, cells: [2]int{a, b}, Relation: r}
}

// A pair is two cells in a relation. It is its own propagator, which keeps them
// arc consistent.
type pair struct {
	*Relation
	name       string
	cells      [2]int
	boundsOnly bool
}

func (p *pair) String() string { return p.name }
func (p *pair) Scope() []int   { return p.cells[:] }

func (p *pair) Cost(values []int) int64 {
	if p.partners[values[p.cells[0]]].Has(values[p.cells[1]]) {
		return 0
	}
	return 1
}

// A search that learns takes a relation as clauses if no value has more partners
// than fewPartners, on a grid up to largestInClauses. Their reasons then cost
// nothing, and are as short as can be.
const fewPartners, largestInClauses = 2, 16

// Propagators implements csp.Propagating.
func (p *pair) Propagators(b csp.Builder) []csp.Propagator {
	sparse := !slices.ContainsFunc(p.partners, func(s bitset.Set) bool { return s.Size() > fewPartners })
	if b.Strength() == csp.LearningStrength && sparse && p.side <= largestInClauses {
		p.addSupports(b, p.cells[0], p.cells[1])
		p.addSupports(b, p.cells[1], p.cells[0])
		return nil
	}
	own := *p
	own.boundsOnly = b.Strength() == csp.BoundStrength
	return []csp.Propagator{&own}
}

// addSupports says that each value of one cell needs a partner in the other.
func (r *Relation) addSupports(b csp.Builder, own, other int) {
	for x := 1; x <= r.side; x++ {
		clause := []csp.Literal{csp.Ne(own, x)}
		for partners := r.partners[x]; !partners.Empty(); partners = partners.Rest() {
			clause = append(clause, csp.Eq(other, partners.Min()))
		}
		b.AddClause(clause...)
	}
}

func (p *pair) Traits() csp.Traits {
	if p.boundsOnly {
		return csp.Traits{Scope: p.cells[:], WakesOn: csp.BoundMoved}
	}
	return csp.Traits{Scope: p.cells[:], Idempotent: true}
}

// unsupported returns those of some values that have no partner in a domain.
func (r *Relation) unsupported(values, domain bitset.Set) bitset.Set {
	for ; !domain.Empty() && !values.Empty(); domain = domain.Rest() {
		values = values.Without(r.partners[domain.Min()])
	}
	return values
}

func (p *pair) Propagate(d csp.Domains) bool {
	a, b := p.cells[0], p.cells[1]
	first, second := domainOf(d, a, p.side), domainOf(d, b, p.side)
	if p.boundsOnly {
		return p.tighten(d, a, first.Hull(), second.Hull()) && p.tighten(d, b, second.Hull(), first.Hull())
	}
	return remove(d, a, p.unsupported(first, second)) && remove(d, b, p.unsupported(second, first))
}

func (p *pair) tighten(d csp.Domains, v int, own, other bitset.Set) bool {
	kept := own.Without(p.unsupported(own, other))
	return !kept.Empty() && d.Restrict(v, kept.Min(), kept.Max())
}

// Explain cites the other cell's loss of the partners of each value that goes.
func (p *pair) Explain(before csp.View, fact csp.Literal, why []csp.Literal) []csp.Literal {
	own, other, gone := p.cells[0], p.cells[1], bitset.Span(1, p.side)
	if fact != csp.False() {
		gone = against(fact, p.side)
	}
	if fact.Var == other {
		own, other = other, own
	}
	all, domain := bitset.Span(1, p.side), domainOf(before, other, p.side)
	// A value that still has a partner must have gone already.
	earlier := gone.Without(p.unsupported(gone, domain))
	lost := all.Without(p.unsupported(all, gone.Without(earlier)))
	if domain.Single() && lost.Size() > 1 {
		lost = all.Without(domain) // one literal says more than several
	}
	return cite(cite(why, own, p.side, all.Without(earlier)), other, p.side, all.Without(lost))
}
