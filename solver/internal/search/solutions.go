package search

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"slices"
	"sync"
	"sync/atomic"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

const noIncumbent = kernel.Unset

// A solutionSet is the goal of a search. It checks each solution, and adds it once.
type solutionSet struct {
	solves  func([]int) bool
	wanted  int
	each    func([]int)
	reached atomic.Bool
	// listing is set once a lane of the first thread lists the rest alone.
	// Until then, the set is full at maxRemembered solutions.
	listing       atomic.Bool
	listAfter     int64
	maxRemembered int

	// objective may be nil. incumbent is progress.best, or noIncumbent.
	objective *csp.Objective
	incumbent atomic.Int64

	mutex     sync.Mutex
	solutions [][]int
	// numbers holds the place of each solution, in order of finding, but for
	// those found while listing.
	numbers map[fingerprint]int
	packed  []byte
	// improvements counts the solutions under an objective, up to the frontier.
	improvements int
	progress
	// refused is set if a thread found a solution too late. Its proof that
	// there are no more would not be about the ones in the set.
	refused bool
	err     error
}

// A progress says how far a search has got. A replay goes back to an earlier one,
// and then finds the same solutions in the same order.
type progress struct {
	found int
	// best is the objective's value in the latest solution.
	best      int
	exhausted bool
}

func newSolutionSet(c Config, objective *csp.Objective) *solutionSet {
	wanted := c.Solutions
	if wanted == 0 {
		wanted = 1
	}
	s := &solutionSet{solves: c.Solves, wanted: wanted, each: c.Each, objective: objective, numbers: map[fingerprint]int{}}
	if objective == nil {
		s.listAfter, s.maxRemembered = c.ListAfter, c.MaxRemembered
	}
	s.rewind(progress{})
	return s
}

// Shared keeps the one set in every clone of a loop.
func (*solutionSet) Shared() {}

func (s *solutionSet) Reached() bool { return s.reached.Load() }

func (s *solutionSet) Accept(values []int) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	return s.accept(values)
}

func (s *solutionSet) accept(values []int) bool {
	if s.Reached() {
		s.refused = true
		return false
	}
	if s.objective != nil {
		return s.improve(values)
	}
	key := s.key(values)
	number, known := s.numbers[key]
	if known && number < s.found {
		return false
	}
	if !known && !s.add(key, slices.Clone(values)) {
		return false
	}
	s.rewind(progress{found: s.found + 1})
	return true
}

// A fingerprint stands for a solution of any size. Among a million solutions,
// the chance that two share one is under 10⁻²⁶.
type fingerprint [16]byte

// key returns a solution's fingerprint, unless it is the only one wanted.
func (s *solutionSet) key(values []int) fingerprint {
	if s.wanted == 1 {
		return fingerprint{}
	}
	s.packed = s.packed[:0]
	for _, value := range values {
		s.packed = binary.AppendVarint(s.packed, int64(value))
	}
	sum := sha256.Sum256(s.packed)
	return fingerprint(sum[:])
}

// check ends the search with an error if the problem rejects a solution.
func (s *solutionSet) check(solution []int) bool {
	if !s.solves(solution) {
		s.err = errors.New("the search found values that satisfy the model but fail the problem's own check")
		s.reached.Store(true)
		return false
	}
	return true
}

func (s *solutionSet) add(key fingerprint, solution []int) bool {
	if !s.check(solution) {
		return false
	}
	if !s.listing.Load() {
		s.numbers[key] = s.found
	}
	if s.each == nil || s.found == 0 {
		s.solutions = append(s.solutions, solution)
	}
	if s.each != nil {
		s.each(solution)
	}
	return true
}

func (s *solutionSet) Exhaust() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.exhaust()
}

func (s *solutionSet) exhaust() {
	if !s.refused {
		s.rewind(progress{s.found, s.best, true})
	}
}

// full reports whether the set may remember no more, and needs to.
func (s *solutionSet) full() bool {
	return s.maxRemembered > 0 && s.found == s.maxRemembered && s.found != s.wanted && !s.listing.Load()
}

func (s *solutionSet) rewind(to progress) {
	s.progress = to
	s.reached.Store(s.err != nil || to.exhausted || to.found == s.wanted && s.objective == nil || s.full())
	if to.found == 0 {
		to.best = noIncumbent
	}
	s.incumbent.Store(int64(to.best))
}
