package search

import (
	"fmt"
	"strings"

	"fixpoint/app/internal/pane/pages"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Display is every part of the window that shows a run, apart from the workspace.
type Display struct {
	Charts    *widgets.Charts
	Pages     *pages.Pages
	Steps     *widgets.Steps
	Status    *widgets.StatusLine
	Solutions *Solutions
}

func newDisplay(browsed func()) *Display {
	charts := widgets.NewCharts()
	return &Display{
		Charts: charts, Pages: pages.New(charts), Steps: widgets.NewSteps(), Status: widgets.NewStatusLine(),
		Solutions: newSolutions(browsed),
	}
}

// begin clears the way for a new run.
func (d *Display) begin(earlier []storage.Run) {
	d.Solutions.clear()
	d.Charts.SetHistory(nil)
	d.SetEarlier(earlier)
}

// SetEarlier offers runs to be drawn behind the present one.
func (d *Display) SetEarlier(runs []storage.Run) {
	earlier := make([]widgets.ChartRun, len(runs))
	for i, run := range runs {
		earlier[i] = widgets.ChartRun{Name: label(run.Strategy, run.Result.Seed), History: run.Result.History}
	}
	d.Charts.SetEarlier(earlier)
}

// label names a run in a chart.
func label(s solver.Strategy, seed uint64) string {
	name := s.Name()
	if changes := s.Changes(); name == s.Base() && len(changes) > 0 {
		name += " " + strings.Join(changes[:min(len(changes), 2)], " ")
	}
	return fmt.Sprintf("%s, seed %d", name, seed)
}

// show shows a moment of a run, everywhere but on the workspace. The result is nil
// until the run has ended.
func (d *Display) show(strategy string, snapshot *solver.Snapshot, result *solver.Result) {
	d.Steps.Display(snapshot)
	d.Pages.Display(snapshot)
	history := snapshot.History
	if result != nil {
		history = result.History
	}
	d.Charts.SetHistory(history)
	d.Charts.SetPosition(snapshot.Work)
	if result != nil && snapshot.Ended {
		d.Status.Outcome(*result)
	} else {
		d.Status.Progress(strategy, snapshot)
	}
}

func (d *Display) end(result solver.Result, objective *csp.Objective) {
	d.Charts.SetHistory(result.History)
	d.Status.Outcome(result)
	d.Solutions.list(result, objective)
}

// leave takes a run down. The chart stays, and so does the outcome if there was one.
func (d *Display) leave(result *solver.Result) {
	d.Steps.Display(nil)
	d.Pages.Display(nil)
	d.Charts.SetPosition(-1)
	if result != nil {
		d.Status.Outcome(*result)
	} else {
		d.Status.Ready()
	}
}

// forget takes down an outcome that no longer holds.
func (d *Display) forget() {
	d.Solutions.clear()
	d.Status.Ready()
}

// restore charts the last run of a session that has been opened.
func (d *Display) restore(runs []storage.Run) {
	d.forget()
	d.begin(runs[:max(len(runs)-1, 0)])
	if len(runs) > 0 {
		d.Charts.SetHistory(runs[len(runs)-1].Result.History)
	}
}
