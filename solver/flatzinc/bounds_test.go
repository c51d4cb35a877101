package flatzinc

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

func solve(t *testing.T, m *Model, solutions int) solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), m, solver.Config{Seed: 1, Threads: 1, Solutions: solutions, MaxWork: 20_000_000})
	require.NoError(t, err)
	return result
}

const unboundedXYZ = "var int: x :: output_var; var int: y :: output_var; var int: z :: output_var;\n"

func TestBoundsThatFollowAreNotAssumed(t *testing.T) {
	m := mustRead(t, unboundedXYZ+`
		constraint int_le(0, x); constraint int_le(1, y);
		constraint int_lin_le([2, 3], [x, y], 9); constraint int_times(x, y, z); solve satisfy;`)
	assert.Nil(t, m.model.Conclusive)
	assert.Equal(t, []csp.Interval{{Min: 0, Max: 3}, {Min: 1, Max: 3}, {Min: 0, Max: 9}}, m.model.Variables)
	result := solve(t, m, solver.All)
	assert.True(t, result.Exhausted)
	assert.Len(t, result.Solutions, 7)
}

func TestAnAssumedBoundProvesNothing(t *testing.T) {
	for name, text := range map[string]string{
		// Its least solution has z = 10¹⁵.
		"unsatisfiable": `constraint int_lin_eq([100000, -1], [x, y], 0); constraint int_lin_eq([100000, -1], [y, z], 0);
			var bool: b; constraint int_le_reif(100000, x, b);
			constraint int_le_reif(100001, x, d); constraint bool_clause([b, d], []); solve satisfy;`,
		"optimum": "constraint int_lt(x, y); constraint int_eq(z, 0); solve maximize x;",
	} {
		result := solve(t, mustRead(t, "var bool: d;"+unboundedXYZ+text), 1)
		assert.NotEqual(t, solver.Unsatisfiable, result.Status, name)
		assert.False(t, result.Exhausted, name)
		assert.Nil(t, result.Bound, name)
		assert.False(t, result.Optimal != nil && *result.Optimal, name)
	}
}

func TestAnOptimumStandsIfItImpliesTheAssumedBounds(t *testing.T) {
	m := mustRead(t, unboundedXYZ+`
		constraint int_le(0, x); constraint int_le(0, y); constraint int_lin_le([-3, -5], [x, y], -22);
		constraint int_lin_eq([4, 7, -1], [x, y, z], 0); solve minimize z;`)
	require.NotNil(t, m.model.Conclusive)
	result := solve(t, m, 1)
	assert.Equal(t, 30, *result.Objective)
	assert.True(t, *result.Optimal)
}

func TestASmallLinearSystemIsDecidedWithoutBounds(t *testing.T) {
	for _, text := range []string{
		"constraint int_lin_eq([1, 1], [x, y], 10); constraint int_lin_eq([1, -1], [x, y], 3);",
		"constraint int_lin_eq([1, -2], [x, y], 0); constraint int_lin_eq([1, -2], [x, z], 1);",
		"constraint int_lt(x, y); constraint int_lt(y, z); constraint int_le(z, x);",
		"constraint int_mod(x, 2, 0); constraint int_plus(x, 1, y); constraint int_mod(y, 4, 2);",
	} {
		assert.Equal(t, solver.Unsatisfiable, solve(t, mustRead(t, unboundedXYZ+text+"solve satisfy;"), 1).Status, text)
	}
	result := solve(t, mustRead(t, unboundedXYZ+`
		constraint int_lin_le([1, 2], [x, y], 14); constraint int_lin_le([-3, 1], [x, y], 0); constraint int_lin_le([1, -1], [x, y], 2);
		constraint int_lin_eq([3, 4, -1], [x, y, z], 0); solve maximize z;`), 1)
	assert.Equal(t, 34, *result.Objective)
	assert.True(t, *result.Optimal)
}

func TestAssumedBoundsLeaveRoomForLargeWeightsAndTargets(t *testing.T) {
	for _, text := range []string{
		"constraint int_lin_eq([1000000000000, -999999999999, 1], [x, y, z], 1);",
		"constraint int_le(5000000000000, x); constraint int_lt(x, y); constraint int_lt(y, z);",
		"constraint int_times(x, y, z) :: defines_var(z); constraint int_le(10, x); constraint int_lin_le([7, -9], [y, z], 0);",
	} {
		assert.Equal(t, solver.Solved, solve(t, mustRead(t, unboundedXYZ+text+"solve satisfy;"), 1).Status, text)
	}
}

// A random model loses the domains of some variables. Whatever bounds they are
// then given, a proof must hold for all the solutions that it had.
func TestDerivedBoundsKeepEverySolution(t *testing.T) {
	domains, derived := regexp.MustCompile(`var \S+: (x[01])`), 0
	for seed := range 1500 * *seeds {
		d := newDrawing(seed, 3, 2)
		for range 1 + d.IntN(3) {
			d.anyOf("int_lin_eq", "int_lin_le", "int_le", "int_times", "int_div", "int_mod", "int_pow", "int_abs", "int_min", "int_max",
				"int_le_reif", "bool_clause", "array_var_int_element", "array_int_element", "fzn_table_int", "set_in_reif")
		}
		text := d.String() + "array [1..3] of var int: all :: output_array([1..3]) = [x0, x1, x2];\n"
		bounded, err := Read(t.Context(), strings.NewReader(text+"solve satisfy;"))
		if err != nil {
			continue
		}
		text = domains.ReplaceAllString(text, "var int: $1") + fmt.Sprintf("solve %s x0;", []string{"minimize", "maximize"}[seed%2])
		free, err := Read(t.Context(), strings.NewReader(text))
		if err != nil {
			require.ErrorContains(t, err, "would have to be beyond")
			require.Equal(t, solver.Unsatisfiable, solve(t, bounded, 1).Status, text)
			continue
		}
		_, err = solver.Compile(free.model.Rules)
		require.NoError(t, err, text)
		all := func(m *Model) []int { return m.outputs[len(m.outputs)-1].Vars }
		for _, solution := range solve(t, bounded, solver.All).Solutions {
			// The solution beats this one, so a proof about it must cover the solution.
			worse := make([]int, len(free.model.Variables))
			worse[all(free)[0]] = solution[all(bounded)[0]] + 1 - seed%2*2
			if free.model.Conclusive != nil && !free.model.Conclusive(worse) {
				continue
			}
			derived++
			require.Zero(t, strings.Count(fmt.Sprint(free.model.Constraints), "contradiction"), text)
			for i, v := range all(free) {
				value, b := solution[all(bounded)[i]], free.model.Variables[v]
				require.True(t, b.Min <= value && value <= b.Max, "x%d = %d is outside %v in\n%s", i, value, b, text)
			}
		}
	}
	require.Greater(t, derived, 100)
}
