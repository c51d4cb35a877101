package editor

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

var solved4 = classic(4, "1234/3412/2143/4321").Givens

// flagged lists the cells of the editor's picture that have a highlight.
func (b *bench) flagged(flag render.Flags) []int {
	grid, _ := b.picture()
	return cellsWith(grid, flag)
}

func cellsWith(grid render.Grid, flag render.Flags) (cells []int) {
	for i, cell := range grid.Cells {
		if cell.Flags&flag != 0 {
			cells = append(cells, i)
		}
	}
	return cells
}

func TestArrowsAndEndsMoveTheCursor(t *testing.T) {
	b := newBench(t, classic(9, ""))
	for _, step := range []struct {
		key  fyne.KeyName
		want int
	}{{fyne.KeyDown, 9}, {fyne.KeyEnd, 17}, {fyne.KeyRight, 9}, {fyne.KeyLeft, 17}, {fyne.KeyPageDown, 80}, {fyne.KeyHome, 72}, {fyne.KeyPageUp, 0}} {
		b.press(step.key)
		require.Equal(t, step.want, b.grid.CursorCell(), step.key)
	}
}

func TestSeveralCellsAreSelectedByMouseOrKeys(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.drag(desktop.MouseButtonPrimary, 0, 10, 13)
	b.drag(desktop.MouseButtonPrimary, fyne.KeyModifierControl, 40)
	b.drag(desktop.MouseButtonPrimary, fyne.KeyModifierControl, 11)
	assert.Equal(t, []int{10, 12, 13, 40}, b.grid.Selection())

	b.press(fyne.KeyEscape)
	b.withShift(func() { b.press(fyne.KeyHome, fyne.KeyUp, fyne.KeyUp) })
	b.withCtrl(fyne.KeyRight, fyne.KeyRight, fyne.KeySpace)
	assert.Equal(t, []int{0, 2, 9, 10, 11}, b.grid.Selection())
	b.typeText("5")
	assert.Equal(t, []int{0, 2, 9, 10, 11}, b.flagged(render.Conflict), "clashes show at once")
}

func TestEveryUsualKeyClearsACell(t *testing.T) {
	b := newBench(t, classic(9, ""))
	for key, character := range map[fyne.KeyName]string{fyne.KeyDelete: "", fyne.KeyBackspace: "", fyne.Key0: "0", fyne.KeySpace: " ", fyne.KeyPeriod: "."} {
		b.typeText("7")
		require.Equal(t, 7, b.givens()[0])
		b.stroke(key, character)
		require.Zero(t, b.givens()[0], key)
	}
}

func TestTypingStraightThrough(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.check("Move on after each value")
	b.typeText("1 0 . 4\n2\n...3")
	b.press(fyne.KeyBackspace)
	b.typeText("1.32.")
	assert.Equal(t, classic(4, "1..4/2.../...1/.32.").Givens, b.givens())

	b = newBench(t, classic(16, ""))
	b.check("Move on after each value")
	b.typeText("16 0 1 2 10.1,1 17\n3")
	assert.Equal(t, []int{16, 0, 1, 2, 10, 0, 1, 1, 1, 7, 0, 0, 0, 0, 0, 0, 3}, b.givens()[:17])
}

func TestValuesAboveNineCanBeTyped(t *testing.T) {
	for side, typed := range map[int]string{16: "16", 100: "100"} {
		b := newBench(t, classic(side, ""))
		b.typeText(typed)
		assert.Equal(t, side, b.givens()[0])
		b.doc.Undo()
		assert.False(t, b.doc.CanUndo(), "the digits of a number are one step")
	}

	b := newBench(t, classic(16, ""))
	b.typeText("17")
	assert.Equal(t, 1, b.givens()[0], "the second digit does not overwrite the first")
	assert.Contains(t, b.words(), "There is no 17 here: values run from 1 to 16.")
	b.withCtrl(fyne.KeyRight)
	b.press(fyne.KeyDown)
	b.withCtrl(fyne.Key1, fyne.Key2)
	b.withCtrl(fyne.Key1)
	b.withCtrl(fyne.Key2)
	assert.Equal(t, map[int][]int{17: {1, 2, 12}}, b.doc.Sheet().Marks)
}

func TestEveryCommonAlphabetIsOffered(t *testing.T) {
	b := newBench(t, classic(16, ""))
	for _, c := range []struct {
		name, typed string
		want        int
	}{{"1–9, A–G", "g", 16}, {"0–9, A–F", "0", 1}, {"A–P", "c", 3}, {"Numbers, 1–16", "12", 12}} {
		b.tap("Properties…")
		b.choose(c.name)
		b.tap("Apply")
		b.typeText(c.typed)
		assert.Equal(t, c.want, b.givens()[0], c.name)
	}
}

func TestEveryDigitKeyWorksAlike(t *testing.T) {
	shifted := func(character string) func(*bench) {
		return func(b *bench) { b.withShift(func() { b.stroke(fyne.Key2, character) }) }
	}
	values := map[string]func(*bench){
		"top row, or keypad with Num Lock": func(b *bench) { b.stroke(fyne.Key2, "2") },
		"keypad without Num Lock":          func(b *bench) { b.stroke(fyne.Key2, "") },
		"AZERTY without Shift":             func(b *bench) { b.stroke(fyne.Key2, "é") },
		"AZERTY with Shift":                shifted("2"),
		"an input method":                  func(b *bench) { b.grid.TypedRune('2') },
	}
	for name, press := range values {
		b := newBench(t, classic(9, ""))
		b.check("Move on after each value")
		press(b)
		assert.Equal(t, classic(9, "2").Givens, b.givens(), name)
	}
	marks := map[string]func(*bench){
		"Shift and the top row": shifted("@"),
		"Shift and the keypad":  shifted(""),
		"Ctrl":                  func(b *bench) { b.withCtrl(fyne.Key2) },
		"a right click": func(b *bench) {
			b.drag(desktop.MouseButtonSecondary, 0, 0)
			b.typeText("2")
		},
		"the Marks tool": func(b *bench) {
			b.pick("Centre")
			b.typeText("2")
		},
	}
	for name, press := range marks {
		b := newBench(t, classic(9, ""))
		press(b)
		assert.Equal(t, map[int][]int{0: {2}}, b.doc.Sheet().Marks, name)
		assert.Zero(t, b.givens()[0], name)
	}
}

func TestThePaletteFillsTheSelectionOrIsPickedFirst(t *testing.T) {
	b := newBench(t, classic(9, ""))
	firstKey := func() { test.TapAt(b.grid.Palette().(fyne.Tappable), fyne.NewPos(5, 5)) }
	b.click(4)
	firstKey()
	b.check("Pick, then click cells")
	firstKey()
	b.click(9, 2, 4)
	assert.Equal(t, classic(9, "..1/1").Givens, b.givens(), "a symbol put on itself comes off")
}

func TestGivensAreLockedDuringPlay(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.32."))
	b.pick("Values")
	b.typeText("3")
	b.press(fyne.KeyDelete)
	assert.Contains(t, b.words(), "That is a given.")
	b.press(fyne.KeyRight)
	b.typeText("4")
	assert.Equal(t, classic(4, "1..4/..../..../.32.").Givens, b.givens())
	assert.Equal(t, []int{1, 3}, b.flagged(render.Conflict))
	b.settle()
	assert.Contains(t, b.words(), "Unique solution\nProved, with 4 givens. Your entries are not counted.")
}

func TestSymmetricEntry(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.choose("Half-turn symmetry")
	b.press(fyne.KeyRight)
	b.typeText("22")
	assert.Equal(t, classic(4, ".2../..../..../..2.").Givens, b.givens(), "the cursor goes to the partner")
	b.press(fyne.KeyDelete)
	assert.Zero(t, countGivens(b.doc.Sheet().Puzzle))

	b.doc.SetSolution(solved4)
	b.click(4)
	b.tap("Keep as givens")
	assert.Equal(t, classic(4, "..../3.../...3/....").Givens, b.givens())
}

func TestPaintingRegions(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.pick("Regions")
	assert.False(t, b.doc.CanUndo(), "picking the tool changes nothing")
	b.drag(desktop.MouseButtonPrimary, 0, 1, 3)
	assert.Len(t, b.doc.History(), 2, "a stroke is one step")
	assert.Contains(t, b.words(), "Region 1 needs 4 cells, and has 6.")

	b.click(6)
	b.withShift(func() { b.press(fyne.KeyLeft) })
	b.press(fyne.KeyLeft)
	b.typeText("2")
	assert.Equal(t, []int{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3}, b.doc.Sheet().Puzzle.Regions)
	require.NoError(t, b.doc.Sheet().Puzzle.Validate())
}

func addCage(sum int, cells ...int) document.Edit {
	return document.AddRules(rule.Rule{Kind: rule.Cage, Cells: cells, Number: sum})
}

func TestDrawingCages(t *testing.T) {
	b := newBench(t, classic(9, ""))
	cages := func() []sudoku.Cage { return b.doc.Sheet().Puzzle.Cages }
	b.search("cage")
	b.click(0, 1, 10)
	b.typeText("15\n")
	b.press(fyne.KeyDown)
	b.withShift(func() { b.press(fyne.KeyRight) })
	b.typeText("18\n")
	assert.Equal(t, []sudoku.Cage{{Sum: 15, Cells: []int{0, 1, 10}}, {Sum: 18, Cells: []int{19, 20}}}, cages())
	assert.Contains(t, b.words(), "The cage at r3c2 cannot add up to 18: with no repeats, its sum is from 3 to 17.")

	b.typeText("9\n") // on a cage, a new sum replaces the old
	b.click(0, 10)    // picks the cage up, and drops a cell
	b.typeText("\n")
	assert.Equal(t, []sudoku.Cage{{Sum: 15, Cells: []int{0, 1}}, {Sum: 9, Cells: []int{19, 20}}}, cages())

	b.click(2, 1)
	b.typeText("\n")
	assert.Equal(t, sudoku.Cage{Cells: []int{1, 2}}, cages()[2], "cages may overlap")
	b.click(2)
	b.press(fyne.KeyDelete)
	assert.Len(t, cages(), 2)
}

func TestEachOfTheCagesOfACellCanBeChangedAlone(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.doc.Apply(addCage(20, 0, 1, 2, 3).Then(addCage(9, 0, 1)).Then(addCage(11, 2, 3)))
	b.search("cage")
	b.click(0, 0) // the inner cage, and then the outer
	b.typeText("21\n")
	assert.Equal(t, []sudoku.Cage{{Sum: 21, Cells: []int{0, 1, 2, 3}}, {Sum: 9, Cells: []int{0, 1}}, {Sum: 11, Cells: []int{2, 3}}}, b.doc.Sheet().Puzzle.Cages)
	b.click(3)
	b.press(fyne.KeyDelete)
	assert.Equal(t, []sudoku.Cage{{Sum: 21, Cells: []int{0, 1, 2, 3}}, {Sum: 9, Cells: []int{0, 1}}}, b.doc.Sheet().Puzzle.Cages)
}

func TestACellCanLeaveItsRegionAndComeBack(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.pick("Regions")
	b.click(0)
	b.press(fyne.KeyDelete)
	b.withShift(func() { b.press(fyne.KeyRight) })
	assert.Equal(t, []int{sudoku.NoRegion, sudoku.NoRegion, 1, 1, 0, 0}, b.doc.Sheet().Puzzle.Regions[:6])
	require.NoError(t, b.doc.Sheet().Puzzle.Validate())
	b.typeText("1")
	assert.Equal(t, []int{sudoku.NoRegion, 0, 1, 1, 0, 0}, b.doc.Sheet().Puzzle.Regions[:6])
}

func TestAFullCageWithTheWrongSumIsShownInPlace(t *testing.T) {
	b := newBench(t, classic(4, "1"))
	b.doc.Apply(addCage(5, 0, 1))
	b.press(fyne.KeyRight)
	b.typeText("2")
	assert.Contains(t, b.words(), "The cage at r1c1 must add up to 5, and its values make 3.")
}

func TestANewGridOfAnyShape(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.AskNewGrid(b.doc.Replace)
	b.fill("101")
	b.tap("Create")
	assert.Contains(t, b.words(), `The size must be a whole number from 4 to 100, not "101".`)
	b.fill("5")
	b.fill("56")
	b.choose("Both (X Sudoku)")
	b.tap("Create")
	want := sudoku.New(sudoku.Box{Rows: 7, Columns: 8})
	want.Diagonals = sudoku.BothDiagonals
	assert.Equal(t, want, b.doc.Sheet().Puzzle)

	b.AskNewGrid(b.doc.Replace)
	b.fill("7")
	b.tap("Create")
	require.NoError(t, b.doc.Sheet().Puzzle.Validate())
	assert.Contains(t, b.words(), "Drag from a region", "a prime side is a jigsaw, ready to paint")
}
