package editor

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

func newGame(t *testing.T, p sudoku.Puzzle) *bench {
	t.Helper()
	b := newBench(t, p)
	b.ShowView(Play)
	return b
}

func (b *bench) withCtrlShift(key fyne.KeyName) {
	b.grid.TypedShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierControl | fyne.KeyModifierShift})
}

// written lists what a cell has in each layer, in the order in which Delete clears them.
func (b *bench) written(cell int) [4]int {
	s := b.doc.Sheet()
	first := func(marks []int) int { return append(slices.Clone(marks), 0)[0] }
	return [4]int{s.Entries[cell], first(s.Marks[cell]), first(s.CornerMarks[cell]), s.Colours[cell]}
}

func TestModifiersWriteEachLayerInASelectionAndDeleteClearsThemInOrder(t *testing.T) {
	b := newGame(t, classic(4, "..4"))
	b.drag(desktop.MouseButtonPrimary, 0, 0, 2)
	b.withCtrlShift(fyne.Key9)
	b.withShift(func() { b.stroke(fyne.Key3, "#") })
	b.withCtrl(fyne.Key2)
	b.typeText("1")
	assert.Equal(t, [4]int{0, 0, 0, 9}, b.written(2), "a given takes only a colour")
	for _, want := range [][4]int{{1, 2, 3, 9}, {0, 2, 3, 9}, {0, 0, 3, 9}, {0, 0, 0, 9}, {}} {
		assert.Equal(t, want, b.written(0))
		assert.Equal(t, want, b.written(1))
		b.press(fyne.KeyDelete)
	}
	assert.False(t, document.Played(b.doc.Sheet()))
}

func TestEachToolWritesItsLayerByKeypadAndClearsThatFirst(t *testing.T) {
	b := newGame(t, classic(9, ""))
	for _, tool := range []string{"Centre", "Corner", "Colour"} {
		b.pick(tool)
		b.grid.Palette().(fyne.Tappable).Tapped(&fyne.PointEvent{Position: fyne.NewPos(3, 3)})
	}
	require.Equal(t, [4]int{0, 1, 1, 1}, b.written(0))
	grid, _ := b.picture()
	assert.Equal(t, render.Cell{Marks: render.ValuesOf(1), CornerMarks: render.ValuesOf(1), Colour: 1}, grid.Cells[0])
	b.press(fyne.KeyDelete)
	assert.Equal(t, [4]int{0, 1, 1, 0}, b.written(0))
	b.pick("Values")
	b.withCtrlShift(fyne.KeyDelete)
	assert.Equal(t, [4]int{0, 1, 1, 0}, b.written(0), "a modifier clears its own layer or nothing")
	b.withCtrl(fyne.KeyDelete)
	assert.Equal(t, [4]int{0, 0, 1, 0}, b.written(0))
}

func TestOnALargeGridAColourIsOneDigitAndLettersKeepShiftForCentreMarks(t *testing.T) {
	b := newGame(t, classic(16, ""))
	b.withShift(func() {
		b.stroke(fyne.Key1, "!")
		b.stroke(fyne.Key2, "@")
	})
	b.withCtrlShift(fyne.Key1)
	b.withCtrlShift(fyne.Key2)
	b.doc.Apply(document.SetLabels("", sudoku.DigitsThenLetters))
	b.withShift(func() { b.stroke(fyne.KeyA, "A") })
	assert.Equal(t, [4]int{0, 10, 12, 2}, b.written(0))
}

func TestAValueLeavesItsPeersMarksInTheSameStepUnlessTurnedOff(t *testing.T) {
	const side, from = 12, 2*12 + 3
	p := classic(side, "").Adding(rule.Rule{Kind: rule.AntiKnight})
	p.Cages = []sudoku.Cage{{Cells: []int{from, 100}}}
	b := newGame(t, p)
	for _, value := range []int{1, 12} {
		b.doc.Apply(document.ToggleMark(b.allCells(), value).Then(document.ToggleCornerMark(b.allCells(), value)))
	}
	before := b.doc.Sheet()
	b.grid.MoveTo(from)
	b.typeText("12")
	after := b.doc.Sheet()
	for cell, want := range map[int][]int{0: {1}, from + 8: {1}, from + 9*side: {1}, from + side + 2: {1}, 100: {1}, 101: {1, 12}} {
		assert.Equal(t, want, after.Marks[cell], p.CellName(cell))
		assert.Equal(t, want, after.CornerMarks[cell], p.CellName(cell))
	}
	b.doc.Undo()
	require.Equal(t, before, b.doc.Sheet())

	b.play.Settings.KeepPeerMarks = true
	b.typeText("12")
	assert.Equal(t, before.Marks, b.doc.Sheet().Marks)
}

func TestARevealedSolutionIsSetApartAndBlamesOnlyWhatIsSurelyWrong(t *testing.T) {
	looks := func(rows, typed string) (all []render.Cell) {
		b := newGame(t, classic(4, rows))
		for _, r := range typed {
			b.typeText(string(r))
			b.press(fyne.KeyRight)
		}
		b.settle()
		b.AskToReveal()
		b.tap("Show it")
		grid, _ := b.picture()
		for _, cell := range grid.Cells[:3] {
			all = append(all, render.Cell{Mistake: cell.Mistake, Revealed: cell.Revealed})
		}
		return all
	}
	assert.Equal(t, []render.Cell{{}, {Mistake: true}, {Revealed: true}}, looks("...4/3412/2143/4321", "13"))
	for _, typed := range []string{"1", "2"} {
		assert.Equal(t, []render.Cell{{}, {Revealed: true}, {}}, looks("..34/3412/..43/4321", typed), "either solution is right")
	}

	b := newGame(t, classic(4, "12../..3."))
	b.settle()
	b.AskToReveal()
	assert.Contains(t, b.words(), "This puzzle has no solution.")
}

func TestStrongCandidatesInSolveDoNotFollowAPlayer(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.32."))
	b.ShowView(Solve)
	b.choose("After singles")
	b.settle()
	b.ShowView(Play)
	b.settle()
	grid, _ := b.picture()
	assert.Zero(t, grid.Cells[1])
}

func TestALookAtTheSolutionCountsOnlyBeforeTheFinish(t *testing.T) {
	for _, before := range []bool{false, true} {
		b := newGame(t, classic(4, ".234/3412/2143/4321"))
		b.settle()
		if !before {
			b.typeText("1")
		}
		b.AskToReveal()
		b.tap("Show it")
		b.tap("Hide the solution")
		b.typeText("1")
		require.Contains(t, b.words(), "Finished")
		assert.Equal(t, before, strings.Contains(b.words(), "The solution was shown"))
	}
}

func TestAPauseHidesTheGridAndHandsOnTheKeyboard(t *testing.T) {
	b := newGame(t, classic(4, "1"))
	b.TogglePause()
	assert.False(t, b.grid.Visible())
	require.Same(t, b.play.Resume, b.window.Canvas().Focused())
	b.key(fyne.KeyReturn)
	assert.True(t, b.grid.Visible())
	assert.Same(t, b.grid, b.window.Canvas().Focused())
}

func TestUndoInPlayStopsAtThePuzzleThatWasSet(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.typeText("1")
	b.ShowView(Play)
	set := b.doc.Sheet()
	b.grid.MoveTo(1)
	b.typeText("2")
	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "4")})
	for range 4 {
		b.doc.Undo()
	}
	assert.Equal(t, set, b.doc.Sheet(), "the paste and the move are undone")
	assert.Contains(t, b.words(), "Undo it in the Set view.")
	b.ShowView(Set)
	b.doc.Undo()
	assert.Zero(t, b.givens()[0])
}
