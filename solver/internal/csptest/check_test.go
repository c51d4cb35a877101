package csptest_test

import (
	"cmp"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

const x, y = 0, 1

// A fault is one mistake that the author of a propagator could make.
type fault int

const (
	none fault = iota
	wrongCost
	prunesTooMuch
	prunesNothing
	wakesTooLate
	notIdempotent
	undeclaredScope
	undeclaredCell
	ignoresRefusal
	explainsTooLittle
	explainsFalsely
	addsWrongClause
	addsFreeBoolean
)

// less is x < y, with one fault.
type less struct{ fault fault }

func (less) String() string { return "x < y" }
func (less) Scope() []int   { return []int{x, y} }

func (c less) Cost(values []int) int64 {
	if c.fault == wrongCost {
		return int64(max(0, values[x]-values[y]))
	}
	return int64(max(0, values[x]-values[y]+1))
}

func (c less) Propagators(b csp.Builder) []csp.Propagator {
	if b.Strength() == csp.LearningStrength {
		high := b.NewBool("x is high", "x is low")
		b.AddClause(csp.Eq(high, 1), csp.Le(x, 2))
		if c.fault != addsFreeBoolean {
			b.AddClause(csp.Eq(high, 0), csp.Ge(x, 3))
		}
		if c.fault == addsWrongClause {
			b.AddClause(csp.Eq(high, 0), csp.Ge(y, 5))
		}
	}
	return []csp.Propagator{c}
}

func (c less) Traits() csp.Traits {
	traits := csp.Traits{Scope: c.Scope(), WakesOn: csp.BoundMoved, Idempotent: true}
	switch c.fault {
	case wakesTooLate:
		traits.WakesOn = csp.ValueFixed
	case undeclaredScope:
		traits.Scope = []int{x}
	}
	return traits
}

func (c less) Propagate(d csp.Domains) bool {
	upper, lower := csp.Le(x, d.Max(y)-1), csp.Ge(y, d.Min(x)+1)
	switch c.fault {
	case prunesTooMuch:
		upper.Value--
	case prunesNothing:
		return true
	case notIdempotent:
		if !upper.Entailed(d) {
			return d.Assert(upper)
		}
	case undeclaredCell:
		d.SetCell(0, 1)
	case ignoresRefusal:
		d.Assert(upper)
		d.Assert(lower)
		return true
	}
	return d.Assert(upper) && d.Assert(lower)
}

func (c less) Explain(before csp.View, fact csp.Literal, why []csp.Literal) []csp.Literal {
	switch {
	case fact.Var == x:
		return append(why, csp.Le(y, before.Max(y)))
	case c.fault == explainsTooLittle:
		return append(why, csp.Ge(x, fact.Value-2))
	case c.fault == explainsFalsely:
		return append(why, csp.Ge(x, fact.Value))
	}
	return append(why, csp.Ge(x, fact.Value-1))
}

// unexplained hides a constraint's Explain, so that other checks must notice its fault.
type unexplained struct{ less }

func (c unexplained) Propagators(csp.Builder) []csp.Propagator {
	return []csp.Propagator{struct{ csp.Propagator }{c.less}}
}

func firstError(c csp.Constraint) error {
	row := csptest.Row{
		Name: "less",
		Model: func(*rand.Rand) *csp.Model {
			return &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, 0, 5), Constraints: []csp.Constraint{c}}}
		},
		Holds: func(_ csp.Constraint, values []int) bool { return values[x] < values[y] },
	}
	var err error
	for seed := range uint64(10) {
		err = cmp.Or(err, csptest.Check(row, seed))
	}
	return err
}

func TestCheckFindsEachFault(t *testing.T) {
	require.NoError(t, firstError(less{none}))
	for c, want := range map[csp.Constraint]string{
		less{wrongCost}:                  `row "less", seed 0: the cost of [0 0] is 0`,
		less{prunesTooMuch}:              "counterexample",
		unexplained{less{prunesTooMuch}}: "was lost",
		less{prunesNothing}:              "is no solution",
		less{wakesTooLate}:               "WakesOn or Idempotent",
		less{notIdempotent}:              "WakesOn or Idempotent",
		less{undeclaredScope}:            "outside the declared scope",
		less{undeclaredCell}:             "cell 0",
		less{ignoresRefusal}:             "was refused",
		less{explainsTooLittle}:          "counterexample",
		less{explainsFalsely}:            "is not true of",
		less{addsWrongClause}:            "breaks the added clauses",
		less{addsFreeBoolean}:            "leave Boolean 2 open",
	} {
		require.ErrorContains(t, firstError(c), want, "%#v", c)
	}
}

// A model without solutions makes every explanation true, and one without
// failures asks for none.
func TestRowsDrawModelsWithSomeSolutionsButNotAll(t *testing.T) {
	const models = 100
	for _, row := range csptest.Rows {
		mixed := 0
		for seed := range uint64(models) {
			rules := row.Model(csptest.Random(seed)).Rules
			assignments := len(csptest.Solutions(&csp.Rules{Variables: rules.Variables, Sparse: rules.Sparse}))
			if solutions := len(csptest.Solutions(rules)); 0 < solutions && solutions < assignments {
				mixed++
			}
		}
		require.Greater(t, mixed, models/3, row.Name)
	}
}
