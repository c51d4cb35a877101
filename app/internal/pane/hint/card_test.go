package hint

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/hinting"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A bench is a card with an editor that draws whenever it is told to.
type bench struct {
	*Card
	t         *testing.T
	app       *uitest.App
	made      sudoku.Creation
	blank     int
	grid      render.Grid
	explained technique.Name
}

func newBench(t *testing.T) *bench {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Givens: 40, Seed: 1})
	require.NoError(t, err)
	b := &bench{t: t, app: uitest.NewApp(t), made: made, blank: slices.Index(made.Puzzle.Givens, 0)}
	doc := document.New(storage.Sheet{Puzzle: made.Puzzle})
	draw := func() {
		b.grid = render.NewGrid(doc.Sheet().Puzzle, nil, sudoku.Numbers)
		b.Mark(&b.grid)
	}
	doc.Listen(func(document.Change) { draw() })
	b.Card = New(doc, Host{
		Changed: draw, Reveal: func(int) {}, Scroll: func(float32) {}, Focus: func() {}, KeepPeerMarks: func() bool { return false },
		Explain: func(name technique.Name) { b.explained = name },
	})
	t.Cleanup(b.Close)
	return b
}

func (b *bench) settle() {
	b.app.Until(b.t, "the answer arrives", func() bool { return b.stage != searching })
}

func TestOneKeyGoesThroughTheStagesAndThenApplies(t *testing.T) {
	b := newBench(t)
	b.Next()
	b.settle()
	step := b.advice.Step
	assert.Equal(t, &render.Hint{Step: step, WhereOnly: true}, b.grid.Hint)
	assert.Equal(t, []string{"Where to look", step.Where}, []string{b.view.title.Text, b.view.text.Text})
	assert.False(t, b.view.explain.Visible())

	b.Next()
	assert.Contains(t, b.view.title.Text, step.Technique.Title())
	assert.Equal(t, step.Where, b.view.text.Text)
	assert.True(t, b.grid.Hint.WhereOnly)
	test.Tap(b.view.explain)
	assert.Equal(t, step.Technique, b.explained)

	b.Next()
	assert.Equal(t, step.Text, b.view.text.Text)
	assert.False(t, b.grid.Hint.WhereOnly)
	assert.Empty(t, b.doc.Sheet().Entries)

	b.Next()
	assert.Equal(t, map[int]int{step.Placements[0].Cell: step.Placements[0].Value}, b.doc.Sheet().Entries)
	assert.Nil(t, b.grid.Hint)
	assert.False(t, b.Words.Visible())
}

func TestKeysThatComeBeforeTheHintAreNotLost(t *testing.T) {
	b := newBench(t)
	for range 3 {
		b.Next()
	}
	b.settle()
	assert.Equal(t, "Apply", b.view.next.Text)
}

func TestAnEntryCancelsAHintAndAColourDoesNot(t *testing.T) {
	b := newBench(t)
	b.Next()
	b.doc.Apply(document.Enter([]int{b.blank}, b.made.Solution[b.blank]))
	b.task.Wait()
	b.app.Drain()
	assert.False(t, b.Open(), "the late answer is dropped")

	b.Next()
	b.settle()
	b.doc.Apply(func(s storage.Sheet) storage.Sheet {
		s.Colours = map[int]int{0: 1}
		return s
	})
	assert.NotNil(t, b.grid.Hint)
	b.doc.Load([]storage.Sheet{{Puzzle: sudoku.NewLatin(4)}}, 0)
	assert.Nil(t, b.grid.Hint)
}

func TestACheckMarksAWrongEntryUntilItChanges(t *testing.T) {
	b := newBench(t)
	b.doc.Apply(document.Enter([]int{b.blank}, b.made.Solution[b.blank]%9+1))
	b.Check()
	b.settle()
	assert.Equal(t, "1 mistake", b.view.title.Text)
	assert.True(t, b.grid.Cells[b.blank].Mistake)

	b.doc.Apply(document.Enter([]int{b.blank}, b.made.Solution[b.blank]))
	assert.False(t, b.grid.Cells[b.blank].Mistake)
	b.Check()
	b.settle()
	assert.Equal(t, []string{"All correct so far", "40 cells left to fill."}, []string{b.view.title.Text, b.view.text.Text})
}

func TestTheArrowsScrollTheWordsFromAButton(t *testing.T) {
	b := newBench(t)
	var down float32
	b.host.Scroll = func(by float32) { down += by }
	b.view.next.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	assert.Negative(t, down)
	assert.False(t, b.Open())
	b.view.next.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	assert.True(t, b.Open())
}

func TestALongProofIsShownAPartAtATime(t *testing.T) {
	b := newBench(t)
	b.enter(whole, hinting.Advice{Kind: hinting.HasStep, Step: technique.Step{Proof: slices.Repeat([]string{"So."}, partLines+2)}})
	assert.Equal(t, partLines, strings.Count(b.view.proof.Text, "So."))
	test.Tap(b.view.later)
	assert.Equal(t, "31. So.\n32. So.", b.view.proof.Text)
	assert.True(t, b.view.later.Disabled())
}
