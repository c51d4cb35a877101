package document

import (
	"encoding/json"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

var solved = []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}

func empty4() *Document {
	return New(storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2})})
}

func addCage(cells []int, sum int) Edit {
	return AddRules(rule.Rule{Kind: rule.Cage, Cells: cells, Number: sum})
}

func randomEdit(random *rand.Rand) Edit {
	cells, value := random.Perm(16)[:1+random.IntN(3)], 1+random.IntN(4)
	edits := []Edit{
		Give(cells, value), Give(cells, 0), GiveFrom(cells, solved), Enter(cells, value), ToggleMark(cells, value),
		Clear(CentreMarks, cells), ClearPlay(cells), Paint(cells, value-1), addCage(cells, value), Toggle(rule.AntiKing, func(error) {}), ClearRules,
		SetTiling(sudoku.Box{}, nil), SetText("An author", "A text"), AddRules(rule.New(rule.Renban, 4, cells...)), SetLabels("A title", sudoku.Letters),
	}
	return edits[random.IntN(len(edits))]
}

// frozen records a sheet in a form that no later edit can reach.
func frozen(t *testing.T, sheet storage.Sheet) string {
	t.Helper()
	text, err := json.Marshal(sheet)
	require.NoError(t, err)
	return string(text)
}

func TestUndoAndRedoRetraceAnyEditsExactly(t *testing.T) {
	for seed := range uint64(50) {
		random, doc := rand.New(rand.NewPCG(seed, 0)), empty4()
		states := []string{frozen(t, doc.Sheet())}
		for range 60 {
			if doc.Apply(randomEdit(random)); doc.Position() == len(states) {
				states = append(states, frozen(t, doc.Sheet()))
			}
			require.NoError(t, doc.Sheet().Puzzle.ValidateShape())
		}
		for i := len(states) - 1; i >= 0; i-- {
			require.Equal(t, states[i], frozen(t, doc.Sheet()), "seed %d, step %d", seed, i)
			doc.Undo()
		}
		require.False(t, doc.CanUndo())
		for _, state := range states[1:] {
			doc.Redo()
			require.Equal(t, state, frozen(t, doc.Sheet()), "seed %d", seed)
		}
		require.False(t, doc.CanRedo())
	}
}

func TestAnEditThatChangesNothingKeepsTheRedoSteps(t *testing.T) {
	doc := empty4()
	doc.Apply(Give([]int{0}, 1))
	doc.Undo()
	doc.Listen(func(Change) { t.Error("nothing has changed") })
	doc.Apply(Give([]int{5}, 0).Then(ClearPlay([]int{5})))
	doc.Apply(Paint([]int{0}, 0))
	assert.True(t, doc.CanRedo())
}

func TestReviseReplacesOnlyTheLatestEdit(t *testing.T) {
	doc := empty4()
	doc.Apply(Give([]int{0}, 1))
	doc.Revise(Give([]int{0}, 2))
	assert.Len(t, doc.History(), 2)

	doc.Apply(Give([]int{0}, 2)) // no step, so there is nothing to revise
	doc.Revise(Give([]int{0}, 3))
	assert.Len(t, doc.History(), 3)

	doc.Revise(Give([]int{0}, 2)) // back to how it was
	assert.Len(t, doc.History(), 2)

	doc.SetSolution([]int{2, 1, 3, 4, 3, 4, 2, 1, 1, 2, 4, 3, 4, 3, 1, 2})
	doc.Revise(ToggleMark([]int{1}, 1))
	assert.Len(t, doc.History(), 4, "a solve is not part of a number")
}

func TestUndoingAPasteRestoresTheRulesToo(t *testing.T) {
	doc := empty4()
	doc.Apply(Paint([]int{2}, 0).Then(addCage([]int{4, 5}, 3)).Then(ToggleMark([]int{9}, 2)))
	before := doc.Sheet()
	doc.Replace(storage.Sheet{Puzzle: sudoku.NewLatin(7)})
	doc.Undo()
	assert.Equal(t, before, doc.Sheet())
}

func TestUndoNeverLeadsIntoThePreviousSession(t *testing.T) {
	doc := empty4()
	doc.Apply(Give([]int{0}, 1))
	doc.Load([]storage.Sheet{{Problem: "queens:8"}}, 0)
	doc.Revise(SetLabels("Queens", sudoku.Numbers))
	doc.Undo()
	doc.Undo()
	assert.Equal(t, storage.Sheet{Problem: "queens:8"}, doc.Sheet())
}

func TestASolutionStaysForAsLongAsItIsOne(t *testing.T) {
	doc := empty4()
	doc.SetSolution(solved)
	doc.Apply(GiveFrom([]int{0, 5}, solved).Then(Give([]int{0}, 0)).Then(addCage([]int{0, 1}, 3)))
	assert.Equal(t, solved, doc.Sheet().Solution)
	for _, edit := range []Edit{Give([]int{0}, 2), addCage([]int{2, 3}, 6), Paint([]int{2}, 3)} {
		assert.Nil(t, edit(doc.Sheet()).Solution)
	}
}

func TestMarksToggleTogetherAndSpareTheGivens(t *testing.T) {
	doc := empty4()
	doc.Apply(Give([]int{2}, 4).Then(ToggleMark([]int{0}, 3)).Then(ToggleMark([]int{0, 1, 2}, 3)).Then(ToggleMark([]int{0}, 1)))
	assert.Equal(t, map[int][]int{0: {1, 3}, 1: {3}}, doc.Sheet().Marks)
	doc.Apply(ToggleMark([]int{0, 1, 2}, 3).Then(Enter([]int{2, 3}, 1)))
	assert.Equal(t, map[int][]int{0: {1}}, doc.Sheet().Marks)
	assert.Equal(t, map[int]int{3: 1}, doc.Sheet().Entries)
}

func TestACageSwallowsThoseInsideItAndOverlapsTheRest(t *testing.T) {
	doc := empty4()
	doc.Apply(addCage([]int{0}, 1).Then(addCage([]int{2, 3}, 7)).Then(addCage([]int{0, 1, 2}, 6)))
	assert.Equal(t, []sudoku.Cage{{Sum: 7, Cells: []int{2, 3}}, {Sum: 6, Cells: []int{0, 1, 2}}}, doc.Sheet().Puzzle.Cages)
	assert.NoError(t, doc.Sheet().Puzzle.Validate())
}

func TestAClueReplacesOneThatItWouldHide(t *testing.T) {
	row := []int{0, 1, 2, 3}
	doc := empty4()
	doc.Apply(AddRules(rule.New(rule.Odd, 4, 0), rule.New(rule.Ratio, 4, 1, 0), rule.New(rule.XSum, 4, row...), rule.New(rule.Minimum, 4, 0)))
	later := []rule.Rule{rule.New(rule.Minimum, 4, 0), rule.New(rule.Even, 4, 0), rule.New(rule.XV, 4, 0, 1), rule.New(rule.Sandwich, 4, row...)}
	doc.Apply(AddRules(later...))
	assert.Equal(t, later, doc.Sheet().Puzzle.Rules)
}

func TestTheHistoryIsBounded(t *testing.T) {
	for side, want := range map[int]int{4: maxSteps + 1, 100: 401} {
		doc := New(storage.Sheet{Puzzle: sudoku.NewLatin(side)})
		for i := range want + 20 {
			doc.Apply(Give([]int{0}, 1+i%2))
		}
		assert.Len(t, doc.History(), want)
		assert.Equal(t, want-1, doc.Position())
	}
}

func TestRulesCountTowardsTheHistorysBound(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 10, Columns: 10})
	p.Rules = slices.Repeat([]rule.Rule{rule.New(rule.ExtraRegion, 100, make([]int, 100)...)}, 3900)
	doc := New(storage.Sheet{Puzzle: p})
	for step := range 20 {
		doc.Apply(SetLabels(strconv.Itoa(step), sudoku.Numbers))
	}
	assert.Len(t, doc.History(), 11)
}
