// Package nine is a search for the classic 9×9 alone. It is the one search that does
// not run on the general loop, and serves only work that nobody watches: solving
// collections, counting, and the generator's questions.
//
// A grid is a set of cells for each digit, 160 bytes in all, so a branch copies it
// and there is no trail. Propagation is arithmetic on whole bands (propagate.go).
// Nothing is learned, so Solve hands a puzzle that resists back to the loop.
package nine

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync"
	"time"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

const (
	// The work of reading a puzzle, of a split and of checking a solution, in the
	// solver's units.
	startWork, nodeWork, solutionWork = 80, 45, 40
	// patience is the splits after which the loop is likely to do better, as it learns.
	// The hardest known puzzles with one solution take a few hundred.
	patience = 10_000
	// pollWork is the work between two looks at the context and the clock.
	pollWork = 100_000
)

// A Problem is a classic 9×9.
type Problem struct {
	// Givens holds 81 values, with 0 for a blank.
	Givens   []int
	Excluded []csp.Assignment
	// Solves is the plain checker.
	Solves func(grid []int) bool
}

var searches = sync.Pool{New: func() any { return new(search) }}

// Solve is solver.Solve by this search, on one thread. Of c it takes Seed, Solutions,
// Timeout, MaxWork, Each, MaxRemembered and Progress.
//
// With the status Unknown, there is no Best and nothing has gone to Each, so the loop
// can take the puzzle afresh. The ending AtRest says that the search gave up.
func Solve(ctx context.Context, p Problem, c *solver.Config) (solver.Result, error) {
	s, _ := searches.Get().(*search)
	defer searches.Put(s)
	r := run{search: s, config: c, began: time.Now(), result: solver.Result{Solutions: [][]int{}, Seed: c.Seed}}
	s.start(p.Givens, c.Seed)
	for _, ban := range p.Excluded {
		s.exclude(ban.Var, ban.Value)
	}
	for r.result.Ending = r.limit(ctx); r.result.Ending == ""; {
		switch s.next(r.pauseAt()) {
		case found:
			if err := r.accept(p); err != nil {
				return solver.Result{Status: solver.Unknown}, err
			}
		case exhausted:
			r.result.Ending = solver.Proved
		case paused:
			if r.givesUp() {
				return solver.Result{Status: solver.Unknown, Stats: r.stats(), Ending: solver.AtRest}, nil
			}
		}
		if r.result.Ending == "" {
			r.result.Ending = r.limit(ctx)
		}
	}
	return r.finish(), nil
}

// A run is one call of Solve.
type run struct {
	*search
	config *solver.Config
	began  time.Time
	result solver.Result
	found  int
	// polled is the work at the latest look at the clock.
	polled int64
}

func (r *run) work() int64 { return startWork + nodeWork*r.nodes + solutionWork*int64(r.found) }

func (r *run) stats() solver.Stats {
	return solver.Stats{Work: r.work(), Nodes: r.nodes, Failures: r.failures, Seconds: time.Since(r.began).Seconds()}
}

// givesUp reports whether the loop is to take over. A solution that has gone to Each
// cannot be taken back, and after two, the splits are those of a list and not a proof.
func (r *run) givesUp() bool {
	return r.nodes >= patience && (r.found == 0 || r.found == 1 && r.config.Each == nil)
}

// pauseAt returns the count of nodes at which a limit may next be reached.
func (r *run) pauseAt() int64 {
	left := int64(math.MaxInt64)
	if r.config.MaxWork > 0 {
		left = r.config.MaxWork - r.work()
	}
	return r.nodes + 1 + min(left, pollWork)/nodeWork
}

// limit returns the ending that is due, if any is.
func (r *run) limit(ctx context.Context) solver.Ending {
	c := r.config
	switch {
	case c.MaxWork > 0 && r.work() >= c.MaxWork:
		return solver.WorkLimit
	case ctx.Err() != nil:
		return solver.Stopped
	case r.work() < r.polled+pollWork:
		return ""
	}
	if r.polled = r.work(); c.Progress != nil {
		c.Progress(r.stats())
	}
	if c.Timeout > 0 && time.Since(r.began) >= c.Timeout {
		return solver.TimeLimit
	}
	return ""
}

// accept checks the solution that was just found, and hands it on.
func (r *run) accept(p Problem) error {
	values := make([]int, gridCells)
	r.solution(values)
	if !p.Solves(values) || slices.ContainsFunc(p.Excluded, func(ban csp.Assignment) bool { return values[ban.Var] == ban.Value }) {
		return errors.New("the 9×9 search gave a grid that is no solution; please report this")
	}
	c := r.config
	if r.found++; c.Each == nil {
		r.result.Solutions = append(r.result.Solutions, values)
	} else {
		if r.found == 1 {
			r.result.Solutions = append(r.result.Solutions, slices.Clone(values)) // Each may change its own
		}
		c.Each(values)
	}
	switch {
	case r.depth == 0:
		r.result.Ending = solver.Proved
	case c.Solutions != solver.All && r.found >= c.Solutions:
		r.result.Ending = solver.Found
	case c.Each == nil && r.found == c.MaxRemembered:
		r.result.Ending = solver.SolutionLimit
	}
	return nil
}

func (r *run) finish() solver.Result {
	result := r.result
	result.Stats, result.Exhausted = r.stats(), result.Ending == solver.Proved
	switch {
	case r.found > 0:
		result.Status = solver.Solved
	case result.Exhausted:
		result.Status = solver.Unsatisfiable
	default:
		result.Status = solver.Unknown
	}
	return result
}
