package app

import (
	"flag"
	"math/rand/v2"
	"runtime"
	"strconv"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/widgets"
)

func TestNoTwoMenuItemsShareAKeyAndHelpListsThemAll(t *testing.T) {
	u := newUser(t)
	u.press(fyne.KeyF1)
	listed, taken := u.reads(), map[string]string{}
	for _, m := range u.native.MainMenu().Items {
		menu.Walk(m, func(item *fyne.MenuItem) {
			if shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				keys := menu.Keys(shortcut)
				assert.Empty(t, taken[keys], "%s is also %s", keys, item.Label)
				assert.Contains(t, listed, keys)
				taken[keys] = item.Label
			}
		})
	}
	assert.Equal(t, "Stop", taken["Esc"])
}

func TestShortcutsDoNotReachBehindADialog(t *testing.T) {
	u := newUser(t)
	u.press(fyne.KeyF1)
	u.shortcut(menu.Ctrl(fyne.KeyReturn))
	assert.False(t, u.solving.controller.State().Active)
	u.press(fyne.KeyEscape)
	assert.Nil(t, modal.Top(u.native))
}

func TestTheWindowFitsASmallProjectorAndRemembersIt(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.CtrlShift(fyne.KeyP))
	u = u.restart()
	require.True(t, u.prefs.theme().Projector)
	assert.Equal(t, 1.0, u.prefs.settings.Pace, "flat out is one faster than the default")
	u.paste(several4)
	u.solving.panel.Limits.SetLimits(widgets.Limits{Solutions: solver.All})
	u.solve()
	u.shortcut(menu.CtrlShift(fyne.KeyD))
	u.shortcut(menu.Ctrl(fyne.KeyB))
	const menuBar = 36
	least := u.native.Content().MinSize()
	assert.LessOrEqual(t, least.Width, startSize.Width)
	assert.LessOrEqual(t, least.Height+menuBar, startSize.Height)
}

func TestWithNoDisplayTheMessagePointsToTheCommands(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only X11 names its display")
	}
	t.Setenv("DISPLAY", "")
	require.ErrorContains(t, CheckDisplay(), "no display")
	assert.ErrorContains(t, CheckDisplay(), "fixpoint solve")
}

// moves are what a restless user might do next.
func (u *user) moves(random *rand.Rand) []func() {
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	key := func(keys ...fyne.KeyName) func() { return func() { u.press(keys[random.IntN(len(keys))]) } }
	puzzle := func() string { return pick(unique4, several4, "11..............", "no puzzle", unique4+"\n"+several4) }
	return []func(){
		key(fyne.KeyF5), key(fyne.KeyF5), key(fyne.KeyEscape), key(fyne.KeyF6, fyne.KeyF7, fyne.KeyF8, fyne.KeyF9, fyne.KeyF4),
		key(fyne.KeyRight, fyne.KeyDown, fyne.KeyDelete),
		func() {
			if u.workspace.Focus(); u.native.Canvas().Focused() != nil {
				u.write(strconv.Itoa(1 + random.IntN(4)))
			}
		},
		func() { u.shortcut(&fyne.ShortcutUndo{}) },
		func() { u.shortcut(&fyne.ShortcutRedo{}) },
		func() { u.opener.Files(u.file("dropped.txt", puzzle())) },
		func() {
			u.ui.Clipboard().SetContent(puzzle())
			u.shortcut(&fyne.ShortcutPaste{})
		},
		func() { u.choose(pick("auto", "hybrid", "tabu", "cbj", "annealing", "guided-walk")) },
		func() { u.solving.controller.Speed.Shift(random.IntN(5) - 2) },
		func() {
			u.solving.panel.Limits.SetLimits(widgets.Limits{Threads: random.IntN(3), Solutions: random.IntN(3)})
		},
		func() { u.solving.controller.SeekWork(random.Int64N(500)) },
		func() { assert.NoError(u.t, u.keeper.Open(pick(u.names()...))) },
		func() { u.start(opening.SessionOf(problems.Queens{N: 4 + random.IntN(5)})) },
		func() {
			keys := []fyne.KeyName{fyne.KeyD, fyne.KeyX, fyne.KeyR, fyne.KeyPageUp, fyne.KeyPageDown, fyne.KeyReturn, fyne.KeyV, fyne.KeyI}
			for range 3 {
				u.shortcut(menu.CtrlShift(keys[random.IntN(len(keys))]))
			}
		},
		func() { u.shortcut(menu.Alt(fyne.KeyName(pick("S", "V", "P", "1", "2")))) },
		func() { u.shortcut(menu.Ctrl(fyne.KeyB)) },
		func() { u.puzzles.Open(random.IntN(3)) },
		func() { u.side.sessions.Delete(u.keeper.Name()) },
	}
}

var seed = flag.Uint64("seed", 1, "the seed of the random user")

func TestARandomUserBreaksNothing(t *testing.T) {
	u := newRacingUser(t)
	before := goleak.IgnoreCurrent()
	random := rand.New(rand.NewPCG(*seed, 0))
	moves := u.moves(random)
	for range 200 {
		moves[random.IntN(len(moves))]()
		time.Sleep(time.Duration(random.IntN(3)) * time.Millisecond) // lets the goroutines interleave
		u.ui.Drain()
		u.checkSheet()
		for dialog := modal.Top(u.native); dialog != nil; dialog = modal.Top(u.native) {
			require.NotEqual(t, "The search failed", dialog.Title(), u.reads())
			dialog.Cancel()
		}
	}
	require.NoError(t, u.quit())
	name, sheet := u.keeper.Name(), u.doc.Sheet()
	assert.True(t, sheet.Puzzle.Equal(u.saved(name).Puzzle))
	assert.Equal(t, sheet.Solution, u.saved(name).Solution)
	goleak.VerifyNone(t, before)
}

// checkSheet fails if a solution is shown for a puzzle that it does not solve.
func (u *user) checkSheet() {
	u.t.Helper()
	for _, sheet := range u.puzzles.Sheets() {
		if sheet.Solution != nil {
			problem, err := sheet.Solvable()
			require.NoError(u.t, err)
			require.True(u.t, problem.Solves(sheet.Solution))
		}
	}
}

// Fyne does not scroll a menu to the item that the arrows reach.
func TestEveryMenuFitsTheWindowWithLargerText(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.CtrlShift(fyne.KeyP))
	bar := widget.NewLabel("File").MinSize().Height
	for _, m := range u.native.MainMenu().Items {
		assert.LessOrEqual(t, bar+widget.NewMenu(m).MinSize().Height, startSize.Height, m.Label)
	}
}

func TestTurningToTheTreeGivesItTheKeyboard(t *testing.T) {
	u := newUser(t)
	grid, pages := u.native.Canvas().Focused(), u.solving.controller.Pages
	u.choose("learning")
	u.solve()
	u.shortcut(menu.Ctrl(fyne.KeyRightBracket))
	require.Equal(t, "Tree", pages.Current())
	require.NotNil(t, pages.Picture())
	assert.Same(t, pages.Picture(), u.native.Canvas().Focused())
	u.shortcut(menu.Ctrl(fyne.KeyLeftBracket))
	assert.Same(t, grid, u.native.Canvas().Focused())

	u.shortcut(menu.Ctrl(fyne.KeyRightBracket))
	u.press(fyne.KeyEscape)
	require.Equal(t, "Chart", pages.Current())
	assert.Same(t, grid, u.native.Canvas().Focused(), "the tree gives it back as it goes")
}

func TestSolutionsAndTabsLeaveTheWindowItsHeightWithLargerText(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.CtrlShift(fyne.KeyP))
	u.open("several.txt", several4)
	strategy, limits := u.keeper.Setup()
	limits.Solutions = 2
	u.solving.panel.Load(strategy, limits)
	u.solve()
	require.True(t, u.solving.controller.Solutions.Several())
	require.Contains(t, u.solving.controller.Pages.Titles(), "Tree")
	bar := widget.NewLabel("File").MinSize().Height
	assert.LessOrEqual(t, bar+u.native.Content().MinSize().Height, startSize.Height)
}
