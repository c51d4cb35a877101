package search

import (
	"slices"
	"time"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver"
	"fixpoint/storage"
)

// This file holds what a Controller does on news from its run, or from the document.

func (c *Controller) onSnapshot(snapshot *solver.Snapshot) {
	r := c.run
	r.snapshot = snapshot
	c.show(r.plan.Config.Strategy.Name(), snapshot, r.outcome())
	if r.browsing { // the last step is not about the solution on show
		c.Steps.Display(&solver.Snapshot{Stats: snapshot.Stats, Ended: snapshot.Ended})
	} else {
		c.workspace.Show(snapshot)
	}
	c.showState()
}

func (c *Controller) onOutcome(outcome solver.Outcome) {
	if outcome.Err != nil {
		c.Close()
		c.host.Failed(outcome.Err)
		return
	}
	r := c.run
	r.result = &outcome.Result
	if r.rerun == nil {
		c.record(r.plan, outcome.Result)
	}
	switch {
	case r.browsing:
	case c.run == r && r.byHand:
		c.workspace.Show(r.snapshot) // the last step, which a solution has just replaced
	case outcome.Result.Status == solver.Solved:
		c.showSolution()
	}
	c.showState()
}

// record keeps a run that has ended, and puts its solution in the document.
func (c *Controller) record(plan Plan, result solver.Result) {
	c.host.Finished(storage.Run{Strategy: plan.Config.Strategy, Result: result, Finished: time.Now()})
	c.end(result, c.objectiveOf(result))
	found, earlier := c.Solutions, c.doc.Sheet().Solution
	switch {
	case len(found.found) == 0:
	case found.Several() && found.objective == nil:
		c.browsed()
	case !found.worseThan(earlier):
		c.keep(found.values())
	case c.run != nil: // a run that has been left is not on show, and nobody would read the notice
		c.keep(found.values())
		c.host.Worsened(earlier[found.objective.Var])
	}
}

// browsed shows the solution that the user has turned to. Under an objective the
// document keeps the best. A run stays open, at its end, for the sake of its pages.
func (c *Controller) browsed() {
	if r := c.run; r != nil {
		if r.browsing = true; r.snapshot != nil && r.snapshot.Ended {
			c.onSnapshot(r.snapshot)
		} else {
			r.watcher.steer().SeekWork(r.outcome().Work)
		}
	}
	if !c.Solutions.outdone() {
		c.keep(c.Solutions.values())
	}
	c.showSolution()
}

// showSolution takes the workspace from the search to the document. A solution of an
// optimising run comes with what the run proved, which the document does not hold.
func (c *Controller) showSolution() {
	if s := c.Solutions; s.outdone() || s.objective != nil && slices.Equal(s.values(), c.doc.Sheet().Solution) {
		c.workspace.Show(s.snapshot())
	} else {
		c.workspace.Show(nil)
	}
}

// keep puts a solution in the document, as one step that can be undone.
func (c *Controller) keep(values []int) {
	c.recording = true
	c.doc.SetSolution(values)
	c.recording = false
}

func (c *Controller) documentChanged(change document.Change) {
	if c.recording {
		return
	}
	c.Close()
	if change.Loaded || change.PuzzleChanged() {
		c.last = nil
	}
	optimised := c.Solutions.objective != nil
	switch {
	case change.Loaded:
		c.restore(c.host.Runs())
	case change.PuzzleChanged() || change.After.Solution == nil:
		c.forget()
	}
	if optimised {
		c.showSolution()
	}
	if change.Loaded {
		c.restoreOutcome()
	}
}

// restoreOutcome shows how the last run ended, as far as that still holds.
func (c *Controller) restoreOutcome() {
	if c.doc.Sheet().Solution != nil && len(c.host.Runs()) > 0 {
		c.host.Await(c.restoreSolutions)
	} else if last := c.host.Settled(); last.Status == solver.Unsatisfiable {
		c.Status.Outcome(last)
	}
}

// restoreSolutions offers those of the last run, if the one on show is among them.
func (c *Controller) restoreSolutions() {
	last, solution := c.host.Settled(), c.doc.Sheet().Solution
	if i := slices.IndexFunc(last.Solutions, func(s []int) bool { return slices.Equal(s, solution) }); i >= 0 {
		c.Status.Outcome(last)
		c.Solutions.list(last, c.objectiveOf(last))
		c.Solutions.turnTo(i)
		c.showSolution()
		c.host.Changed()
	}
}
