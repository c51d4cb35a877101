package solver

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/local"
)

// A Lane is what a Function sees of one line of search. It is valid only
// during Apply. Misusing it panics, which the solver returns as an error.
type Lane struct {
	lane   *gi.Lane
	path   *local.Path
	kind   Kind
	change gi.Change
	failed bool
}

// Variables returns the number of variables.
func (l *Lane) Variables() int { return l.lane.Net.Vars() }

// Domain returns the values that a variable has left, in ascending order. There
// may be at most 2²⁴ of them; Bounds serves at any width.
func (l *Lane) Domain(v int) []int {
	d := l.lane.Domains
	if d.Size(v) > maxListedValues {
		panic(fmt.Sprintf("%s has too many values to list", l.lane.Net.Name(v)))
	}
	values := make([]int, 0, d.Size(v))
	return slices.AppendSeq(values, d.Values(v))
}

// Bounds returns the least and the greatest value that a variable has left.
func (l *Lane) Bounds(v int) (lo, hi int) { return l.lane.Domains.Min(v), l.lane.Domains.Max(v) }

// IntN draws a number from 0 to n-1 from the lane's seeded stream.
func (l *Lane) IntN(n int) int { return l.lane.Random.IntN(n) }

// Remove takes a value from a domain. Removing the last one shows that the
// branch is a dead end. It is for a reduction.
func (l *Lane) Remove(v, value int) {
	l.require(Reduce)
	l.failed = l.failed || !l.lane.Domains.Remove(v, value)
}

// Split searches first where a variable has a value, and later where it has
// not. The variable must have that value and another. A split may call it once.
func (l *Lane) Split(v, value int) {
	l.require(Split)
	if d := l.lane.Domains; d.Fixed(v) || !d.Has(v, value) {
		panic(fmt.Sprintf("%s cannot be split at %d", l.lane.Net.Name(v), value))
	}
	l.change = l.lane.Split(csp.Eq(v, value))
}

// Value returns a variable's value in the current sample. It is for a
// neighbourhood, a move or a restart.
func (l *Lane) Value(v int) int { return l.sampled().Value(v) }

// Conflicted reports whether a variable takes part in a constraint that the
// current sample breaks. It is for the same functions as Value.
func (l *Lane) Conflicted(v int) bool { return l.sampled().Conflicted(v) }

// Propose offers the neighbour in which a variable has another value. In one of
// the model's Permutations, the variable that holds that value takes the old one.
// A neighbour outside the domains is left out. It is for a neighbourhood, which
// may call it many times.
func (l *Lane) Propose(v, value int) {
	l.require(Neighbourhood)
	l.path.Propose(l.lane.Domains, v, value)
}

// ProposeSwap is Propose for the neighbour in which two variables exchange their
// values. One that would break a permutation is left out too.
func (l *Lane) ProposeSwap(a, b int) {
	l.require(Neighbourhood)
	l.path.ProposeSwap(l.lane.Domains, a, b)
}

// Offer returns how much each offered neighbour would add to the cost. It is
// for a move.
func (l *Lane) Offer() []int64 {
	l.require(Move)
	return l.path.Offer()
}

// Take goes to the i-th neighbour of Offer. A move may call it once.
func (l *Lane) Take(i int) {
	l.require(Move)
	l.change = l.path.Take(l.lane, i)
}

// Restart opens a new path from a sample, which has a value for each variable.
// Those that do not fit the domains or the permutations are drawn again. With
// nil, the whole sample is drawn, as the option "start" says. A restart may call
// it once.
func (l *Lane) Restart(sample []int) {
	l.require(Restart)
	if sample != nil && len(sample) != l.Variables() {
		panic(fmt.Sprintf("a sample has %d values for %d variables", len(sample), l.Variables()))
	}
	l.change = l.path.RestartFrom(l.lane, sample)
}

func (l *Lane) sampled() *local.Path {
	if l.path == nil {
		panic(fmt.Sprintf("a %s function has no sample to look at", l.kind))
	}
	return l.path
}

func (l *Lane) require(kind Kind) {
	if l.kind != kind {
		panic(fmt.Sprintf("a %s function acted as a %s function", l.kind, kind))
	}
	if l.change != 0 {
		panic(fmt.Sprintf("a %s function acted twice in one application", kind))
	}
}
