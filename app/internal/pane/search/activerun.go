package search

import (
	"cmp"

	"fixpoint/solver"
	"fixpoint/widgets"
)

// An activeRun is one run, as far as the window has heard of it.
type activeRun struct {
	plan     Plan
	watcher  *watcher
	snapshot *solver.Snapshot
	// result is nil until the run ends.
	result *solver.Result
	// rerun is the result of the run that this one repeats, if it does.
	rerun *solver.Result
	// byHand says that the user last stepped or scrubbed, and did not play.
	byHand bool
	// browsing says that the workspace shows a solution that the user has turned to, and not the run.
	browsing bool
}

func (r *activeRun) outcome() *solver.Result { return cmp.Or(r.rerun, r.result) }

func (r *activeRun) state() widgets.RunState {
	if r.snapshot == nil {
		return widgets.RunState{Active: true, CanStop: true, CanStep: true}
	}
	atEnd := r.result != nil && r.snapshot.Ended
	// Someone who steps up to the end should stay there, not start over.
	held := atEnd && r.byHand
	return widgets.RunState{
		Active: !atEnd, Paused: r.snapshot.Paused,
		CanStop: !atEnd || held, CanStep: !held,
		CanStepBack: r.snapshot.Replayable && r.snapshot.Work > 0,
	}
}

// repeatable reports whether the same plan would give the same run.
func (r *activeRun) repeatable() bool { return r.snapshot != nil && r.snapshot.Replayable }

// again returns a plan for the same steps. One that was cut short by the clock
// or by the user is cut at the same work.
func (r *activeRun) again() Plan {
	plan := r.plan
	plan.Config.Threads, plan.Config.Timeout = 1, 0
	switch {
	case r.result == nil && r.snapshot != nil:
		plan.Config.MaxWork = max(r.snapshot.Work, 1)
	case r.result != nil && (r.result.Ending == solver.Stopped || r.result.Ending == solver.TimeLimit):
		plan.Config.MaxWork = max(r.result.Work, 1)
	}
	return plan
}
