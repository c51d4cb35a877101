// Package backjump holds the classic searches, which take one variable at a time
// and test each value against those before it: chronological backtracking,
// Gaschnig's backjumping, and Prosser's conflict-directed backjumping. They differ
// only in where a dead end leads. Each can look ahead along the binary constraints,
// and take variables and values in several orders. Any other constraint is tested
// when its last variable takes a value.
//
// A level is a variable's place on the path, counted from 0.
package backjump

import (
	"fixpoint/solver/internal/gi"
)

// Settings vary a search. The zero value is the textbook's plain form.
type Settings struct {
	Lookahead Lookahead
	Variables VariableOrder
	Values    ValueOrder
}

// NeedsArcs reports whether the search makes the constraint graph, which must
// then have at most arcs.Max arcs.
func (s Settings) NeedsArcs() bool {
	return s.Lookahead != NoLookahead || s.Variables.byDegree() || s.Values == LeastConstraining
}

// New returns the search that leaves a dead end by the given rule. It takes a
// unit as pairwise not-equals, and narrows the domains only to look ahead. Each
// variable that it enters counts as a node.
func New(rule Rule, settings Settings) gi.Function { return &search{rule: rule, Settings: settings} }

// root is the level above the first variable. A jump to it ends the search.
const root = -1

// A phase says what the search does next.
type phase uint8

const (
	starting phase = iota
	trying         // the next value, or find that there is none
	ranking        // one more value, before any is tried
	looking        // ahead, along one more arc
	leaving        // a dead end
)

type search struct {
	Settings
	rule  Rule
	phase phase
	// level is that of the variable in hand, or root before the first. Those above
	// it have values, and so does it while holding is set.
	level   int
	holding bool
	// path lists every variable: by level, and then the rest in no order.
	path            []frame
	levelOf, values []int
	holder          []int32 // for each slot, 1 + the level that holds it
	ordering
	ahead  lookahead
	latest event
}

// A frame is a variable's turn on the path.
type frame struct {
	v int
	// It had size values when it was entered, of which it has tried some.
	size, tried int
	// outdone is set when the rest are skipped, as they cannot beat the best solution.
	outdone bool
}

func (f *search) Traits() gi.Traits {
	return gi.Traits{Name: f.rule.name(), Kind: gi.Split, WakesOn: gi.Started}
}

func (f *search) Apply(l *gi.Lane) gi.Change {
	for l.HasBudget() {
		switch f.phase {
		case trying:
			if at := &f.path[f.level]; at.tried == at.size || at.outdone {
				f.reachDeadEnd(l)
			} else if solved := f.try(l, at); solved {
				return gi.Again
			}
		case leaving:
			if !f.leave(l) {
				l.Exhaust()
				return 0
			}
		case looking:
			f.look(l)
		case ranking:
			f.rank(l)
		case starting:
			f.start(l)
		}
	}
	return gi.Paused
}

func (f *search) start(l *gi.Lane) {
	if f.NeedsArcs() && (!f.ahead.queue.Build(l) || !l.HasBudget()) {
		return
	}
	vars := l.Net.Vars()
	f.path, f.levelOf, f.values = make([]frame, vars), make([]int, vars), make([]int, vars)
	for v := range vars {
		f.path[v].v, f.levelOf[v] = v, v
	}
	f.level, f.holder = root, make([]int32, l.Net.Slots)
	f.rule.start(vars)
	f.startOrdering()
	if f.Lookahead == NoLookahead || !f.startLookahead(l) {
		f.descend(l)
	}
}

// descend keeps the value in hand, if there is one, and enters another variable.
func (f *search) descend(l *gi.Lane) {
	if f.level != root {
		l.Warm(f.path[f.level].v)
		f.hold(l.Net, f.level, int32(f.level+1))
	}
	f.level++
	f.phase, f.holding = trying, false
	if f.Variables != InOrder {
		f.chooseVariable(l)
	}
	at := &f.path[f.level]
	at.size, at.tried, at.outdone = l.Domains.Size(at.v), 0, false
	f.rule.enter(f.level)
	if f.Lookahead != NoLookahead {
		f.enterAhead(l, at.v)
	}
	if f.Values == AtRandom || f.Values == LeastConstraining {
		f.listValues(l, at)
	}
	l.Nodes++
	l.ReportChoice()
	l.Begin(f, int64(len(f.path)-f.level))
}

// try tests the next value against the past, and goes on if it fits.
func (f *search) try(l *gi.Lane, at *frame) (solved bool) {
	l.Step(2)
	v := at.v
	var value int
	switch {
	case f.Lookahead != NoLookahead:
		value = f.nextAhead(l)
	case f.Values != Ascending || l.Net.Objective != nil:
		value = f.nthValue(l, f.level, at.tried)
	default: // the plain form is spared a call
		value = l.Domains.Nth(v, at.tried)
	}
	f.values[v], f.holding, l.Solved = value, true, false
	l.ReportValue(v, value)
	if o := l.Net.Objective; o != nil && f.isOutdone(l) {
		f.giveUp(l, at, f.levelOf[o.Var])
		return false
	}
	at.tried++
	clash, work := f.earliestClash(l.Net, v, f.values)
	l.Spend(work)
	if clash.level < f.level {
		f.latest = event{kind: clashed, level: f.level, other: clash.level, constraint: clash.constraint}
		f.blameClash(l.Net, clash)
		l.ReportFailure()
		return false
	}
	f.latest = event{kind: assigned, level: f.level}
	if f.level == len(f.path)-1 {
		f.rule.tested(f.level, f.level)
		f.rule.solved(f.level)
		l.SolveAtLeaf(f.values)
		return true
	}
	if f.Lookahead == NoLookahead || !f.assignAhead(l, v, value) {
		f.accept(l)
	}
	return false
}

// accept goes on from a value that has passed every test.
func (f *search) accept(l *gi.Lane) {
	if f.level != root {
		f.rule.tested(f.level, f.level)
	}
	f.descend(l)
}

// isOutdone reports whether the objective has a value, which does not beat the best solution.
func (f *search) isOutdone(l *gi.Lane) bool {
	bound, exists := l.Bound()
	return exists && f.assigned(bound.Var) && !bound.Holds(f.values[bound.Var])
}

// giveUp skips the rest of a variable's values, as the objective, which is at
// some level, is outside its bound with any of them.
func (f *search) giveUp(l *gi.Lane, at *frame, objective int) {
	if objective == f.level {
		objective = root
	}
	at.outdone, f.latest = true, event{kind: outdone, level: f.level, other: objective}
	f.rule.tested(f.level, objective)
	l.ReportFailure()
}

// reachDeadEnd is a step of its own, so that a dead end can be seen with the
// values that led to it.
func (f *search) reachDeadEnd(l *gi.Lane) {
	l.Step(1)
	if f.Lookahead != NoLookahead {
		f.ahead.undo(l, f.level)
	}
	l.Keep()
	l.Failures++
	l.ReportRanOut()
	f.phase, f.holding, l.Solved = leaving, false, false
	f.latest = event{kind: ranOut, level: f.level}
}

// leave jumps back from a dead end, and reports whether there was anywhere to go.
func (f *search) leave(l *gi.Lane) bool {
	l.Step(1)
	target := root
	if f.level != root {
		target = f.rule.target(f.level)
	}
	f.latest = event{kind: jumped, level: f.level, other: target}
	if target != root {
		f.rule.jump(f.level, target)
		l.ReportReturn(target)
		if target < f.level-1 {
			l.Backjumps++
		}
	}
	for f.level > max(target, 0) {
		if f.Variables.byDegree() {
			f.addToDegrees(l, f.path[f.level].v, 1)
		}
		f.level--
		f.hold(l.Net, f.level, 0)
	}
	if f.phase = trying; f.level != root {
		if f.Lookahead != NoLookahead {
			f.ahead.undo(l, f.level)
		}
		l.Report(int64(len(f.path) - f.level))
	}
	return target != root
}

// assigned reports whether the search has given a variable its value.
func (f *search) assigned(v int) bool {
	return f.levelOf[v] < f.level || f.levelOf[v] == f.level && f.holding
}
