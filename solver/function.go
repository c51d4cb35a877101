package solver

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
)

// A Kind says what a function does.
type Kind int

// The five kinds of function.
const (
	// Reduce shrinks domains, and loses no solution.
	Reduce = Kind(gi.Reduce)
	// Split divides a domain, to search one part first and the rest later.
	Split = Kind(gi.Split)
	// Neighbourhood offers candidates for a path's next sample.
	Neighbourhood = Kind(gi.Neighbourhood)
	// Move takes one of them.
	Move = Kind(gi.Move)
	// Restart opens a new path.
	Restart = Kind(gi.Restart)
)

var kindNames = []string{"reduce", "split", "neighbourhood", "move", "restart"}

func (k Kind) String() string {
	if k < 0 || int(k) >= len(kindNames) {
		return fmt.Sprintf("kind %d", int(k))
	}
	return kindNames[k]
}

// MarshalText writes a kind by name.
func (k Kind) MarshalText() ([]byte, error) { return []byte(k.String()), nil }

// UnmarshalText reads a kind by name.
func (k *Kind) UnmarshalText(text []byte) error {
	if *k = Kind(slices.Index(kindNames, string(text))); *k < 0 {
		return fmt.Errorf("there is no kind of function %q", text)
	}
	return nil
}

// A Function is a reduction, split, neighbourhood, move or restart of your own.
// The loop applies it whenever a change may have given it work. An application
// that changes the lane is one step.
//
// A neighbourhood is applied to each new sample, and a move to each offer. A
// restart is applied when a path ends without a solution, as often as the option
// "restarts" allows.
//
// All lanes and threads share one Function, and a replay applies it again, so
// what it does should depend on the lane alone.
type Function interface {
	Name() string
	Kind() Kind
	Apply(lane *Lane)
}
