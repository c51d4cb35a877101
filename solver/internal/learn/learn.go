// Package learn is lazy clause generation.
// It is a search that finds out why each dead end failed, and never repeats it.
//
// The reasons of the removals lead from a dead end back to a few literals that
// cannot all hold. That is kept as a clause, and the search jumps back to where
// the clause first removes a value. The clauses are one more reduction.
//
// A dead end costs several times what it does without learning, so it pays on
// proofs and on tight problems, where the same cause would be met again and again.
// It needs the reductions to be at rest before each split.
package learn

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A Learner is the state that the learning functions of one lane share. Its
// methods return those functions. Clauses goes among the reductions, Restart
// ahead of the split, and Analyse takes the place of backtracking.
type Learner struct {
	atoms
	assignment
	store
	order    order
	assumed  assumptions
	deadEnds int
	// symmetry holds the clauses of BreakSymmetry.
	symmetry []kernel.Clause
	// explained holds the reasons that other functions have given, each as its
	// length and then its literals, in the form of a clause.
	explained []lit
	// work is done, and not yet booked to the lane.
	work int
}

// New returns a learner that has learned nothing.
func New() *Learner {
	return &Learner{store: store{arena: []lit{0}}, order: order{bump: 1}, explained: []lit{0}}
}

// takeWork returns the work done since it was last called, and at least 1.
func (s *Learner) takeWork() int {
	work := max(s.work, 1)
	s.work = 0
	return work
}

func (s *Learner) backTo(l *gi.Lane, depth int) {
	removals := len(l.Domains.Trail())
	l.BackTo(depth)
	s.undone(l, depth, removals)
}

// jump is backTo for a caller that goes on to assert a literal.
func (s *Learner) jump(l *gi.Lane, depth int, next csp.Literal) {
	removals := len(l.Domains.Trail())
	l.Backjump(depth, next)
	s.undone(l, depth, removals)
}

// undone follows the lane back from a trail that had some removals.
func (s *Learner) undone(l *gi.Lane, depth, removals int) {
	s.assumed.keep(depth)
	s.work += 2 * (removals - len(l.Domains.Trail()))
}
