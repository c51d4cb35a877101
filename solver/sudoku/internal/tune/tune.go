// Package tune moves the givens of a puzzle until a person's techniques rate it as
// is asked. The solution stays the same, and stays the only one.
//
// It is a local search along the edge of what the permitted techniques can solve.
// Where they are stuck it adds a given. Where they are through it takes one away,
// and adds others if that lets a second solution in. Once a path has the step that
// is wanted, no move may lose it.
//
// Passing through givens with several solutions would save their proofs, but leads
// to steps that are taken only for want of any useful one.
package tune

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/subset"
	"fixpoint/solver/technique"
)

const (
	// patience is how many moves in a row may bring the search no nearer, and
	// loosePatience how many go by before a Loose goal's ratings rise.
	patience, loosePatience = 200, 80
	// They last longer where moves are cheap. So does the first for a path that lacks
	// nothing, which is hard to come by.
	longer = 3
	// One in odds of the moves that lose a point is taken.
	odds = 3
	// mostRepairs is how many orbits a move may add to shut out other solutions.
	mostRepairs = 2
)

// A Job asks for givens that meet a goal. It draws on the oracle's budget.
type Job struct {
	Goal Goal
	// Loose lets the goal's highest rating rise, if a puzzle that has the technique
	// is not soon eased enough.
	Loose bool
	// Oracle and Board are those of the same rules, and Clues says that those are
	// more than units.
	Oracle   *oracle.Oracle
	Board    *board.Board
	Clues    bool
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

type search struct {
	Job
	ctx context.Context
	// orbitOf has the orbit of each cell.
	orbitOf [][]int
	// easiest is the least rating of the goal's technique. Until that has a step,
	// none above probe is looked for.
	easiest, probe technique.Rating
	// weaker, unless Auto, solves no puzzle that meets the goal.
	weaker oracle.Method
	// estimates says that givens are rated only once a quick look finds a Hall set.
	estimates bool
	// tried holds the trials so far, by which cells they give.
	tried map[string]trial
}

func (job Job) newSearch(ctx context.Context) *search {
	s := &search{Job: job, ctx: ctx, orbitOf: make([][]int, len(job.Solution)), probe: technique.MaxRating, tried: map[string]trial{}}
	for _, orbit := range job.Orbits {
		for _, cell := range orbit {
			s.orbitOf[cell] = orbit
		}
	}
	if easiest, usual, ok := Ratings(job.Goal.Technique, job.Board); ok {
		s.easiest = easiest
		if _, isHallSet := hallSets[job.Goal.Technique]; isHallSet {
			s.probe = usual
		}
	}
	sets := job.Goal.guides(job.Goal.lacks(technique.Path{}), job.Board)
	// Up to this rating, a direct subset may come before a naked single that would have done.
	if direct := technique.Light.Ratings().Most; len(sets) > 0 && !job.Clues && job.Goal.Ratings.Most > direct {
		s.weaker, s.estimates = oracle.AllDifferent, job.Oracle.Nine()
		if slices.ContainsFunc(sets, func(h hallSet) bool { return h.table != placesInLines }) {
			s.weaker = oracle.Singles
		}
	}
	return s
}

// Run searches from some givens with one solution. It gives up when the budget is
// over, or when it has long come no nearer.
func (job Job) Run(ctx context.Context, givens []int) (tuned []int, ok bool) {
	s := job.newSearch(ctx)
	now, streak := s.try(givens), 0
	best := s.rank(now)
	for idle := 0; !s.givesUp(now, idle) && !s.Oracle.Budget.Over(); idle++ {
		if now.met() && s.surplus(now) == 0 {
			if s.Admits(now.givens) {
				return now.givens, true
			}
			idle += patience / 20 // that question is a dear one
		}
		if now.count == 0 && now.solved() && now.lacks != 0 {
			break // the rules alone are too easy
		}
		if s.loosens(now, idle) {
			s.Goal.Ratings.Most = s.Goal.Ratings.Most.Plus(10)
			clear(s.tried)
			now, idle = s.try(now.givens), 0
			continue
		}
		now, streak = s.step(now, streak)
		if rank := s.rank(now); slices.Compare(rank, best) < 0 {
			best, idle = rank, 0
		}
	}
	return nil, false
}

// givesUp reports whether so many moves with no gain end the search.
func (s *search) givesUp(now trial, idle int) bool {
	return idle >= longer*patience || idle >= patience && now.lacks != 0 && !s.estimates
}

// loosens reports whether they let the goal's highest rating rise.
func (s *search) loosens(now trial, idle int) bool {
	waited := idle >= longer*loosePatience || idle >= loosePatience && !s.estimates
	return s.Loose && waited && now.lacks == 0 && !now.solved() && s.Goal.Ratings.Most < technique.MaxRating/2
}

// step tries one move. The streak grows with the moves taken since the puzzle last
// turned too hard or too easy.
func (s *search) step(now trial, streak int) (trial, int) {
	moved := s.move(now, 1+streak*len(s.Solution)/2000)
	if moved == nil {
		return now, streak / 2
	}
	switch next := s.try(moved); {
	case !s.accepts(now, next):
		return now, streak / 2
	case next.solved() != now.solved(), now.guided:
		return next, 0
	default:
		return next, min(streak+1, 20)
	}
}

// Thin takes away the orbits that givens which meet the goal can do without.
func (job Job) Thin(ctx context.Context, givens []int) []int {
	s := job.newSearch(ctx)
	subset.Thin(s.shuffled(givens, true), func(orbits [][]int) bool {
		rest := oracle.Without(givens, slices.Concat(orbits...)...)
		if unique, _ := s.unique(rest); !unique || !s.try(rest).met() || !s.Admits(rest) {
			return false
		}
		givens = rest
		return true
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
	return t.count - s.Givens
}

// accepts never loses what the path has gained. It takes a move away from the
// rest of the goal now and then, and the less often the further that goes.
func (s *search) accepts(now, next trial) bool {
	if next.lacks != now.lacks {
		return next.lacks < now.lacks
	}
	loss := next.distance - now.distance
	switch {
	case now.met() && !next.met():
		loss = 2
	case now.lacks != 0 && now.solved(), now.guided, s.weaker != oracle.Auto && !now.solved():
		// Hard steps are found among few givens.
		loss += cmp.Compare(next.count, now.count)
	}
	for range loss {
		if s.Random.IntN(odds) > 0 {
			return false
		}
	}
	return true
}
