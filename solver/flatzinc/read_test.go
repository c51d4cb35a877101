package flatzinc

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/predicate"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// everyForm has one solution.
const everyForm = `% a comment; with "anything" [
predicate fzn_all_different_int(array [int] of var int: xs);
predicate unused(var set of 1..3: s, array [1..2,int] of float: f);
int: n = 0x1F; bool: yes = true; set of int: odd = {5, 1, 3};
array [1..2] of int: weights = [0o10, -1];
array [1..2] of set of int: sets = [1..2, {}];
var {-5, 3, 900000}: x :: output_var :: mzn_path("a\"b;") :: f([g(1.5e-3, {1}), 2..3]);
var int: alias :: output_var = x; /* a block
comment */ var 0..9: seven :: output_var = 7;
var bool: b :: output_var :: is_defined_var;
var -9..40: X_INTRODUCED_0_ :: var_is_introduced;
array [1..4] of var int: m :: output_array([0..1, 1..2]) = [x, 2, X_INTRODUCED_0_, n];
array [1..2] of var bool: flags :: output_array([1..2]) = [b, false,];
array [1..0] of var int: none :: output_array([1..0]) = [];
constraint set_in(alias, odd) :: "a name";
constraint set_in_reif(x, sets[1], b) :: defines_var(b);
constraint int_lin_eq(weights, [m[1], X_INTRODUCED_0_], 0) :: domain;
constraint bool_eq(yes, true);
solve :: restart_luby(100) :: warm_start([x], [3]) satisfy;
`

const everyFormSolved = `x = 3;
alias = 3;
seven = 7;
b = false;
m = array2d(0..1, 1..2, [3, 2, 24, 31]);
flags = array1d(1..2, [false, false]);
none = array1d(1..0, []);
`

func TestReadsEveryFormOfItem(t *testing.T) {
	for name, r := range map[string]io.Reader{
		"plain":       strings.NewReader(everyForm),
		"by the byte": iotest.OneByteReader(strings.NewReader(everyForm)),
		"Windows":     strings.NewReader("\ufeff" + strings.ReplaceAll(everyForm, "\n", "\r\n")),
		"old Mac":     strings.NewReader(strings.ReplaceAll(everyForm, "\n", "\r")),
	} {
		m, err := Read(t.Context(), r)
		require.NoError(t, err, name)
		result := solve(t, m, solver.All)
		require.Len(t, result.Solutions, 1, name)
		assert.Equal(t, everyFormSolved, string(m.AppendSolution(nil, result.Solutions[0])), name)
	}
}

func TestNamesThatDifferOnlyInTheirNumbersStayApart(t *testing.T) {
	names := []string{"x", "x1", "x01", "x1_", "x_1", "x1__", "x0", "x00", "y1", "x99999999", "x199999999", "x100000001", "_1", "'1'", "größe1"}
	var declarations, constraints, want string
	for i, name := range names {
		declarations += fmt.Sprintf("var 0..99: %s :: output_var;", name)
		constraints += fmt.Sprintf("constraint int_eq(%s, %d);", name, i)
		want += fmt.Sprintf("%s = %d;\n", name, i)
	}
	m := mustRead(t, declarations+constraints+"solve satisfy;")
	assert.Equal(t, want, string(m.AppendSolution(nil, solve(t, m, 1).Solutions[0])))
}

func TestATruncatedFileIsRefused(t *testing.T) {
	for end := range len(everyForm) - 1 {
		_, err := Read(t.Context(), strings.NewReader(everyForm[:end]))
		fault, ok := errors.AsType[*Error](err)
		require.True(t, ok, "%q", everyForm[:end])
		assert.InDelta(t, strings.Count(strings.TrimSpace(everyForm[:end]), "\n")+1, fault.Line, 1, "%q", everyForm[:end])
	}
}

var faults = map[string]string{
	"var 0.0..1.0: f;":                                                  "floats are not supported",
	"var float: f;":                                                     "floats are not supported",
	"array [1..1] of float: f = [1e3];":                                 "floats are not supported",
	"constraint int_eq(x, 1.5);":                                        `"1.5" is a float`,
	"constraint float_le(x, x);":                                        `"float_le" is a constraint on floats`,
	"var set of 1..3: s;":                                               "set variables",
	"constraint set_card({1}, x);":                                      `"set_card" is a constraint on set variables`,
	"constraint nope(x);":                                               `unknown predicate "nope"`,
	"constraint int_eq(x);":                                             "int_eq takes 2 arguments, and has 1",
	"constraint int_eq(x, true);":                                       "argument 2 of int_eq must be of type var int, and is bool",
	"constraint int_lin_le([x], [x], 1);":                               "must be of type array of int, and is array of var int",
	"constraint int_lin_le([1, 2], [x], 1);":                            "argument 1 has 2 entries, and argument 2 has 1",
	"constraint int_eq(x, y);":                                          `"y" is not declared`,
	"constraint fzn_table_int([x, x], [1]);":                            "do not make rows",
	"constraint fzn_regular([x], 1, 1, [2], 1, {1});":                   "a transition to state 2",
	"constraint fzn_all_different_int([x, true]);":                      "an array mixes",
	"var bool: x;":                                                      `"x" is declared twice`,
	"array [1..2] of int: a = [1];":                                     "has 1 entries, and its index set 2",
	"array [1..1] of int: a = [1]; int: b = a[2];":                      "index 2 is outside",
	"array [1..1] of var int: a :: output_array([1..2]);":               "index sets do not fit",
	"array [1..999999999999] of var int: a;":                            "too large",
	"constraint int_eq(x, 12ab);":                                       "not a number",
	"constraint int_eq(x, 99999999999999999999);":                       "overflow",
	"var int: z; constraint int_times(10000000000, 10000000000, z);":    "overflow",
	"constraint int_lin_le([1000000000000, 1], [1000000000000, x], 0);": "overflow",
	"var -999999999999..999999999999: y; var -999999999999..999999999999: z; constraint int_lin_ne([99999999, 7], [y, z], 1);": "overflow",
	"constraint int_eq(x, " + strings.Repeat("[", 1_000_000):                                                                   "cannot be nested",
	"var bool: b :: " + strings.Repeat("f(", 1_000_000):                                                                        "nested more deeply",
	"solve :: " + strings.Repeat("seq_search([", 1_000_000):                                                                    "nested more deeply",
	`include "globals.mzn";`:      "must be compiled",
	`{"variables": {}}`:           "JSON",
	"solve satisfy; var bool: b;": "must come last",
	"\x00":                        "byte 0x00",
}

func TestAFaultIsNamedWithItsLine(t *testing.T) {
	for item, want := range faults {
		_, err := Read(t.Context(), strings.NewReader("% first\nvar 1..3: x;\n"+item+"\nsolve satisfy;"))
		fault, ok := errors.AsType[*Error](err)
		require.True(t, ok, "%.80s gives %v", item, err)
		assert.Equal(t, 3, fault.Line, "%.80s", item)
		assert.ErrorContains(t, err, want)
	}
}

func TestReadPassesOnItsReadersAndItsContextsErrors(t *testing.T) {
	_, err := Read(t.Context(), iotest.TimeoutReader(strings.NewReader(everyForm)))
	require.ErrorIs(t, err, iotest.ErrTimeout)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err = Read(ctx, strings.NewReader(everyForm))
	require.ErrorIs(t, err, context.Canceled)
}

func TestAModelThatIsFalseAtTheRootIsUnsatisfiable(t *testing.T) {
	for _, text := range []string{
		"constraint bool_eq(true, false);",
		"var 1..0: x :: output_var;",
		"var int: x :: output_var; var 1..3: y = 4;",
		"var 1..3: x; array [1..1] of var 5..6: a = [x];",
		"var 0..0: z; var -9..9: x :: output_var; constraint int_div(7, z, x);",
	} {
		assert.Equal(t, solver.Unsatisfiable, solve(t, mustRead(t, text+"solve satisfy;"), 1).Status, text)
	}
}

func TestAWideDomainKeepsItsGaps(t *testing.T) {
	m := mustRead(t, `var 0..1000000000: x :: output_var; var bool: b = false;
		constraint set_in_reif(x, 3..999999998, b); constraint int_ne(x, 1); solve satisfy;`)
	assert.ElementsMatch(t, [][]int{{0}, {2}, {999999999}, {1000000000}}, solve(t, m, solver.All).Solutions)

	m = mustRead(t, `var 0..1999: x :: output_var; var bool: b = false;
		constraint set_in_reif(x, 300..1699, b); constraint int_ne(x, 1); solve satisfy;`)
	assert.Len(t, solve(t, m, solver.All).Solutions, 599)
}

func TestAnnotationsBecomeHints(t *testing.T) {
	m := mustRead(t, `var 1..3: x :: output_var; var 1..3: y :: output_var; var bool: b; var 0..9: sum;
		constraint int_plus(x, y, sum) :: defines_var(sum); constraint int_lt_reif(x, y, b);
		solve :: seq_search([int_search([y, 2, x], first_fail, indomain_max, complete), other(1),
			bool_search([b], unheard_of(2), indomain_split)]) maximize sum;`).model
	assert.Equal(t, []csp.Phase{
		{Vars: []int{1, 0}, Variable: csp.FirstFail, Value: csp.GreatestValue},
		{Vars: []int{2}, Value: csp.LowerHalf},
	}, m.Search)
	assert.Equal(t, []csp.Definition{{Var: 3}}, m.Definitions)
	assert.Equal(t, []int{0, 1}, m.Shown)
	assert.Equal(t, &csp.Objective{Var: 3, Maximise: true}, m.Objective)
}

func TestHugeNumbersAreSolvedOrRefusedAsAnOverflow(t *testing.T) {
	for seed := range 2000 * *seeds {
		d := newDrawing(seed, 1, 2)
		for d.extreme = true; d.ints < 4; d.ints++ {
			domains := []string{"int", "int", d.number() + ".." + d.number(), "{" + joined(3, d.number) + "}"}
			fmt.Fprintf(d, "var %s: x%d%s;\n", domains[d.IntN(len(domains))], d.ints, d.annotation())
		}
		d.anyOf(predicateNames...)
		d.anyOf("int_lin_eq", "int_lin_le_reif", "int_ne", "int_le", "int_times", "set_in_reif")
		text := d.String() + []string{"solve satisfy;", "solve minimize x1;"}[seed%2]
		if _, err := syntax.Parse(t.Context(), strings.NewReader(text), predicate.Signatures()); err != nil {
			continue
		}
		m, err := Read(t.Context(), strings.NewReader(text))
		if err != nil {
			require.ErrorContains(t, err, "overflow", text)
			continue
		}
		// The solver reports an error if it refuses a model, or finds what the checker rejects.
		_, err = solver.Solve(t.Context(), m, solver.Config{Seed: 1, Threads: 1, MaxWork: 5000})
		require.NoError(t, err, text)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(everyForm)
	for item := range faults {
		f.Add("var 1..3: x;" + item[:min(len(item), 200)] + "solve satisfy;")
	}
	for seed, name := range predicateNames {
		d := newDrawing(seed, 2, 2)
		d.constraint(name)
		f.Add(d.satisfy())
		f.Add(strings.Replace(d.String(), "var ", "var int: y; var ", 1) + "constraint int_times(x0, y, x1); solve minimize y;")
	}
	f.Fuzz(func(t *testing.T, text string) {
		m, err := Read(t.Context(), strings.NewReader(text))
		if err != nil {
			fault, ok := errors.AsType[*Error](err)
			require.True(t, ok)
			require.Positive(t, fault.Line)
			return
		}
		// The solver takes whatever is read, and the checker what the solver finds.
		result, err := solver.Solve(t.Context(), m, solver.Config{Seed: 1, Threads: 1, MaxWork: 10_000})
		require.NoError(t, err)
		for _, solution := range result.Solutions {
			m.AppendSolution(nil, solution)
		}
	})
}
