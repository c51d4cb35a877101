package csp_test

import (
	"flag"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

var seeds = flag.Uint64("seeds", 200, "how many random models to check for each kind of constraint")

func TestEveryConstraintKeepsItsContract(t *testing.T) {
	for _, row := range csptest.Rows {
		t.Run(row.Name, func(t *testing.T) {
			for seed := range *seeds {
				require.NoError(t, csptest.Check(row, seed))
			}
		})
	}
}

func TestEveryPropagatorExplainsAndNoneAllocates(t *testing.T) {
	for _, row := range csptest.Rows {
		for seed := range uint64(30) {
			for _, strength := range csptest.Strengths {
				b := csptest.Build(row.Model(csptest.Random(seed)).Rules, strength)
				for _, p := range b.Propagators {
					require.Implements(t, (*csp.Explainer)(nil), p, "row %q, seed %d", row.Name, seed)
					// The twin allocates when it narrows, so it is brought to rest first.
					d := b.Clone()
					alone := csptest.Builder{Propagators: []csp.Propagator{p}}
					if alone.Propagate(d) {
						require.Zero(t, testing.AllocsPerRun(5, func() { p.Propagate(d) }), "%T, row %q, seed %d", p, row.Name, seed)
					}
				}
			}
		}
	}
}

func TestTheExamplePropagatorKeepsItsContract(t *testing.T) {
	row := csptest.Row{
		Name: "same parity",
		Model: func(r *rand.Rand) *csp.Model {
			return &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, -3, 2), Constraints: []csp.Constraint{sameParity{x, r.IntN(2)}}}}
		},
		Holds: func(c csp.Constraint, values []int) bool { return (values[x]+values[c.Scope()[1]])%2 == 0 },
	}
	for seed := range uint64(20) {
		require.NoError(t, csptest.Check(row, seed))
	}
}
