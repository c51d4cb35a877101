package flatzinc

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

func constraintNames(m *Model) []string {
	var names []string
	for _, c := range m.model.Constraints {
		names = append(names, c.String())
	}
	return names
}

func TestQueensAreThreeAllDifferents(t *testing.T) {
	const n = 8
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "var 1..%d: q%d :: output_var;\n", n, i)
		for j := range i {
			for _, offset := range []int{0, i - j, j - i} {
				fmt.Fprintf(&text, "constraint int_lin_ne([1,-1],[q%d,q%d],%d);\n", j, i, offset)
			}
		}
	}
	m := mustRead(t, text.String()+"solve satisfy;")
	assert.Equal(t, []string{
		"all_different(q0, q1, …, q7)", "all_different(q0, q1 + 1, …, q7 + 7)", "all_different(q0, q1 − 1, …, q7 − 7)",
	}, constraintNames(m))
	assert.Equal(t, []int{0}, m.model.Permutations)
	assert.Len(t, solve(t, m, solver.All).Solutions, 92)
}

func TestASudokuHasItsGivensAndBoxesBack(t *testing.T) {
	const box, side = 4, 16
	var text strings.Builder
	r, cells, givens := rand.New(rand.NewPCG(1, 1)), make([]string, side*side), 0
	for i := range cells {
		if row := i / side; r.IntN(5) < 2 {
			cells[i], givens = strconv.Itoa(1+(row*box+row/box+i)%side), givens+1
		} else {
			cells[i] = fmt.Sprintf("X_INTRODUCED_%d_", i)
			fmt.Fprintf(&text, "var 1..%d: %s;\n", side, cells[i])
		}
	}
	fmt.Fprintf(&text, "array [1..256] of var int: x :: output_array([1..16,1..16]) = [%s];\n", strings.Join(cells, ","))
	var boxes []int
	for u := range side {
		var units [3][]string
		for k := range side {
			for kind, cell := range []int{u*side + k, k*side + u, (u/box*box+k/box)*side + u%box*box + k%box} {
				units[kind] = append(units[kind], cells[cell])
			}
		}
		for _, unit := range units {
			fmt.Fprintf(&text, "constraint fzn_all_different_int([%s]);\n", strings.Join(unit, ","))
		}
		boxes = append(boxes, 3*u+2)
	}
	m := mustRead(t, text.String()+"solve satisfy;")
	assert.Len(t, m.model.Variables, side*side)
	assert.Len(t, m.model.Givens, givens)
	assert.Equal(t, boxes, m.model.Permutations)
	assert.Equal(t, "all_different(x[1,1], x[1,2], …, x[4,4])", m.model.Constraints[2].String())
	assert.Equal(t, solver.Solved, solve(t, m, 1).Status)
}

func TestACumulativeForOneTaskAtATimeIsDisjunctive(t *testing.T) {
	m := mustRead(t, "var 0..9: a; var 0..9: b; constraint fzn_cumulative([a, b], [2, 3], [1, 1], 1); solve satisfy;")
	assert.IsType(t, csp.Disjunctive{}, m.model.Constraints[0])
}

func TestConstraintsAreNamedByWhatTheySay(t *testing.T) {
	const declarations = `var 1..9: wa :: output_var; var 1..9: nt :: output_var; var bool: p :: output_var;
		var bool: b :: var_is_introduced; var bool: c :: var_is_introduced; var 0..99: i :: var_is_introduced;`
	for calls, want := range map[string][]string{
		"int_ne(wa, nt)":                     {"wa ≠ nt"},
		"int_lt(wa, nt)":                     {"wa < nt"},
		"int_lin_le([2, -1], [wa, nt], -3)":  {"2·wa + 3 ≤ nt"},
		"int_lin_le([-1, -1], [wa, nt], -7)": {"wa + nt ≥ 7"},
		"int_le_imp(wa, nt, p)":              {"p → wa ≤ nt"},
		"int_eq_reif(wa, 3, b); int_le_reif(nt, 4, c); bool_clause([b], [c, p])": {"wa = 3 ∨ nt ≥ 5 ∨ ¬p"},
		"int_times(wa, nt, i); int_le(i, wa)":                                    {"the definition of (wa × nt)", "(wa × nt) ≤ wa"},
		"int_minus(wa, nt, i) :: defines_var(i); int_abs(i, nt)":                 {"the definition of (wa − nt)", "|(wa − nt)| = nt"},
		"int_lt_reif(wa, nt, b); bool2int(b, i); int_plus(i, wa, nt)":            {"the definition of (wa < nt)", "(wa < nt) + wa = nt"},
		"array_int_element(wa, [5, 6, 7, 8, 9], nt)":                             {"[5, 6, …, 9][wa] = nt"},
	} {
		text := declarations + "constraint " + strings.ReplaceAll(calls, ";", "; constraint") + "; solve satisfy;"
		require.Equal(t, want, constraintNames(mustRead(t, text)))
	}
}

func TestIntroducedVariablesAreNamedByTheirDefinitions(t *testing.T) {
	const declarations = `var 1..9: a; var 1..9: b; var 1..9: c; var 1..9: d; var 1..9: e; var 1..9: f; var 1..6: i :: output_var;
		var 0..99: r :: var_is_introduced; var 1..9: k :: var_is_introduced;
		array [1..6] of var int: q :: output_array([0..1, 1..3]) = [a, b, c, d, e, f];`
	for call, want := range map[string]string{
		"array_var_int_element(i, [d, e, f], r)":                                   "q[1,i]",
		"array_var_int_element(i, [e, f], r)":                                      "q[1,i + 1]",
		"array_var_int_element(i, [c, f], r)":                                      "q[i − 1,3]",
		"array_var_int_element(i, [c, d], r)":                                      "[q[0,3], q[1,1]][i]",
		"array_var_int_element(i, q, r)":                                           "array1d(q)[i]",
		"array_var_int_element(k, [a, b, c], r); constraint int_times(i, i, k)":    "q[0,i × i]",
		"int_lin_eq([1, 1, 1, 1, 1, -1], [a, b, c, d, e, r], 0) :: defines_var(r)": "(q[0,1] + q[0,2] + … + q[1,2])",
		"int_max(i, 2, r)":                                                         "the constant 2",
	} {
		m := mustRead(t, declarations+"constraint "+call+"; solve satisfy;").model
		var names []string
		for v := range m.Variables {
			names = append(names, m.VarName(v))
		}
		assert.Contains(t, names, want)
	}
}
