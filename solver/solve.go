package solver

import (
	"context"
	"math/rand/v2"
	"time"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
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
	Open = kernel.None
	// All is the Config.Solutions that asks for every solution.
	All = -1
)

// A Config says how to solve. The zero Config finds one solution with "auto",
// on one thread, with no limit.
type Config struct {
	Strategy Strategy
	Seed     uint64
	// Threads is the most that may be used. With more than one, runs may differ.
	Threads int
	// Solutions is how many are wanted, or All.
	Solutions int
	// Timeout limits the time spent searching.
	Timeout time.Duration
	// MaxWork and MaxNodes limit Stats.Work and Stats.Nodes on the first thread.
	// Unlike a timeout, they end a run at the same step on any machine.
	MaxWork, MaxNodes int64
	// Record asks for Result.History.
	Record bool
	// Each, if set, is given every new solution, one call at a time, and the
	// Result then keeps only the first.
	Each func(solution []int)
	// Progress, if set, is called about every 20 ms during Solve.
	Progress func(Stats)
}

// NewSeed draws a seed that is short enough to type.
func NewSeed() uint64 { return 1 + rand.Uint64N(999_999_999) }

// Solve searches until it has the solutions asked for, a proof that there are
// no more, or nothing left to try. A limit or a cancelled context is no error:
// the Result holds what was found.
func Solve(ctx context.Context, p Problem, c Config) (result Result, err error) {
	defer catch(&err)
	s, err := newSearch(p, c)
	if err != nil {
		return Result{}, err
	}
	for s.ending == "" {
		if ctx.Err() != nil {
			s.end(Stopped)
			break
		}
		if err := s.race(); err != nil {
			return Result{}, err
		}
		if c.Progress != nil && s.ending == "" {
			c.Progress(s.stats())
		}
	}
	return s.result()
}

// Trace solves on one thread, and hands over every step. An error from each
// ends the run and is returned.
func Trace(ctx context.Context, p Problem, c Config, each func(Step) error) (result Result, err error) {
	defer catch(&err)
	c.Threads = 1
	s, err := newSearch(p, c)
	if err != nil {
		return Result{}, err
	}
	for traced := int64(0); s.ending == ""; {
		if ctx.Err() != nil {
			s.end(Stopped)
			break
		}
		s.advance(toStep(traced + 1))
		if step := s.latestStep(); step != nil && step.Number > traced {
			traced = step.Number
			if err := each(*step); err != nil {
				return Result{}, err
			}
		}
	}
	return s.result()
}
