package flatzinc

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

// compile runs the real MiniZinc, with our library or with only its own.
func compile(t *testing.T, model string, ours bool) string {
	t.Helper()
	dir := t.TempDir()
	if ours {
		require.NoError(t, os.CopyFS(filepath.Join(dir, "lib"), Library()))
	} else {
		require.NoError(t, os.Mkdir(filepath.Join(dir, "lib"), 0o700))
		model = `include "nosets.mzn";` + model
	}
	for name, text := range map[string]string{
		"m.mzn": `include "globals.mzn";` + model,
		"s.msc": `{"id": "test", "name": "Test", "version": "1", "executable": "minizinc", "mznlib": "lib"}`,
	} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	command := exec.CommandContext(t.Context(), "minizinc", "-c", "--solver", "./s.msc", "m.mzn", "--fzn", "m.fzn", "--ozn", "m.ozn")
	command.Dir = dir
	output, err := command.CombinedOutput()
	require.NoError(t, err, "%s", output)
	flat, err := os.ReadFile(filepath.Join(dir, "m.fzn"))
	require.NoError(t, err)
	return string(flat)
}

// Each model must have as many solutions as MiniZinc's own decomposition gives it.
func TestTheLibraryKeepsGlobalsWhole(t *testing.T) {
	if _, err := exec.LookPath("minizinc"); err != nil {
		t.Skip("MiniZinc is not installed")
	}
	const x, y = "array[0..3] of var 0..3: x;", "array[2..5] of var 1..5: y;"
	for _, c := range []struct{ model, whole string }{
		{x + y + "constraint inverse(y, [x[i - 1] + 2 | i in 1..4]) /\\ circuit(x);", "fixpoint_inverse fixpoint_circuit"},
		{y + "constraint subcircuit(y);", "fixpoint_subcircuit"},
		{
			x + "array[1..2] of var bool: b; constraint table([x[0], x[1]], [|1, 2|3, 0|2, 2|]) /\\ table(b, [|true, false|false, false|]) /\\ all_different(x[1..3]);",
			"fixpoint_table_int fixpoint_table_bool fzn_all_different_int",
		},
		{
			x + "constraint regular(x[0..2], 2, 0..1, array2d(1..2, 0..1, [1, 2, 1, 0]), 1, {1}) /\\ regular([x[3], x[0] + 1], 2, 2, [|1, 2|2, 0|], 1, {2});",
			"fixpoint_regular",
		},
		{
			x + "var 0..2: d; constraint cumulative(array1d(x), [2, d, 1, 2], [1, 2, 1, 1], 2) /\\ disjunctive([x[0], x[1]], [2, d]) /\\ disjunctive_strict([x[1], x[2]], [d, 2]);",
			"fzn_cumulative fzn_disjunctive fzn_disjunctive_strict",
		},
		{
			x + "var 0..3: v; var 0..4: n; constraint count_eq(x, v, n) /\\ count_leq(x, 1, 1) /\\ count_geq(x, 2, n) /\\ count_neq(x, 0, 2) /\\ count_gt(x, 3, n) /\\ count_lt(x, v, 1);",
			"fzn_count_eq fzn_count_leq fzn_count_geq fzn_count_neq fzn_count_gt fzn_count_lt",
		},
		{
			x + y + "var 0..4: n; constraint global_cardinality(x, [1, 2], [n, 1]) /\\ global_cardinality_closed(y, [2, 4], [n, 3]) /\\ global_cardinality(x, [0], [1], [2]) /\\ global_cardinality_closed(x, [0, 1, 2], [0, 0, 0], [3, 3, 3]);",
			"fzn_global_cardinality fzn_global_cardinality_closed fzn_global_cardinality_low_up fzn_global_cardinality_low_up_closed",
		},
		{
			x + "constraint lex_less(x[0..1], x[1..3]) /\\ lex_lesseq([v > 1 | v in x], [v = 2 | v in reverse(x)]) /\\ pow(x[0], 3) <= max(x) + min(x);",
			"fzn_lex_less_int fzn_lex_lesseq_bool array_int_maximum int_pow",
		},
		{x + "constraint all_different(x) xor count_eq(x, 1, 2) xor lex_less(x[0..1], x[2..3]) xor table([x[0], x[1]], [|1, 2|3, 0|]) xor disjunctive([x[0], x[1]], [2, 2]) xor global_cardinality(x, [1], [1]);", ""},
		{"var set of 1..4: s; var set of 2..5: u; constraint card(s intersect u) = 2 /\\ 3 in s;", ""},
	} {
		flat := compile(t, c.model, true)
		for name := range strings.FieldsSeq(c.whole) {
			assert.Contains(t, flat, "constraint "+name+"(")
		}
		got, want := solve(t, mustRead(t, flat), solver.All), solve(t, mustRead(t, compile(t, c.model, false)), solver.All)
		assert.True(t, got.Exhausted && want.Exhausted, c.model)
		assert.NotEmpty(t, want.Solutions, c.model)
		assert.Len(t, got.Solutions, len(want.Solutions), c.model)
	}
}
