package puzzles_test

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

var full = []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}

func item(title string) *storage.Item {
	return storage.NewItem(storage.Work{History: []storage.Sheet{{Title: title, Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2})}}})
}

func load(session storage.Session) (*puzzles.List, *document.Document) {
	doc := document.New(session.Sheet())
	l := puzzles.New(doc)
	l.Load(session)
	return l, doc
}

func listOf(titles ...string) (*puzzles.List, *document.Document) {
	var items []*storage.Item
	for _, title := range titles {
		items = append(items, item(title))
	}
	return load(storage.Session{}.WithItems(items, 0))
}

func reopened(t *testing.T, l *puzzles.List) (*puzzles.List, *document.Document) {
	t.Helper()
	var file bytes.Buffer
	require.NoError(t, l.Into(storage.Session{}).Write(&file))
	session, _, err := storage.Read(&file, formats.Options{})
	require.NoError(t, err)
	return load(*session)
}

func titles(l *puzzles.List) (all []string) {
	for _, sheet := range l.Sheets() {
		all = append(all, sheet.Title)
	}
	return all
}

func outcomes(l *puzzles.List) (all []puzzles.Outcome) {
	for i := range l.Len() {
		outcome, _ := l.Outcome(i)
		all = append(all, outcome)
	}
	return all
}

// The twin is a list of titles, and each title's first given.
func TestAListKeepsEveryPuzzleAndEditLikeItsPlainTwin(t *testing.T) {
	type removal struct {
		title string
		index int
	}
	for seed := range uint64(30) {
		random := rand.New(rand.NewPCG(seed, 0))
		l, doc := listOf("first")
		twin, open, given := []string{"first"}, 0, map[string]int{}
		var removed []removal
		for step := range 80 {
			title, to := twin[open], random.IntN(len(twin))
			switch random.IntN(7) {
			case 0:
				require.NoError(t, l.Add(item(strconv.Itoa(step))))
				open++
				twin = slices.Insert(twin, open, strconv.Itoa(step))
			case 1:
				l.MoveTo(to)
				twin, open = slices.Insert(slices.Delete(twin, open, open+1), to, title), to
			case 2:
				if l.Remove(); len(twin) > 1 {
					removed, twin = append(removed, removal{title, open}), slices.Delete(twin, open, open+1)
					open = min(open, len(twin)-1)
				}
			case 3:
				if l.Restore(); len(removed) > 0 {
					r := removed[len(removed)-1]
					removed, open = removed[:len(removed)-1], min(r.index, len(twin))
					twin = slices.Insert(twin, open, r.title)
				}
			case 4:
				l.Open(to)
				open = to
			case 5:
				given[title] = 1 + random.IntN(4)
				doc.Apply(document.Give([]int{0}, given[title]))
			case 6:
				l, doc = reopened(t, l)
			}
			require.Equal(t, twin, titles(l), "seed %d, step %d", seed, step)
			require.Equal(t, twin[open], doc.Sheet().Title)
			require.Equal(t, given[twin[open]] != 0, doc.CanUndo(), "each puzzle has its own history")
			for _, sheet := range l.Sheets() {
				require.Equal(t, given[sheet.Title], sheet.Puzzle.Givens[0])
			}
		}
	}
}

func TestUndoTakesBackWhatCameLastButNeverAnEditedAddition(t *testing.T) {
	l, doc := listOf("a", "b", "c")
	doc.Apply(document.Give([]int{0}, 1))
	l.MoveTo(2)
	l.Remove()
	require.NoError(t, l.Add(item("d"), item("e")))
	for _, want := range [][]string{{"b", "c"}, {"b", "c", "a"}, {"a", "b", "c"}} {
		l.Undo()
		require.Equal(t, want, titles(l))
	}
	assert.False(t, l.CanRestore())
	for range 3 {
		l.Redo()
	}
	require.Equal(t, []string{"b", "c", "d", "e"}, titles(l))

	doc.Apply(document.Give([]int{0}, 2))
	l.Undo()
	assert.False(t, l.CanUndo())
	l.Redo()
	assert.Equal(t, 2, l.Sheet(2).Puzzle.Givens[0])
}

func TestAnswersFollowTheirPuzzlesAndSkipThoseThatChanged(t *testing.T) {
	l, doc := listOf("moved", "removed", "edited", "hopeless")
	tasks := l.Tasks()
	l.MoveTo(3)
	l.Open(0)
	l.Remove()
	doc.Apply(document.Give([]int{0}, 4))
	var answers []puzzles.Answer
	for _, task := range tasks[:3] {
		answers = append(answers, puzzles.Answer{Task: task, Status: solver.Solved, Solution: full})
	}
	l.Record(append(answers, puzzles.Answer{Task: tasks[3], Status: solver.Unsatisfiable}))
	l, doc = reopened(t, l)
	l.Restore()
	require.Equal(t, []string{"removed", "edited", "hopeless", "moved"}, titles(l))
	require.Equal(t, []puzzles.Outcome{puzzles.Solved, puzzles.Untried, puzzles.NoSolution, puzzles.Solved}, outcomes(l))
	assert.Len(t, l.Tasks(), 1)

	l.Open(2)
	doc.Apply(document.Give([]int{0}, 4))
	assert.Equal(t, puzzles.Untried, outcomes(l)[2], "a proof is of the puzzle as it was")
	l.ClearOutcomes()
	assert.Len(t, l.Tasks(), 4)
	l.Open(3)
	l.Undo()
	assert.Equal(t, full, doc.Sheet().Solution, "hiding it was a step")
}

func TestASolutionFromTheFileIsExportedWhileItIsRight(t *testing.T) {
	session := storage.NewSession("", item("").Sheet())
	session.Answer = full
	l, doc := load(session)
	assert.Nil(t, doc.Sheet().Solution)
	assert.Equal(t, full, l.Sheets()[0].Solution)
	doc.Apply(document.Give([]int{0}, 2))
	assert.Nil(t, l.Sheets()[0].Solution)
}

func TestACollectionPastItsLimitIsRefused(t *testing.T) {
	l, _ := listOf("a")
	large := storage.NewItem(storage.Work{History: []storage.Sheet{{Puzzle: sudoku.NewLatin(100)}}})
	require.ErrorContains(t, l.Add(slices.Repeat([]*storage.Item{large}, 1000)...), "10 million cells")
	assert.Equal(t, 1, l.Len())
}

func TestARunSettlesOnlyThePuzzleThatItWasOf(t *testing.T) {
	l, _ := listOf("first", "second")
	proof := solver.Result{Status: solver.Solved, Solutions: [][]int{full}, Exhausted: true}
	l.AddRun(storage.Run{Result: proof})
	l.Open(1)
	assert.Zero(t, l.Settled())
	l, doc := reopened(t, l)
	l.Open(0)
	assert.Equal(t, proof, l.Settled())

	doc.Apply(document.Give([]int{0}, 1))
	assert.Zero(t, l.Settled())
	l.Record([]puzzles.Answer{{Task: l.Tasks()[0], Status: solver.Solved, Solution: full}})
	assert.Equal(t, solver.Result{Status: solver.Solved, Solutions: proof.Solutions, Ending: solver.Found}, l.Settled(), "the solution holds, and not the proof")

	l.AddRun(storage.Run{Result: solver.Result{Status: solver.Solved, Solutions: [][]int{full, make([]int, len(full))}}})
	doc.Apply(document.Give([]int{0}, 0))
	require.Equal(t, full, doc.Sheet().Solution)
	assert.Zero(t, l.Settled(), "one of them is no solution")

	l.AddRun(storage.Run{Result: proof})
	l.AddRun(storage.Run{Result: solver.Result{Status: solver.Unknown}})
	assert.Zero(t, l.Settled())
}
