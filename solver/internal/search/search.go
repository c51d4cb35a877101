// Package search runs a plan: it hands budgets to its loops, on one thread or
// several, until a limit is reached or the solutions wanted are found. It
// collects those solutions, and the history of the run.
package search

import (
	"fmt"
	"math"
	"slices"
	"time"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/strategy"
)

const (
	// Quantum is the work that a loop gets between looks at the clock: about a
	// millisecond.
	Quantum = 100_000
	// Slice is the time that a search runs between looks at the outside world.
	Slice = 20 * time.Millisecond
)

// A Config holds the goal and the limits, as documented in solver.Config.
type Config struct {
	// Solves is the problem's own check of a solution.
	Solves             func(values []int) bool
	Each               func(solution []int)
	Solutions, Threads int
	MaxRemembered      int
	Timeout            time.Duration
	MaxWork, MaxNodes  int64
	MaxMoves           int64
	Record             bool
	// ListAfter, unless 0, is how many solutions a complete lane must find to be
	// left to list the rest alone.
	ListAfter int64
}

// An Ending says why a search ended.
type Ending int

// The ways in which a search ends, after Running for one that has not.
const (
	Running Ending = iota
	Found
	Proved
	AtRest
	TimeLimit
	WorkLimit
	NodeLimit
	MoveLimit
	Stopped
	SolutionLimit
	AssumedBounds
)

// A Search hands budgets to a plan's loops. Between calls of its methods,
// nothing is running.
type Search struct {
	config Config
	plan   *strategy.Plan
	// screen is the propagation that comes before the first step, while it lasts.
	screen    *strategy.Propagation
	solutions *solutionSet
	quantum   int64
	// loop is that of the first thread, and workers are those of the rest.
	loop     *gi.Loop
	workers  []*gi.Loop
	recorder *recorder
	trees    *treeRecorder
	// frontier is the most work that the loop has done. It is behind that
	// only during a replay.
	frontier int64
	elapsed  time.Duration
	ending   Ending
}

// New returns a search that has done nothing yet. Its time counts from began.
func New(plan *strategy.Plan, c Config, began time.Time) *Search {
	c.Threads = plan.Threads(c.Threads)
	s := &Search{config: c, solutions: newSolutionSet(c, plan.Net.Rules), quantum: Quantum}
	if plan.Net.IntervalsOnly {
		s.quantum /= 10 // every step misses the cache
	}
	s.follow(plan)
	if screen := plan.Screen(); screen != nil {
		s.screen = screen.Propagation()
	}
	s.elapsed = time.Since(began)
	return s
}

// follow sets up the first thread for a plan.
func (s *Search) follow(plan *strategy.Plan) {
	s.plan, s.loop = plan, plan.Loop(s.solutions, 0, s.config.Threads)
	if s.config.Record {
		s.recorder = newRecorder(s.loop, s.solutions)
	}
	if s.trees != nil {
		s.KeepTrees()
	}
}

// Catch turns a panic, in the solver or in a user's function, into an error.
func Catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the solver failed: %v", cause)
	}
}

// A StopCondition returns the most work that can be done without passing its
// target, and 0 or less once that is reached.
type StopCondition func(at gi.Counters) int64

func never(gi.Counters) int64 { return Quantum }

// AtStep stops after a step. It relies on each costing at least one unit of work.
func AtStep(step int64) StopCondition {
	return func(at gi.Counters) int64 { return step - at.Steps }
}

// Advance runs the first thread for at most a slice. It reports whether the
// condition is met, or can go no further.
func (s *Search) Advance(until StopCondition) (done bool) {
	began := time.Now()
	lap := began
	if s.screen != nil {
		if !s.runScreen(began) {
			return false
		}
		lap = time.Now()
	}
	lapWork := s.loop.Totals().Work
	for {
		at := s.loop.Totals()
		budget := min(until(at), s.quantum, s.room(at))
		done = budget <= 0 || !s.loop.Run(budget)
		if !done && at.Work+budget-lapWork < s.quantum && !s.sampleDue() {
			continue // too soon to read the clock
		}
		now := time.Now()
		s.account(now.Sub(lap))
		lap, lapWork = now, at.Work+budget
		if done = done || s.AtEnd(); done || now.Sub(began) >= Slice {
			return done
		}
	}
}

// room returns how much work may be done before something must be looked at.
func (s *Search) room(at gi.Counters) int64 {
	work := at.Work
	if work < s.frontier || s.ending != Running {
		return s.frontier - work
	}
	room := int64(math.MaxInt64)
	if s.config.MaxWork > 0 {
		room = s.config.MaxWork - work
	}
	if s.config.MaxNodes > 0 {
		room = min(room, s.config.MaxNodes-at.Nodes) // each node costs some work
	}
	if s.config.MaxMoves > 0 {
		room = min(room, s.config.MaxMoves-at.Moves) // and so does each move
	}
	if s.recorder != nil {
		room = min(room, max(s.recorder.due-work, 1))
	}
	return room
}

func (s *Search) sampleDue() bool { return s.recorder != nil && s.loop.Totals().Work >= s.recorder.due }

// AtFrontier reports whether the search stands at the furthest point it has reached.
func (s *Search) AtFrontier() bool { return s.loop.Totals().Work >= s.frontier }

// AtEnd reports whether the run has ended, and is not being replayed.
func (s *Search) AtEnd() bool { return s.ending != Running && s.AtFrontier() }

// account adds a lap of the first thread, and sees whether the run has ended.
func (s *Search) account(lap time.Duration) {
	work := s.loop.Totals().Work
	if s.ending != Running || work < s.frontier {
		return
	}
	if work > s.frontier {
		s.frontier, s.elapsed = work, s.elapsed+lap
	}
	if s.sampleDue() {
		s.recorder.record(s.loop, s.elapsed)
	}
	if s.workers == nil { // otherwise they may be running
		s.CheckEnd()
	}
}

// CheckEnd ends the search if it has met its goal or a limit, or is at rest.
func (s *Search) CheckEnd() {
	switch {
	case s.solutions.proved:
		s.end(Proved)
	case s.solutions.exhausted:
		s.end(AssumedBounds)
	case s.solutions.full():
		s.end(SolutionLimit)
	case s.solutions.Reached():
		s.end(Found)
	case !s.loop.Busy() && !s.awaitsWorkers() && !slices.ContainsFunc(s.workers, (*gi.Loop).Busy):
		s.end(AtRest)
	case s.config.MaxWork > 0 && s.frontier >= s.config.MaxWork:
		s.end(WorkLimit)
	case s.config.MaxNodes > 0 && s.loop.Totals().Nodes >= s.config.MaxNodes:
		s.end(NodeLimit)
	case s.config.MaxMoves > 0 && s.loop.Totals().Moves >= s.config.MaxMoves:
		s.end(MoveLimit)
	case s.timedOut():
		s.end(TimeLimit)
	}
}

func (s *Search) timedOut() bool { return s.config.Timeout > 0 && s.elapsed >= s.config.Timeout }

// Stop ends the search, unless it has ended.
func (s *Search) Stop() { s.end(Stopped) }

func (s *Search) end(ending Ending) {
	if s.ending == Running {
		s.ending, s.screen = ending, nil
	}
}
