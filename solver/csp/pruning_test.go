package csp_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

// The harness shows that no propagator removes too much. These tests show that
// they remove enough, and that their explanations say no more than is needed.

// The variables of the small models in these tests.
const x, y, z, w = 0, 1, 2, 3

const top = csp.MaxValue

var wide = span(-top, top)

func span(lo, hi int) csp.Interval { return csp.Interval{Min: lo, Max: hi} }
func just(value int) csp.Interval  { return span(value, value) }

func over(domains ...csp.Interval) []csp.Interval { return domains }

func build(c csp.Constraint, domains []csp.Interval, strength csp.Strength) *csptest.Builder {
	return csptest.Build(&csp.Rules{Variables: domains, Constraints: []csp.Constraint{c}}, strength)
}

func xMinusY(relation csp.Relation, target int64) csp.Linear {
	return csp.Linear{Vars: []int{x, y}, Weights: []int64{1, -1}, Relation: relation, Target: target}
}

func operation(operator csp.Operator) csp.Arithmetic {
	return csp.Arithmetic{Operator: operator, X: x, Y: y, Result: z}
}

func TestDomainConsistentRowsLeaveOnlyValuesOfSolutions(t *testing.T) {
	for _, row := range csptest.Rows {
		if !slices.Contains([]string{"linear pair", "table", "table of many values", "constant element", "regular"}, row.Name) {
			continue
		}
		for seed := range *seeds {
			rules := row.Model(csptest.Random(seed)).Rules
			if _, linear := rules.Constraints[0].(csp.Linear); linear && slices.ContainsFunc(rules.Variables, func(i csp.Interval) bool { return i.Max-i.Min > 1000 }) {
				continue
			}
			if c, regular := rules.Constraints[0].(csp.Regular); regular && len(c.Vars) > len(rules.Variables) {
				continue // a repeated variable is taken for two
			}
			b, solutions := csptest.Build(rules, csp.DomainStrength), csptest.Solutions(rules)
			require.Equal(t, len(solutions) > 0, b.Propagate(b.Domains), "row %q, seed %d", row.Name, seed)
			for v := 0; len(solutions) > 0 && v < b.Vars(); v++ {
				for value := range csp.Values(b, v) {
					supported := slices.ContainsFunc(solutions, func(s []int) bool { return s[v] == value })
					require.True(t, supported, "row %q, seed %d: variable %d keeps %d", row.Name, seed, v, value)
				}
			}
		}
	}
}

// Each case would never end if a propagator visited the values of a wide domain.
func TestBoundsAreTightenedAtAnyWidth(t *testing.T) {
	const far = top / 2
	square := csp.Arithmetic{Operator: csp.Times, X: x, Y: x, Result: y}
	for name, test := range map[string]struct {
		c    csp.Constraint
		from []csp.Interval
		want []csp.Interval // nil for a failure
	}{
		"x − y ≥ far":       {xMinusY(csp.AtLeast, far), over(wide, wide), over(span(far-top, top), span(-top, top-far))},
		"x − y = 1":         {xMinusY(csp.Equal, 1), over(wide, wide), over(span(1-top, top), span(-top, top-1))},
		"x − y ≠ 0":         {xMinusY(csp.NotEqual, 0), over(wide, just(top)), over(span(-top, top-1), just(top))},
		"2x − 2y = 1":       {csp.Linear{Vars: []int{x, y}, Weights: []int64{2, -2}, Target: 1}, over(wide, wide), nil},
		"x − x ≤ −1":        {csp.Linear{Vars: []int{x, x}, Weights: []int64{1, -1}, Relation: csp.AtMost, Target: -1}, over(wide), nil},
		"all different":     {csp.AllDifferent{Vars: []int{x, y, z}}, over(wide, span(top-1, top), just(top)), over(span(-top, top-2), just(top-1), just(top))},
		"disjoint":          {csp.Disjoint{A: x, B: y, DurationA: far, DurationB: 1}, over(just(0), span(0, top)), over(just(0), span(far, top))},
		"clause":            {csp.Clause{Literals: []csp.Literal{csp.Ge(x, far), csp.Eq(y, 1)}}, over(wide, just(0)), over(span(far, top), just(0))},
		"reified":           {csp.Reified{Literal: csp.Eq(z, 1), Linear: xMinusY(csp.Equal, 0)}, over(span(-top, 0), span(1, top), span(0, 1)), over(span(-top, 0), span(1, top), just(0))},
		"table":             {csp.Table{Vars: []int{x, y}, Tuples: [][]int{{-far, 1}, {far, 2}, {top, 3}}}, over(wide, span(0, 2)), over(span(-far, far), span(1, 2))},
		"element":           {csp.Element{Array: []int{x, y}, Index: z, Result: w, First: 1}, over(span(0, 9), span(far, top), wide, wide), over(span(0, 9), span(far, top), span(1, 2), span(0, top))},
		"constant element":  {csp.ConstantElement{Array: []int{far, -7, 3}, Index: x, Result: y}, over(wide, span(0, top)), over(span(0, 2), span(3, far))},
		"factors of 6":      {operation(csp.Times), over(wide, wide, just(6)), over(span(-6, 6), span(-6, 6), just(6))},
		"product too large": {operation(csp.Times), over(just(far), span(3, top), wide), nil},
		"square roots":      {square, over(wide, span(-top, 99)), over(span(-9, 9), span(0, 81))},
		"−7 div 2":          {operation(csp.Div), over(just(-7), just(2), wide), over(just(-7), just(2), just(-3))},
		"dividend":          {operation(csp.Div), over(wide, just(-10), just(3)), over(span(-39, -30), just(-10), just(3))},
		"zero divisor":      {operation(csp.Div), over(wide, just(0), wide), nil},
		"−7 mod 2":          {operation(csp.Mod), over(just(-7), just(2), wide), over(just(-7), just(2), just(-1))},
		"7 mod −2":          {operation(csp.Mod), over(just(7), just(-2), wide), over(just(7), just(-2), just(1))},
		"x mod 100 = 7":     {operation(csp.Mod), over(span(-top, 1000), just(100), just(7)), over(span(7, 907), just(100), just(7))},
		"x mod y = y":       {csp.Arithmetic{Operator: csp.Mod, X: x, Y: y, Result: y}, over(wide, wide), nil},
		"logarithm":         {operation(csp.Pow), over(just(-2), wide, just(-512)), over(just(-2), just(9), just(-512))},
		"cube root":         {operation(csp.Pow), over(wide, just(3), just(-1000)), over(just(-10), just(3), just(-1000))},
		"2^−1":              {operation(csp.Pow), over(just(2), just(-1), wide), over(just(2), just(-1), just(0))},
		"0^0":               {operation(csp.Pow), over(just(0), span(-top, 0), wide), over(just(0), just(0), just(1))},
		"abs":               {csp.Abs{X: x, Result: y}, over(span(-top, 2), span(5, far)), over(span(-far, -5), span(5, far))},
		"maximum":           {csp.Maximum{Vars: []int{x, y}, Result: z}, over(wide, span(0, 4), span(5, far)), over(span(5, far), span(0, 4), span(5, far))},
		"minimum":           {csp.Minimum{Vars: []int{x, y}, Result: z}, over(span(3, top), span(0, far), wide), over(span(3, top), span(0, far), span(0, far))},
	} {
		for _, strength := range []csp.Strength{csp.DomainStrength, csp.LearningStrength} {
			b := build(test.c, test.from, strength)
			var got []csp.Interval
			if b.Propagate(b.Domains) {
				for v := range b.Vars() {
					got = append(got, span(b.Min(v), b.Max(v)))
				}
			}
			require.Equal(t, test.want, got, name)
		}
	}
}

func TestHallIntervalsMoveBoundsAndCountTheirWork(t *testing.T) {
	b := build(csp.AllDifferent{Vars: []int{x, y, z, w}}, over(span(2, 3), span(2, 3), span(2, top), span(0, 3)), csp.BoundStrength)
	require.True(t, b.Propagators[0].Propagate(b))
	require.Equal(t, []int{4, 1, 16}, []int{b.Min(z), b.Max(w), b.Work})
}

func TestExplanationsAreLifted(t *testing.T) {
	type literals = []csp.Literal
	sum := csp.Linear{Vars: []int{x, y, z}, Weights: []int64{1, 2, 1}, Relation: csp.AtMost, Target: 12}
	for name, test := range map[string]struct {
		c      csp.Constraint
		before literals // on top of four variables from 0 to 9
		fact   csp.Literal
		want   literals
	}{
		"a declared bound is left out":  {sum, literals{csp.Ge(y, 4)}, csp.Le(z, 4), literals{csp.Ge(y, 4)}},
		"slack drops a term":            {sum, literals{csp.Ge(x, 1), csp.Ge(y, 4)}, csp.Le(z, 4), literals{csp.Ge(y, 4)}},
		"slack weakens a bound":         {sum, literals{csp.Ge(y, 4)}, csp.Le(z, 8), literals{csp.Ge(y, 2)}},
		"a hole is mirrored":            {xMinusY(csp.Equal, 2), literals{csp.Ne(y, 3), csp.Ge(y, 1)}, csp.Ne(x, 5), literals{csp.Ne(y, 3)}},
		"only the Hall interval counts": {csp.AllDifferent{Vars: []int{x, y, z, w}}, literals{csp.Le(x, 1), csp.Le(y, 1), csp.Ge(w, 7)}, csp.Ge(z, 2), literals{csp.Le(x, 1), csp.Le(y, 1)}},
		"a product needs one side":      {operation(csp.Times), literals{csp.Eq(x, 2), csp.Ge(y, 3), csp.Le(y, 4)}, csp.Ge(z, 6), literals{csp.Ge(x, 2), csp.Ge(y, 3)}},
		"one tuple, one literal":        {csp.Table{Vars: []int{x, y, z}, Tuples: [][]int{{1, 2, 3}, {4, 5, 6}}}, literals{csp.Ne(y, 2), csp.Ne(z, 3), csp.Ne(z, 7)}, csp.Ne(x, 1), literals{csp.Ne(y, 2)}},
		"one candidate is enough":       {csp.Maximum{Vars: []int{x, y}, Result: z}, literals{csp.Ge(x, 2), csp.Ge(y, 6)}, csp.Ge(z, 4), literals{csp.Ge(y, 4)}},
	} {
		strength := csp.DomainStrength
		if _, hall := test.c.(csp.AllDifferent); hall {
			strength = csp.BoundStrength
		}
		b := build(test.c, csp.Uniform(4, 0, 9), strength)
		for _, l := range test.before {
			b.Assert(l)
		}
		explainer, ok := b.Propagators[0].(csp.Explainer)
		require.True(t, ok, name)
		require.ElementsMatch(t, test.want, explainer.Explain(b, test.fact, nil), name)
	}
}

func TestALearningSearchIsHandedClauses(t *testing.T) {
	isFour := csp.Reified{Literal: csp.Eq(y, 1), Linear: csp.Linear{Vars: []int{x, z}, Weights: []int64{2, -1}}}
	b := build(isFour, over(span(0, 9), span(0, 1), just(8)), csp.LearningStrength)
	require.Empty(t, b.Propagators)
	require.Equal(t, [][]csp.Literal{{csp.Ne(y, 1), csp.Eq(x, 4)}, {csp.Eq(y, 1), csp.Ne(x, 4)}}, b.Clauses)
}

// An empty clause would fail too, but could not be told in words.
func TestASumThatNoSetMakesIsAContradictionUnderLearning(t *testing.T) {
	rules := &csp.Rules{Variables: csp.Uniform(2, 1, 4), Constraints: []csp.Constraint{csp.Linear{Vars: []int{x, y}, Target: 8, Distinct: true}}}
	b := csptest.Build(rules, csp.LearningStrength)
	require.Empty(t, b.Clauses)
	require.False(t, b.Propagate(b.Clone()))
}
