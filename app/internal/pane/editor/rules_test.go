package editor

import (
	"image/color"
	"math/rand/v2"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

func (b *bench) rules() []rule.Rule { return b.doc.Sheet().Puzzle.AllRules() }

// search types in the palette, and presses Enter.
func (b *bench) search(query string) {
	b.palette.Show()
	test.Type(b.window.Canvas().Focused(), query)
	b.key(fyne.KeyReturn)
}

// key presses keys in whatever has the focus.
func (b *bench) key(names ...fyne.KeyName) {
	for _, name := range names {
		b.window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: name})
	}
}

func TestEveryKindIsASwitchOrAToolThatASessionKeeps(t *testing.T) {
	b := newBench(t, classic(4, ""))
	var kept string
	b.host.ToolChosen = func(name string) { kept = name }
	for _, kind := range rule.Kinds() {
		require.NoError(t, b.palette.Choose(kind))
		if kind.Shape() == rule.Switch {
			require.Equal(t, []rule.Rule{{Kind: kind}}, b.rules())
			require.NoError(t, b.palette.Choose(kind))
			require.Empty(t, b.rules())
			continue
		}
		require.Contains(t, b.words(), rule.New(kind, 4).Sentence(4))
		name := kept
		b.useRule("")
		b.RestoreTool(name)
		require.Equal(t, kind, b.options.Kind)
	}
	b.search("no such thing")
	assert.Contains(t, b.words(), "No rule has those words.")
}

func TestASwitchShowsInEveryViewAndTheTextInPlay(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.search("knight")
	for _, view := range []View{Set, Solve, Play} {
		b.ShowView(view)
		assert.Contains(t, b.words(), "Anti-knight", view)
	}
	assert.Contains(t, b.words(), "Cells a knight's move apart")
}

func TestALineIsOneStepOfTheHistory(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.search("thermo")
	b.drag(desktop.MouseButtonPrimary, 0, 0, 20, 22)
	b.drag(desktop.MouseButtonPrimary, 0, 22, 23)
	assert.Equal(t, []rule.Rule{rule.New(rule.Thermometer, 9, 0, 10, 20, 21, 22, 23)}, b.rules())
	b.doc.Undo()
	_, selected := b.grid.SelectedRule()
	assert.False(t, selected)
	assert.Len(t, b.rules()[0].Cells, 5)
	b.doc.Undo()
	assert.False(t, b.doc.CanUndo())
}

func TestTheKeysReachTheMargin(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.search("sandwich")
	b.typeText("5")
	b.press(fyne.KeyEnd, fyne.KeyDown)
	b.typeText("2")
	assert.Equal(t, []rule.Rule{{Kind: rule.Sandwich, Cells: []int{0, 4, 8, 12}, Number: 5}, {Kind: rule.Sandwich, Cells: []int{3, 2, 1, 0}, Number: 2}}, b.rules())
}

func TestTheListSelectsChangesAndRemoves(t *testing.T) {
	p := classic(9, "").Adding(rule.New(rule.Cage, 9, 0, 1), rule.New(rule.AntiKing, 9), rule.New(rule.Renban, 9, 40, 41))
	p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{80}}}
	b := newBench(t, p)
	b.focusClues()
	test.Type(b.window.Canvas().Focused(), "12")
	assert.Contains(t, b.words(), "Killer cage 12, r1c1\nAnti-king\nRenban, r5c5–r5c6\nDrawn shade, r9c9")
	b.key(fyne.KeyEnd)
	assert.Equal(t, 80, b.grid.CursorCell())
	b.key(fyne.KeyDelete, fyne.KeyUp, fyne.KeyDelete)
	assert.Empty(t, b.doc.Sheet().Puzzle.Drawings)
	assert.Equal(t, []rule.Rule{{Kind: rule.Cage, Cells: []int{0, 1}, Number: 12}, rule.New(rule.Renban, 9, 40, 41)}, b.rules())

	b.tap("Select")
	b.click(1)
	b.tap("Remove")
	assert.Equal(t, []rule.Rule{rule.New(rule.Renban, 9, 40, 41)}, b.rules())
}

func TestTheTextFollowsTheRulesUntilItIsEdited(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.pick("Rules")
	b.tap("Close")
	b.tap("Properties…")
	b.fill("Frost", "A setter")
	b.tap("Apply")
	b.search("king")
	assert.Contains(t, b.words(), "Frost\nby A setter\nPut the digits 1 to 9 once in every row, column and box.\nCells a king's")

	b.tap("Properties…")
	uitest.Find[*textArea](b.front())[0].SetText("Kings keep apart.")
	b.tap("Apply")
	b.search("knight")
	assert.Equal(t, "Kings keep apart.", b.doc.Sheet().Text)
	assert.NotContains(t, b.words(), "knight's move")

	b.tap("Properties…")
	b.tap("Reset")
	b.tap("Apply")
	assert.Empty(t, b.doc.Sheet().Text)
	assert.Contains(t, b.words(), "knight's move")
}

func TestALatinSquareIsRefusedToRulesThatNeedRegions(t *testing.T) {
	b := newBench(t, classic(4, "").Adding(rule.New(rule.DisjointGroups, 4)))
	b.tap("Properties…")
	b.choose("None (Latin square)")
	b.tap("Apply")
	assert.Contains(t, b.words(), "“Disjoint groups” needs boxes or regions")
	assert.False(t, b.doc.CanUndo())

	b = newBench(t, sudoku.NewLatin(4))
	b.search("disjoint")
	assert.Contains(t, b.words(), "needs boxes or regions")
	assert.Empty(t, b.rules())
}

func TestAnotherSizeKeepsWhatFits(t *testing.T) {
	below := rule.Ray{Row: 6, Column: 1, Down: -1}
	b := newBench(t, classic(6, "16").Adding(rule.New(rule.Arrow, 6, 0, 7), rule.New(rule.Odd, 6, 35), rule.New(rule.XSum, 6, below.Cells(6)...)))
	b.tap("Properties…")
	b.fill("", "", "4")
	b.tap("Apply")
	assert.Equal(t, classic(4, "1").Adding(rule.New(rule.Arrow, 4, 0, 5), rule.New(rule.XSum, 4, 13, 9, 5, 1)), b.doc.Sheet().Puzzle)

	random := rand.New(rand.NewPCG(1, 0))
	p := classic(9, "")
	for _, kind := range rule.Kinds() {
		p = p.Adding(ruletest.Random(random, kind, 9))
	}
	p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{80}}, {Form: sudoku.TextForm, Points: []sudoku.Point{{X: 18, Y: 1}}}}
	sheet := b.doc.Sheet()
	sheet.Puzzle = p
	for _, side := range []int{4, 6, 16} {
		require.NoError(t, document.Resize(classic(side, ""))(sheet).Puzzle.Validate(), side)
	}
}

func TestTheMarginIsNamedByItsSide(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.search("sandwich")
	assert.Equal(t, "above c1", b.tools.cursor.Text)
	b.press(fyne.KeyEnd, fyne.KeyDown)
	b.typeText("2")
	assert.Equal(t, "right of r1", b.tools.cursor.Text)
	assert.Contains(t, b.words(), "Sandwich 2, right of r1")
}

func TestASelectedDrawingIsHighlightedInThePictureAlone(t *testing.T) {
	p := classic(4, "")
	p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{5}}, {Form: sudoku.LineForm, Points: []sudoku.Point{{X: 1, Y: 1}, {X: 3, Y: 1}}}}
	b := newBench(t, p.Clone())
	b.useRule("")
	b.settle()
	accented := func() (pixels int) {
		shot := b.window.Canvas().Capture()
		for y := range shot.Bounds().Dy() {
			for x := range shot.Bounds().Dx() {
				if shot.At(x, y) == color.NRGBA(render.Light().Accent) {
					pixels++
				}
			}
		}
		return pixels
	}
	b.focusClues()
	shade := accented()
	b.key(fyne.KeyDown)
	assert.Positive(t, shade)
	assert.Greater(t, accented(), shade)
	assert.Equal(t, p, b.doc.Sheet().Puzzle)
}

func TestAnEditPastTheLimitSaysSo(t *testing.T) {
	p := classic(4, "")
	for p.Adding(rule.New(rule.Odd, 4, 0)).ValidateShape() == nil {
		p = p.Adding(rule.New(rule.Renban, 4, 0, 1, 2, 3))
	}
	b := newBench(t, p)
	b.search("odd")
	b.click(10)
	assert.Contains(t, b.words(), "which is the limit for this grid")
	require.ErrorContains(t, b.palette.Choose(rule.AntiKing), "limit")
	assert.False(t, b.doc.CanUndo())
}

func TestALongVerdictAndCombinationsLeaveTheToolsInSight(t *testing.T) {
	b := newBench(t, classic(9, "").Adding(rule.New(rule.Cage, 9, 0, 1, 2, 3)))
	b.window.Resize(fyne.NewSize(1200, 660))
	b.useRule(rule.Cage)
	b.settle()
	require.Positive(t, b.column.combinations.Size().Height)
	b.judge.report(strings.Repeat("a long answer ", 40), nil)
	b.settle()
	tools, verdict := b.column.tools, b.column.verdict
	assert.GreaterOrEqual(t, tools.Size().Height, tools.Content.MinSize().Height)
	assert.Less(t, verdict.Size().Height, verdict.Content.MinSize().Height, "it scrolls instead")
	assert.LessOrEqual(t, verdict.Position().Y+verdict.Size().Height, b.column.buttons.Position().Y)
}

func TestAnotherSizeKeepsAWhispersLineGermanAndCountsWhatIsLost(t *testing.T) {
	dutch := rule.Rule{Kind: rule.Whispers, Cells: []int{2, 3}, Number: 4}
	b := newBench(t, classic(9, "").Adding(rule.New(rule.Whispers, 9, 0, 1), dutch, rule.New(rule.Odd, 9, 80)))
	b.tap("Properties…")
	b.fill("", "", "6")
	b.tap("Apply")
	assert.Equal(t, []rule.Rule{rule.New(rule.Whispers, 6, 0, 1), dutch}, b.rules())
	assert.Contains(t, b.words(), "1 clue did not fit the new size.")
}

func TestTheKeypadTypesWhatItsKeysSay(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.doc.Apply(document.SetLabels("", sudoku.FromZero))
	secondKey := func() {
		size := b.grid.Palette().Size()
		test.TapAt(b.grid.Palette().(fyne.Tappable), fyne.NewPos(0.3*size.Width, 1))
	}
	b.useRule(rule.Quadruple)
	secondKey()
	assert.Contains(t, b.words(), "Quadruple 1, r1c1")
	b.useRule(rule.XV)
	b.withShift(func() { b.press(fyne.KeyRight) })
	assert.Contains(t, b.words(), "X, r1c1–r1c2")
	secondKey()
	assert.Contains(t, b.words(), "V, r1c1–r1c2")
}
