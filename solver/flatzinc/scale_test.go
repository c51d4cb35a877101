package flatzinc

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/stretchr/testify/require"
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

// BenchmarkRead reports what the process has taken from the system, so run one case at a time.
func BenchmarkRead(b *testing.B) {
	for _, kind := range []struct{ name, domain, constraint string }{
		{"different", "1..9", "int_ne(x%[1]d,x%[2]d)"},
		{"linear", "0..99", "int_lin_le([2,3,-1],[x%d,x%d,x%d],200)"},
		{"clauses", "bool", "bool_clause([x%d,x%d],[x%d])"},
		{"reified", "bool", "array_bool_or([x%d,x%d],x%d)"},
		{"unbounded", "int", "int_lin_le([2,3,-1],[x%d,x%d,x%d],200)"},
	} {
		for _, megabytes := range []int{10, 100} {
			b.Run(fmt.Sprintf("%s/%dMB", kind.name, megabytes), func(b *testing.B) {
				text := largeFile(megabytes*1e6, kind.domain, kind.constraint)
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					_, err := Read(b.Context(), bytes.NewReader(text))
					require.NoError(b, err)
				}
				var memory runtime.MemStats
				runtime.ReadMemStats(&memory)
				b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB")
			})
		}
	}
}
