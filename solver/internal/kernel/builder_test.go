package kernel

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

// ordered names "x0 ≤ x1" by a helper Boolean, which it hands to Reified.
type ordered struct {
	csp.Linear
	inspect func(b csp.Builder, helper int)
}

func (c ordered) Propagators(b csp.Builder) []csp.Propagator {
	helper := b.NewBool("x0 is first", "x1 is first")
	c.inspect(b, helper)
	return csp.Reified{Literal: csp.Eq(helper, 1), Linear: c.Linear}.Propagators(b)
}

func TestABuilderShowsItsOwnBooleans(t *testing.T) {
	c := ordered{csp.Linear{Vars: []int{0, 1}, Weights: []int64{1, -1}, Relation: csp.AtMost}, func(b csp.Builder, v int) {
		assert.Equal(t, []int{0, 1, 2, 1}, []int{b.Min(v), b.Max(v), b.Size(v), b.Next(v, 0)})
		assert.Equal(t, []bool{false, true, false}, []bool{b.Fixed(v), b.Has(v, 1), b.Has(v, 2)})
		assert.Equal(t, uint64(0b110), b.Window(v, -1))
	}}
	n, err := New(&csp.Rules{Variables: csp.Uniform(2, 3, 9), Constraints: []csp.Constraint{c}})
	require.NoError(t, err)
	ifOne, ifZero := n.Propagators(csp.LearningStrength).SharesOf(n.Vars())
	assert.Equal(t, []int{1, 1}, []int{len(ifOne), len(ifZero)})
}

func TestAVariableThatSeesMostOfAUnitConfinesItsValues(t *testing.T) {
	// x4 differs from x0, and by way of its equal x5 from x1.
	n, err := New(&csp.Rules{Variables: csp.Uniform(6, 1, 4), Constraints: []csp.Constraint{
		csp.AllDifferent{Vars: []int{0, 1, 2, 3}}, csp.AllDifferent{Vars: []int{0, 4}}, csp.AllDifferent{Vars: []int{1, 5}},
		csp.Linear{Vars: []int{4, 5}, Weights: []int64{1, -1}},
	}})
	require.NoError(t, err)
	var want []Clause
	for value := 1; value <= 4; value++ {
		want = append(want, Clause{Literals: []csp.Literal{csp.Ne(4, value), csp.Eq(2, value), csp.Eq(3, value)}})
	}
	assert.Equal(t, want, n.Propagators(csp.LearningStrength).Clauses)
}
