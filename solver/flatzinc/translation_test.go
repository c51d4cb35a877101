package flatzinc

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/predicate"
	"fixpoint/solver/flatzinc/internal/syntax"
)

var seeds = flag.Int("seeds", 1, "multiplies the number of random models")

func mustRead(t *testing.T, text string) *Model {
	t.Helper()
	m, err := Read(t.Context(), strings.NewReader(text))
	require.NoError(t, err, text)
	return m
}

// enumerate visits every assignment within some intervals.
func enumerate(domains []csp.Interval, visit func(values []int)) {
	values := make([]int, len(domains))
	var from func(v int)
	from = func(v int) {
		if v == len(domains) {
			visit(values)
			return
		}
		for values[v] = domains[v].Min; values[v] <= domains[v].Max; values[v]++ {
			from(v + 1)
		}
	}
	from(0)
}

// writtenSolutions gives the outputs of each assignment that the plain checker accepts.
func writtenSolutions(f *syntax.File) map[string]bool {
	domains := make([]csp.Interval, len(f.Vars))
	for v := range domains {
		domains[v] = csp.Interval{Min: slices.Min(f.Domain(v)), Max: slices.Max(f.Domain(v))}
	}
	found := map[string]bool{}
	enumerate(domains, func(values []int) {
		if !predicate.Satisfies(f, values) {
			return
		}
		var shown []int
		for _, a := range f.Arrays {
			for i := 0; a.Output && i < len(a.Vars); i++ {
				shown = append(shown, values[a.Vars[i]])
			}
		}
		found[fmt.Sprint(shown)] = true
	})
	return found
}

func (m *Model) shown(values []int) string {
	var shown []int
	for _, o := range m.outputs {
		for _, v := range o.Vars {
			shown = append(shown, values[v])
		}
	}
	return fmt.Sprint(shown)
}

func allows(m *csp.Model, values []int) bool {
	return !slices.ContainsFunc(m.Constraints, func(c csp.Constraint) bool { return c.Cost(values) != 0 }) &&
		!slices.ContainsFunc(m.Sparse, func(l csp.Listing) bool { return !slices.Contains(l.Values, values[l.Var]) }) &&
		!slices.ContainsFunc(m.Excluded, func(a csp.Assignment) bool { return values[a.Var] == a.Value })
}

// holdToChecker compares the translated model with the written one, by its costs
// and by a search. It reports whether the text is well formed and has solutions.
func holdToChecker(t *testing.T, text string) bool {
	t.Helper()
	f, err := syntax.Parse(t.Context(), strings.NewReader(text), predicate.Signatures())
	if err != nil {
		return false
	}
	m, want := mustRead(t, text), writtenSolutions(f)
	byCost := map[string]bool{}
	enumerate(m.model.Variables, func(values []int) {
		if allows(m.model, values) {
			require.True(t, m.Solves(values), "%v in\n%s", values, text)
			byCost[m.shown(values)] = true
		}
	})
	require.Equal(t, want, byCost, text)

	result, err := solver.Solve(t.Context(), m, solver.Config{Seed: 1, Threads: 1, Solutions: solver.All})
	require.NoError(t, err, text)
	require.True(t, result.Exhausted, text)
	require.Len(t, result.Solutions, len(want), text)
	for _, solution := range result.Solutions {
		require.True(t, want[m.shown(solution)], text)
		declared, _ := m.ToDeclared(solution)
		back, _ := m.FromDeclared(declared)
		require.Equal(t, solution, back, text)
	}
	for _, d := range m.model.Definitions {
		require.Contains(t, m.model.Constraints[d.Constraint].Scope(), d.Var, text)
	}
	return len(want) > 0
}

func TestEachPredicateIsTranslatedAsItIsChecked(t *testing.T) {
	for i, name := range predicateNames {
		satisfiable := 0
		for seed := 0; seed < 15**seeds || satisfiable < 5; seed++ {
			require.Less(t, seed, 1000**seeds, "%s is never satisfiable", name)
			d := newDrawing(i<<20+seed, 3, 3)
			if d.constraint(name); holdToChecker(t, d.satisfy()) {
				satisfiable++
			}
		}
	}
}

func TestPresolveKeepsTheSolutions(t *testing.T) {
	interacting := []string{
		"int_eq", "int_ne", "int_eq_reif", "int_le_reif", "int_ne_imp", "int_lin_le_reif", "int_lin_eq", "bool2int",
		"bool_not", "bool_eq", "bool_clause", "array_bool_or", "array_bool_and", "set_in_reif", "int_times", "bool_lin_le",
	}
	satisfiable := 0
	for seed := range 1500 * *seeds {
		d := newDrawing(seed, 3, 3)
		for range 1 + d.IntN(3) {
			d.anyOf(interacting...)
		}
		for range d.IntN(3) {
			fmt.Fprintf(d, "constraint int_%s_reif(x%d,%s,b%d);\n", []string{"eq", "le", "ne"}[d.IntN(3)], d.IntN(3), d.number(), d.IntN(3))
		}
		if d.anyOf(predicateNames...); holdToChecker(t, d.satisfy()) {
			satisfiable++
		}
	}
	require.Greater(t, satisfiable, 150)
}

func TestCliquesAndOffsetsKeepTheSolutions(t *testing.T) {
	gathered := 0
	for seed := range 300 * *seeds {
		d := newDrawing(seed, 5, 1)
		offsets := d.Perm(5)
		for i := range 5 {
			for j := range i {
				for range d.IntN(2) + d.IntN(2) + 1 - d.IntN(12)/11 {
					fmt.Fprintf(d, "constraint int_lin_ne([1,-1],[x%d,x%d],%d);\n", i, j, offsets[j]-offsets[i]+d.IntN(4)/3)
				}
			}
		}
		fmt.Fprintf(d, "var -1..2: y; constraint int_lin_eq([1,-1],[y,x%d],%s);\n", d.IntN(5), d.number())
		fmt.Fprintf(d, "constraint fzn_all_different_int([y,x%d,%s]);\n", d.IntN(5), d.number())
		if holdToChecker(t, d.satisfy()) && slices.ContainsFunc(mustRead(t, d.satisfy()).model.Constraints, func(c csp.Constraint) bool { return len(c.Scope()) > 3 }) {
			gathered++
		}
	}
	require.Greater(t, gathered, 10)
}

func TestTasksKeepTheSolutions(t *testing.T) {
	kinds := map[string]int{}
	for seed := range 60 * *seeds {
		d := newDrawing(seed, 0, 0)
		tasks := 2 + d.IntN(3)
		var durations []int
		for i := range tasks {
			fmt.Fprintf(d, "var 0..%d: s%d :: output_var;\n", 2+d.IntN(3), i)
			durations = append(durations, 1+d.IntN(4)/3)
			for j := range i {
				for _, pair := range [][2]int{{i, j}, {j, i}} {
					fmt.Fprintf(d, "var bool: b%d_%d; constraint int_lin_le_reif([1,-1],[s%[1]d,s%[2]d],%d,b%[1]d_%[2]d);\n", pair[0], pair[1], d.IntN(30)/29-durations[pair[0]])
				}
				fmt.Fprintf(d, "constraint bool_clause([b%d_%d,b%[2]d_%[1]d],[]);\n", i, j)
			}
		}
		m, want := mustRead(t, d.satisfy()), 0
		for _, c := range m.model.Constraints {
			kinds[fmt.Sprintf("%T", c)]++
		}
		// The Booleans are too many to enumerate, but each follows from its precedence.
		enumerate(csp.Uniform(tasks, 0, 4), func(starts []int) {
			if m.satisfiedWithPrecedences(starts) {
				want++
			}
		})
		require.Len(t, solve(t, m, solver.All).Solutions, want, d.satisfy())
	}
	require.Positive(t, kinds["csp.Disjoint"])
	require.Positive(t, kinds["csp.Disjunctive"])
}

func (m *Model) satisfiedWithPrecedences(starts []int) bool {
	f := m.file
	values := make([]int, len(f.Vars))
	for v := range values {
		values[v] = f.Domain(v)[0]
	}
	for i, a := range f.Arrays {
		values[a.Vars[0]] = starts[i]
	}
	for _, c := range f.Constraints {
		if a := f.Args(c); c.Predicate == predicate.Signatures()["int_lin_le_reif"][0].ID && values[a.Array(1)[0]]-values[a.Array(1)[1]] <= values[a.One(2)] {
			values[a.One(3)] = 1
		}
	}
	return predicate.Satisfies(f, values)
}

func TestShiftedVariablesKeepTheSolutions(t *testing.T) {
	for seed := range 600 * *seeds {
		d := newDrawing(seed, 4, 2)
		for range 2 {
			fmt.Fprintf(d, "constraint int_lin_eq([1,-1],[x%d,x%d],%d);\n", d.IntN(4), d.IntN(4), 1-2*d.IntN(2))
			d.anyOf("array_int_element", "array_var_int_element_nonshifted", "int_le_reif", "int_lin_ne", "fzn_all_different_int", "set_in_reif")
		}
		holdToChecker(t, d.satisfy())
	}
}

// The chain runs to and fro in the file, so that for some length x becomes a
// Boolean only in the last sweep, and x ≤ 3 is left in its clause.
func TestALiteralThatTheLastSweepLeavesTrueKeepsTheSolutions(t *testing.T) {
	for length := 1; length < 20; length++ {
		var vars, front, back string
		for i := range length {
			vars += fmt.Sprintf("var bool: c%d;\n", i+1)
			if link := fmt.Sprintf("constraint bool_clause([c%d],[c%d]);\n", i+1, i); i%2 == 0 {
				front += link
			} else {
				back += link
			}
		}
		m := mustRead(t, `var bool: c0 = true; var bool: b; var 0..1: n; var 0..5: x;
			var bool: p :: output_var; var 1..4: y :: output_var;`+vars+
			fmt.Sprintf("constraint int_eq_imp(x,n,c%d);", length)+front+back+`
			constraint bool2int(b,n); constraint int_le_reif(y,2,b); constraint int_le_imp(x,3,p); solve satisfy;`)
		assert.Len(t, solve(t, m, solver.All).Solutions, 8, "a chain of %d", length)
	}
}
