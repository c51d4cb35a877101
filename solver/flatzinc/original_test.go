package flatzinc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
)

const renamed = `var 1..2: a; var bool: b;
array [1..2] of var int: X_INTRODUCED_1_ :: output_array([1..2]) = [a, 7];
`

func TestTheOriginalVariablesAreTheOutputsIfTheyAreNamed(t *testing.T) {
	m, err := flatzinc.Read(t.Context(), strings.NewReader(renamed+`
		constraint fixpoint_int_variable("x", [0,0, 4,5], X_INTRODUCED_1_);
		constraint fixpoint_bool_variable("is \"on\"", [], [b]);
		solve satisfy;`))
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), m, solver.Config{Solutions: solver.All})
	require.NoError(t, err)
	var own, annotated []string
	for _, solution := range result.Solutions {
		own, annotated = append(own, string(m.AppendSolution(nil, solution))), append(annotated, string(m.AppendAnnotated(nil, solution)))
	}
	assert.Len(t, own, 4)
	assert.Contains(t, own, "x = array2d(0..0, 4..5, [2, 7]);\nis \"on\" = true;\n")
	assert.Contains(t, annotated, "X_INTRODUCED_1_ = array1d(1..2, [2, 7]);\n")
	model, err := m.Model()
	require.NoError(t, err)
	assert.Equal(t, "x[0,4]", model.VarName(m.Outputs()[0].Vars[0]))
}

func TestAMalformedOriginalVariableIsRefusedAtItsLine(t *testing.T) {
	for _, arguments := range []string{`x, [], [a]`, `"x", [], []`, `"x", [], [b]`, `"x", [1], [a]`, `"x", [1, 2], [a]`, `"x", [a, a], [a]`} {
		_, err := flatzinc.Read(t.Context(), strings.NewReader(renamed+"constraint fixpoint_int_variable("+arguments+");\nsolve satisfy;"))
		assert.ErrorContains(t, err, "line 3", arguments)
	}
}
