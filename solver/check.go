package solver

import (
	"context"
	"slices"
)

// A Verdict says how many solutions a problem has.
type Verdict string

// Unique and None are given only with a proof. A search that is stopped or
// runs out of budget first is Inconclusive, even if it has found one solution.
const (
	Unique       Verdict = "unique"
	Several      Verdict = "several"
	None         Verdict = "none"
	Inconclusive Verdict = "undecided"
)

// A Judgement is a verdict with its evidence.
type Judgement struct {
	Verdict Verdict `json:"verdict"`
	// Solutions holds two for Several, one for Unique, and at most one for
	// Inconclusive.
	Solutions [][]int `json:"solutions"`
	Stats
}

// Check finds out whether a problem has no solution, one, or several. It stops
// at the second solution, whatever c.Solutions says, and ignores an objective.
func Check(ctx context.Context, p Problem, c Config) (Judgement, error) {
	each := c.Each
	c.Solutions, c.Each = 2, nil // with Each, a Result would keep only the first
	result, err := Solve(ctx, withoutObjective{p}, c)
	if err != nil {
		return Judgement{}, err
	}
	if each != nil {
		for _, solution := range result.Solutions {
			each(slices.Clone(solution))
		}
	}
	j := Judgement{Inconclusive, result.Solutions, result.Stats}
	switch found := len(result.Solutions); {
	case found > 1:
		j.Verdict = Several
	case result.Status == Unsatisfiable:
		j.Verdict = None
	case result.Exhausted:
		j.Verdict = Unique
	}
	return j, nil
}
