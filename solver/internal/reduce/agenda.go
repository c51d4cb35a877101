package reduce

import (
	"fmt"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A rule filters the domains of one constraint at a time.
type rule interface {
	// covers reports whether the rule has anything to say about a constraint.
	covers(net *kernel.Network, constraint int) bool
	// revise removes values that the constraint rules out. It returns its
	// work, and false if the constraint cannot hold.
	revise(l *gi.Lane, constraint int) (work int, ok bool)
	// reason ends the sentence "r4c7 loses 5: …", with %s for the constraint.
	reason() string
}

// An agenda makes a reduction out of a rule, in the manner of AC-3: it revises
// each constraint once, and again whenever one of its domains has shrunk.
type agenda struct {
	name string
	rule rule
	// patience is the number of failures that the lane must have had first.
	patience int64

	covered []bool
	queued  []bool
	queue   []int32
	head    int
	primed  bool
	began   int // the length of the trail when it was primed
	cursor  int

	from, revised int
	failed        bool
}

func (a *agenda) Traits() gi.Traits { return Traits(a.name) }

// Apply yields after each revision that removes a value, so that cheaper
// reductions can draw the consequences first.
func (a *agenda) Apply(l *gi.Lane) gi.Change {
	if l.Failures < a.patience {
		return 0
	}
	a.catchUp(l)
	for a.head < len(a.queue) {
		if !l.HasBudget() {
			return gi.Paused
		}
		c := a.pop()
		from := len(l.Domains.Trail())
		work, ok := a.rule.revise(l, c)
		var change gi.Change
		if !ok {
			change = l.Fail(kernel.None, c)
		}
		if change = Record(l, from, work, change); change != 0 {
			a.from, a.revised, a.failed = from, c, !ok
			return change | gi.Again
		}
	}
	return 0
}

func (a *agenda) catchUp(l *gi.Lane) {
	net, trail := l.Net, l.Domains.Trail()
	if a.covered == nil {
		a.covered, a.queued = make([]bool, len(net.Constraints)), make([]bool, len(net.Constraints))
		for c := range a.covered {
			a.covered[c] = a.rule.covers(net, c)
		}
	}
	if !a.primed {
		for c := range a.covered {
			a.push(int32(c))
		}
		a.primed, a.began, a.cursor = true, len(trail), len(trail)
	}
	for _, r := range trail[a.cursor:] {
		for _, m := range net.UnitsOf(int(r.Var)) {
			a.push(int32(net.Units[m.Unit].Constraint))
		}
		for _, c := range net.GeneralOf(int(r.Var)) {
			a.push(c)
		}
	}
	a.cursor = len(trail)
}

func (a *agenda) push(c int32) {
	if a.covered[c] && !a.queued[c] {
		a.queued[c] = true
		a.queue = append(a.queue, c)
	}
}

func (a *agenda) pop() int {
	c := a.queue[a.head]
	a.queued[c] = false
	if a.head++; a.head > len(a.queue)/2 {
		a.queue, a.head = append(a.queue[:0], a.queue[a.head:]...), 0
	}
	return int(c)
}

func (a *agenda) Rewind(_ *gi.Lane, settled int) {
	for a.head < len(a.queue) {
		a.pop()
	}
	// A rule that began late has not seen the domains that are coming back.
	if settled == gi.Unsettled || settled < a.began {
		a.primed = false
	}
	a.cursor = max(settled, 0)
}

func (a *agenda) Describe(l *gi.Lane) gi.Note {
	if a.failed {
		return deadEnd(l)
	}
	c := l.Net.Constraints[a.revised]
	losses, vars := Losses(l, a.from)
	return gi.Note{Text: losses + ": " + fmt.Sprintf(a.rule.reason(), c) + ".", Changed: vars, Causes: c.Scope()}
}
