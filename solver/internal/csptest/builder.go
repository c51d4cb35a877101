package csptest

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/tracked"
)

// Builder is the plain twin of the kernel's csp.Builder. It keeps what the
// constraints of a model brought.
type Builder struct {
	// Domains are the declared ones, followed by those of the added Booleans.
	*Domains
	Propagators []csp.Propagator
	Clauses     [][]csp.Literal

	strength csp.Strength
	// frugal refuses every encoding that a constraint can do without.
	frugal bool
	shared map[any]any
}

// Build asks each Propagating constraint for its propagators.
func Build(rules *csp.Rules, strength csp.Strength) *Builder { return build(rules, strength, false) }

func build(rules *csp.Rules, strength csp.Strength, frugal bool) *Builder {
	b := &Builder{Domains: NewDomains(rules), strength: strength, frugal: frugal, shared: map[any]any{}}
	for _, c := range rules.Constraints {
		if c, ok := c.(csp.Propagating); ok {
			b.Propagators = append(b.Propagators, c.Propagators(b)...)
		}
	}
	return b
}

// Track converts the propagators that can be to tracked sums, as the kernel does.
func (b *Builder) Track() {
	var converted []csp.Propagator
	for _, p := range b.Propagators {
		converted = append(converted, tracked.Convert(p)...)
	}
	b.Propagators = converted
}

// prepare shows a propagator its cells, and gives a tracked sum its rise.
func (b *Builder) prepare(i int, d *Domains) {
	d.owner = i
	sum, ok := b.Propagators[i].(tracked.Sum)
	if !ok {
		return
	}
	var rise int64
	for v, weight := range sum.Terms {
		rise += max(weight*int64(d.Min(v)-b.Min(v)), weight*int64(d.Max(v)-b.Max(v)))
	}
	d.SetCell(tracked.Rise, rise)
}

// Strength implements csp.Builder.
func (b *Builder) Strength() csp.Strength { return b.strength }

// Afford is the kernel builder's.
func (b *Builder) Afford(int) bool { return !b.frugal }

// Shared is the kernel builder's.
func (b *Builder) Shared() map[any]any { return b.shared }

// Name implements csp.Builder.
func (*Builder) Name(int) string { return "" }

// NewBool implements csp.Builder.
func (b *Builder) NewBool(_, _ string) int {
	b.requireLearning()
	b.lists = append(b.lists, []csp.Interval{{Min: 0, Max: 1}})
	return b.Vars() - 1
}

// Uses implements csp.Builder.
func (b *Builder) Uses(vars []int, value int) csp.Literal {
	used := csp.Eq(b.NewBool("", ""), 1)
	places := []csp.Literal{used.Not()}
	for _, v := range vars {
		places = append(places, csp.Eq(v, value))
		b.AddClause(csp.Ne(v, value), used)
	}
	b.AddClause(places...)
	return used
}

// AddClause implements csp.Builder.
func (b *Builder) AddClause(literals ...csp.Literal) {
	b.requireLearning()
	b.Clauses = append(b.Clauses, slices.Clone(literals))
}

func (b *Builder) requireLearning() {
	if b.strength != csp.LearningStrength {
		panic("Booleans and clauses may be added only at LearningStrength")
	}
}

// Propagate runs the clauses and every propagator until none narrows d, a clone
// of b.Domains. It reports whether a solution may remain.
func (b *Builder) Propagate(d *Domains) bool {
	for {
		old := d.Clone()
		if !b.propagateClauses(d) {
			return false
		}
		for i, p := range b.Propagators {
			if b.prepare(i, d); !p.Propagate(d) {
				return false
			}
		}
		if slices.EqualFunc(old.lists, d.lists, slices.Equal) {
			return true
		}
	}
}

// propagateClauses does unit propagation to its fixed point.
func (b *Builder) propagateClauses(d *Domains) bool {
	for again := true; again; {
		again = false
		for _, clause := range b.Clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l csp.Literal) bool { return l.Not().Entailed(d) })
			if len(open) == 0 {
				return false
			}
			if len(open) == 1 && !open[0].Entailed(d) {
				d.Assert(open[0])
				again = true
			}
		}
	}
	return true
}
