package app

import (
	"fmt"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/solver/problems"
	"fixpoint/widgets"
)

func (u *user) buttons() (labels []string) {
	for _, button := range uitest.Find[*control.Button](u.front()) {
		labels = append(labels, button.Text)
	}
	return labels
}

func (u *user) grid() *widgets.GridEditor { return uitest.Find[*widgets.GridEditor](u.front())[0] }

func TestEachViewHasOnlyWhatItNeedsAndIsRemembered(t *testing.T) {
	u := newUser(t)
	require.Equal(t, editor.Solve, u.views.current())
	assert.Subset(t, u.buttons(), []string{"Solve", "Options"})
	assert.NotContains(t, u.buttons(), "Properties…")
	assert.Len(t, uitest.Find[*widgets.Charts](u.front()), 1)

	for key, view := range map[fyne.KeyName]editor.View{fyne.KeyS: editor.Set, fyne.KeyP: editor.Play} {
		u.shortcut(menu.Alt(key))
		u = u.restart()
		assert.Equal(t, view, u.views.current())
		assert.Empty(t, uitest.Find[*widgets.Charts](u.front()))
		assert.Equal(t, view == editor.Set, strings.Contains(fmt.Sprint(u.buttons()), "Properties…"))
		for _, button := range uitest.Find[*control.Button](u.front()) {
			assert.NotEqual(t, widget.HighImportance, button.Importance, button.Text)
		}
	}
	u.shortcut(menu.Alt(fyne.KeyV))
	assert.Equal(t, editor.Solve, u.restart().views.current())
}

func TestPlayKeepsTheSolutionOutOfSight(t *testing.T) {
	u := newUser(t)
	u.paste(unique4)
	u.shortcut(menu.Alt(fyne.KeyP))
	blank := u.grid().Describe(1)
	u.press(fyne.KeyF5)
	require.False(t, u.solving.controller.State().Active, "it asks first")
	u.tap("Go to Solve")
	require.Equal(t, blank, u.grid().Describe(1))
	u.solve()
	require.Equal(t, editor.Solve, u.views.current())
	require.NotEqual(t, blank, u.grid().Describe(1))
	u.shortcut(menu.Alt(fyne.KeyP))
	assert.Equal(t, blank, u.grid().Describe(1))
	assert.NotContains(t, u.buttons(), "Keep as givens")
}

func TestAGameReopensInPlayAndAProblemInSolve(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.Alt(fyne.KeyP))
	u.paste(unique4)
	require.Equal(t, editor.Play, u.views.current(), "a player's next puzzle is to be played")
	u.press(fyne.KeyRight)
	u.write("2")
	game := u.keeper.Name()

	u.start(opening.SessionOf(problems.Queens{N: 8}))
	u.shortcut(menu.Alt(fyne.KeyS))
	assert.Equal(t, editor.Solve, u.views.current())
	u.reopen(game)
	u.settle()
	assert.Equal(t, editor.Play, u.views.current())
}

func TestASearchWaitsWhileItIsOutOfSight(t *testing.T) {
	u := newUser(t)
	u.solving.controller.Speed.SetSelected("1 step/s")
	u.press(fyne.KeyF5)
	u.shortcut(menu.Alt(fyne.KeyS))
	u.until("it pauses", func() bool { return u.solving.controller.State().Paused })
	assert.NotContains(t, u.reads(), "Deduced")
	u.shortcut(menu.Alt(fyne.KeyV))
	assert.Contains(t, u.reads(), "Deduced", "the legend is back")
	u.shortcut(menu.Alt(fyne.KeyP))
	u.press(fyne.KeyF8)
	assert.Equal(t, editor.Solve, u.views.current())
}

func TestTheGridStaysTheLargestAndNothingIsClipped(t *testing.T) {
	u := newUser(t)
	u.solve()
	u.side.sessions.Duplicate()
	check := func(state string) {
		grid, chart := u.grid().Size(), u.solving.controller.Charts.Size()
		side := min(grid.Width, grid.Height)
		assert.Greater(t, side*side, chart.Width*chart.Height, state)
		assert.Equal(t, startSize, u.native.Canvas().Size(), state)
		for _, text := range uitest.Find[*widget.Label](u.front()) {
			corner := u.ui.Driver().AbsolutePositionForObject(text).Add(text.Size())
			assert.LessOrEqual(t, corner.X, startSize.Width, "%s: %s", state, text.Text)
		}
	}
	for _, shortcut := range []fyne.Shortcut{menu.Ctrl(fyne.KeyB), menu.CtrlShift(fyne.KeyC), menu.Ctrl(fyne.KeyB), menu.CtrlShift(fyne.KeyP)} {
		u.shortcut(shortcut)
		check("after " + shortcut.ShortcutName())
	}
}

func TestTheFocusShowsOnSolve(t *testing.T) {
	u := newUser(t)
	solve := uitest.Find[*control.Button](u.solving.controller.Controls)[0]
	before := len(uitest.Find[*canvas.Rectangle](solve))
	u.native.Canvas().Focus(solve)
	assert.Len(t, uitest.Find[*canvas.Rectangle](solve), before+1, "it has a ring")
}

func TestAnEnlargedDiagramMayOutgrowTheGridButTheChartMayNot(t *testing.T) {
	u := newUser(t)
	u.choose("cbj")
	u.press(fyne.KeyF8)
	pages := u.solving.controller.Pages
	u.until("the run has diagrams", func() bool { return len(pages.Titles()) > 1 })
	u.shortcut(menu.CtrlShift(fyne.KeyC))
	besideChart := u.grid().Size()
	pages.Choose("Why")
	assert.Greater(t, pages.View.Size().Width, 1.3*u.grid().Size().Width)
	pages.Choose("Chart")
	assert.Equal(t, besideChart, u.grid().Size())
}

func TestThePanesMakeRoomForTheGridOnAProjector(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.CtrlShift(fyne.KeyP))
	u.press(fyne.KeyF8)
	u.until("it steps", func() bool { return u.solving.controller.PresentStep() == 1 })
	assert.Greater(t, u.grid().Size().Width, float32(520))
}
