package editor

import (
	"slices"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

func TestSeveralSolutionsAreShownAndCanBeToldApart(t *testing.T) {
	b := newBench(t, classic(4, "..34/3412/..43/4321"))
	b.settle()
	require.Contains(t, b.words(), "Several solutions")
	assert.Equal(t, []int{0, 1, 8, 9}, b.flagged(render.Differs))
	assert.Len(t, b.flagged(render.Suggested), 1)

	b.tap(b.card.next.Text)
	b.settle()
	assert.Contains(t, b.words(), "Unique solution\nProved, with 13 givens.")
	assert.Empty(t, b.flagged(render.Differs))
}

func TestTheGivensAtFaultAreMarked(t *testing.T) {
	b := newBench(t, classic(9, "......1../.5......./........./.......1./........./........./1......../...1...../........2"))
	b.settle()
	assert.Contains(t, b.words(), "No solution")
	assert.Equal(t, []int{6, 34, 54, 66, 80}, b.flagged(render.Culprit))
	for _, want := range []int{6, 34, 54, 66, 80, 6} {
		b.tap("Go to a given at fault")
		assert.Equal(t, want, b.grid.CursorCell())
	}
}

func TestTheVerdictIsAlwaysOnTheLatestPuzzle(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.32."))
	b.settle()
	b.press(fyne.KeyDown)
	b.typeText("2")
	assert.Nil(t, b.judge.current())
	b.press(fyne.KeyDelete)
	b.typeText("2")
	b.settle()
	assert.Contains(t, b.words(), "No solution")
	b.doc.Undo()
	b.settle()
	assert.Contains(t, b.words(), "Unique solution")
}

func TestASpentBudgetIsUndecidedAndCanGoOn(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.judge.budget = time.Nanosecond
	b.doc.Replace(storage.Sheet{Puzzle: classic(25, "7")})
	b.settle()
	require.Contains(t, b.words(), "Undecided")
	b.tap("Keep looking")
	b.settle()
	assert.Contains(t, b.words(), "Several solutions")
}

func TestCountingAndRedundantGivens(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.tap("Count…")
	b.tap("Count")
	b.settle()
	assert.Contains(t, b.words(), "Counted: exactly 288 solutions.")

	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "1234/3412/2143/432.")})
	assert.NotContains(t, b.words(), "288")
	b.tap("Redundant?")
	b.settle()
	assert.Len(t, b.flagged(render.Redundant), 15)
}

func TestCandidatesFollowTheGivensAndCanBecomeMarks(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.32."))
	b.choose("Plain candidates")
	b.settle()
	grid, _ := b.picture()
	assert.Equal(t, render.ValuesOf(2, 3, 4), grid.Cells[4].Candidates)
	b.keepCandidates()
	assert.Equal(t, []int{2, 3, 4}, b.doc.Sheet().Marks[4])

	for _, stronger := range []string{"After singles", "After all-different"} {
		b.choose(stronger)
		b.settle()
		assert.Equal(t, []int{3}, b.propagator.values[4], stronger)
	}
	b.click(4)
	b.typeText("2")
	b.settle()
	assert.Contains(t, b.words(), "propagation meets a contradiction")
}

func TestASearchIsShownWithItsOverlays(t *testing.T) {
	sheet := storage.Sheet{Puzzle: classic(4, "1")}
	s := &solver.Snapshot{
		Values: slices.Repeat([]int{solver.Open}, 16), Roles: make([]solver.Role, 16), Conflicts: make([]bool, 16),
		Sizes: make([]int, 16), Domains: make([][]int, 16), Heat: make([]float32, 16), Likelihood: make([]float32, 16),
		Step: &solver.Step{Changed: []int{2}, Causes: []int{0}},
	}
	s.Values[1], s.Roles[1], s.Conflicts[1], s.Heat[1], s.Likelihood[1] = 1, solver.Sampled, true, 1, 0.4
	s.Domains[2] = []int{3, 4}

	grid := searchPicture(sheet, s, overlays{true, true, true, true, true})
	assert.Equal(t, render.Cell{Value: 1, Role: solver.Given, Flags: render.Cause}, grid.Cells[0])
	assert.Equal(t, render.Cell{Value: 1, Role: solver.Sampled, Flags: render.Conflict, Heat: 255, Doubt: 153, Note: "40%"}, grid.Cells[1])
	assert.Equal(t, render.Changed|render.Unfilled, grid.Cells[2].Flags)
	assert.Equal(t, render.ValuesOf(3, 4), grid.Cells[2].Candidates)
	assert.Equal(t, render.Cell{Value: 1, Role: solver.Sampled}, searchPicture(sheet, s, overlays{}).Cells[1])

	b := newBench(t, sheet.Puzzle)
	b.ShowView(Solve)
	b.Show(s)
	assert.Contains(t, b.words(), "Walk's value")
	b.doc.Apply(document.Give([]int{5}, 2))
	assert.NotContains(t, b.words(), "Walk's value", "an edit goes back to the sheet")
	b.settle()
	assert.Contains(t, b.words(), "Several solutions")
}

func TestEveryLongJobStops(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.AskGenerate()
	b.fill("49")
	b.tap("Generate")
	b.tap("Stop")
	b.generator.Wait()
	b.app.Drain()
	b.tap("Cancel")
	assert.False(t, b.doc.CanUndo())

	b.judge.count(1_000_000_000)
	b.tap("Stop")
	b.settle()
	assert.Contains(t, b.words(), "Counted: ")
	assert.NotContains(t, b.words(), "exactly")
}

func TestResizingDuringJobsLeavesNoTraceOfThem(t *testing.T) {
	b := newBench(t, classic(25, "1"))
	late := &solver.Snapshot{Values: make([]int, 625), Roles: make([]solver.Role, 625)}
	b.click(624)
	b.judge.count(1_000_000_000)
	b.ShowView(Solve)
	b.choose("After all-different")
	b.Show(late)
	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "1..4/..../..../.32.")})
	b.Show(late)
	b.settle()
	b.window.Canvas().Capture()
	assert.Contains(t, b.words(), "Unique solution")
	assert.NotContains(t, b.words(), "Counted")
	assert.Len(t, b.propagator.values, 16)
}
