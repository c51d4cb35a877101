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
	c.run.snapshot = snapshot
	c.show(c.run.plan.Config.Strategy.Name(), snapshot, c.run.outcome())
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
	case c.run == r && r.byHand:
		c.workspace.Show(r.snapshot) // the last step, which a solution has just replaced
	case outcome.Result.Status == solver.Solved:
		c.workspace.Show(nil)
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

// browsed shows the solution that the user has turned to. It leaves the run, whose
// last snapshot shows the last found. Under an objective the document keeps the best.
func (c *Controller) browsed() {
	c.closeRun()
	if c.Solutions.outdone() {
		c.workspace.Show(c.Solutions.snapshot())
		return
	}
	c.keep(c.Solutions.values())
	c.workspace.Show(nil)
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
	switch {
	case change.Loaded:
		if c.restore(c.host.Runs()); change.After.Solution != nil && len(c.host.Runs()) > 0 {
			c.host.Await(c.restoreOutcome)
		}
	case change.PuzzleChanged() || change.After.Solution == nil:
		c.forget()
	}
}

// restoreOutcome shows how the last run ended, if it found the solution on show.
func (c *Controller) restoreOutcome() {
	runs, solution := c.host.Runs(), c.doc.Sheet().Solution
	if len(runs) == 0 {
		return
	}
	last := runs[len(runs)-1].Result
	if i := slices.IndexFunc(last.Solutions, func(s []int) bool { return slices.Equal(s, solution) }); i >= 0 {
		c.Status.Outcome(last)
		c.Solutions.list(last.Solutions, c.objectiveOf(last))
		c.Solutions.turnTo(i)
		c.host.Changed()
	}
}
