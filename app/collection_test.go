package app

import (
	"os"
	"runtime"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/storage/formats"
)

const none4 = "12....3........."

// lines returns the session's puzzles, a line for each.
func (u *user) lines() (lines []string) {
	for _, sheet := range u.puzzles.Sheets() {
		var line strings.Builder
		for _, value := range sheet.Puzzle.Givens {
			line.WriteByte(".123456789"[value])
		}
		lines = append(lines, line.String())
	}
	return lines
}

func (u *user) openWeek() {
	u.t.Helper()
	u.open("week.txt", strings.Join([]string{unique4, several4, none4}, "\n"))
}

func (u *user) untilSummary(summary string) {
	u.t.Helper()
	u.until(summary, func() bool { return u.side.collection.Summary() == summary })
}

func TestACollectionIsBrowsedAndSolvedInBulk(t *testing.T) {
	u := newRacingUser(t)
	u.open("week.txt", strings.Join([]string{unique4, several4, none4, unique4[1:]}, "\n"))
	assert.Contains(t, u.reads(), "line 4", "a bad line is named")
	u.tap("Solve all")
	u.untilSummary("3 puzzles · solved: 2 · no solution: 1")
	u.shortcut(menu.Ctrl(fyne.KeyPageDown))

	u = u.restart()
	assert.Equal(t, "week", u.keeper.Name())
	assert.Contains(t, u.reads(), "3 puzzles · solved: 2 · no solution: 1")
	assert.Equal(t, 1, u.puzzles.Index())
	assert.True(t, u.doc.Sheet().Puzzle.Solves(u.doc.Sheet().Solution))

	u.tap("Export…")
	u.pick("Both")
	data, err := os.ReadFile(u.save("week.csv"))
	require.NoError(t, err)
	assert.Regexp(t, "[12]{2}343412[12]{2}434321", string(data), "the second puzzle's solution")

	u.open("other.txt", unique4)
	assert.NotContains(t, u.reads(), "3 puzzles", "the list goes with its session")
}

func TestEachPuzzleOfACollectionKeepsItsEditsHistoryAndRuns(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	u.solve()
	u.shortcut(menu.Ctrl(fyne.KeyPageDown))
	assert.Empty(t, u.puzzles.Runs())
	u.write("1")
	u.shortcut(menu.Ctrl(fyne.KeyPageDown))

	u = u.restart()
	assert.Equal(t, []string{unique4, "1" + several4[1:], none4}, u.lines())
	u.shortcut(menu.Ctrl(fyne.KeyPageUp))
	u.shortcut(&fyne.ShortcutUndo{})
	assert.Equal(t, several4, u.lines()[1])
	u.shortcut(menu.Ctrl(fyne.KeyPageUp))
	assert.Len(t, u.puzzles.Runs(), 1)
	assert.Contains(t, u.status(), "Solved")
}

func TestPuzzlesAreAddedMovedRemovedAndPutBack(t *testing.T) {
	u := newUser(t)
	u.open("mine.txt", unique4)
	u.ui.Clipboard().SetContent(several4)
	u.shortcut(menu.CtrlShift(fyne.KeyI))
	u.settle()
	assert.Contains(t, u.reads(), "2 puzzles", "the list appears with the second")
	u.shortcut(menu.CtrlShift(fyne.KeyO))
	u.write(u.file("more.txt", none4))
	u.press(fyne.KeyReturn)
	u.settle()
	u.shortcut(menu.CtrlShift(fyne.KeyD))
	require.Equal(t, []string{unique4, several4, none4, none4}, u.lines())

	u.shortcut(menu.CtrlShift(fyne.KeyM))
	u.write("9")
	u.press(fyne.KeyReturn)
	require.Contains(t, u.reads(), "numbered from 1 to 4")
	u.press(fyne.KeyEscape)
	u.shortcut(menu.CtrlShift(fyne.KeyM))
	u.write("1")
	u.press(fyne.KeyReturn)
	u.shortcut(menu.CtrlShift(fyne.KeyPageDown))
	require.Equal(t, []string{unique4, none4, several4, none4}, u.lines())

	u.tap("Remove")
	u.tap("Put it back")
	u.side.collection.Focus()
	u.press(fyne.KeyHome)
	u.press(fyne.KeyDelete)
	u.shortcut(&fyne.ShortcutUndo{})
	require.Len(t, u.lines(), 4)
	for range 4 {
		u.shortcut(menu.CtrlShift(fyne.KeyX))
	}
	assert.Equal(t, []string{none4}, u.lines(), "the last one stays")

	u = u.restart()
	for range 3 {
		u.shortcut(menu.CtrlShift(fyne.KeyR))
	}
	assert.Equal(t, []string{unique4, none4, several4, none4}, u.lines())
}

func TestARowIsDraggedToAnotherPlace(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	type draggable interface {
		fyne.Draggable
		fyne.Widget
	}
	for _, row := range uitest.Find[draggable](u.side.collection.View) {
		if labels := uitest.Find[*widget.Label](row); len(labels) == 2 && strings.HasPrefix(labels[0].Text+labels[1].Text, "1.") {
			row.Dragged(&fyne.DragEvent{Dragged: fyne.NewDelta(0, 2*row.Size().Height)})
			row.DragEnd()
			break
		}
	}
	assert.Equal(t, []string{several4, none4, unique4}, u.lines())
	assert.Equal(t, 2, u.puzzles.Index())
}

func TestWhatWasIgnoredInAPuzzleIsSaidWheneverItOpens(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	session := u.keeper.Session()
	session.Warnings = []string{"the arrows are ignored"}
	u.start(session)
	u.shortcut(menu.Ctrl(fyne.KeyPageDown))
	assert.NotContains(t, u.reads(), "arrows are ignored")
	u = u.restart()
	u.shortcut(menu.Ctrl(fyne.KeyPageUp))
	assert.Contains(t, u.reads(), "arrows are ignored")
}

// The window hears nothing of the bulk solve here, as when a signal has dropped
// the calls that were queued.
func TestTheLastSaveHoldsTheAnswersOfABulkSolve(t *testing.T) {
	u := newRacingUser(t)
	u.openWeek()
	idle := goleak.IgnoreCurrent()
	u.tap("Solve all")
	for goleak.Find(idle) != nil {
		runtime.Gosched()
	}
	require.Nil(t, u.doc.Sheet().Solution)
	require.NoError(t, u.quit())
	assert.NotNil(t, u.saved("week").Solution)
}

func TestClosingStopsABulkSolveAndAnExperiment(t *testing.T) {
	u := newRacingUser(t)
	idle := goleak.IgnoreCurrent()
	u.open("endless.txt", none4+"\n"+none4)
	u.choose("tabu")
	endless, err := u.solving.panel.Strategy().With("path-moves", "1000000000")
	require.NoError(t, err)
	u.solving.panel.Choose(endless)
	u.tap("Solve all")
	u.compare.show()
	for _, window := range u.ui.Driver().AllWindows() {
		if window.Title() == "Compare strategies" {
			menu.Trigger(window, menu.Ctrl(fyne.KeyReturn))
		}
	}
	require.NoError(t, u.close())
	goleak.VerifyNone(t, idle)
	assert.DirExists(t, u.compare.folder, "the experiment had begun")
}

func TestPasteStartsASessionUnlessTheGridIsBlankOrTheUserAsks(t *testing.T) {
	u := newUser(t)
	u.open("mine.txt", unique4)
	u.choose("cbj")
	u.paste(several4)
	assert.Contains(t, u.keeper.Name(), "Pasted 4×4, ")
	assert.Equal(t, "cbj", u.solving.panel.Strategy().Name())
	u.tap("Go back")
	assert.True(t, u.jobs.Busy(), "the session is read off the UI goroutine")
	u.settle()
	assert.Equal(t, "mine", u.keeper.Name())
	assert.Equal(t, []string{unique4}, u.lines())

	entry := u.doc.Sheet().Entry()
	entry.Title = "Monday"
	titled := formats.Text(entry)
	u.paste(titled)
	assert.Equal(t, "Monday", u.keeper.Name())
	u.pasteOver(none4)
	assert.Equal(t, "Monday", u.keeper.Name())
	assert.Equal(t, []string{none4}, u.lines())

	sessions := len(u.names())
	u.shortcut(menu.Ctrl(fyne.KeyN))
	u.press(fyne.KeyReturn)
	u.paste(titled)
	assert.Equal(t, "Monday (2)", u.keeper.Name(), "the blank grid's session takes the title")
	assert.Len(t, u.names(), sessions+1)
}

func TestGenerateStartsASessionUnlessTheGridIsBlankOrTheUserAsks(t *testing.T) {
	u := newUser(t)
	generate := func(opening func()) {
		before := u.doc.History()
		opening()
		u.write("4")
		u.press(fyne.KeyReturn)
		u.until("it is generated", func() bool { return modal.Top(u.native) == nil })
		require.NotEqual(t, before, u.doc.History())
	}
	plainly := u.workspace.Editor.AskGenerate
	u.open("mine.txt", unique4)
	generate(plainly)
	assert.Regexp(t, "^4×4 .* seed", u.keeper.Name())
	assert.Empty(t, u.saved("mine").Title)

	sessions := len(u.names())
	u.shortcut(menu.Ctrl(fyne.KeyN))
	u.press(fyne.KeyReturn)
	generate(plainly)
	assert.Equal(t, u.doc.Sheet().Title, u.keeper.Name())
	generate(u.sources()[1].Action)
	generate(plainly)
	assert.Len(t, u.lines(), 3, "the same order again adds another")
	assert.Len(t, u.names(), sessions+1)
}

func TestAGameReopensInPlay(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	u.shortcut(menu.Alt(fyne.KeyP))
	u = u.restart()
	u.press(fyne.KeyRight)
	u.write("2")
	assert.Equal(t, map[int]int{1: 2}, u.doc.Sheet().Entries)
	u.shortcut(menu.Ctrl(fyne.KeyPageDown))
	u.write("1")
	assert.Equal(t, map[int]int{0: 1}, u.doc.Sheet().Entries, "the next puzzle is played too")

	u.open("other.txt", several4)
	u.shortcut(menu.Alt(fyne.KeyS))
	u.write("1")
	assert.Empty(t, u.doc.Sheet().Entries, "another session has its own tool")
	require.NoError(t, u.keeper.Open("week"))
	u.write("2")
	assert.Equal(t, []string{unique4, several4, none4}, u.lines())
}

func TestAVariantInACollectionIsNamedAndOfferedAFormatThatHoldsIt(t *testing.T) {
	u := newUser(t)
	u.open("week.txt", `{"grid":"`+unique4+`"}`+"\n"+`{"grid":"1...............","cages":[{"sum":6,"cells":[0,1,2]}]}`)
	assert.Contains(t, u.reads(), "4×4 killer, 1 given")
	u.tap("Export…")
	assert.Equal(t, "week.json", uitest.Find[*control.Entry](u.front())[0].Text)
}

func TestAGradedCollectionTakesOneVisit(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.Ctrl(fyne.KeyN))
	u.press(fyne.KeyReturn)
	sessions := len(u.names())
	u.workspace.Editor.AskGenerateCollection()
	entries := uitest.Find[*control.Entry](u.front())
	entries[len(entries)-2].SetText("1")
	entries[len(entries)-1].SetText("4")
	u.tap("Generate")
	u.until("they are generated", func() bool { return modal.Top(u.native) == nil })
	assert.Equal(t, "9×9 puzzles, gentle to tough, seed 1", u.keeper.Name())
	assert.Len(t, u.lines(), 4)
	assert.Zero(t, u.puzzles.Index())
	assert.Len(t, u.names(), sessions, "they take the blank grid's session")
}

func TestGatheringCopiesPuzzlesInTheOrderTicked(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	u.open("mine.json", `{"grid":"`+none4+`","author":"Me"}`)
	played := u.doc.Sheet()
	played.Entries = map[int]int{2: 4}
	u.doc.Replace(played)
	u.side.sessions.AskToGather(u.gathered)
	u.tap("Gather")
	assert.Contains(t, u.reads(), "Tick the sessions")
	for _, name := range []string{"mine", "week"} {
		uitest.Find[*control.Entry](u.front())[0].SetText(name)
		u.tap("All shown")
	}
	u.tap("Gather")
	u.until("they are gathered", func() bool { return u.keeper.Name() == "Collection" })
	assert.Equal(t, []string{none4, unique4, several4, none4}, u.lines())
	first := u.doc.Sheet()
	assert.Equal(t, []string{"mine", "Me"}, []string{first.Title, first.Author})
	assert.Empty(t, first.Entries)
	assert.NotEmpty(t, u.saved("mine").Entries)
	assert.Empty(t, u.saved("mine").Title)
}
