package app

import (
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/widgets"
)

// nearlyDone4 lacks only the 1 and the 2 that it starts with.
const nearlyDone4 = "..34341221434321"

// newPlayer returns a user who has played the first of two puzzles for an hour.
func newPlayer(t *testing.T) *user {
	t.Helper()
	u := newUser(t)
	u.open("two.txt", nearlyDone4+"\n"+unique4+"\n")
	require.Equal(t, 2, u.puzzles.Len())
	u.shortcut(menu.Alt(fyne.KeyP))
	u.puzzles.SetGame(game.Record{Elapsed: time.Hour})
	u.puzzleOpened()
	return u
}

func (u *user) command(label string) {
	u.t.Helper()
	found := false
	for _, m := range u.native.MainMenu().Items {
		menu.Walk(m, func(item *fyne.MenuItem) {
			if item.Label == label {
				found = true
				item.Action()
			}
		})
	}
	require.True(u.t, found, label)
}

func TestAFinishGivesTheTimeAndOffersTheNextPuzzle(t *testing.T) {
	u := newPlayer(t)
	u.write("2")
	u.press(fyne.KeyRight)
	u.write("2")
	assert.Contains(t, u.reads(), "Not solved yet")
	assert.NotContains(t, u.buttons(), "Next puzzle")
	u.press(fyne.KeyLeft)
	u.write("1")
	assert.Contains(t, u.reads(), "Finished in 1:0")
	finished := u.puzzles.Game()

	u = u.restart()
	assert.Contains(t, u.reads(), "Finished in "+game.Clock(finished.Elapsed))
	u.tap("Next puzzle")
	assert.Equal(t, 1, u.puzzles.Index())
	assert.Equal(t, editor.Play, u.views.current())
	assert.Contains(t, u.reads(), "0:00")
	assert.Equal(t, finished.Elapsed.Truncate(time.Millisecond), u.puzzles.Details(0).Elapsed)
}

func TestEachWayOfLeavingAGameSavesItsTime(t *testing.T) {
	u := newPlayer(t)
	for _, leave := range []func(){
		func() { u.shortcut(menu.Alt(fyne.KeyT)); u.tap("Resume") },
		func() { u.shortcut(menu.Alt(fyne.KeyV)) },
		func() { u.puzzles.Open(1); u.puzzles.Open(0) },
		func() { require.NoError(t, u.keeper.Open(u.keeper.Name())) },
		func() { u = u.restart() },
	} {
		u.views.open(editor.Play)
		u.write("1")
		u.press(fyne.KeyDelete)
		before, steps := u.puzzles.Game().Elapsed, u.doc.Position()
		time.Sleep(2 * time.Millisecond) // a session has whole milliseconds
		leave()
		assert.Greater(t, u.puzzles.Game().Elapsed, before)
		assert.Equal(t, steps, u.doc.Position(), "the time is no step")
		assert.Zero(t, u.puzzles.Details(1).Elapsed)
	}
}

func TestAPauseHidesTheGridAndTheTimerCanBeHiddenForGood(t *testing.T) {
	u := newPlayer(t)
	u.shortcut(menu.Alt(fyne.KeyT))
	assert.Empty(t, uitest.Find[*widgets.GridEditor](u.front()))
	u.write("1")
	assert.Empty(t, u.doc.Sheet().Entries)
	u.press(fyne.KeySpace)
	u.write("1")
	assert.Equal(t, "r1c1 = 1", u.grid().Describe(0))

	require.Contains(t, u.reads(), "1:0")
	u.command("Show the Timer")
	assert.NotContains(t, u.restart().reads(), "1:0")
}

func TestASolutionShownIsNoFinishAndIsRemembered(t *testing.T) {
	u := newPlayer(t)
	u.until("it is judged", func() bool { return u.workspace.Editor.UniqueSolution() != nil })
	u.command("Show the Solution…")
	u.press(fyne.KeyEscape)
	require.Equal(t, "r1c2", u.grid().Describe(1))
	u.command("Show the Solution…")
	u.tap("Show it")
	assert.Equal(t, "r1c2 = 2", u.grid().Describe(1))
	assert.NotContains(t, u.reads(), "Finished")
	assert.False(t, u.doc.CanUndo())

	u = u.restart()
	require.Equal(t, "r1c2", u.grid().Describe(1))
	u.write("1")
	u.press(fyne.KeyRight)
	u.write("2")
	assert.Contains(t, u.reads(), "The solution was shown")
}

func TestStartingOverCanBeUndoneWithItsTime(t *testing.T) {
	u := newPlayer(t)
	u.write("1")
	u.command("Start Over…")
	u.tap("Start over")
	assert.Empty(t, u.doc.Sheet().Entries)
	assert.Zero(t, u.puzzles.Game())
	u.shortcut(&fyne.ShortcutUndo{})
	assert.Len(t, u.doc.Sheet().Entries, 1)
	assert.GreaterOrEqual(t, u.puzzles.Game().Elapsed, time.Hour)
}

func TestOneKeyTakesAHintThroughItsStagesAndAnEditWithdrawsIt(t *testing.T) {
	u := newPlayer(t)
	hint := func() {
		u.shortcut(menu.Alt(fyne.KeyH))
		u.until("the hint has come", func() bool { return strings.Contains(u.reads(), "Where to look") })
	}
	hint()
	for range 3 {
		u.shortcut(menu.Alt(fyne.KeyH))
	}
	assert.Len(t, u.doc.Sheet().Entries, 1)
	assert.Equal(t, 1, u.doc.Position())
	u.shortcut(&fyne.ShortcutUndo{})

	for _, withdraw := range []func(){func() { u.press(fyne.KeyEscape) }, func() { u.write("1") }, func() { u.doc.Replace(u.puzzles.Sheet(1)) }} {
		hint()
		withdraw()
		assert.NotContains(t, u.reads(), "Where to look")
	}
}

func TestInPlayTheListShowsThePlayersProgressAlone(t *testing.T) {
	u := newPlayer(t)
	list := u.side.collection
	u.shortcut(menu.CtrlShift(fyne.KeyReturn))
	assert.NotContains(t, u.buttons(), "Stop", "solving all would spoil the game")
	assert.Equal(t, editor.Play, u.views.current())
	u.shortcut(menu.Alt(fyne.KeyV))
	u.tap("Solve all")
	u.until("both are solved", func() bool { return list.Summary() == "2 puzzles · solved: 2" })
	u.shortcut(menu.Alt(fyne.KeyP))
	assert.Equal(t, "2 puzzles", list.Summary())
	assert.NotContains(t, u.reads(), "solved")
	assert.NotContains(t, u.reads(), "started")
	u.write("1")
	assert.Contains(t, u.reads(), "started")
}

func TestPlayLocksTheGivensAgainstTheMenu(t *testing.T) {
	u := newPlayer(t)
	edit := u.native.MainMenu().Items[2].Items
	clearGivens := edit[slices.IndexFunc(edit, func(item *fyne.MenuItem) bool { return item.Label == "Clear" })].ChildMenu.Items[1]
	require.Equal(t, "Givens", clearGivens.Label)
	clearGivens.Action()
	fyne.CurrentApp().Clipboard().SetContent(several4)
	u.shortcut(menu.CtrlShift(fyne.KeyV))
	u.settle()
	assert.Equal(t, nearlyDone4, u.lines()[0])
	u.shortcut(menu.Alt(fyne.KeyS))
	clearGivens.Action()
	assert.NotEqual(t, nearlyDone4, u.lines()[0])
}
