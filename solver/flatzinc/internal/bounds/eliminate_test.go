package bounds

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

func TestEliminationRefutesOnlyWhatHasNoSolution(t *testing.T) {
	vars, domain := []int{0, 1, 2}, csp.Interval{Min: -3, Max: 3}
	unsolvable, refutations := 0, 0
	for seed := range uint64(5000) {
		r := rand.New(rand.NewPCG(seed, 0))
		small := func() int64 { return r.Int64N(9) - 4 }
		var sums []*ir.Linear
		for range 1 + r.IntN(4) {
			relation := []csp.Relation{csp.Equal, csp.AtMost, csp.AtLeast}[r.IntN(3)]
			sums = append(sums, &ir.Linear{Vars: vars, Weights: []int64{small(), small(), small()}, Relation: relation, Target: small()})
		}
		solvable := false
		for i := range int64(7 * 7 * 7) {
			holds := true
			for _, l := range sums {
				sum := l.Weights[0]*(i%7-3) + l.Weights[1]*(i/7%7-3) + l.Weights[2]*(i/49-3)
				holds = holds && csp.Literal{Relation: l.Relation, Value: int(l.Target)}.Holds(int(sum))
			}
			solvable = solvable || holds
		}
		if !solvable {
			unsolvable++
		}
		if refuted(sums, vars, box{domain, domain, domain}) {
			require.False(t, solvable, "seed %d", seed)
			refutations++
		}
	}
	require.Greater(t, refutations, unsolvable*9/10)
}
