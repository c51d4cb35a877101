package reduce

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A rule filters domains one item at a time. An item is a constraint, or one
// of its propagators.
type rule interface {
	// prepare returns the priority of each item, unless the budget runs out first.
	prepare(l *gi.Lane) (_ []priority, done bool)
	// wake pushes the items to which a removal may have given work.
	wake(l *gi.Lane, r kernel.Removal, q *queue)
	// revise removes values that an item rules out. It returns its work, and
	// false if the item cannot hold.
	revise(l *gi.Lane, item int) (work int, ok bool)
	// explain is gi.Explainer's Explain, for what revise did.
	explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, item int, why []csp.Literal) []csp.Literal
	constraintOf(item int) int
	// phrase ends the sentence "r4c7 loses 5: …", with %s for the constraint.
	phrase() string
}

// A refresher is a rule that keeps account of the domains as it is woken.
type refresher interface {
	// refresh catches up with changes that wake may not be told of, or that it was
	// told of before the queue was emptied.
	refresh(l *gi.Lane, q *queue)
}

// byConstraint is the part of a rule whose items are the constraints.
type byConstraint struct{}

func (byConstraint) constraintOf(item int) int { return item }

func (byConstraint) wake(l *gi.Lane, r kernel.Removal, q *queue) {
	for _, m := range l.Net.UnitsOf(int(r.Var)) {
		q.push(int32(l.Net.Units[m.Unit].Constraint))
	}
	for _, c := range l.Net.GeneralOf(int(r.Var)) {
		q.push(c)
	}
}

// maxCreep ends the slow creep of wide bounds, as under x < y < x, which would
// fill memory. Past this length of trail, only fixing such a variable wakes a rule.
const maxCreep = 1_000_000

// An agenda makes a reduction out of a rule, in the manner of AC-3: it revises
// each item once, and again whenever its domains have changed.
type agenda struct {
	name string
	rule rule
	// patience is the number of failures that the lane must have had first.
	patience int64
	// runsOn lets cheap revisions follow one another; see yields.
	runsOn bool

	queue  *queue
	primed bool
	// fresh is clear while a refresher may have missed something.
	fresh  bool
	began  int // the length of the trail when it was primed
	cursor int
	// narrowed says that it has removed a value since it last let the others run.
	narrowed bool

	from, revised int
	failed        bool
}

func (a *agenda) Traits() gi.Traits { return Traits(a.name) }

func (a *agenda) Apply(l *gi.Lane) (change gi.Change) {
	if l.Failures < a.patience {
		return 0
	}
	if a.queue == nil {
		priorities, done := a.rule.prepare(l)
		if !done {
			return gi.Paused
		}
		a.queue = newQueue(priorities)
	}
	for a.catchUp(l); !a.queue.empty(); {
		if !l.HasBudget() {
			return change | gi.Paused
		}
		latest := a.reviseNext(l)
		if change |= latest; a.narrowed && a.yields(l, latest) {
			a.narrowed = false
			return change | gi.Again
		}
	}
	a.narrowed = false
	return change
}

func (a *agenda) reviseNext(l *gi.Lane) (change gi.Change) {
	d := l.Domains
	item, from := a.queue.pop(), len(d.Trail())
	d.Cause.Hint = int32(item)
	work, ok := a.rule.revise(l, item)
	if !ok || d.Emptied() != kernel.None {
		change = l.Fail(kernel.None, a.rule.constraintOf(item))
	}
	if change = Record(l, from, work, change); change != 0 {
		a.from, a.revised, a.failed, a.narrowed = from, item, change&gi.Failed != 0, true
	}
	return change
}

// yields reports whether cheaper reductions are to draw the consequences of a
// revision first. Asking each of them costs as much as a cheap revision does, so one
// that runs on asks only when they have naked singles, or ahead of a costly item.
func (a *agenda) yields(l *gi.Lane, latest gi.Change) bool {
	if !a.runsOn || a.failed {
		return true
	}
	if latest != 0 {
		for _, r := range l.Domains.Trail()[a.from:] {
			if r.Fixed && len(l.Net.UnitsOf(int(r.Var))) > 0 {
				return true
			}
		}
		a.catchUp(l)
	}
	return a.queue.costlyNext()
}

func (a *agenda) catchUp(l *gi.Lane) {
	trail := l.Domains.Trail()
	if !a.primed {
		a.queue.pushAll()
		a.primed, a.began, a.cursor = true, len(trail), len(trail)
	}
	if !a.fresh {
		if r, ok := a.rule.(refresher); ok {
			r.refresh(l, a.queue)
		}
		a.fresh = true
	}
	creeping := len(trail) > maxCreep+8*l.Net.Vars()
	for _, r := range trail[a.cursor:] {
		if !creeping || r.Fixed || !l.Domains.Wide(int(r.Var)) {
			a.rule.wake(l, r, a.queue)
		}
	}
	a.cursor = len(trail)
}

func (a *agenda) Rewind(_ *gi.Lane, length, settled int) {
	for a.queue != nil && !a.queue.empty() {
		a.queue.pop()
	}
	// A rule that began late has not seen the domains that are coming back.
	if settled == gi.Unsettled || settled < a.began {
		a.primed = false
	}
	a.cursor, a.fresh, a.narrowed = max(settled, 0), a.fresh && a.primed && settled == length, false
}

func (a *agenda) Explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, hint int32, why []csp.Literal) []csp.Literal {
	return a.rule.explain(l, before, fact, int(hint), why)
}

func (a *agenda) Describe(l *gi.Lane) gi.Note {
	if a.failed {
		return deadEnd(l)
	}
	c := l.Net.Constraints[a.rule.constraintOf(a.revised)]
	losses, vars := Losses(l, a.from)
	return gi.Note{Text: losses + ": " + fmt.Sprintf(a.rule.phrase(), c) + ".", Changed: vars, Causes: c.Scope()}
}
