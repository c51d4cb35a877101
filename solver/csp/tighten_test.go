package csp_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
)

// domainsOf lists the values that are left in small domains.
func domainsOf(d *csptest.Domains) [][]int {
	lists := make([][]int, d.Vars())
	for v := range lists {
		lists[v] = slices.Collect(csp.Values(d, v))
	}
	return lists
}

// The published counts of bound consistency depend on what each call removes.
func TestBoundStrengthPrunesAsTightenDoesCallForCall(t *testing.T) {
	for _, row := range csptest.Rows {
		for seed := range *seeds {
			r := csptest.Random(seed)
			rules := row.Model(r).Rules
			c, bounded := rules.Constraints[0].(csp.Bounded)
			// Tighten is weaker on a repeated variable, which it takes for two.
			if !bounded || len(c.Scope()) > len(rules.Variables) {
				continue
			}
			rules.Constraints = rules.Constraints[:1]
			b := csptest.Build(rules, csp.BoundStrength)
			got, want := b.Clone(), b.Clone()
			for range 4 {
				ok := len(b.Propagators) == 0 || b.Propagators[0].Propagate(got)
				require.Equal(t, c.Tighten(want), ok, "row %q, seed %d", row.Name, seed)
				if !ok {
					break
				}
				require.Equal(t, domainsOf(want), domainsOf(got), "row %q, seed %d", row.Name, seed)
				v := r.IntN(got.Vars())
				value := domainsOf(got)[v][r.IntN(got.Size(v))]
				require.Equal(t, want.Remove(v, value), got.Remove(v, value))
			}
		}
	}
}
