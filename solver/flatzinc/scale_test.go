package flatzinc

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

// largeFile writes about so many bytes of one kind of constraint, among random variables.
func largeFile(size int, domain, constraint string) []byte {
	var text bytes.Buffer
	vars, r := size/200, rand.New(rand.NewPCG(1, 1))
	for v := range vars {
		fmt.Fprintf(&text, "var %s: x%d :: output_var;\n", domain, v)
	}
	for text.Len() < size {
		v := r.IntN(vars)
		fmt.Fprintf(&text, "constraint "+constraint+";\n", v, (v+1+r.IntN(vars-1))%vars, r.IntN(vars))
	}
	return append(text.Bytes(), "solve satisfy;\n"...)
}

// flattenedFile is as MiniZinc writes a model of logic: mostly introduced Booleans, with annotations.
func flattenedFile(size int) []byte {
	var declarations, constraints bytes.Buffer
	vars, r := size/3000, rand.New(rand.NewPCG(1, 1))
	for v := range vars {
		fmt.Fprintf(&declarations, "var 0..99: x%d :: output_var;\n", v)
	}
	for next := 0; declarations.Len()+constraints.Len() < size; next += 3 {
		var b [3]string
		for i := range b {
			b[i] = fmt.Sprintf("X_INTRODUCED_%d_", next+i)
			fmt.Fprintf(&declarations, "var bool: %s ::var_is_introduced :: is_defined_var;\n", b[i])
		}
		x := r.IntN(vars - 50)
		fmt.Fprintf(&constraints, `constraint int_lin_le_reif([1,-1],[x%[1]d,x%[2]d],%[3]d,%[4]s):: defines_var(%[4]s);
constraint int_ne_reif(x%[2]d,%[3]d,%[5]s):: defines_var(%[5]s);
constraint array_bool_and([%[4]s,%[5]s],%[6]s):: defines_var(%[6]s);
constraint bool_clause([%[6]s,%[5]s],[%[4]s]);
`, x, x+1+r.IntN(49), r.IntN(99), b[0], b[1], b[2])
	}
	return slices.Concat(declarations.Bytes(), constraints.Bytes(), []byte("solve satisfy;\n"))
}

// BenchmarkLoad runs to the first step of the search. It reports what the process has taken from the system,
// so run one case at a time.
func BenchmarkLoad(b *testing.B) {
	for _, kind := range []struct{ name, domain, constraint string }{
		{name: "flattened"},
		{"different", "1..9", "int_ne(x%[1]d,x%[2]d)"},
		{"linear", "0..99", "int_lin_le([2,3,-1],[x%d,x%d,x%d],200)"},
		{"clauses", "bool", "bool_clause([x%d,x%d],[x%d])"},
		{"reified", "bool", "array_bool_or([x%d,x%d],x%d)"},
		{"unbounded", "int", "int_lin_le([2,3,-1],[x%d,x%d,x%d],200)"},
	} {
		for _, megabytes := range []int{10, 100} {
			b.Run(fmt.Sprintf("%s/%dMB", kind.name, megabytes), func(b *testing.B) {
				var text []byte
				if kind.constraint == "" {
					text = flattenedFile(megabytes * 1e6)
				} else {
					text = largeFile(megabytes*1e6, kind.domain, kind.constraint)
				}
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					m, err := Read(b.Context(), bytes.NewReader(text))
					require.NoError(b, err)
					_, err = solver.Solve(b.Context(), m, solver.Config{Threads: 1, MaxWork: 1})
					require.NoError(b, err)
				}
				var memory runtime.MemStats
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB")
			})
		}
	}
}
