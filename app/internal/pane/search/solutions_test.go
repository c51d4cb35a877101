package search

import (
	"fmt"
	"testing"

	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/pane/pages"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver"
	"fixpoint/storage"
)

// A lastShown workspace remembers what it was given last.
type lastShown struct {
	emptyWorkspace
	snapshot *solver.Snapshot
}

func (w *lastShown) Show(snapshot *solver.Snapshot) { w.snapshot = snapshot }

func shortestSchedule(t *testing.T) (c *Controller, doc *document.Document, shown *lastShown, runs *[]storage.Run) {
	t.Helper()
	doc, shown, runs = document.New(storage.Sheet{Problem: "schedule:shortest"}), &lastShown{}, new([]storage.Run)
	problem, err := doc.Sheet().Solvable()
	require.NoError(t, err)
	strategy, err := solver.Preset("propagate-split")
	require.NoError(t, err)
	c = controllerFor(problem, doc, shown, func(err error) { t.Error(err) })
	c.host.Plan = func() (Plan, bool) {
		return Plan{problem, solver.Config{Strategy: strategy, Seed: 1, Solutions: solver.All}}, true
	}
	c.host.Finished, c.host.Runs = func(run storage.Run) { *runs = append(*runs, run) }, func() []storage.Run { return *runs }
	c.host.Settled = func() solver.Result { return (*runs)[len(*runs)-1].Result }
	t.Cleanup(c.Close)
	return c, doc, shown, runs
}

func TestEarlierSolutionsAreShownWhileTheDocumentKeepsTheBest(t *testing.T) {
	ui := uitest.NewApp(t)
	c, doc, shown, runs := shortestSchedule(t)
	c.Solve()
	ui.Until(t, "the run ends", func() bool { return len(*runs) > 0 })
	found := (*runs)[0].Result.Solutions
	n, makespan := len(found), len(found[0])-1
	require.Greater(t, n, 1)
	assert.Equal(t, found[n-1], doc.Sheet().Solution)
	assert.Equal(t, fmt.Sprintf("Objective %d (%d/%d)", found[n-1][makespan], n, n), c.Solutions.place.Text)

	c.Solutions.Move(-1)
	assert.Equal(t, found[n-2], shown.snapshot.Values)
	assert.Equal(t, fmt.Sprintf("Objective %d (%d/%d)", found[n-2][makespan], n-1, n), c.Solutions.place.Text)
	assert.Equal(t, found[n-1], doc.Sheet().Solution)

	c.Stop()
	assert.Equal(t, found[n-1], shown.snapshot.Values)
	assert.Equal(t, n-1, c.Solutions.current)
}

func TestAStoppedRunLeavesItsBestSolution(t *testing.T) {
	ui := uitest.NewApp(t)
	c, doc, shown, runs := shortestSchedule(t)
	c.RunTo(solver.NextSolution)
	ui.Until(t, "it pauses at a solution", func() bool { return shown.snapshot != nil && shown.snapshot.Paused && shown.snapshot.Solutions == 1 })
	first := shown.snapshot.Incumbent
	c.Stop()
	ui.Until(t, "the run ends", func() bool { return len(*runs) > 0 })
	assert.Equal(t, first, doc.Sheet().Solution)
	assert.Contains(t, c.Status.Text(), "Not proved optimal: it was stopped.")
}

func TestTheBestSolutionIsShownWithItsProofForAsLongAsTheDocumentHoldsIt(t *testing.T) {
	ui := uitest.NewApp(t)
	c, doc, shown, runs := shortestSchedule(t)
	c.Solve()
	ui.Until(t, "the run ends", func() bool { return len(*runs) > 0 })
	optimum := (*runs)[0].Result.Objective
	for _, change := range []func(){func() {}, c.Stop, func() { doc.Load(doc.History(), doc.Position()) }} {
		change()
		require.NotNil(t, shown.snapshot)
		assert.Equal(t, []*int{optimum, optimum}, []*int{shown.snapshot.Objective, shown.snapshot.Bound})
	}
	doc.Undo()
	assert.Nil(t, shown.snapshot)
}

func TestBrowsingSolutionsKeepsThePagesAndTakesTheRunToItsEnd(t *testing.T) {
	ui := uitest.NewApp(t)
	c, _, shown, runs := shortestSchedule(t)
	var onPage *solver.Snapshot
	c.Pages.Add(pages.Page{
		Title: "Tree", View: widget.NewLabel(""),
		Offered: func(*solver.Snapshot) bool { return true }, Display: func(s *solver.Snapshot) { onPage = s },
	})
	c.Pages.Choose("Tree")
	c.Solve()
	ui.Until(t, "the run ends", func() bool { return len(*runs) > 0 })
	found := (*runs)[0].Result.Solutions
	for range 2 {
		c.Solutions.Move(-1)
		ui.Until(t, "the page shows the end", func() bool { return onPage != nil && onPage.Ended })
		assert.Equal(t, found[len(found)-2], shown.snapshot.Values)

		c.SeekStep(3)
		ui.Until(t, "the workspace shows the search again", func() bool { return shown.snapshot.Steps == 3 })
		assert.Same(t, onPage, shown.snapshot)
	}
	assert.Len(t, *runs, 1)
}
