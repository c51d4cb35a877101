package csp

import (
	"iter"
	"math"

	"fixpoint/solver/internal/sealed"
)

// MaxValue is the greatest value that a variable can have, and -MaxValue the least.
const MaxValue = math.MaxInt >> 3

// A View shows the values that each variable has left. No domain is empty.
//
// Only the solver implements View, Domains and Builder, so they may gain methods.
type View interface {
	sealed.Interface
	Min(v int) int
	Max(v int) int
	Size(v int) int
	Fixed(v int) bool
	Has(v, value int) bool
	// Next returns v's least value above a number, or math.MaxInt.
	Next(v, above int) int
	// Window returns 64 values of v as a set: bit i stands for from+i.
	Window(v, from int) uint64
}

// Domains is what a propagator works on. A narrowing that would leave a
// variable no value is refused: it returns false.
type Domains interface {
	View
	Remove(v, value int) bool
	// RemoveWindow removes a set of values, in the form that Window has.
	RemoveWindow(v, from int, set uint64) bool
	// Restrict removes the values outside lo to hi.
	Restrict(v, lo, hi int) bool
	// Assert removes the values of which a literal is false.
	Assert(l Literal) bool

	// Cell returns one of the propagator's own numbers. They start at 0, and
	// are restored with the domains when a branch is undone.
	Cell(i int) int64
	SetCell(i int, number int64)
	// Spend counts work beyond a look at each variable, in units of about ten
	// nanoseconds.
	Spend(work int)
}

// Values yields a variable's values in ascending order.
func Values(d View, v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for value := d.Min(v); value != math.MaxInt; value = d.Next(v, value) {
			if !yield(value) {
				return
			}
		}
	}
}
