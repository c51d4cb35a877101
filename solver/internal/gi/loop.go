// Package gi is generic iteration: the one loop that runs every strategy.
//
// It keeps a set of functions that may still have work to do. It chooses one,
// applies it, and puts back those that the change may have given work, until
// none is left or the goal is reached. A strategy is only a list of functions
// and a rule for choosing among them.
//
// The loop counts work, never time. However a run is cut into budgets, it
// takes the same steps.
package gi

import "math"

// A Goal collects the solutions that lanes find, from any number of loops.
type Goal interface {
	// Accept takes a solution, and reports whether it is a new one.
	Accept(values []int) bool
	// Exhaust records a proof that there are no more solutions.
	Exhaust()
	Reached() bool
}

// A Schedule says which lane takes the next turn, and for how much work. It may
// add a lane first.
type Schedule interface {
	Next(loop *Loop) (lane int, work int64)
}

// A Loop runs some lanes on one thread.
type Loop struct {
	Lanes    []*Lane
	goal     Goal
	schedule Schedule
	observer Observer
	onBest   func()
	current  int   // the lane whose turn it is
	turn     int64 // the work left in that turn
	latest   int   // the lane that worked last
}

// NewLoop returns a loop that has done nothing yet.
func NewLoop(goal Goal, schedule Schedule, lanes ...*Lane) *Loop {
	loop := &Loop{goal: goal, schedule: schedule}
	loop.Add(lanes...)
	return loop
}

// Add gives the loop more lanes.
func (loop *Loop) Add(lanes ...*Lane) {
	for _, lane := range lanes {
		lane.goal, lane.observation = loop.goal, observation{observer: loop.observer, lane: len(loop.Lanes)}
		lane.onBest = loop.onBest
		for _, other := range loop.Lanes {
			if lane.sharesRoot && other.sharesRoot {
				lane.Peers, other.Peers = append(lane.Peers, other), append(other.Peers, lane)
			}
		}
		loop.Lanes = append(loop.Lanes, lane)
	}
}

// OnBest has a function called whenever a lane's best cost is set, which is in
// the midst of a step. A loop that has one must not be cloned.
func (loop *Loop) OnBest(call func()) {
	loop.onBest = call
	for _, lane := range loop.Lanes {
		lane.onBest = call
	}
}

// Run iterates until about budget units of work are spent: a step that has
// begun is finished. It returns false once there is nothing more to do.
func (loop *Loop) Run(budget int64) bool {
	for budget > 0 && loop.takeTurns() {
		lane := loop.Lanes[loop.current]
		work := lane.Work
		if lane.Observed() {
			lane.otherSteps = loop.Totals().Steps - lane.Steps
		}
		lane.iterate(work + min(budget, loop.turn))
		budget -= lane.Work - work
		loop.turn -= lane.Work - work
		loop.latest = loop.current
		if lane.Listing {
			loop.turn = math.MaxInt64
		}
	}
	return loop.takeTurns()
}

// iterate is the generic iteration itself, over one lane.
func (l *Lane) iterate(until int64) {
	for l.pending != 0 && l.Work < until {
		f, oneStep := l.choose()
		l.deadline = until
		if oneStep {
			l.deadline = l.Work + 1
		}
		l.pending.remove(f)
		change := l.apply(f)
		l.update(f, change)
		if change&Paused != 0 && !oneStep {
			l.inHand = f
		}
	}
}

// update puts back the functions that a change by f may have given work.
func (l *Lane) update(f int, change Change) {
	woken := l.wokenBy(change)
	if l.traits[f].Kind == Reduce {
		woken.remove(f) // a reduction runs to its own fixed point
	}
	if change&(Paused|Again) != 0 {
		woken.add(f)
	}
	l.pending |= woken
	if change&Failed != 0 {
		l.pending = l.wokenBy(Failed) // the rest have nothing to work on
	}
	if l.over {
		l.pending = 0
	}
}

// takeTurns passes the turn on when it is spent or its lane is at rest, and
// reports whether any lane has work.
func (loop *Loop) takeTurns() bool {
	if loop.goal.Reached() || !loop.Busy() {
		return false
	}
	for loop.turn <= 0 || !loop.Lanes[loop.current].Busy() {
		loop.current, loop.turn = loop.schedule.Next(loop)
	}
	return true
}

// Busy reports whether any lane has a function pending.
func (loop *Loop) Busy() bool {
	for _, lane := range loop.Lanes {
		if lane.Busy() {
			return true
		}
	}
	return false
}

// Totals adds up the counters of all lanes.
func (loop *Loop) Totals() Counters {
	var total Counters
	for _, lane := range loop.Lanes {
		total.Add(lane.Counters)
	}
	return total
}

// Latest returns the lane that worked last.
func (loop *Loop) Latest() *Lane { return loop.Lanes[loop.latest] }

// Leader returns the lane that has had the most work: the one worth watching
// when turns pass too fast to follow. Lanes that are about level keep their order.
func (loop *Loop) Leader() *Lane {
	leader := loop.Lanes[0]
	for _, lane := range loop.Lanes[1:] {
		if lane.Work > leader.Work+leader.Work/4 {
			leader = lane
		}
	}
	return leader
}

// RoundRobin is the fair schedule: each lane in order, for the same work.
type RoundRobin struct {
	Turn int64
	next int
}

// Next implements Schedule.
func (r *RoundRobin) Next(loop *Loop) (lane int, work int64) {
	lane, r.next = r.next, (r.next+1)%len(loop.Lanes)
	return lane, r.Turn
}
