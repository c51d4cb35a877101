package solver

import (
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

func (a *added) Instance(path *local.Path) gi.Function {
	base := adapter{a, path}
	switch a.Function.Kind() {
	case Reduce:
		return &addedReduction{adapter: base}
	case Split:
		return &addedSplit{base}
	case Neighbourhood:
		return &addedNeighbourhood{base}
	case Move:
		return &addedMove{base}
	default:
		return &addedRestart{base}
	}
}

// An adapter is the part that all kinds need to fit a user's function to a lane.
type adapter struct {
	own  *added
	path *local.Path
}

// call applies the user's function, and returns what it did.
func (a *adapter) call(l *gi.Lane) *Lane {
	lane := &Lane{lane: l, path: a.path, kind: a.own.Function.Kind()}
	a.own.Apply(lane)
	return lane
}

// record counts the work of a reduction or split, which began with a trail of
// the length from.
func record(l *gi.Lane, from int, change gi.Change) gi.Change {
	if change = reduce.Record(l, from, 1+l.Net.Vars()/4, change); change != 0 {
		change |= gi.Again // it need not have reached its own fixed point
	}
	return change
}

type addedReduction struct {
	adapter
	from   int
	failed bool
}

func (f *addedReduction) Traits() gi.Traits { return reduce.Traits(f.own.Name()) }

func (f *addedReduction) Apply(l *gi.Lane) (change gi.Change) {
	f.from = len(l.Domains.Trail())
	if f.failed = f.call(l).failed; f.failed {
		change = l.Fail(kernel.None, kernel.None)
	}
	return record(l, f.from, change)
}

func (f *addedReduction) Describe(l *gi.Lane) gi.Note {
	if f.failed {
		return gi.Note{Text: "Dead end, found by " + f.own.Name() + "."}
	}
	losses, vars := reduce.Losses(l, f.from)
	return gi.Note{Text: losses + ", by " + f.own.Name() + ".", Changed: vars}
}

type addedSplit struct{ adapter }

func (f *addedSplit) Traits() gi.Traits { return split.Traits(f.own.Name()) }

func (f *addedSplit) Apply(l *gi.Lane) gi.Change {
	if l.Domains.Open() == 0 {
		return 0
	}
	from := len(l.Domains.Trail())
	return record(l, from, f.call(l).change)
}

func (f *addedSplit) Describe(l *gi.Lane) gi.Note {
	return split.Describe(l, "chosen by "+f.own.Name())
}

type addedNeighbourhood struct{ adapter }

func (f *addedNeighbourhood) Traits() gi.Traits { return local.NeighbourhoodTraits(f.own.Name()) }

func (f *addedNeighbourhood) Apply(l *gi.Lane) gi.Change {
	if !f.path.WantsOffer() {
		return 0
	}
	f.path.BeginOffer()
	f.call(l)
	return f.path.EndOffer(l)
}

func (f *addedNeighbourhood) Describe(*gi.Lane) gi.Note { return f.path.DescribeOffer(f.own.Name()) }

type addedMove struct{ adapter }

func (f *addedMove) Traits() gi.Traits { return local.MoveTraits(f.own.Name()) }

func (f *addedMove) Apply(l *gi.Lane) gi.Change {
	if f.path.Offer() == nil {
		return 0
	}
	return f.call(l).change
}

func (f *addedMove) Describe(*gi.Lane) gi.Note { return f.path.DescribeMove(f.own.Name()) }

type addedRestart struct{ adapter }

func (f *addedRestart) Traits() gi.Traits { return local.RestartTraits(f.own.Name()) }

func (f *addedRestart) Apply(l *gi.Lane) gi.Change {
	if !f.path.MayRestart() {
		return 0
	}
	return f.call(l).change
}

func (f *addedRestart) Describe(*gi.Lane) gi.Note { return f.path.DescribeRestart(f.own.Name()) }
