package compare

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/report"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

var sixBySix = sudoku.New(sudoku.Box{Rows: 2, Columns: 3})

// newTestWindow has a saved strategy, and in the panel a changed random-walk.
func newTestWindow(t *testing.T, watch func(Replay)) *Window {
	t.Helper()
	walk, err := solver.Preset("random-walk")
	require.NoError(t, err)
	noisy, err := walk.With("noise", "0.2")
	require.NoError(t, err)
	w := New(uitest.NewApp(t), Host{
		Memory: new(lastFolder),
		Current: func() (string, storage.Sheet, solver.Strategy) {
			return "My grid", storage.Sheet{Puzzle: sixBySix}, noisy
		},
		MiniZinc: func() string { return "" },
		Saved:    func() []solver.Strategy { return []solver.Strategy{walk.Named("mine")} },
		Folder:   t.TempDir(), Watch: watch,
	})
	t.Cleanup(w.Close)
	w.Show()
	w.setup.seeds.SetText("1-6")
	return w
}

func (w *Window) runToTheEnd(t *testing.T) {
	t.Helper()
	w.job = nil
	w.start()
	require.NotNil(t, w.job, "the set-up was refused")
	<-w.job.done
	testApp().Drain()
}

func testApp() *uitest.App { return fyne.CurrentApp().(*uitest.App) }

func labels(w *Window) (all []string) {
	for _, c := range w.results.report.Contenders {
		all = append(all, c.Label)
	}
	return all
}

func TestAnExperimentIsRunShownAndResumed(t *testing.T) {
	w := newTestWindow(t, nil)
	w.setup.strategies.own[0].SetChecked(true)
	w.runToTheEnd(t)
	assert.Equal(t, "Finished 18 runs.", w.status.Text)
	assert.Equal(t, []string{"auto", "mine", "random-walk noise=0.2"}, labels(w))
	assert.Equal(t, 3, w.results.ranking.grid.count)
	assert.NotEmpty(t, w.results.ranking.headline.Text)
	assert.FileExists(t, filepath.Join(w.job.folder, report.PageFile))
	assert.Equal(t, "Compare strategies: 18 runs finished", w.window.Title())
	for i, start := range []string{"<svg", "\x89PNG", "%PDF", "% My grid", "<!DOCTYPE", "instance,strategy,seed", "instance,strategy,options", "measure,"} {
		var file strings.Builder
		require.NoError(t, w.results.exports()[i].write(&file))
		assert.True(t, strings.HasPrefix(file.String(), start), start)
	}

	w.setup.seeds.SetText("1-7")
	w.runToTheEnd(t)
	assert.Equal(t, "Finished 21 runs, 18 of them made earlier.", w.status.Text)
}

func TestSweepsCombineUnderABudgetAndSeriesAreChosen(t *testing.T) {
	w := newTestWindow(t, nil)
	w.setup.strategies.presets[0].SetChecked(false)
	w.setup.sweep.SetText("noise = 0.1, 0.3, 0.5 paths=1,2")
	w.setup.maxMoves.SetText("2")
	w.runToTheEnd(t)
	assert.Equal(t, 6, w.results.ranking.grid.count)
	assert.Equal(t, "By best cost", w.results.measure.Selected)
	assert.Equal(t, "Response to noise", w.results.chart.kind.Selected)

	w.results.askSeries()
	dialog := modal.Top(w.window)
	for _, object := range test.LaidOutObjects(dialog) {
		if box, ok := object.(*control.Check); ok && strings.Contains(box.Text, "paths=2") {
			box.SetChecked(false)
		}
	}
	dialog.Confirm()
	w.results.page.SetSelected(statisticsPage)
	assert.Equal(t, 3, w.results.statistics.matrix.count)
	assert.Len(t, w.results.chart.figure().Panels[0].Series, 1)
	w.results.statistics.matrix.Select(widget.TableCellID{Row: 0, Col: 3})
	assert.Contains(t, w.results.statistics.verdict.Text, "on best cost")
}

func TestARowIsWatchedAsTheSameRun(t *testing.T) {
	var replay Replay
	w := newTestWindow(t, func(r Replay) { replay = r })
	w.runToTheEnd(t)
	menu.Trigger(w.window, menu.Ctrl(fyne.KeyLeftBracket))
	require.Equal(t, runsPage, w.results.page.Selected)
	runs := w.results.runs
	assert.True(t, runs.watch.Disabled())
	runs.grid.Select(widget.TableCellID{Row: 8})
	test.Tap(runs.watch)
	assert.Equal(t, "0.2", replay.Strategy.Get("noise"))
	again, err := solver.Solve(t.Context(), replay.Problem, solver.Config{Strategy: replay.Strategy, Seed: replay.Seed})
	require.NoError(t, err)
	assert.Equal(t, runs.runs[8].Moves, again.Moves)
	assert.Equal(t, report.Number(float64(again.Work)), runs.grid.row(8)[slices.Index(runs.grid.header, "Work")])
}

func TestATickedCompositionOutlastsThePanel(t *testing.T) {
	list := newTestWindow(t, nil).setup.strategies
	before := list.chosen()
	list.host.Current = func() (string, storage.Sheet, solver.Strategy) { return "", storage.Sheet{}, solver.Strategy{} }
	list.refresh()
	assert.Equal(t, before, list.chosen())
	assert.Equal(t, "random-walk with noise=0.2", list.own[1].Text)
}

func TestAStoppedExperimentKeepsItsFiles(t *testing.T) {
	w := newTestWindow(t, nil)
	o, err := w.setup.order()
	require.NoError(t, err)
	j := newStudyJob(o, w.advanced, w.ended)
	j.cancel()
	j.run()
	testApp().Drain()
	assert.Equal(t, "Stopped after 0 of 12 runs. Run goes on from there.", w.status.Text)
	assert.FileExists(t, filepath.Join(o.folder, report.RunsFile))
}

func TestExportedRunsOpenAgain(t *testing.T) {
	w, path := newTestWindow(t, nil), filepath.Join(t.TempDir(), "all.csv")
	w.runToTheEnd(t)
	choose := func(ask func()) {
		ask()
		dialog := modal.Top(w.window)
		uitest.Find[*control.Entry](dialog)[0].SetText(path)
		dialog.Confirm()
		require.True(t, w.results.jobs.Busy(), "the file is left to the background")
		testApp().Until(t, "the file is done with", func() bool { return !w.results.jobs.Busy() })
	}
	choose(w.results.askExport)
	w.results.begin("")
	choose(w.results.askOpen)
	assert.Len(t, w.results.report.Rows, 12)
}

type lastFolder string

func (f *lastFolder) Folder() string          { return string(*f) }
func (f *lastFolder) SetFolder(folder string) { *f = lastFolder(folder) }

func TestTheKeyboardKeepsItsFieldInView(t *testing.T) {
	w := newTestWindow(t, nil)
	w.window.Resize(fyne.NewSize(1000, 400))
	last := w.setup.strategies.presets[len(w.setup.strategies.presets)-1].Check
	w.window.Canvas().Focus(last)
	top := fyne.CurrentApp().Driver().AbsolutePositionForObject
	assert.LessOrEqual(t, top(last).Y+last.Size().Height, top(w.setup.content).Y+w.setup.content.Size().Height)
}

func TestATypedFolderMayStartAtHome(t *testing.T) {
	w, home := newTestWindow(t, nil), t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	w.setup.folder.SetText("~/results")
	o, err := w.setup.order()
	require.NoError(t, err)
	assert.Equal(t, filepath.Join(home, "results"), o.folder)
}

func TestABadSetUpIsRefusedBeforeAnyWork(t *testing.T) {
	w := newTestWindow(t, nil)
	for field, bad := range map[*widget.Entry]string{
		&w.setup.seeds.Entry: "9-1", &w.setup.limit.Entry: "soon", &w.setup.sweep.Entry: "nope",
		&w.setup.threads.Entry: "many", &w.setup.maxMoves.Entry: "few", &w.setup.instances.specs.Entry: "kings",
	} {
		before := field.Text
		field.SetText(bad)
		w.start()
		require.Nil(t, w.job, bad)
		assert.Contains(t, w.complaint.Text, bad)
		field.SetText(before)
	}
}

func TestAPaperBringsItsOwnPlan(t *testing.T) {
	w := newTestWindow(t, nil)
	w.setup.paper.list.SetSelectedIndex(3)
	w.setup.paper.path = filepath.Join(t.TempDir(), "counts.tsv")
	require.NoError(t, os.WriteFile(w.setup.paper.path, []byte("puzzle\tbt\n..343412..434321\t16\n"), 0o600))
	w.runToTheEnd(t)
	assert.Equal(t, publishedPage, w.results.page.Selected)
	assert.Equal(t, []string{"puzzle 1", "bt", "mean nodes", "16", "16", "1"}, w.results.published.row(0))
}

func TestFilesOfPuzzlesAreAdded(t *testing.T) {
	w := newTestWindow(t, nil)
	path := filepath.Join(t.TempDir(), "two.txt")
	require.NoError(t, os.WriteFile(path, []byte("1..4.........32.\n..343412..434321\n"), 0o600))
	found, remarks, err := readInstances(t.Context(), "", []string{path})
	require.NoError(t, err)
	w.setup.instances.fill(w.setup.instances.addRow([]string{path}, func() {}), found, remarks, nil)
	w.runToTheEnd(t)
	assert.Equal(t, "3 instances together", w.results.group.Selected)
}

func TestAWatchedRunEndsWhereItsRowDid(t *testing.T) {
	walk, err := solver.Preset("random-walk")
	require.NoError(t, err)
	grid := sudoku.New(sudoku.Box{Rows: 5, Columns: 5})
	for _, config := range []solver.Config{{MaxMoves: 7}, {MaxWork: 90_000}, {Timeout: 3 * time.Millisecond}} {
		config.Strategy = walk
		first, err := solver.Solve(t.Context(), grid, config)
		require.NoError(t, err)
		row := experiment.Row{Ending: first.Ending, Work: first.Work}
		row.MaxMoves, row.MaxWork = config.MaxMoves, config.MaxWork
		limit := limitOf(row)
		again, err := solver.Solve(t.Context(), grid, solver.Config{Strategy: walk, MaxMoves: limit.Moves, MaxWork: limit.Work})
		require.NoError(t, err)
		assert.Equal(t, first.Moves, again.Moves, first.Ending)
	}
	assert.Nil(t, limitOf(experiment.Row{}))
}

func TestEveryPresetIsListedUnderItsFamily(t *testing.T) {
	list := newTestWindow(t, nil).setup.strategies
	var texts []string
	for _, object := range test.LaidOutObjects(list.content) {
		switch object := object.(type) {
		case *control.Check:
			texts = append(texts, object.Text)
		case *widget.Label:
			texts = append(texts, object.Text)
		}
	}
	assert.Contains(t, strings.Join(texts, " "), "Backtracking bt bj cbj")
	for _, preset := range solver.Presets() {
		assert.Contains(t, texts, preset.Name())
	}
}
