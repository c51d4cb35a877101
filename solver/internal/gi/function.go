package gi

import "math/bits"

// A Kind says what a function does to a lane.
type Kind int

// The five kinds of function.
const (
	Reduce Kind = iota
	Split
	Neighbourhood
	Move
	Restart
	Kinds = 5
)

// A Change is the set of things that happened while a function was applied.
type Change uint16

// What wakes functions, and how a function asks to be applied again.
const (
	// Started is the change with which a lane begins.
	Started Change = 1 << iota
	// Narrowed says that domains shrank, or were restored and then shrank.
	Narrowed
	// Branched says that a domain was split.
	Branched
	// Failed says that the current domains hold no further solution.
	Failed
	// Moved says that a local search has a new sample to go on from.
	Moved
	// Offered says that a neighbourhood is ready for a move.
	Offered
	// Restarted says that a local search wants a fresh sample.
	Restarted
	// Unwound says that the last split was undone. BackTo raises it.
	Unwound
	// Posed says that a guided search must start afresh in the present domains.
	Posed
	// Swept says that a guided search is at a point where it can be abandoned.
	Swept
	// Filled says that a guided search has satisfied every unit, where there is
	// more to the model than units.
	Filled

	// Paused says that the budget ran out. The function goes on before any
	// other is chosen, so that the budget has no effect on the run.
	Paused
	// Again says that the function has more to do, but lets others go first.
	Again

	wakingChanges = 11
)

// A Function is one operator of a strategy. Each lane has its own instances.
//
// Lanes are cloned by deep copy, so a function's state must be plain data: no
// closure over that state, no pointer into the middle of a struct or slice,
// and no two slices written through one array. See Clone.
type Function interface {
	Traits() Traits
	// Apply works while l.HasBudget, and reports each piece of work through
	// l.Step or l.Spend. When there is nothing to do it must spend nothing.
	Apply(l *Lane) Change
	// Describe describes the latest step. It is called only right after one.
	Describe(l *Lane) Note
}

// Traits are what the loop knows of a function.
type Traits struct {
	Name    string
	Kind    Kind
	WakesOn Change
	// Quiet keeps bookkeeping out of the list of pending functions.
	Quiet bool
	// SharesRoot makes the lane a peer of the others in its loop that have such a
	// function. What it removes at its root must be in no solution still wanted.
	SharesRoot bool
}

// A Rewinder is a function whose state follows the trail.
type Rewinder interface {
	// Rewind is called before the trail is cut to a length. All reductions were
	// at rest when it had the length settled; what came later must be looked at
	// again. With Unsettled, the function must start afresh.
	Rewind(l *Lane, length, settled int)
}

// Unsettled is the length of a trail on which the reductions were never at rest.
const Unsettled = -1

// A Note tells a person what a step did.
type Note struct {
	Text string
	// Changed lists the variables acted on, and Causes those that forced it.
	Changed, Causes []int
}

// A set holds indexes into a lane's functions.
type set uint64

// MaxFunctions is the most functions that a lane can have.
const MaxFunctions = 64

func (s *set) add(f int)     { *s |= 1 << f }
func (s *set) remove(f int)  { *s &^= 1 << f }
func (s set) has(f int) bool { return s>>f&1 != 0 }
func (s set) first() int     { return bits.TrailingZeros64(uint64(s)) }
