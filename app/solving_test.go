package app

import (
	"os"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/compare"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/storage"
	"fixpoint/widgets"
)

func TestOneClickSolvesTheSampleAndARestartFindsItAll(t *testing.T) {
	u := newUser(t)
	sample := resources.Samples()[0]
	require.True(t, sample.Puzzle.Equal(u.doc.Sheet().Puzzle))
	u.choose("hybrid")
	u.tap("Solve")
	u.until("it is solved", func() bool { return u.doc.Sheet().Solution != nil })

	u = u.restart()
	assert.Equal(t, sample.Title, u.keeper.Name())
	assert.True(t, sample.Puzzle.Solves(u.doc.Sheet().Solution))
	assert.Equal(t, "hybrid", u.solving.panel.Strategy().Name())
	assert.Contains(t, u.status(), "Solved")
	require.Len(t, u.puzzles.Runs(), 1)
	assert.NotEmpty(t, u.puzzles.Runs()[0].Result.History)

	u.shortcut(&fyne.ShortcutUndo{})
	assert.Nil(t, u.doc.Sheet().Solution, "Solve can be undone, even after a restart")
	assert.Contains(t, u.status(), "Press Solve")
}

func TestEscapeStopsWhereverTheFocusIs(t *testing.T) {
	u := newUser(t)
	u.solving.controller.Speed.SetSelected("1 step/s")
	u.press(fyne.KeyF5)
	u.shortcut(menu.Ctrl(fyne.KeyK))
	u.press(fyne.KeyEscape)
	u.until("the search ends", func() bool { return !u.solving.controller.State().Active })
	assert.Contains(t, u.status(), "Not solved: it was stopped")
}

func TestAnEditEndsTheRun(t *testing.T) {
	u := newUser(t)
	u.press(fyne.KeyF8)
	require.True(t, u.solving.controller.State().Active)
	u.paste(unique4)
	assert.False(t, u.solving.controller.State().Active)
	assert.Contains(t, u.status(), "Press Solve")
	assert.Empty(t, u.puzzles.Runs())
}

func TestStepsAreToldAndCanBeTakenBack(t *testing.T) {
	for _, strategy := range []string{"hybrid", "cbj"} {
		u := newUser(t)
		u.choose(strategy)
		shows := func(text string) func() bool { return func() bool { return strings.Contains(u.reads(), text) } }
		for range 3 {
			u.press(fyne.KeyF8)
		}
		u.until("step 3 is told", shows("Step 3 ·"))
		u.tap("Back")
		u.until("step 2 is told", shows("Step 2 ·"))
		u.press(fyne.KeyF12)
		u.until("it is solved", func() bool { return u.doc.Sheet().Solution != nil })
		assert.False(t, u.solving.controller.State().CanStep, "stepping past the end must not start over")
	}
}

func TestTheChartScrubsARunThatWasLeft(t *testing.T) {
	u := newUser(t)
	u.solve()
	u.press(fyne.KeyEscape)
	u.solving.controller.Charts.OnSeek(u.puzzles.Runs()[0].Result.Work / 2)
	u.until("it pauses on the way", func() bool { return strings.HasPrefix(u.status(), "Paused") })
	u.tap("Resume")
	u.until("it ends again", func() bool { return strings.HasPrefix(u.status(), "Solved") })
	assert.Len(t, u.puzzles.Runs(), 1, "a replay is no new run")
}

func TestSeveralSolutionsCanBeBrowsed(t *testing.T) {
	u := newUser(t)
	u.paste(several4)
	u.solving.panel.Limits.SetLimits(widgets.Limits{Solutions: solver.All})
	u.solve()
	assert.Equal(t, "Solved: there are exactly 2 solutions.", u.status())
	first := u.doc.Sheet().Solution
	u.tap("Next")
	assert.Contains(t, u.reads(), "Solution 2 of 2")
	assert.NotEqual(t, first, u.doc.Sheet().Solution)
	assert.True(t, u.doc.Sheet().Puzzle.Solves(u.doc.Sheet().Solution))
}

func TestClashingGivensHaveNoSolution(t *testing.T) {
	u := newUser(t)
	u.paste("11..............")
	u.choose("tabu")
	u.solve()
	assert.Contains(t, u.status(), "No solution")
}

func TestEveryClassicProblemIsSolvedAndKept(t *testing.T) {
	u := newUser(t)
	for _, kind := range problems.Kinds()[1:] {
		problem, err := problems.Parse(kind.Example)
		require.NoError(t, err)
		u.start(opening.SessionOf(problem))
		u.solve()
		assert.True(t, problem.Solves(u.doc.Sheet().Solution), kind.Example)
	}
	assert.NotNil(t, u.restart().doc.Sheet().Solution)
}

func TestAStrategyThatDoesNotApplySaysWhy(t *testing.T) {
	u := newUser(t)
	u.choose("tabu")
	strategy := u.solving.panel.Strategy()
	session := opening.SessionOf(problems.Queens{N: 2100})
	session.Strategy = strategy
	u.start(session)
	assert.Contains(t, u.reads(), "does not apply")
	u.press(fyne.KeyF5)
	assert.Equal(t, "Cannot solve", modal.Top(u.native).Title())
	assert.False(t, u.solving.controller.State().Active)
}

func TestACompositionIsSavedUnderAName(t *testing.T) {
	u := newUser(t)
	u.choose("tabu")
	longer, err := u.solving.panel.Strategy().With("tabu-length", "25")
	require.NoError(t, err)
	u.solving.panel.Choose(longer)
	u.tap("Options")
	u.tap("Save as…")
	u.write("auto")
	u.press(fyne.KeyReturn)
	assert.Contains(t, u.reads(), "preset")
	u.write("-2")
	u.press(fyne.KeyReturn)

	u = u.restart()
	require.Len(t, u.solving.panel.Saved(), 1)
	assert.Equal(t, "25", u.solving.panel.Saved()[0].Get("tabu-length"))
	assert.Equal(t, "auto-2", u.solving.panel.Strategy().Name())
	u.tap("Options")
	u.tap("Delete")
	u.press(fyne.KeyReturn)
	assert.Empty(t, u.solving.panel.Saved())
	assert.Equal(t, "25", u.solving.panel.Strategy().Get("tabu-length"))
}

func TestChartDataAndTraceAreExported(t *testing.T) {
	u := newUser(t)
	u.choose("propagate-split")
	u.solve()
	for name, want := range map[string]string{"chart.csv": "current", "chart.svg": "<svg", "steps.jsonl": `{"step":1,`} {
		key := fyne.KeyE
		if name == "steps.jsonl" {
			key = fyne.KeyT
		}
		u.shortcut(menu.CtrlShift(key))
		data, err := os.ReadFile(u.save(name))
		require.NoError(t, err)
		assert.Contains(t, string(data), want)
	}
}

func TestARunOfAnExperimentOpensAndRepeats(t *testing.T) {
	u := newUser(t)
	u.choose("min-conflicts")
	replay := compare.Replay{Name: "queens", Problem: problems.Queens{N: 20}, Strategy: u.solving.panel.Strategy(), Seed: 7}
	want, err := solver.Solve(t.Context(), replay.Problem, solver.Config{Strategy: replay.Strategy, Seed: replay.Seed})
	require.NoError(t, err)
	u.compare.watch(replay)
	u.until("it is solved", func() bool { return u.doc.Sheet().Solution != nil })
	assert.Equal(t, want.Solutions[0], u.doc.Sheet().Solution)
}

func TestAnExperimentsBudgetHoldsUntilThePanelChanges(t *testing.T) {
	u := newUser(t)
	tabu, err := solver.Preset("tabu")
	require.NoError(t, err)
	u.compare.watch(compare.Replay{Name: "grid", Problem: u.doc.Sheet().Puzzle, Strategy: tabu, Seed: 1, Limit: &compare.Limit{Moves: 5}})
	u.until("the run ends", u.solving.hasRun)
	assert.Equal(t, solver.MoveLimit, u.puzzles.Runs()[0].Result.Ending)
	assert.EqualValues(t, 5, u.puzzles.Runs()[0].Result.Moves)

	u.choose("hybrid")
	u.solve()
	assert.Equal(t, "Solved.", u.status())
}

func TestAStepIsToldInTheGridsSymbols(t *testing.T) {
	u := newUser(t)
	u.paste("A..D.........CB.")
	u.choose("bt")
	u.press(fyne.KeyF8)
	u.until("it steps", func() bool { return u.solving.controller.PresentStep() == 1 })
	assert.Regexp(t, `r1c1 \S+ A\b`, u.reads())
}

func TestAReopenedPuzzleHasAProofOnlyIfItIsUnchangedSince(t *testing.T) {
	retitle := func(u *user) { u.doc.Apply(document.SetLabels("Mine", "")) }
	for name, c := range map[string]struct {
		edit func(*user)
		want string
	}{
		"a title":                  {retitle, "there is no other solution"},
		"an undo":                  {func(u *user) { u.doc.Undo() }, "Solved."},
		"an undo, then a title":    {func(u *user) { u.doc.Undo(); retitle(u) }, "Solved."},
		"a given taken away again": {func(u *user) { u.doc.Apply(document.Give([]int{0}, 0)) }, "Solved."},
	} {
		u := newUser(t)
		u.open("several.txt", several4)
		strategy, limits := u.keeper.Setup()
		limits.Solutions = solver.All
		u.solving.panel.Load(strategy, limits)
		u.solve()
		solution := u.doc.Sheet().Solution
		u.doc.Apply(document.Give([]int{0}, solution[0]))
		u.solve()
		require.Contains(t, u.status(), "there is no other solution", name)

		c.edit(u)
		require.Equal(t, solution, u.doc.Sheet().Solution, name)
		assert.Contains(t, u.restart().status(), c.want, name)
	}
}

func TestAStrategysFullNameCanBeTypedWithItsSpaces(t *testing.T) {
	for _, text := range []string{"random walk", " random walk "} { // in the closed list, and in the open one
		u := newUser(t)
		u.shortcut(menu.Ctrl(fyne.KeyK))
		for _, r := range text {
			if r == ' ' {
				u.press(fyne.KeySpace)
			}
			u.native.Canvas().Focused().TypedRune(r)
		}
		assert.Equal(t, "random-walk", u.solving.panel.Strategy().Name(), "%q", text)
		assert.Nil(t, u.native.Canvas().Overlays().Top(), "%q", text)
	}
}

func TestASessionWithNoStatusKeepsItsSolutionsToBrowse(t *testing.T) {
	all, err := solver.Solve(t.Context(), problems.Queens{N: 6}, solver.Config{Solutions: solver.All})
	require.NoError(t, err)
	session := storage.NewSession("as release 1.0 left it", storage.Sheet{Problem: "queens:6", Solution: all.Solutions[1]})
	session.Runs = []storage.Run{{Result: all}}
	u := newUser(t)
	u.start(session)
	u = u.restart()
	assert.Contains(t, u.status(), "found 4 solutions")
	assert.Contains(t, u.reads(), "Solution 2 of 4")
}
