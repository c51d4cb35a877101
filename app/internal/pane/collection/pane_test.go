package collection

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// Three 4×4s: two with one solution, the first of them the harder, and one with two.
const (
	sparse   = "1..4.........32."
	lastCell = "123434122143432."
	several  = "..343412..434321"
)

type bench struct {
	*Pane
	t   *testing.T
	app *uitest.App
	doc *document.Document
}

func newBench(t *testing.T, lines ...string) *bench {
	t.Helper()
	var items []*storage.Item
	for _, line := range lines {
		p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
		for cell, symbol := range line {
			p.Givens[cell] = strings.IndexRune(".1234", symbol)
		}
		items = append(items, storage.NewItem(storage.Work{History: []storage.Sheet{{Puzzle: p}}}))
	}
	b := &bench{t: t, app: uitest.NewApp(t), doc: document.New(items[0].Sheet())}
	list, window := puzzles.New(b.doc), b.app.NewWindow("")
	list.Load(storage.Session{}.WithItems(items, 0))
	b.Pane = NewPane(list, Host{Window: window})
	list.Listen(b.Refresh)
	window.SetContent(b.View)
	window.Resize(fyne.NewSize(240, 500))
	b.Refresh()
	t.Cleanup(b.Close)
	return b
}

func (b *bench) settle() {
	b.t.Helper()
	b.app.Until(b.t, "the ratings are there", func() bool { return !b.inView.Busy() && b.sorting == nil })
}

// lines returns each row's number and rating, from the top.
func (b *bench) lines() (lines []string) {
	shown := uitest.Find[*row](b.rows)
	slices.SortFunc(shown, func(x, y *row) int { return x.index - y.index })
	for _, r := range shown {
		lines = append(lines, strings.Fields(r.name.Text)[0]+" "+r.rating.Text)
	}
	return lines
}

func TestRatingsFillInAndAreNeverStale(t *testing.T) {
	b := newBench(t, lastCell, several)
	b.settle()
	require.Equal(t, []string{"1. gentle 1.0", "2. not unique"}, b.lines())
	b.doc.Apply(document.Give([]int{15}, 2))
	assert.Equal(t, "1. ", b.lines()[0])
	b.settle()
	assert.Equal(t, "1. no solution", b.lines()[0])
}

func TestOnlyTheRowsInViewAreRatedUntilASort(t *testing.T) {
	b := newBench(t, append(slices.Repeat([]string{sparse}, 99), lastCell)...)
	b.settle()
	assert.Greater(t, len(b.puzzles.RatingTasks()), 80)
	b.rows.ScrollTo(50)
	b.settle()
	assert.True(t, b.puzzles.Rating(50).Rated())
	assert.Zero(t, b.puzzles.Rating(99))

	test.Tap(b.heading)
	assert.Contains(t, b.keep.Text, "Stop rating")
	b.settle()
	assert.Empty(t, b.puzzles.RatingTasks())
	assert.Equal(t, "100. gentle 1.0", b.lines()[0])
}

func TestASortedListIsBrowsedInItsOrderAndCanBeKept(t *testing.T) {
	b := newBench(t, several, sparse, lastCell)
	test.Tap(b.heading)
	b.settle()
	require.Equal(t, []string{"3. gentle 1.0", "2. gentle 1.2", "1. not unique"}, b.lines())
	assert.Equal(t, 0, b.puzzles.Index(), "sorting opens no other puzzle")
	b.rows.TypedKey(&fyne.KeyEvent{Name: fyne.KeyHome})
	assert.Equal(t, 2, b.puzzles.Index())
	b.Step(1)
	assert.Equal(t, 1, b.puzzles.Index())

	test.Tap(b.heading)
	require.Equal(t, []string{"2. gentle 1.2", "3. gentle 1.0", "1. not unique"}, b.lines())
	test.Tap(b.keep)
	assert.Equal(t, []string{"1. gentle 1.2", "2. gentle 1.0", "3. not unique"}, b.lines())
	assert.False(t, b.keep.Visible())

	b.Sort(puzzles.EasiestFirst)
	b.puzzles.Remove()
	assert.Equal(t, []string{"1. gentle 1.0", "2. not unique"}, b.lines())
}

func TestAStoppedSortRecordsNothingThatWasCutShort(t *testing.T) {
	b := newBench(t, slices.Repeat([]string{sparse}, 300)...)
	b.Sort(puzzles.HardestFirst)
	b.Stop()
	assert.True(t, b.Sorted())
	left := len(b.puzzles.RatingTasks())
	b.rows.ScrollToBottom()
	b.settle()
	assert.GreaterOrEqual(t, len(b.puzzles.RatingTasks()), left-1, "it stays stopped, but for the open puzzle")
	for i := range b.puzzles.Len() {
		rating := b.puzzles.Rating(i)
		require.True(t, rating.Ending == "" || rating.Rated(), rating)
	}
}

func TestAPuzzleThatThePlayerHasSolvedIsMarkedFinished(t *testing.T) {
	b := newBench(t, lastCell, sparse)
	enter := func(value int) {
		sheet := b.doc.Sheet()
		sheet.Entries = map[int]int{15: value}
		b.doc.Replace(sheet)
	}
	enter(2)
	assert.Equal(t, "2 puzzles", b.Summary())
	enter(1)
	assert.Equal(t, "2 puzzles · finished: 1", b.Summary())
	assert.True(t, slices.ContainsFunc(uitest.Find[*row](b.rows), func(r *row) bool { return r.index == 0 && r.outcome.Text == "finished" }))
}

func TestARatingThatGrowsStaysInItsRow(t *testing.T) {
	b := newBench(t, lastCell, sparse)
	b.settle()
	r := newRow(b.rows)
	r.Resize(fyne.NewSize(240, 40))
	r.fill(1)
	require.NotEmpty(t, r.rating.Text)
	assert.Equal(t, r.Size().Width, r.rating.Position().X+r.rating.MinSize().Width)
}
