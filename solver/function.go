package solver

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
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

// A Function is a reduction, split or move of your own. The loop applies it
// whenever a change may have given it work. An application that changes the
// lane is one step.
//
// All lanes and threads share one Function, and a replay applies it again, so
// what it does should depend on the lane alone.
type Function interface {
	Name() string
	// Kind is Reduce, Split or Move.
	Kind() Kind
	Apply(lane *Lane)
}

// maxAdded leaves room in a lane for every built-in function.
const maxAdded = gi.MaxFunctions / 2

// Adding returns the strategy with one more function. A reduction goes after
// the built-in ones. A split or a move goes before them, and they get their
// turn when it does nothing.
func (s Strategy) Adding(f Function) Strategy {
	s.added = append(slices.Clip(s.added), f)
	return s
}

func (s Strategy) only(kind Kind) []Function {
	return slices.DeleteFunc(slices.Clone(s.added), func(f Function) bool { return f.Kind() != kind })
}

func (s Strategy) adds(kind Kind) bool { return len(s.only(kind)) > 0 }

func (s Strategy) validateAdded() error {
	if len(s.added) > maxAdded {
		return fmt.Errorf("at most %d functions can be added", maxAdded)
	}
	for _, f := range s.added {
		if kind := f.Kind(); kind != Reduce && kind != Split && kind != Move {
			return fmt.Errorf("%s is a %s function, and only a reduction, split or move can be added", f.Name(), kind)
		}
	}
	return nil
}

// adapt fits the added functions of one kind to the loop.
func (s Strategy) adapt(kind Kind, path *local.Path) []gi.Function {
	var functions []gi.Function
	for _, f := range s.only(kind) {
		functions = append(functions, &adapter{own: &ownFunction{f}, path: path})
	}
	return functions
}

// ownFunction keeps a user's function out of a lane's clones.
type ownFunction struct{ Function }

func (*ownFunction) Shared() {}

type adapter struct {
	own    *ownFunction
	path   *local.Path
	from   int
	failed bool
}

func (a *adapter) Traits() gi.Traits {
	switch a.own.Kind() {
	case Reduce:
		return reduce.Traits(a.own.Name())
	case Split:
		return split.Traits(a.own.Name())
	default:
		return local.MoveTraits(a.own.Name())
	}
}

func (a *adapter) Apply(l *gi.Lane) gi.Change {
	lane := &Lane{lane: l, path: a.path, kind: a.own.Kind()}
	if lane.kind == Move && a.path.Offer() == nil || lane.kind == Split && l.Domains.Open() == 0 {
		return 0
	}
	a.from = len(l.Domains.Trail())
	a.own.Apply(lane)
	if a.failed = lane.failed; a.failed {
		lane.change = l.Fail(kernel.None, kernel.None)
	}
	if lane.kind == Move {
		return lane.change
	}
	change := reduce.Record(l, a.from, 1+l.Net.Vars()/4, lane.change)
	if change != 0 {
		change |= gi.Again // it need not have reached its own fixed point
	}
	return change
}

func (a *adapter) Describe(l *gi.Lane) gi.Note {
	name := a.own.Name()
	switch {
	case a.failed:
		return gi.Note{Text: "Dead end, found by " + name + "."}
	case a.own.Kind() == Move:
		return a.path.DescribeMove(name)
	case a.own.Kind() == Split:
		return split.Describe(l, "chosen by "+name)
	}
	losses, vars := reduce.Losses(l, a.from)
	return gi.Note{Text: losses + ", by " + name + ".", Changed: vars}
}
