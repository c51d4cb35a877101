package why

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/internal/inspect"
	"fixpoint/solver"
	"fixpoint/solver/problems"
)

func TestThePageRunsToADeadEndAndExplainsIt(t *testing.T) {
	for preset, explanation := range map[string]string{"cbj": "The latest culprit is", "learning": "The next step learns"} {
		strategy, err := solver.Preset(preset)
		require.NoError(t, err)
		run, err := solver.Start(problems.Queens{N: 8}, solver.Config{Strategy: strategy, Seed: 1, Solutions: solver.All}, solver.Pace{Paused: true})
		require.NoError(t, err)
		t.Cleanup(run.Close)
		app, p := uitest.NewApp(t), newPage(run.RunTo)
		test.NewTempWindow(t, p.content).Resize(fyne.NewSize(430, 290))
		caption := func() string {
			app.Until(t, "the page is drawn", func() bool { _, current := p.view.Frame(); return current })
			return p.caption.Text
		}

		test.Tap(uitest.Find[*control.Button](p.content)[0])
		shot := <-run.Snapshots()
		for !shot.Paused || shot.Step == nil {
			shot = <-run.Snapshots()
		}
		assert.Contains(t, shot.Step.Text, "Dead end")
		p.display(shot)
		assert.Contains(t, caption(), explanation)
		if preset == "learning" {
			p.view.TypedKey(&fyne.KeyEvent{Name: fyne.KeyLeft})
			assert.Contains(t, caption(), "The dead end comes of")
		}
	}
}

func TestARoomyViewMagnifiesTheConflictSets(t *testing.T) {
	cbj, err := solver.Preset("cbj")
	require.NoError(t, err)
	run, err := solver.Start(problems.Queens{N: 6}, solver.Config{Strategy: cbj}, solver.Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()
	run.RunTo(solver.NextDeadEnd)
	s := <-run.Snapshots()
	for inspect.Of(s).Backjumping == nil || !inspect.Of(s).Backjumping.DeadEnd {
		s = <-run.Snapshots()
	}
	zoom := func(view diagram.Point) float64 {
		return diagram.Look(conflicts(inspect.Of(s).Backjumping, view), view, diagram.Point{}, 0).Zoom()
	}
	assert.InDelta(t, 1, zoom(diagram.Point{X: 380, Y: 230}), 0.01)
	assert.Greater(t, zoom(diagram.Point{X: 600, Y: 380}), 1.3)
}
