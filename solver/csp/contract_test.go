package csp_test

import (
	"flag"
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
