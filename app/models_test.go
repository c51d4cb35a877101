package app

import (
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/headless/samples"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/storage"
)

const (
	squareRoot = "int: n;\nvar 1..9: x;\nconstraint x * x = n;\noutput [\"root \\(x)\"];\n"
	triangle   = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n"
)

func (u *user) source() storage.Source { return u.doc.Sheet().Model.Source }

func (u *user) untilReads(text string) {
	u.t.Helper()
	u.until("it reads "+text, func() bool { return strings.Contains(u.reads(), text) })
}

// solveModel waits for the compiler too.
func (u *user) solveModel() solver.Result {
	u.t.Helper()
	runs := len(u.puzzles.Runs())
	u.press(fyne.KeyF5)
	u.until("the run is kept", func() bool { return len(u.puzzles.Runs()) > runs })
	return u.puzzles.Runs()[runs].Result
}

func (u *user) typeOver(lines ...string) {
	u.native.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	for _, line := range lines {
		u.write(line)
		u.press(fyne.KeyReturn)
	}
}

func TestAModelIsTypedCorrectedUndoneAndKept(t *testing.T) {
	u := newRacingUser(t)
	u.shortcut(menu.Alt(fyne.KeyN))
	template := u.source().Text
	u.typeOver("var 1..3: x;", "constraint x > y;")
	u.press(fyne.KeyF5)
	u.untilReads("Line 2:")
	assert.Equal(t, editor.Set, u.views.current())

	u.press(fyne.KeyDelete) // Solve has put the cursor at the fault
	u.write("2")
	u.solveModel()
	u.untilReads("x = 3;")
	assert.Equal(t, editor.Solve, u.views.current())

	u.shortcut(menu.Alt(fyne.KeyS))
	u.write("0")
	assert.Nil(t, u.doc.Sheet().Solution)
	u = u.restart()
	for _, want := range []string{"x > 20;\n", "x > 2;\n", "x > 2;\n", "x > y;\n", "x;\n", template} {
		assert.True(t, strings.HasSuffix(u.source().Text, want), u.source().Text)
		u.shortcut(&fyne.ShortcutUndo{})
	}
}

func TestDataComesWithAModelIsOfferedOrFollows(t *testing.T) {
	u := newUser(t)
	model := u.file("root.mzn", squareRoot)
	data := filepath.Join(filepath.Dir(model), "nine.dzn")
	require.NoError(t, os.WriteFile(data, []byte("n = 9;"), 0o600))

	u.opener.Files(data, model)
	u.settle()
	assert.Equal(t, "root, nine", u.keeper.Name())
	u.solveModel()
	u.untilReads("root 3")

	u.open("other.dzn", "n = 49;")
	u.solveModel()
	u.untilReads("root 7")
	assert.Len(t, u.source().Data, 1)

	u.opener.Files(model)
	u.settle()
	u.tap("Open")
	u.settle()
	assert.Equal(t, []storage.File{{Name: "nine.dzn", Text: "n = 9;"}}, u.source().Data)
}

func TestAModelFileThatHoldsASudokuOpensAsOneOrAsks(t *testing.T) {
	const grid = "array[1..4, 1..4] of int: start = [|1,0,0,4|0,0,0,0|0,0,0,0|0,3,2,0|];"
	t.Setenv(minizinc.PathVariable, "nowhere")
	u := newUser(t)
	u.open("grid.mzn", grid)
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)

	u.open("model.mzn", grid+"var 1..4: x;")
	u.tap("Open as a model")
	u.settle()
	assert.Equal(t, grid+"var 1..4: x;", u.source().Text)

	u.open("model.mzn", grid+"var 1..4: x;")
	u.tap("Open as a Sudoku")
	u.settle()
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)
}

func TestADataFileThatHoldsASudokuOpensAsOne(t *testing.T) {
	const grid = "start = [|1,0,0,4|0,0,0,0|0,0,0,0|0,3,2,0|];"
	u := newUser(t)
	u.open("grid.dzn", grid)
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)
	u.open("n.dzn", "n = 9;")
	assert.Contains(t, u.reads(), "open that first")
	modal.Top(u.native).Cancel()

	u.shortcut(menu.Alt(fyne.KeyN))
	u.open("grid.dzn", grid)
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)
}

func TestWithoutMiniZincTheSamplesSolveAndAnEditCanBeUndone(t *testing.T) {
	t.Setenv(minizinc.PathVariable, filepath.Join(t.TempDir(), "none"))
	u := newUser(t)
	for _, sheet := range slices.Backward(samples.Models()) {
		u.start(opening.SessionOfSheet(sheet))
		result := u.solveModel()
		require.Equal(t, solver.Solved, result.Status, sheet.Title)
		assert.Equal(t, result.Solutions[len(result.Solutions)-1], u.doc.Sheet().Solution)
	}
	u.untilReads("heath = ")

	u.shortcut(menu.Alt(fyne.KeyS))
	u.write("%")
	u.untilReads("Not compiled")
	u = u.restart()
	u.shortcut(&fyne.ShortcutUndo{})
	assert.Equal(t, solver.Solved, u.solveModel().Status)
}

func TestTheOutputIsThatOfTheImprovementOnShowAfterARestart(t *testing.T) {
	u := newUser(t)
	sheet := storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: `var 1..3: x; solve maximize x; output ["at \(x)"];`})
	sheet.Solution = []int{3}
	session := storage.NewSession("most", sheet)
	session.Runs = []storage.Run{{Result: solver.Result{Status: solver.Solved, Solutions: [][]int{{7}, {2}, {3}}, Objective: new(3)}}}
	session.Status = solver.Solved
	u.start(session)
	u = u.restart()
	u.untilReads("at 3")
	u.press(fyne.KeyF3)
	u.untilReads("at 2")
	assert.NotContains(t, u.reads(), "best so far")
	u.press(fyne.KeyF3)
	u.untilReads("no solution of the model")
}

func TestAStoredSolutionThatIsFalseIsNotShown(t *testing.T) {
	u := newUser(t)
	for _, values := range [][]int{{1, 1, 2, 2}, {1}} {
		sheet := storage.NewModelSheet(storage.Source{Language: storage.Graph, Text: triangle})
		sheet.Solution = values
		u.start(storage.NewSession("false", sheet))
		u.untilReads("does not fit the model")
		assert.Nil(t, u.doc.Sheet().Solution)
		assert.Empty(t, u.workspace.Model.Output())
		assert.False(t, u.doc.CanUndo())
	}
}

func TestALargeGraphIsListedAndSolvedInACollection(t *testing.T) {
	u := newRacingUser(t)
	u.open("large.col", "p edge 6000 1\n"+strings.Repeat("c a comment\n", 2000)+"e 1 2\n")
	u.shortcut(menu.Alt(fyne.KeyS))
	assert.Contains(t, u.reads(), "too large to edit here: 2,002 lines")
	assert.Nil(t, u.native.Canvas().Focused())
	assert.Equal(t, 2, *u.solveModel().Objective)

	u.opener.AddFile(u.file("triangle.col", triangle))
	u.settle()
	u.shortcut(menu.CtrlShift(fyne.KeyReturn))
	u.untilReads("Colour 3:")
}

func TestAHugePasteGoesToTheDocumentAndCanBeSaved(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.Alt(fyne.KeyN))
	template, pasted := u.source().Text, strings.Repeat("% a comment\n", 100_000)
	u.paste(pasted)
	assert.Contains(t, u.reads(), "too large to edit")
	u.shortcut(menu.Ctrl(fyne.KeyS))
	saved, err := os.ReadFile(u.save("pasted.mzn"))
	require.NoError(t, err)
	assert.Equal(t, pasted+template, string(saved))
	u.shortcut(&fyne.ShortcutUndo{})
	assert.Equal(t, template, u.source().Text)
}

func TestTheShortestScheduleIsOffered(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.CtrlShift(fyne.KeyN))
	u.write("sched")
	u.native.Canvas().FocusNext()
	u.write(" ")
	u.press(fyne.KeyReturn)
	assert.Equal(t, "schedule:shortest", u.doc.Sheet().Problem)
}

func TestAMapsStepsKeepItsNamesAndColours(t *testing.T) {
	u := newRacingUser(t)
	u.shortcut(menu.Alt(fyne.KeyN))
	u.typeOver("enum C = {red, green}; var C: fells; var C: vale;", "constraint fells != vale;")
	u.choose("bt")
	u.press(fyne.KeyF8)
	u.untilReads("fells takes red")
}

func TestALargeTextShowsItsFaultyLineAndIsReplacedFromAFile(t *testing.T) {
	u := newUser(t)
	comments := strings.Repeat("c a comment\n", 2000)
	u.open("large.col", "p edge 3 1\n"+comments+"e 1 x\n")
	u.press(fyne.KeyF5)
	u.untilReads("2002  e 1 x")

	u.tap("Replace from a File…")
	u.write(u.file("mended.col", "p edge 3 1\n"+comments+"e 1 2\n"))
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Equal(t, 2, *u.solveModel().Objective)
}

func TestTheWindowBeginsOnAModelWithItsData(t *testing.T) {
	u := newUser(t)
	u.begin(u.file("root.mzn", squareRoot), u.file("nine.dzn", "n = 9;"))
	u.settle()
	u.solveModel()
	u.untilReads("root 3")
}

func TestAWorseSolutionNeverReplacesABetterOneInSilence(t *testing.T) {
	u := newUser(t)
	u.start(storage.NewSession("shortest", storage.Sheet{Problem: "schedule:shortest"}))
	u.solve()
	optimum, controller := u.doc.Sheet().Solution, u.solving.controller
	u.solving.panel.SetSeed(1)
	toFirstSolution := func() {
		u.choose("min-conflicts")
		controller.RunTo(solver.NextSolution)
		u.until("it pauses at a solution", func() bool { return controller.State().Paused && controller.PresentStep() > 0 })
	}
	toFirstSolution()
	u.choose("auto")
	require.Len(t, u.puzzles.Runs(), 2)
	assert.Equal(t, optimum, u.doc.Sheet().Solution)

	toFirstSolution()
	controller.Stop()
	u.until("it has stopped", func() bool { return len(u.puzzles.Runs()) == 3 })
	assert.NotEqual(t, optimum, u.doc.Sheet().Solution)
	assert.Contains(t, u.reads(), "replaced a better one, with an objective of 22")
	u.tap("Bring it back")
	assert.Equal(t, optimum, u.doc.Sheet().Solution)
}

func TestAnOptimisingRunThatIsLeftKeepsItsBestSolution(t *testing.T) {
	for name, leaveAndReturn := range map[string]func(u *user) *user{
		"quitting": (*user).restart,
		"another session": func(u *user) *user {
			u.start(sampleSession(resources.Samples()[0]))
			u.reopen("shortest")
			u.settle()
			return u
		},
		"another puzzle": func(u *user) *user {
			u.addSheet(sampleSession(resources.Samples()[0]).Sheet())
			u.puzzles.Open(0)
			return u
		},
		"another strategy": func(u *user) *user {
			u.choose("auto")
			return u
		},
	} {
		t.Run(name, func(t *testing.T) {
			u := newUser(t)
			u.start(storage.NewSession("shortest", storage.Sheet{Problem: "schedule:shortest"}))
			u.choose("propagate-split")
			u.solving.panel.SetSeed(1)
			u.solving.controller.RunTo(solver.NextSolution)
			u.until("it pauses at a solution", func() bool {
				state := u.solving.controller.State()
				return state.Paused && u.solving.controller.PresentStep() > 0
			})
			u = leaveAndReturn(u)
			require.Len(t, u.puzzles.Runs(), 1)
			result := u.puzzles.Runs()[0].Result
			assert.Equal(t, [][]int{u.doc.Sheet().Solution}, result.Solutions)
			assert.False(t, *result.Optimal)
		})
	}
}

func TestEnterDoesNotStopAJobAndEscDoes(t *testing.T) {
	u := newUser(t)
	u.jobs.Run("Waiting", func(ctx context.Context) error {
		<-ctx.Done()
		return nil
	}, func(error) {})
	u.until("its dialog is up", func() bool { return modal.Top(u.native) != nil })
	u.press(fyne.KeyReturn)
	require.NotNil(t, modal.Top(u.native))
	u.press(fyne.KeyEscape)
	u.settle()
}

func TestAReopenedModelIsStillRefutedUntilItIsEdited(t *testing.T) {
	u := newUser(t)
	u.start(storage.NewSession("two", storage.NewModelSheet(storage.Source{Language: storage.Graph, Text: triangle, Colours: 2})))
	require.Equal(t, solver.Unsatisfiable, u.solveModel().Status)
	u = u.restart()
	assert.Contains(t, u.status(), "No solution")

	u.doc.Apply(document.EditSource(func(s *storage.Source) { s.Colours = 3 }))
	assert.Contains(t, u.restart().status(), "Press Solve")
}

func TestAPickedSessionIsReadInTheBackground(t *testing.T) {
	u := newRacingUser(t)
	u.start(storage.NewSession("first", storage.NewModelSheet(storage.Source{Language: storage.FlatZinc, Text: "var 1..3: x :: output_var; solve maximize x;"})))
	u.solveModel()
	u.start(storage.NewSession("second", storage.Sheet{Problem: "queens:4"}))
	u.side.bar.Show(u.side.sessionsPage)
	u.native.Canvas().Focus(uitest.Find[*control.Entry](u.side.sessions.View)[0])
	u.write("first")
	u.press(fyne.KeyReturn)
	assert.Equal(t, "second", u.keeper.Name())
	u.settle()
	assert.Equal(t, "first", u.keeper.Name())
	u.untilReads("Proved optimal")
}
