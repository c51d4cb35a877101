package compare

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/storage"
)

func TestTheOpenGraphIsRankedByObjectiveAndReplayed(t *testing.T) {
	const pentagon = "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n"
	replays := make(chan Replay, 1)
	w := newTestWindow(t, func(r Replay) { replays <- r })
	w.setup.instances.host.Current = func() (string, storage.Sheet, solver.Strategy) {
		return "Pentagon", storage.NewModelSheet(storage.Source{Language: storage.Graph, Text: pentagon}), solver.Strategy{}
	}
	w.setup.maxWork.SetText("20000")
	w.runToTheEnd(t)
	assert.Equal(t, "By objective", w.results.measure.Selected)
	assert.Equal(t, []string{"1", "auto", "6/6", "6/6", "3"}, w.results.ranking.grid.row(0)[:5])
	assert.Equal(t, "Objective", w.results.chart.figure().Panels[0].Y.Label)

	w.results.page.SetSelected(runsPage)
	assert.Equal(t, []string{"Pentagon", "auto", "optimal", "1", "3", "3"}, w.results.runs.grid.row(0)[:6])
	w.results.watch(*w.results.runs.runs[0].Row)
	testApp().Until(t, "the model is read", func() bool { return len(replays) > 0 })
	assert.Equal(t, pentagon, (<-replays).Model.Text)
}

func TestDataFilesGoWithTheModelAddedLast(t *testing.T) {
	if _, err := minizinc.Find(""); err != nil {
		t.Skip(err)
	}
	w, folder := newTestWindow(t, nil), t.TempDir()
	list := w.setup.instances
	list.current.SetChecked(false)
	add := func(name, text string) {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600))
		list.addFile(filepath.Join(folder, name))
		list.compiling.Wait()
		testApp().Drain()
	}
	add("most.mzn", "int: n; var 1..n: x; solve maximize x;")
	_, err := list.chosen()
	require.ErrorContains(t, err, "most.mzn")

	add("a.dzn", "n = 3;")
	add("b.dzn", "n = 4;")
	instances, err := list.chosen()
	require.NoError(t, err)
	require.Len(t, instances, 2)
	for i, instance := range instances {
		result, err := solver.Solve(t.Context(), instance.Problem, solver.Config{})
		require.NoError(t, err)
		assert.Equal(t, new(3+i), result.Objective)
	}
}
