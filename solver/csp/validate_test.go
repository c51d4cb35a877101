package csp_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

func TestValidateNamesTheCause(t *testing.T) {
	domains := over(wide, wide, just(0))
	for _, test := range []struct {
		c     csp.Validating
		cause string
	}{
		{csp.Linear{Vars: []int{x, y}, Weights: []int64{1}}, "2 variables and 1 weights"},
		{csp.Linear{Vars: []int{x}, Relation: 7}, "relation is 7"},
		{csp.Linear{Vars: []int{x}, Target: math.MinInt64}, "target"},
		{csp.Linear{Vars: []int{x}, Weights: []int64{math.MinInt64}}, "overflow"},
		{csp.Linear{Vars: []int{x, y}, Weights: []int64{1 << 61 / top, -1 << 62 / top}}, "overflow"},
		{csp.Linear{Vars: []int{z, z}, Weights: []int64{math.MaxInt64, 1}}, "overflow"},
		{csp.AllDifferent{Vars: []int{x, y}, Offsets: []int{1}}, "2 variables and 1 offsets"},
		{csp.AllDifferent{Vars: []int{x}, Offsets: []int{top + 1}}, "offsets must be within"},
		{csp.Disjoint{A: x, B: y, DurationB: math.MaxInt}, "durations must be within"},
		{csp.Clause{Literals: []csp.Literal{csp.Le(x, math.MaxInt)}}, "values must be within"},
		{csp.Reified{Literal: csp.Literal{Relation: -1}}, "relation is -1"},
		{csp.Reified{Linear: csp.Linear{Target: math.MaxInt64}}, "target"},
		{csp.Table{Vars: []int{x, y}, Tuples: [][]int{{1, 2}, {3}}}, "tuple 1 has 1 values"},
		{csp.Element{}, "array is empty"},
		{csp.Element{Array: []int{x}, First: math.MinInt}, "first index must be within"},
		{csp.ConstantElement{}, "array is empty"},
		{csp.ConstantElement{Array: []int{math.MinInt}}, "entries must be within"},
		{csp.Arithmetic{Operator: 4}, "operator is 4"},
		{csp.Minimum{}, "no variables"},
		{csp.Maximum{}, "no variables"},
		{csp.Regular{}, "0 states, and starts in state 0"},
		{csp.Regular{Next: [][]int{{0}}, Accepting: []int{1}}, "accepts state 1"},
		{csp.Regular{Next: [][]int{{-2}}}, "state 0 leads to state -2"},
		{csp.Circuit{First: math.MaxInt}, "first value must be within"},
		{csp.Cumulative{Starts: []int{x}, Durations: []int{y}}, "1 starts, 1 durations and 0 demands"},
		{csp.Disjunctive{Starts: []int{x}}, "1 starts and 0 durations"},
		{csp.Inverse{FirstBackward: math.MinInt}, "first indexes must be within"},
		{csp.Cardinality{Values: []int{1}}, "1 values and 0 counts"},
	} {
		require.ErrorContains(t, test.c.Validate(domains), test.cause, "%#v", test.c)
	}
}

func TestCostIsADistance(t *testing.T) {
	values := []int{x: 7, y: 2, z: 1, w: top}
	for _, test := range []struct {
		c    csp.Constraint
		want int64
	}{
		{xMinusY(csp.AtLeast, 9), 4},
		{csp.Clause{Literals: []csp.Literal{csp.Le(x, 2), csp.Eq(y, 5)}}, 3},
		{csp.Clause{}, 1},
		{csp.Reified{Literal: csp.Eq(z, 1), Linear: xMinusY(csp.AtMost, 2)}, 3},
		{csp.Reified{Literal: csp.Eq(z, 0), Linear: xMinusY(csp.AtMost, 8)}, 4},
		{csp.Table{Vars: []int{x, y, z}, Tuples: [][]int{{0, 0, 0}, {7, 0, 0}}}, 2},
		{csp.Element{Array: []int{y, z}, Index: x, Result: y, First: 1}, 6},
		{operation(csp.Pow), 48},
		{csp.Arithmetic{Operator: csp.Times, X: w, Y: w, Result: z}, top},
		{csp.Maximum{Vars: []int{x, y}, Result: z}, 7},
		{csp.Minimum{Vars: []int{x, y}, Result: z}, 1},
		{csp.Regular{Vars: []int{y, z, z}, Next: [][]int{{1, 0}, {-1, 1}}, First: 1, Accepting: []int{0}}, 2},
		{csp.Circuit{Vars: []int{z, y, x}, First: 1}, 2},
		{csp.Cumulative{Starts: []int{z, y}, Durations: []int{x, y}, Demands: []int{y, y}, Capacity: z}, 11},
		{csp.Cumulative{Starts: []int{z, z}, Durations: []int{w, w}, Demands: []int{w, w}, Capacity: z}, top},
		{csp.Disjunctive{Starts: []int{z, y}, Durations: []int{x, y}}, 3},
		{csp.Inverse{Forward: []int{z, y}, Backward: []int{z, x}, FirstForward: 1, FirstBackward: 1}, 2},
		{csp.Count{Vars: []int{y, z, y}, Value: y, Result: x}, 5},
		{csp.Cardinality{Vars: []int{x, y}, Values: []int{2, 1}, Counts: []int{z, y}, Closed: true}, 3},
		{csp.Lex{Left: []int{z, x}, Right: []int{z, y}}, 5},
	} {
		require.Equal(t, test.want, test.c.Cost(values), "%#v", test.c)
	}
}
