package split_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/split"
)

// splitsOf returns the splits that some phases make where nothing fails.
func splitsOf(t *testing.T, rules csp.Rules, phases ...csp.Phase) (splits []csp.Literal) {
	t.Helper()
	rules.Search = phases
	net, err := kernel.New(&rules)
	require.NoError(t, err)
	loop, _ := modeltest.Loop(&csp.Model{Rules: &rules}, split.Annotated(net, false))
	loop.Run(math.MaxInt32)
	for _, b := range loop.Lanes[0].Branches {
		splits = append(splits, b.Literal)
	}
	return splits
}

func listed(domains ...[]int) (rules csp.Rules) {
	for v, values := range domains {
		rules.Variables = append(rules.Variables, csp.Interval{Min: values[0], Max: values[len(values)-1]})
		rules.Sparse = append(rules.Sparse, csp.Listing{Var: v, Values: values})
	}
	return rules
}

func TestEachVariableChoiceTakesItsVariable(t *testing.T) {
	rules := listed([]int{4}, []int{3, 4, 5}, []int{3, 4}, []int{2, 3, 4, 5}, []int{1, 2, 3}, []int{7, 8, 9}, []int{2, 3, 4}, []int{5, 6}, []int{2, 6, 7})
	for _, v := range []int{6, 6, 6, 6, 7, 7, 7} {
		rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{v}, Relation: csp.AtLeast})
	}
	for choice, want := range map[csp.VariableChoice]int{
		csp.InputOrder: 1, csp.FirstFail: 2, csp.AntiFirstFail: 3, csp.Smallest: 4, csp.Largest: 5,
		csp.Occurrence: 6, csp.MostConstrained: 7, csp.MaxRegret: 8, csp.DomWDeg: 7,
	} {
		splits := splitsOf(t, rules, csp.Phase{Vars: []int{0, 1, 2, 3, 4, 5, 6, 7, 8}, Variable: choice})
		assert.Equal(t, want, splits[0].Var, "choice %d", choice)
	}
}

func TestEachValueChoiceTakesItsSide(t *testing.T) {
	for _, k := range []int{1, 1000} { // a bit set, and a wide domain
		rules := listed([]int{-9 * k, -8 * k, -7 * k, -5 * k, 3 * k})
		for choice, want := range map[csp.ValueChoice]csp.Literal{
			csp.LeastValue: csp.Eq(0, -9*k), csp.GreatestValue: csp.Eq(0, 3*k),
			csp.MiddleValue: csp.Eq(0, -5*k), csp.MedianValue: csp.Eq(0, -7*k),
			csp.LowerHalf: csp.Le(0, -3*k), csp.UpperHalf: csp.Ge(0, -3*k+1),
			csp.ExceptLeast: csp.Ge(0, -9*k+1), csp.ExceptGreatest: csp.Le(0, 3*k-1),
		} {
			assert.Equal(t, want, splitsOf(t, rules, csp.Phase{Vars: []int{0}, Value: choice})[0], "choice %d", choice)
		}
	}
}

func TestPhasesComeInOrderAndLeaveTheRest(t *testing.T) {
	splits := splitsOf(t, csp.Rules{Variables: csp.Uniform(4, 1, 3)},
		csp.Phase{Vars: []int{2, 0}}, csp.Phase{}, csp.Phase{Vars: []int{0, 3}, Value: csp.GreatestValue})
	assert.Equal(t, []csp.Literal{csp.Eq(2, 1), csp.Eq(0, 1), csp.Eq(3, 3)}, splits)
}

// countingLeaves checks the estimate in a tree whose leaves are all alike.
type countingLeaves struct {
	t      *testing.T
	leaves int
}

func (*countingLeaves) Traits() gi.Traits         { return split.Traits("count") }
func (*countingLeaves) Describe(*gi.Lane) gi.Note { return gi.Note{} }

func (f *countingLeaves) Apply(l *gi.Lane) gi.Change {
	assert.InDelta(f.t, float64(f.leaves)/125, l.Searched(), 1e-5)
	f.leaves++
	return l.Fail(kernel.None, kernel.None)
}

func TestSearchedIsExactInAnEvenTree(t *testing.T) {
	rules := &csp.Rules{Variables: csp.Uniform(3, 1, 5), Search: []csp.Phase{{Vars: []int{0}}, {Vars: []int{1, 2}, Value: csp.UpperHalf}}}
	net, err := kernel.New(rules)
	require.NoError(t, err)
	counter := &countingLeaves{t: t}
	loop, _ := modeltest.Loop(&csp.Model{Rules: rules}, split.Annotated(net, false), counter, split.Backtrack())
	loop.Run(math.MaxInt32)
	assert.Equal(t, 125, counter.leaves)
}
