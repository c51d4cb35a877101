package backjump

import (
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A Lookahead says what a value removes from the variables still to come.
type Lookahead uint8

const (
	// NoLookahead removes nothing.
	NoLookahead Lookahead = iota
	// ForwardChecking revises the arcs into the variable that took a value.
	ForwardChecking
	// ArcConsistency goes on from those as AC-3 does, and begins with AC-3 too: MAC.
	ArcConsistency
)

// A lookahead holds the queue of arcs, and what is needed to undo and to explain
// its revisions. An arc that is too large to revise does no harm, as each value is
// still tested against the past.
type lookahead struct {
	queue arcs.Queue
	// entries holds the state in which each level was entered.
	entries []entry
	// prunings lists the revisions in force that removed values, and newest holds
	// each variable's last, or kernel.None.
	prunings []pruning
	newest   []int32
	// visit tells the prunings that one call of blame has seen.
	visit    int64
	stack    []domainAt
	culprits []int
}

type entry struct {
	mark     kernel.Mark
	prunings int
	// tried lists the first few values, and wipeouts those that failed in looking ahead.
	tried    []int
	wipeouts []wipeout
}

type wipeout struct {
	value, emptied int
	culprits       []int
}

// A pruning took values from v that had no partner in another variable.
type pruning struct {
	v, other int32
	// level is the other's, if it had its value by then, and otherwise root.
	level    int32
	previous int32
	visit    int64
}

// A domainAt is a variable's domain as it was before a pruning.
type domainAt struct{ v, before int32 }

// startLookahead reports whether there are arcs to revise before the first variable.
func (f *search) startLookahead(l *gi.Lane) (queued bool) {
	a := &f.ahead
	a.entries, a.newest = make([]entry, len(f.path)), slices.Repeat([]int32{kernel.None}, len(f.path))
	if f.Lookahead == ArcConsistency {
		a.queue.PushAll()
	}
	if a.queue.Len() == 0 {
		return false
	}
	l.Step(1 + a.queue.Len()/4)
	f.phase, f.latest = looking, event{kind: primed, level: root}
	return true
}

// enterAhead blames the values that a variable lost before its turn.
func (f *search) enterAhead(l *gi.Lane, v int) {
	e := &f.ahead.entries[f.level]
	e.mark, e.prunings, e.tried, e.wipeouts = l.Domains.Mark(), len(f.ahead.prunings), e.tried[:0], e.wipeouts[:0]
	f.blameLosses(l, v)
}

// nextAhead undoes what the last value removed, and returns the next.
func (f *search) nextAhead(l *gi.Lane) int {
	f.ahead.undo(l, f.level)
	value := f.nthValue(l, f.level, f.path[f.level].tried)
	if e := &f.ahead.entries[f.level]; len(e.tried) < maxRefusals {
		e.tried = append(e.tried, value)
	}
	return value
}

// assignAhead fixes a variable, and reports whether there are arcs to revise.
func (f *search) assignAhead(l *gi.Lane, v, value int) (queued bool) {
	l.Domains.Fix(v, value)
	l.Spend(len(f.ahead.queue.Into(v)) / 4)
	// Under MAC, a variable that had one value left has been looked ahead from.
	if f.Lookahead == ForwardChecking || f.path[f.level].size > 1 {
		f.latest.queued = f.ahead.queue.PushInto(v, f.assigned)
	}
	if f.latest.queued > 0 {
		f.phase = looking
	}
	return f.latest.queued > 0
}

// look revises one arc.
func (f *search) look(l *gi.Lane) {
	a := &f.ahead
	r := a.queue.Revise(l)
	f.latest = event{kind: revised, level: f.level}
	if len(r.Lost) > 0 {
		p := pruning{v: r.From, other: r.To, level: root, previous: a.newest[r.From]}
		if f.assigned(int(r.To)) {
			p.level = int32(f.level)
		}
		a.newest[r.From], a.prunings = int32(len(a.prunings)), append(a.prunings, p)
		if r.WipedOut {
			f.wipeOut(l, int(r.From))
			return
		}
		if f.Lookahead == ArcConsistency {
			a.queue.Requeue(l, f.assigned)
		}
	}
	if a.queue.Len() == 0 {
		f.accept(l)
	}
}

// wipeOut refuses the value in hand. What it removed stays on show until the next step.
func (f *search) wipeOut(l *gi.Lane, emptied int) {
	l.ReportFailure()
	if f.level == root {
		f.phase = leaving
		return
	}
	f.phase = trying
	f.blameLosses(l, emptied)
	if e := &f.ahead.entries[f.level]; len(e.wipeouts) < maxRefusals {
		e.wipeouts = append(e.wipeouts, wipeout{f.values[f.path[f.level].v], emptied, slices.Clone(f.ahead.culprits)})
	}
}

// blameLosses tells the rule which earlier levels took values from a variable.
func (f *search) blameLosses(l *gi.Lane, v int) {
	if f.rule.blame() == inspect.NoCulprit {
		return
	}
	l.Spend(f.ahead.blame(v, f.level))
	for _, culprit := range f.ahead.culprits {
		f.rule.tested(f.level, culprit)
	}
}

// blame sets culprits to the levels, above a given one, whose values led to a
// variable's losses. A loss to a variable with no value goes back to what that
// one had lost by then.
func (a *lookahead) blame(v, level int) (work int) {
	a.visit++
	a.culprits, a.stack = a.culprits[:0], append(a.stack[:0], domainAt{int32(v), int32(len(a.prunings))})
	for len(a.stack) > 0 {
		at := a.stack[len(a.stack)-1]
		a.stack = a.stack[:len(a.stack)-1]
		// A pruning that has been visited has had all the variable's earlier ones visited.
		for i := a.newest[at.v]; i != kernel.None && a.prunings[i].visit != a.visit; i = a.prunings[i].previous {
			if work++; i >= at.before {
				continue
			}
			p := &a.prunings[i]
			if p.visit = a.visit; p.level == root {
				a.stack = append(a.stack, domainAt{p.other, i})
			} else if int(p.level) < level {
				a.culprits = append(a.culprits, int(p.level))
			}
		}
	}
	slices.Sort(a.culprits)
	a.culprits = slices.Compact(a.culprits)
	return work
}

// undo restores the domains with which a level was entered.
func (a *lookahead) undo(l *gi.Lane, level int) {
	e := &a.entries[level]
	l.Spend((len(l.Domains.Trail()) - e.mark.Trail + a.queue.Len()) / 4)
	a.queue.Clear()
	l.Domains.Undo(e.mark)
	for _, p := range slices.Backward(a.prunings[e.prunings:]) {
		a.newest[p.v] = p.previous
	}
	a.prunings = a.prunings[:e.prunings]
}

// ArcView implements arcs.Viewer.
func (f *search) ArcView(l *gi.Lane, stepped bool) *inspect.ArcGraph {
	if f.Lookahead == NoLookahead || f.phase == starting {
		return nil
	}
	// A value that was refused by the past, or that is the last, is not in the domains.
	fixed := func(v int) bool { return f.assigned(v) && l.Domains.Fixed(v) }
	scope := arcs.Scope{Method: "MAC", InHand: stepped && f.latest.kind == revised, Assigned: fixed}
	if f.Lookahead == ForwardChecking {
		scope.Method = "Forward checking"
	}
	scope.Maintained = func(a arcs.Arc) bool {
		from, to := int(a.From), int(a.To)
		lookedAhead := f.levelOf[to] < f.level || f.levelOf[to] == f.level && (f.phase == looking || f.wipedOut())
		return !f.assigned(from) && (f.Lookahead == ArcConsistency || lookedAhead)
	}
	return f.ahead.queue.View(l, scope)
}

// wipedOut reports whether the latest step left a variable no value.
func (f *search) wipedOut() bool { return f.latest.kind == revised && f.ahead.queue.Latest.WipedOut }
