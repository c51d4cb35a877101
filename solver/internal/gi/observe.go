package gi

import "fixpoint/solver/csp"

// A TreeEvent is one move of a lane in its search tree.
type TreeEvent struct {
	Kind TreeEventKind
	// Lane is the lane's place in its loop. Serial counts that lane's events from
	// 1, so a replay repeats it. Step is the run's step in which the event happens.
	Lane         int
	Serial, Step int64
	Literal      csp.Literal
	// Level counts the open choices from 0, at the root.
	Level int
}

// A TreeEventKind says what a TreeEvent is.
type TreeEventKind uint8

const (
	// Chose makes the current node a choice, and opens it.
	Chose TreeEventKind = iota
	// Tried goes to a new child of the latest open choice, where Literal holds.
	Tried
	// Replaced is Tried for the last child, so it closes the choice.
	Replaced
	// RanOut returns to the latest open choice, and closes it: it has no child left.
	RanOut
	// Returned goes back to the open choice at Level, and skips any later ones.
	Returned
	// Reset gives up the choices from Level on, and begins again there.
	Reset
	// HitFailure says that the current node fails.
	HitFailure
	// HitSolution says that the current node holds a solution. Literal gives any objective its value.
	HitSolution
	// Finished says that the lane's search is complete.
	Finished
)

// An Observer follows the search trees of a loop's lanes. It must not change them.
type Observer interface {
	Shared
	Observe(l *Lane, event TreeEvent)
}

// An observation is a lane's part in an observed loop.
type observation struct {
	observer Observer
	lane     int
	serial   int64
	// otherSteps are those of the loop's other lanes, and stepsBefore the lane's
	// own when the function in hand was applied.
	otherSteps, stepsBefore int64
}

// Observe has a loop that has done nothing yet report to an observer.
func (loop *Loop) Observe(observer Observer) {
	loop.observer = observer
	for i, lane := range loop.Lanes {
		lane.observation = observation{observer: observer, lane: i}
	}
}

// Observed reports whether anyone follows the lane's tree.
func (l *Lane) Observed() bool { return l.observer != nil }

// StepNumber returns the number, in an observed run, of the step that the function
// in hand has just counted, or of its first if it has counted none yet.
func (l *Lane) StepNumber() int64 { return l.otherSteps + max(l.Steps, l.stepsBefore+1) }

// Split, Backtrack, Backjump, BackTo, Fail, Solve and Exhaust report themselves. A
// search that keeps its own stack of choices calls the Report methods instead of
// the first five, each after the Step that it belongs to.

// ReportChoice says that the search enters a variable, which counts as a node.
func (l *Lane) ReportChoice() { l.observe(Chose, csp.Literal{}, 0) }

// ReportValue says that the variable entered last, or returned to, tries a value.
func (l *Lane) ReportValue(v, value int) {
	l.observe(Tried, csp.Literal{Var: v, Relation: csp.Equal, Value: value}, 0)
}

// ReportFailure says that the current node fails, as when the value just tried is refused.
func (l *Lane) ReportFailure() { l.observe(HitFailure, csp.Literal{}, 0) }

// ReportRanOut says that the current variable has no value left.
func (l *Lane) ReportRanOut() { l.observe(RanOut, csp.Literal{}, 0) }

// ReportReturn says that the search leaves a dead end for the variable at a level,
// counted from 0. Above the first variable, Exhaust says it all.
func (l *Lane) ReportReturn(level int) { l.observe(Returned, csp.Literal{}, level) }

func (l *Lane) observeSolution(values []int) {
	var reached csp.Literal
	if goal := l.Net.Objective; goal != nil {
		reached = csp.Eq(goal.Var, values[goal.Var])
	}
	l.observe(HitSolution, reached, 0)
}

// observe is small enough to be inlined, so an unwatched run pays one test.
func (l *Lane) observe(kind TreeEventKind, literal csp.Literal, level int) {
	if l.observer != nil {
		l.send(kind, literal, level)
	}
}

func (l *Lane) send(kind TreeEventKind, literal csp.Literal, level int) {
	l.serial++
	l.observer.Observe(l, TreeEvent{kind, l.lane, l.serial, l.StepNumber(), literal, level})
}

// AtDeadEnd reports whether the lane has failed, and has yet to answer that.
func (l *Lane) AtDeadEnd() bool { return l.pending&l.wokenBy(Failed) != 0 }

// Find returns the first of a lane's functions that has a type.
func Find[F Function](l *Lane) (function F, found bool) {
	for _, f := range l.functions {
		if function, found = f.(F); found {
			break
		}
	}
	return function, found
}
