package search

import (
	"cmp"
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

	// These are as in csp.Rules.
	shown      []int
	conclusive func(best []int) bool
	objective  *csp.Objective
	// start is the progress of a search that has done nothing.
	start progress
	// incumbent is the objective's value in progress.best, or noIncumbent.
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
	// best is the latest solution under an objective, and bound a value that no
	// better one beats.
	best  []int
	bound int
	// exhausted says that the domains hold no more solutions, and proved that
	// there are none outside them either.
	exhausted, proved bool
}

func newSolutionSet(c Config, rules *csp.Rules) *solutionSet {
	s := &solutionSet{
		solves: c.Solves, wanted: cmp.Or(c.Solutions, 1), each: c.Each, numbers: map[fingerprint]int{},
		shown: rules.Shown, conclusive: rules.Conclusive, objective: rules.Objective,
	}
	switch o := rules.Objective; {
	case o == nil:
		s.listAfter, s.maxRemembered = c.ListAfter, c.MaxRemembered
	case o.Maximise:
		s.start.bound = rules.Variables[o.Var].Max
	default:
		s.start.bound = rules.Variables[o.Var].Min
	}
	s.rewind(s.start)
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
	key := s.key(s.shownOf(values))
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

func (s *solutionSet) shownOf(values []int) []int {
	if s.shown == nil {
		return values
	}
	shown := make([]int, len(s.shown))
	for i, v := range s.shown {
		shown[i] = values[v]
	}
	return shown
}

// Knows implements gi.Lister.
func (s *solutionSet) Knows(shown []int) bool {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	number, known := s.numbers[s.key(shown)]
	return known && number < s.found
}

// remembers reports whether a new solution could be found again. A lane that lists
// alone reaches no leaf twice, but two leaves may show the same values.
func (s *solutionSet) remembers() bool { return !s.listing.Load() || s.shown != nil }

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
	if s.remembers() {
		s.numbers[key] = s.found
	}
	if s.each == nil {
		s.solutions = append(s.solutions, solution)
		return true
	}
	if s.found == 0 {
		s.solutions = append(s.solutions, slices.Clone(solution))
	}
	s.each(solution)
	return true
}

func (s *solutionSet) Exhaust() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.exhaust()
}

func (s *solutionSet) exhaust() {
	if !s.refused {
		to := s.progress
		to.exhausted, to.proved = true, s.conclusive == nil || s.conclusive(s.best)
		s.rewind(to)
	}
}

// full reports whether the set may remember no more, and needs to.
func (s *solutionSet) full() bool {
	return s.maxRemembered > 0 && s.found == s.maxRemembered && s.found != s.wanted && s.remembers()
}

func (s *solutionSet) rewind(to progress) {
	s.progress = to
	s.reached.Store(s.err != nil || to.exhausted || to.found == s.wanted && s.objective == nil || s.full())
	incumbent := noIncumbent
	if to.best != nil {
		incumbent = to.best[s.objective.Var]
	}
	s.incumbent.Store(int64(incumbent))
}
