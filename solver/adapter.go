package solver

import (
	"fmt"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// added is a user's function as a strategy holds it.
type added struct{ Function }

// Shared keeps the function out of a lane's clones.
func (*added) Shared() {}

func (a *added) Kind() gi.Kind { return gi.Kind(a.Function.Kind()) }

func (a *added) Validate() error {
	if kind := a.Function.Kind(); kind != Reduce && kind != Split && kind != Move {
		return fmt.Errorf("%s is a %s function, and only a reduction, split or move can be added", a.Name(), kind)
	}
	return nil
}

func (a *added) Instance(path *local.Path) gi.Function {
	return &adapter{own: a, kind: a.Function.Kind(), path: path}
}

// An adapter fits a user's function to one lane.
type adapter struct {
	own    *added
	kind   Kind
	path   *local.Path
	from   int
	failed bool
}

func (a *adapter) Traits() gi.Traits {
	switch a.kind {
	case Reduce:
		return reduce.Traits(a.own.Name())
	case Split:
		return split.Traits(a.own.Name())
	default:
		return local.MoveTraits(a.own.Name())
	}
}

func (a *adapter) Apply(l *gi.Lane) gi.Change {
	lane := &Lane{lane: l, path: a.path, kind: a.kind}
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
	case a.kind == Move:
		return a.path.DescribeMove(name)
	case a.kind == Split:
		return split.Describe(l, "chosen by "+name)
	}
	losses, vars := reduce.Losses(l, a.from)
	return gi.Note{Text: losses + ", by " + name + ".", Changed: vars}
}
