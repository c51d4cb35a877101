package sidebyside

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/pane/search"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/internal/inspect"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

func preset(t *testing.T, name string) solver.Strategy {
	t.Helper()
	s, err := solver.Preset(name)
	require.NoError(t, err)
	return s
}

func open(t *testing.T, spec, strategy string) (*uitest.App, *Window) {
	t.Helper()
	ui := uitest.NewApp(t)
	problem, err := problems.Parse(spec)
	require.NoError(t, err)
	w := New(ui, func(func(int64), func(solver.Milestone)) []pages.Page {
		return []pages.Page{{
			Title: "Path", View: widget.NewLabel(""), Display: func(*solver.Snapshot) {},
			Offered: func(s *solver.Snapshot) bool { return inspect.Of(s).Backjumping != nil },
		}}
	})
	t.Cleanup(w.Close)
	w.Show(Setup{Sheet: storage.Sheet{Problem: spec}, Plan: search.Plan{Problem: problem, Config: solver.Config{Strategy: preset(t, strategy)}}})
	return ui, w
}

func summaryText(s *side) (text string) {
	for _, label := range uitest.Find[*widget.Label](s.summary) {
		text += label.Text + "\n"
	}
	return text
}

func TestBackjumpingIsHeldAgainstItsConflictDirectedKin(t *testing.T) {
	ui, w := open(t, "queens:10", "bj")
	require.Equal(t, "cbj", w.sides[1].strategy.Name())
	for range 3 {
		menu.Trigger(w.window, menu.Key(fyne.KeyF8))
	}
	ui.Until(t, "three presses are three steps", func() bool { return w.step == 3 })

	menu.Trigger(w.window, menu.Ctrl(fyne.KeyD))
	ui.Until(t, "they differ", func() bool { return !w.pausable })
	assert.Contains(t, summaryText(w.sides[0]), "step back")
	assert.Contains(t, summaryText(w.sides[1]), "jump back")

	menu.Trigger(w.window, menu.CtrlShift(fyne.KeyF8))
	entry := uitest.Find[*control.Entry](modal.Top(w.window))[0]
	entry.SetText("soon")
	modal.Top(w.window).Confirm()
	entry.SetText("1,000,000")
	modal.Top(w.window).Confirm()
	ui.Until(t, "both have ended", func() bool { return w.ended })
	assert.Contains(t, summaryText(w.sides[0]), "Solved")
	assert.Contains(t, summaryText(w.sides[1]), "Solved")
	assert.True(t, w.controls.step.Disabled())
}

func TestAStrategyThatCannotRunIsRefusedUntilAnotherIsChosen(t *testing.T) {
	ui, w := open(t, "queens:2100", "min-conflicts")
	w.sides[1].picker.OnPicked(preset(t, "tabu"))
	assert.Contains(t, w.complaint.Text, "does not apply")
	w.stepBy(1)

	w.sides[1].picker.OnPicked(preset(t, "annealing"))
	assert.False(t, w.complaint.Visible())
	w.stepBy(1)
	ui.Until(t, "it steps", func() bool { return w.step == 1 })
}

func TestClosingTheWindowEndsBothRuns(t *testing.T) {
	ui, w := open(t, "queens:40", "bt")
	w.hide()
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	w.Show(w.setup)
	w.runTo(solver.NextSolution)
	w.hide()
	ui.Drain()
	assert.Zero(t, w.step)
}

func TestClosingTheWindowLeavesFullScreen(t *testing.T) {
	_, w := open(t, "queens:4", "bt")
	w.window.SetFullScreen(true)
	w.hide()
	assert.False(t, w.window.FullScreen())
}

func TestPagesTurnTogetherAndHaveTheFullHeight(t *testing.T) {
	ui, w := open(t, "queens:10", "bj")
	left, right := w.sides[0], w.sides[1]
	w.stepBy(3)
	ui.Until(t, "it steps", func() bool { return w.step == 3 })
	test.Tap(uitest.Find[*control.Tab](right.pages.View)[1])
	assert.Equal(t, "Path", left.pages.Current())
	assert.Equal(t, left.body.Size().Height, left.pages.View.Size().Height)

	menu.Trigger(w.window, menu.CtrlShift(fyne.KeyC))
	assert.Equal(t, right.body.Size().Width, right.pages.View.Size().Width)
	assert.Contains(t, summaryText(right), "Step 3", "the sentence stays in sight")
}

func TestAPageThatOnlyTheRightHasCanBeReachedByKey(t *testing.T) {
	ui, w := open(t, "queens:10", "tabu")
	w.sides[1].picker.OnPicked(preset(t, "bt"))
	w.stepBy(3)
	ui.Until(t, "it steps", func() bool { return w.step == 3 })
	menu.Trigger(w.window, menu.Key(fyne.KeyF2))
	assert.Equal(t, "Path", w.sides[1].pages.Current())
}

func TestAGraphIsOptimisedOnBothSides(t *testing.T) {
	ui, w := open(t, "queens:4", "propagate-split")
	sheet := storage.NewModelSheet(storage.Source{Language: storage.Graph, Text: "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n"})
	problem, err := sheet.Solvable()
	require.NoError(t, err)
	w.Show(Setup{Sheet: sheet, Plan: search.Plan{Problem: problem, Config: w.setup.Plan.Config}})
	w.seek(1_000_000)
	ui.Until(t, "both have ended", func() bool { return w.ended && !w.pausable })
	for _, s := range w.sides {
		assert.True(t, s.problem.Visible())
		assert.Equal(t, new(3), s.history[len(s.history)-1].Objective)
	}
}
