package solver

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"fixpoint/solver/internal/gi"
)

const (
	// A loop gets a quantum of work, about a millisecond, between looks at the
	// clock, and a slice of time between looks at the outside world.
	quantum = 100_000
	slice   = 20 * time.Millisecond
	// Other threads join after this much work, since most small puzzles are
	// solved sooner than a thread is started.
	soloWork = 3 * quantum
)

// A search hands budgets to a plan's loops. Between calls of its methods,
// nothing is running.
type search struct {
	Config
	plan    *plan
	ledger  *ledger
	quantum int64
	loop    *gi.Loop
	// helpers are the loops of the other threads.
	helpers  []*gi.Loop
	recorder *recorder
	// frontier is the most work that the loop has done. It is behind that
	// only during a replay.
	frontier int64
	elapsed  time.Duration
	ending   Ending
}

func newSearch(p Problem, c Config) (*search, error) {
	if c.Solutions < All || c.Threads < 0 || c.Timeout < 0 || c.MaxWork < 0 || c.MaxNodes < 0 {
		return nil, errors.New("the solutions, threads and limits of a Config cannot be negative")
	}
	began := time.Now()
	plan, err := newPlan(p, c.Strategy, c.Seed)
	if err != nil {
		return nil, err
	}
	c.Threads = max(c.Threads, 1)
	s := &search{Config: c, plan: plan.screened(), ledger: newLedger(p, c), quantum: quantum}
	if plan.net.IntervalsOnly {
		s.quantum /= 10 // every step misses the cache
	}
	s.loop = s.plan.loop(s.ledger, 0, c.Threads)
	if c.Record {
		s.recorder = newRecorder(s.loop)
	}
	s.elapsed = time.Since(began)
	return s, nil
}

// catch turns a panic, in the solver or in a user's function, into an error.
func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("the solver failed: %v", cause)
	}
}

// An errand returns the most work that can be done without passing its
// target, and 0 or less once that is reached.
type errand func(at gi.Counters) int64

func flatOut(gi.Counters) int64 { return quantum }

// toStep relies on each step costing at least one unit of work.
func toStep(step int64) errand {
	return func(at gi.Counters) int64 { return step - at.Steps }
}

// advance runs the first thread for at most a slice. It reports whether the
// errand is done, or can go no further.
func (s *search) advance(next errand) (done bool) {
	began := time.Now()
	lap, lapWork := began, s.loop.Totals().Work
	for {
		at := s.loop.Totals()
		budget := min(next(at), s.quantum, s.room(at))
		done = budget <= 0 || !s.loop.Run(budget)
		if !done && at.Work+budget-lapWork < s.quantum && !s.sampleDue() {
			continue // too soon to read the clock
		}
		now := time.Now()
		s.account(now.Sub(lap))
		lap, lapWork = now, at.Work+budget
		if done = done || s.atEnd(); done || now.Sub(began) >= slice {
			return done
		}
	}
}

// room returns how much work may be done before something must be looked at.
func (s *search) room(at gi.Counters) int64 {
	work := at.Work
	if work < s.frontier || s.ending != "" {
		return s.frontier - work
	}
	room := int64(math.MaxInt64)
	if s.MaxWork > 0 {
		room = s.MaxWork - work
	}
	if s.MaxNodes > 0 {
		room = min(room, s.MaxNodes-at.Nodes) // each node costs some work
	}
	if s.recorder != nil {
		room = min(room, max(s.recorder.due-work, 1))
	}
	return room
}

func (s *search) sampleDue() bool { return s.recorder != nil && s.loop.Totals().Work >= s.recorder.due }

func (s *search) atFrontier() bool { return s.loop.Totals().Work >= s.frontier }

// atEnd reports whether the run has ended, and is not being replayed.
func (s *search) atEnd() bool { return s.ending != "" && s.atFrontier() }

// account books a lap of the first thread, and sees whether the run has ended.
func (s *search) account(lap time.Duration) {
	work := s.loop.Totals().Work
	if s.ending != "" || work < s.frontier {
		return
	}
	if work > s.frontier {
		s.frontier, s.elapsed = work, s.elapsed+lap
	}
	if s.sampleDue() {
		s.recorder.record(s.loop, s.elapsed)
	}
	if s.helpers == nil { // otherwise they may be running
		s.checkEnd()
	}
}

func (s *search) checkEnd() {
	switch {
	case s.ledger.exhausted:
		s.end(Proved)
	case s.ledger.Reached():
		s.end(Found)
	case !s.loop.Busy() && !s.awaitsHelpers() && !slices.ContainsFunc(s.helpers, (*gi.Loop).Busy):
		s.end(AtRest)
	case s.MaxWork > 0 && s.frontier >= s.MaxWork:
		s.end(WorkLimit)
	case s.MaxNodes > 0 && s.loop.Totals().Nodes >= s.MaxNodes:
		s.end(NodeLimit)
	case s.Timeout > 0 && s.elapsed >= s.Timeout:
		s.end(TimeLimit)
	}
}

func (s *search) end(ending Ending) {
	if s.ending == "" {
		s.ending = ending
	}
}

func (s *search) awaitsHelpers() bool { return s.Threads > 1 && s.helpers == nil }

// race runs all threads flat out for a slice.
func (s *search) race() error {
	if s.Threads == 1 || !s.atFrontier() {
		s.advance(flatOut)
		return nil
	}
	if s.awaitsHelpers() {
		if s.advance(func(at gi.Counters) int64 { return soloWork - at.Work }) && s.ending == "" {
			s.hire()
		}
		return nil
	}
	began, before := time.Now(), s.elapsed
	var group errgroup.Group
	for _, helper := range s.helpers {
		group.Go(func() (err error) {
			defer catch(&err)
			for busy := true; busy && time.Since(began) < slice; {
				busy = helper.Run(s.quantum)
			}
			return nil
		})
	}
	s.advance(flatOut)
	err := group.Wait()
	s.elapsed = before + time.Since(began)
	s.checkEnd()
	return err
}

// hire sets up the other threads that the strategy has work for.
func (s *search) hire() {
	for thread := 1; thread < s.Threads; thread++ {
		if loop := s.plan.loop(s.ledger, thread, s.Threads); loop != nil {
			s.helpers = append(s.helpers, loop)
		}
	}
	if s.helpers == nil {
		s.Threads = 1
	}
}

// lanes lists those of every thread.
func (s *search) lanes() []*gi.Lane {
	lanes := slices.Clone(s.loop.Lanes)
	for _, helper := range s.helpers {
		lanes = append(lanes, helper.Lanes...)
	}
	return lanes
}

func (s *search) stats() Stats {
	total := s.loop.Totals()
	for _, helper := range s.helpers {
		total.Add(helper.Totals())
	}
	seconds := s.elapsed.Seconds()
	if !s.atFrontier() {
		seconds = s.recorder.secondsAt(total.Work)
	}
	return Stats{Work: total.Work, Moves: total.Moves, Nodes: total.Nodes, Restarts: total.Restarts, Seconds: seconds}
}

func (s *search) history() []Sample {
	if s.recorder == nil {
		return nil
	}
	if s.atFrontier() {
		s.recorder.markTip(s.loop, s.elapsed, s.ledger.found > 0 && s.ending != "")
	}
	return s.recorder.history()
}

// result reports a search that has ended, and is at its frontier.
func (s *search) result() (Result, error) {
	r := Result{
		Status: Unknown, Solutions: slices.Clip(s.ledger.solutions), Exhausted: s.ledger.exhausted,
		Stats: s.stats(), Seed: s.Seed, Ending: s.ending, History: s.history(),
	}
	switch {
	case s.ledger.err != nil:
		return Result{}, s.ledger.err
	case len(r.Solutions) > 0:
		r.Status = Solved
		return r, nil
	case r.Exhausted:
		r.Status = Unsatisfiable
	default:
		for _, lane := range s.lanes() {
			if values, cost := lane.Kept(); r.Best == nil || cost < r.BestCost {
				r.Best, r.BestCost = values, cost
			}
		}
	}
	r.Solutions = [][]int{}
	return r, nil
}
