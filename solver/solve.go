package solver

import (
	"context"
	"errors"
	"math/rand/v2"
	"time"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/search"
	"fixpoint/solver/internal/strategy"
)

// A Problem is anything that can be solved.
type Problem interface {
	Model() (*csp.Model, error)
	// Solves is the last word on every solution that the search finds. It
	// should be written from the problem's rules, not from its model.
	Solves(values []int) bool
}

const (
	// Open stands for a variable that has no value yet.
	Open = -1
	// All is the Config.Solutions that asks for every solution.
	All = -1
)

// A Config says how to solve. The zero Config finds one solution with "auto",
// on one thread, with no limit.
type Config struct {
	Strategy Strategy
	Seed     uint64
	// Threads is the most that may be used: no more join than fit in memory. With
	// more than one, runs may differ.
	Threads int
	// Solutions is how many are wanted, or All. With an objective, the search
	// always goes on to the optimum, and this is how many of the improving
	// solutions are kept: the latest ones.
	Solutions int
	// Timeout limits the time spent searching.
	Timeout time.Duration
	// MaxWork, MaxNodes and MaxMoves limit those Stats on the first thread. Unlike
	// a timeout, they end a run at the same step on any machine.
	MaxWork, MaxNodes, MaxMoves int64
	// ValueName, if set, writes values in the sentences about the search, as for a
	// grid of letters. Any goroutine may call it.
	ValueName func(value int) string
	// Record asks for Result.History.
	Record bool
	// Each, if set, is given every new solution, one call at a time, and the
	// Result then keeps only the first, or with an objective the best. Once a
	// complete search has found 1,024, it lists the rest alone, by backtracking and
	// in constant memory, except under Start.
	Each func(solution []int)
	// MaxRemembered, unless 0, ends a run with SolutionLimit when it has had to
	// remember so many solutions, at about 50 bytes each, to tell new from known.
	MaxRemembered int
	// Progress, if set, is called about every 20 ms during Solve.
	Progress func(Stats)
	// OnBest, if set, is called during Solve at each change of the first thread's
	// best cost, with that thread's Stats. The cost falls, except that it starts
	// afresh with the first walk. A pass of propagation makes one change.
	OnBest func(cost int64, at Stats)
	// OnImproved, if set, is called during Solve with the objective of each improving
	// solution. The run then has one thread, and its Result keeps only the best.
	OnImproved func(objective int, at Stats)
}

// NewSeed draws a seed that is short enough to type.
func NewSeed() uint64 { return 1 + rand.Uint64N(999_999_999) }

// Solve searches until it has the solutions asked for, a proof that there are
// no more or none better, or nothing left to try. A limit or a cancelled context
// is no error: the Result holds what was found.
func Solve(ctx context.Context, p Problem, c Config) (result Result, err error) {
	defer search.Catch(&err)
	if c.OnImproved != nil {
		c.Threads = min(c.Threads, 1)
	}
	s, err := newSearch(p, c)
	if err != nil {
		return Result{}, err
	}
	if c.OnBest != nil {
		s.FollowBest(func(cost int64, at search.Stats) { c.OnBest(cost, Stats(at)) })
	}
	if c.OnImproved != nil {
		s.FollowObjective(func(objective int, at search.Stats) { c.OnImproved(objective, Stats(at)) })
	}
	return finish(ctx, s, c.Progress)
}

// finish runs a search to its end.
func finish(ctx context.Context, s *search.Search, progress func(Stats)) (Result, error) {
	for s.Ending() == search.Running {
		if ctx.Err() != nil {
			s.Stop()
			break
		}
		if err := s.RunSlice(); err != nil {
			return Result{}, err
		}
		if progress != nil && s.Ending() == search.Running {
			progress(Stats(s.Stats()))
		}
	}
	return resultOf(s)
}

// newSearch follows the plan of c's strategy, after any changes to it.
func newSearch(p Problem, c Config, changes ...func(*strategy.Plan) (*strategy.Plan, error)) (*search.Search, error) {
	if c.Solutions < All || c.Threads < 0 || c.MaxRemembered < 0 || c.Timeout < 0 || c.MaxWork < 0 || c.MaxNodes < 0 || c.MaxMoves < 0 {
		return nil, errors.New("the solutions, threads and limits of a Config cannot be negative")
	}
	began := time.Now()
	plan, err := newPlan(p, c.Strategy.inner, c.Seed)
	for i := 0; i < len(changes) && err == nil; i++ {
		plan, err = changes[i](plan)
	}
	if err != nil {
		return nil, err
	}
	if c.ValueName != nil {
		plan.Net = plan.Net.WithValueNames(c.ValueName)
	}
	config := search.Config{
		Solves: p.Solves, Each: c.Each, Solutions: c.Solutions, MaxRemembered: c.MaxRemembered, Threads: c.Threads,
		Timeout: c.Timeout, MaxWork: c.MaxWork, MaxNodes: c.MaxNodes, MaxMoves: c.MaxMoves, Record: c.Record,
	}
	if c.Each != nil { // otherwise every solution is kept anyway
		config.ListAfter = listAfter
	}
	return search.New(plan, config, began), nil
}

// listAfter is so many solutions that a lane which has found them needs no help.
const listAfter = 1024
