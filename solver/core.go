package solver

import (
	"context"
	"slices"

	"fixpoint/solver/internal/search"
	"fixpoint/solver/internal/strategy"
)

// A Core is some of a problem's givens that have no solution by themselves.
type Core struct {
	// Proved is clear if no proof was found: there may be a solution.
	Proved bool
	// Vars lists the variables of those givens, in ascending order. It is empty
	// if the rules have no solution at all.
	Vars []int
	Stats
}

// FindCore looks for a proof that a problem has no solution, and returns the
// givens that the proof used. They are often far fewer than all, but need not be
// as few as can be. Givens that come early in the model are used first.
//
// It runs on one thread, with the strategy's reductions. If the strategy splits,
// it searches by learning. It ignores an objective.
func FindCore(ctx context.Context, p Problem, c Config) (core Core, err error) {
	defer search.Catch(&err)
	c.Solutions, c.Threads, c.Each = 1, 1, nil
	s, err := newSearch(withoutObjective{p}, c, (*strategy.Plan).Assuming)
	if err != nil {
		return Core{}, err
	}
	result, err := finish(ctx, s, c.Progress)
	core = Core{Proved: result.Status == Unsatisfiable, Stats: result.Stats}
	if !core.Proved {
		return core, err
	}
	for _, given := range s.Loop().Lanes[0].Core {
		core.Vars = append(core.Vars, given.Var)
	}
	slices.Sort(core.Vars)
	return core, nil
}
