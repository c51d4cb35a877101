package side

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/split"
)

// The splits are undone after this many dead ends, and then after
// patienceGrowth times as many each time.
const (
	firstPatience  = 100
	patienceGrowth = 1.2
)

// An outcome is what a splitter's step did.
type outcome uint8

const (
	splitScope outcome = iota
	splitAuxiliary
	failed
	reordered
	posed
	solved
)

// A splitter narrows domains until every side constraint is entailed, and every
// auxiliary, which is a variable in no unit, is fixed. Stopping at entailment leaves
// the guided search more room than fixing the variables would.
//
// Its tasks are the constraints, then the auxiliaries, and then the constraints
// again. The units' variables go first since only they have values to aim for.
type splitter struct {
	*attempt
	enumeration enumeration
	constraints []int32
	auxiliaries []int
	// next is the first task not yet done, and marks what it was at each split.
	next  int
	marks []int
	// failures is the lane's count when the constraints were last shuffled.
	failures int64
	patience float64
	shuffled bool

	outcome    outcome
	constraint int
}

func newSplitter(a *attempt, net *kernel.Network) *splitter {
	f := &splitter{attempt: a, patience: firstPatience}
	for _, c := range net.General {
		if !net.Implied(c) {
			f.constraints = append(f.constraints, c)
		}
	}
	for v := range net.Vars() {
		if !inUnit(net, v) {
			f.auxiliaries = append(f.auxiliaries, v)
		}
	}
	return f
}

func (*splitter) Traits() gi.Traits {
	return gi.Traits{Name: "split side constraints", Kind: gi.Split, WakesOn: gi.Started | gi.Narrowed | gi.Filled}
}

func (f *splitter) Apply(l *gi.Lane) gi.Change {
	l.Relaxed = true
	switch {
	case l.Repeats() >= gi.MaxRepeats:
		return 0
	case f.relaxed == nil:
		f.shuffled = false
		if open, _ := l.Domains.OpenInUnits(); open > 0 {
			return f.pose(l)
		}
		f.relaxed = l.Domains.Assignment()
	}
	if !f.shuffled {
		f.shuffle(l)
	}
	if float64(l.Failures-f.failures) > f.patience {
		f.outcome, f.patience, f.shuffled = reordered, f.patience*patienceGrowth, false
		l.Restarts++
		return undo(l)
	}
	if depth := len(l.Branches); depth < len(f.marks) {
		f.next, f.marks = f.marks[depth], f.marks[:depth]
	}
	for ; f.next < 2*len(f.constraints)+len(f.auxiliaries); f.next++ {
		if !l.HasBudget() {
			return gi.Paused
		}
		if change := f.task(l); change != 0 {
			return change
		}
	}
	return f.finish(l)
}

func (f *splitter) shuffle(l *gi.Lane) {
	for i := range f.constraints {
		j := l.Random.IntN(i + 1)
		f.constraints[i], f.constraints[j] = f.constraints[j], f.constraints[i]
	}
	f.next, f.marks, f.failures, f.shuffled = 0, f.marks[:0], l.Failures, true
	l.Spend(len(f.constraints))
}

// task takes a step towards the next task, or returns 0 if it is done.
func (f *splitter) task(l *gi.Lane) gi.Change {
	switch auxiliary := f.next - len(f.constraints); {
	case auxiliary < 0:
		return f.entail(l, int(f.constraints[f.next]))
	case auxiliary >= len(f.auxiliaries):
		return f.entail(l, int(f.constraints[auxiliary-len(f.auxiliaries)]))
	case !l.Domains.Fixed(f.auxiliaries[auxiliary]):
		return f.split(l, f.half(l, f.auxiliaries[auxiliary]), splitAuxiliary)
	}
	l.Spend(1)
	return 0
}

// entail splits a variable that a constraint shares with the units, unless the
// constraint is entailed.
func (f *splitter) entail(l *gi.Lane, constraint int) gi.Change {
	c := l.Net.Constraints[constraint]
	if f.enumeration.take(l, constraint); f.enumeration.entailed() {
		return 0
	}
	if f.constraint = constraint; len(f.enumeration.open) == 0 {
		f.outcome = failed
		l.Step(1)
		return l.Fail(kernel.None, constraint)
	}
	if literal, found := f.choose(l, c); found {
		return f.split(l, literal, splitScope)
	}
	return 0
}

func (f *splitter) split(l *gi.Lane, literal csp.Literal, why outcome) gi.Change {
	f.outcome, f.marks = why, append(f.marks, f.next)
	l.Step(2)
	return l.Split(literal)
}

// finish hands in the guided search's values if the domains still have them all,
// and otherwise poses it the domains.
func (f *splitter) finish(l *gi.Lane) gi.Change {
	for _, v := range f.auxiliaries {
		f.relaxed[v] = l.Domains.Min(v)
	}
	for v, value := range f.relaxed {
		if !l.Domains.Has(v, value) {
			return f.pose(l)
		}
	}
	// Only a constraint that is wrongly marked as implied can be broken here.
	if l.Net.Broken(f.relaxed) != kernel.None {
		return f.pose(l)
	}
	f.outcome = solved
	l.Step(l.Net.CheckWork())
	if l.Solve(f.relaxed) >= gi.MaxRepeats {
		return 0
	}
	f.over = true
	return gi.Swept
}

func (f *splitter) pose(l *gi.Lane) gi.Change {
	l.Step(1 + l.Net.Vars()/2)
	f.outcome, f.posed = posed, l.Work
	return gi.Posed
}

func (f *splitter) Describe(l *gi.Lane) gi.Note {
	switch f.outcome {
	case splitScope:
		return split.Describe(l, fmt.Sprintf("as %s is not yet sure to hold", l.Net.Constraints[f.constraint]))
	case splitAuxiliary:
		return split.Describe(l, "as the guided search gives that variable no value")
	case failed:
		c := l.Net.Constraints[f.constraint]
		return gi.Note{Text: fmt.Sprintf("Dead end: the variables of %s have one value each, and they break it.", c), Causes: c.Scope()}
	case reordered:
		return gi.Note{Text: "Restart: after many dead ends, undo every split and take the constraints in another order."}
	case solved:
		return gi.Note{Text: "The other constraints hold for these values too: a solution."}
	}
	if f.relaxed == nil {
		return gi.Note{Text: "Set the other constraints aside, and search for values that satisfy the all-differents."}
	}
	return gi.Note{Text: "The other constraints now hold for any values left. Search these domains for values that satisfy the all-differents."}
}
