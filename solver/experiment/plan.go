// Package experiment runs strategies on instances over many seeds, and says
// which is better.
//
// A Plan is run into Rows, one a run. Rows are kept as CSV, so an experiment
// can be resumed, or split over machines and merged. Analyse turns them into
// summaries and verdicts.
package experiment

import (
	"errors"
	"fmt"
	"iter"
	"strings"
	"sync"
	"time"
	"unicode"

	"fixpoint/solver"
)

// maxRuns keeps a mistyped plan from filling the memory and the disk.
const maxRuns = 10_000_000

// An Instance is a problem with the name that its rows carry.
type Instance struct {
	Name    string
	Problem solver.Problem
}

// A Plan asks for one run of each strategy on each instance with each seed.
type Plan struct {
	Instances  []Instance
	Strategies []solver.Strategy
	Seeds      []uint64
	Timeout    time.Duration  // for each run; 0 is none
	Version    string         // of the program, since a seed repeats a run only within one
	Skip       func(Key) bool // if set, picks runs to leave out
	// MaxMoves and MaxWork are the budget of each run; 0 is none.
	MaxMoves, MaxWork int64
}

// Validate reports why the plan cannot be run, if it cannot.
func (p Plan) Validate() error {
	switch runs := float64(len(p.Instances)) * float64(len(p.Strategies)) * float64(len(p.Seeds)); {
	case len(p.Instances) == 0:
		return errors.New("there is no puzzle or problem to run")
	case len(p.Strategies) == 0:
		return errors.New("there is no strategy to run")
	case len(p.Seeds) == 0:
		return errors.New("there is no seed to run")
	case p.Timeout < 0:
		return fmt.Errorf("the time limit %v is negative", p.Timeout)
	case p.MaxMoves < 0 || p.MaxWork < 0:
		return fmt.Errorf("the budget %d is negative", min(p.MaxMoves, p.MaxWork))
	case runs > maxRuns:
		return fmt.Errorf("%.0f runs are too many: the limit is %d", runs, maxRuns)
	}
	if seed, ok := repeated(p.Seeds, func(seed uint64) uint64 { return seed }); ok {
		return fmt.Errorf("seed %d is listed twice", seed)
	}
	if name, ok := repeated(p.Instances, func(i Instance) string { return oneLine(i.Name) }); ok {
		return fmt.Errorf("the instance %s is listed twice", name)
	}
	if v, ok := repeated(p.Strategies, p.variant); ok {
		return fmt.Errorf("the strategy %s is listed twice", strings.TrimSpace(v.Strategy+" "+v.Options))
	}
	return p.validateStrategies()
}

func (p Plan) validateStrategies() error {
	for _, s := range p.Strategies {
		if err := s.Validate(); err != nil {
			return fmt.Errorf("%s: %w", s.Name(), err)
		}
		for _, instance := range p.Instances {
			if err := s.AppliesTo(instance.Problem); err != nil {
				return fmt.Errorf("%s: %w", instance.Name, err)
			}
		}
	}
	return nil
}

func repeated[T any, K comparable](items []T, key func(T) K) (K, bool) {
	seen := make(map[K]bool, len(items))
	for _, item := range items {
		k := key(item)
		if seen[k] {
			return k, true
		}
		seen[k] = true
	}
	var none K
	return none, false
}

// oneLine keeps a row to one line of its file.
func oneLine(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, name)
}

// A job is a run that is still to be made.
type job struct {
	key      Key
	problem  solver.Problem
	goal     func() Goal
	strategy solver.Strategy
}

// jobs goes seed by seed, so that an experiment cut short is still balanced.
func (p Plan) jobs() iter.Seq[job] {
	variants := make([]Variant, len(p.Strategies))
	for i, s := range p.Strategies {
		variants[i] = p.variant(s)
	}
	goals := make([]func() Goal, len(p.Instances))
	for i, instance := range p.Instances {
		goals[i] = sync.OnceValue(func() Goal { return goalOf(instance.Problem) })
	}
	return func(yield func(job) bool) {
		for _, seed := range p.Seeds {
			for place, instance := range p.Instances {
				for i, strategy := range p.Strategies {
					key := Key{oneLine(instance.Name), variants[i], seed}
					if (p.Skip == nil || !p.Skip(key)) && !yield(job{key, instance.Problem, goals[place], strategy}) {
						return
					}
				}
			}
		}
	}
}
