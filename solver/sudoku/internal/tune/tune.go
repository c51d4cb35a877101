// Package tune moves the givens of a puzzle until a person's techniques rate it as
// is asked. The solution stays the same.
//
// It is a local search along the edge of what the permitted techniques can solve.
// Where they are stuck it adds a given, and where they are through it takes one
// away. Once a path has the step that is wanted, no move may lose it. The givens
// may have several solutions on the way, as a path that fills the grid proves that
// they have one in the end.
package tune

import (
	"context"
	"math/rand/v2"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/subset"
	"fixpoint/solver/technique"
)

// A Job asks for givens that meet a goal. It draws on the oracle's budget.
type Job struct {
	Goal Goal
	// Oracle and Board are those of the same rules.
	Oracle   *oracle.Oracle
	Board    *board.Board
	Solution []int
	// Orbits lists the groups of cells that are given or blank together.
	Orbits [][]int
	// Givens is how many the puzzle is to have, or 0 for any number.
	Givens int
	// Admits has the last word on givens that meet the goal.
	Admits func(givens []int) bool
	// PathWork bounds one rating.
	PathWork int64
	Random   *rand.Rand
}

// patience is how many moves in a row may bring the search no nearer.
var Patience = 300
var Odds = 4

type search struct {
	Job
	ctx context.Context
	// orbitOf has the orbit of each cell.
	orbitOf [][]int
	// easiest is the least rating of the goal's technique. Until that has a step,
	// none above probe is looked for.
	easiest, probe technique.Rating
}

func (job Job) newSearch(ctx context.Context) *search {
	s := &search{Job: job, ctx: ctx, orbitOf: make([][]int, len(job.Solution)), probe: technique.MaxRating}
	for _, orbit := range job.Orbits {
		for _, cell := range orbit {
			s.orbitOf[cell] = orbit
		}
	}
	if easiest, usual, ok := Ratings(job.Goal.Technique, job.Board); ok {
		if s.easiest, s.probe = easiest, usual; FewestValues(job.Goal.Technique) == 0 {
			s.probe = usual.Plus(10) // the longer steps of a chain are rated higher
		}
	}
	return s
}

// Run searches from some givens. It gives up when the budget is over, or when it
// has long come no nearer.
func (job Job) Run(ctx context.Context, givens []int) (tuned []int, ok bool) {
	s := job.newSearch(ctx)
	now := s.try(givens)
	best, streak := s.rank(now), 0
	for idle := 0; idle < Patience && !s.Oracle.Budget.Over(); idle++ {
		if now.met() && s.surplus(now) == 0 && s.Admits(now.givens) {
			return now.givens, true
		}
		next := s.move(now, streak)
		if !s.accepts(now, next) {
			streak /= 2
			continue
		}
		if streak++; next.solved() != now.solved() {
			streak = 0
		}
		now = next
		if rank := s.rank(now); slices.Compare(rank, best) < 0 {
			best, idle = rank, 0
		}
	}
	return nil, false
}

// Thin takes away the orbits that givens which meet the goal can do without.
func (job Job) Thin(ctx context.Context, givens []int) []int {
	s := job.newSearch(ctx)
	subset.Thin(s.shuffled(givens, true), func(orbits [][]int) bool {
		rest := oracle.Without(givens, slices.Concat(orbits...)...)
		spare := !s.Oracle.Budget.Over() && (s.Oracle.Side() > 9 || len(s.doubtful(rest)) == 0) && s.try(rest).met() && s.Admits(rest)
		if spare {
			givens = rest
		}
		return spare
	})
	return givens
}

// rank says how far a trial is from the end, the weightiest measure first.
func (s *search) rank(t trial) []int {
	return []int{t.lacks, t.distance, len(t.open), max(s.surplus(t), -s.surplus(t))}
}

// surplus is how many givens a trial has beyond the number that is asked for.
func (s *search) surplus(t trial) int {
	if s.Givens == 0 {
		return 0
	}
	return len(oracle.Cells(t.givens)) - s.Givens
}

// accepts never loses what the path has gained. It takes a move away from the
// rest of the goal now and then, and the less often the further that goes.
func (s *search) accepts(now, next trial) bool {
	if next.lacks != now.lacks {
		return next.lacks < now.lacks
	}
	if now.distance == ambiguous || next.distance == ambiguous {
		return next.distance != ambiguous
	}
	loss := next.distance - now.distance
	if now.met() && !next.met() {
		loss = 2
	}
	for range loss {
		if s.Random.IntN(Odds) > 0 {
			return false
		}
	}
	return true
}

// move tries a neighbour. After a streak of moves the same way, as on a large
// grid, it changes more givens at once.
func (s *search) move(now trial, streak int) trial {
	stride := 1 + streak*len(s.Solution)/2000
	add, remove := 0, 0
	switch draw, surplus := s.Random.IntN(6), s.surplus(now); {
	case now.guided && draw < 3, !now.solved() && draw < 2, now.met() && (surplus == 0 || draw < 2):
		add, remove = 1, 1
	case now.guided && draw < 5:
		remove = 1
	case now.met() && surplus < 0:
		add = min(stride, -surplus)
	case now.met():
		remove = min(stride, surplus)
	case now.solved():
		remove = stride
	default:
		add = stride
	}
	kept := s.shuffled(now.givens, true)
	givens := s.with(oracle.Without(now.givens, slices.Concat(kept[:min(remove, len(kept))]...)...), now, add)
	next := s.try(givens)
	for repairs := 0; next.distance == ambiguous && repairs < 3; repairs++ {
		next.open = slices.DeleteFunc(next.open, func(cell int) bool { return now.givens[cell] != 0 })
		if next.solved() {
			return now
		}
		next = s.try(s.with(next.givens, next, 1))
	}
	return next
}

// with adds so many orbits to some givens, where a trial is stuck if it is.
func (s *search) with(givens []int, t trial, orbits int) []int {
	cells := t.open
	if t.solved() {
		cells = slices.Concat(s.shuffled(t.givens, false)...)
	}
	givens = slices.Clone(givens)
	for range min(orbits, len(cells)) {
		for _, cell := range s.orbitOf[cells[s.Random.IntN(len(cells))]] {
			givens[cell] = s.Solution[cell]
		}
	}
	return givens
}

// shuffled lists the orbits that are given, or else those that are blank.
func (s *search) shuffled(givens []int, given bool) [][]int {
	orbits := slices.DeleteFunc(slices.Clone(s.Orbits), func(orbit []int) bool { return (givens[orbit[0]] != 0) != given })
	s.Random.Shuffle(len(orbits), func(i, j int) { orbits[i], orbits[j] = orbits[j], orbits[i] })
	return orbits
}
