package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/search"
)

// maxListedValues keeps a list of domains within memory, however wide they are.
const maxListedValues = 1 << 24

// Candidates is CandidatesContext with no way to stop it.
func Candidates(p Problem, s Strategy) ([][]int, error) {
	return CandidatesContext(context.Background(), p, s)
}

// CandidatesContext returns the values that each variable keeps under the
// strategy's reductions alone. It returns nil if they prove that there is no
// solution. It fails if the context ends first, if over 2²⁴ values are left, or if
// none are in domains that were only assumed. It ignores an objective.
func CandidatesContext(ctx context.Context, p Problem, s Strategy) (domains [][]int, err error) {
	defer search.Catch(&err)
	plan, err := newPlan(withoutObjective{p}, s.inner.OnlyReductions(), 0)
	if err != nil {
		return nil, err
	}
	propagation := plan.Propagation()
	for busy := true; busy; busy = propagation.Run(search.Quantum) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	if propagation.Refuted() {
		if conclusive := plan.Net.Conclusive; conclusive != nil && !conclusive(nil) {
			return nil, errors.New("no candidates are left within the bounds assumed for unbounded variables, which proves nothing")
		}
		return nil, nil
	}
	if domains = listDomains(propagation.Lane, maxListedValues); domains == nil {
		return nil, fmt.Errorf("the variables keep more than the %d values that can be listed", maxListedValues)
	}
	return domains, nil
}

// listDomains returns nil if the domains hold more than most values in all.
func listDomains(lane *gi.Lane, most int) [][]int {
	d, total := lane.Domains, 0
	for v := range lane.Net.Vars() {
		if total += d.Size(v); total > most {
			return nil
		}
	}
	domains, all := make([][]int, lane.Net.Vars()), make([]int, 0, total)
	for v := range domains {
		start := len(all)
		all = slices.AppendSeq(all, d.Values(v))
		domains[v] = slices.Clip(all[start:])
	}
	return domains
}
