package solver

import (
	"slices"

	"fixpoint/solver/internal/kernel"
)

// Candidates returns the values that each variable keeps under the strategy's
// reductions alone. It returns nil if they prove that there is no solution.
func Candidates(p Problem, s Strategy) ([][]int, error) {
	plan, err := newPlan(p, s.inner.OnlyReductions(), 0)
	if err != nil {
		return nil, err
	}
	lane, possible := plan.Propagate()
	if !possible {
		return nil, nil
	}
	return listDomains(lane.Domains), nil
}

func listDomains(d *kernel.Domains) [][]int {
	domains := make([][]int, len(d.Sizes()))
	all := make([]int, 0, int(d.Candidates())+len(domains))
	for v := range domains {
		start := len(all)
		all = slices.AppendSeq(all, d.Values(v))
		domains[v] = slices.Clip(all[start:])
	}
	return domains
}
