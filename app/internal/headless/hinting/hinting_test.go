package hinting

import (
	"context"
	"image/color"
	"maps"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

func classic() sudoku.Puzzle { return sudoku.New(sudoku.Box{Rows: 3, Columns: 3}) }

// generated returns a sheet with its solution and its blanks.
func generated(t *testing.T, r sudoku.Recipe) (sheet storage.Sheet, solution, blanks []int) {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err)
	for cell, given := range made.Puzzle.Givens {
		if given == 0 {
			blanks = append(blanks, cell)
		}
	}
	return storage.Sheet{Puzzle: made.Puzzle}, made.Solution, blanks
}

func TestHintsAppliedInTurnFollowThePathThatRatesThePuzzle(t *testing.T) {
	eliminations := 0
	for seed := range uint64(12) {
		recipe := sudoku.Recipe{Grid: classic(), Seed: seed, Jigsaw: seed == 1}
		if seed == 2 {
			recipe.Grid, recipe.Killer = sudoku.New(sudoku.Box{Rows: 2, Columns: 3}), true
		}
		sheet, solution, _ := generated(t, recipe)
		finding, err := sudoku.Check(t.Context(), sheet.Puzzle, solver.Config{})
		require.NoError(t, err)
		path, err := finding.Rate(t.Context(), solver.Config{})
		require.NoError(t, err)
		require.True(t, path.Solved, "seed %d", seed)

		var adviser Adviser
		var taken technique.Path
		for blanks(sheet) > 0 {
			advice, err := adviser.Hint(t.Context(), sheet)
			require.NoError(t, err)
			require.Equal(t, HasStep, advice.Kind, "seed %d: %s", seed, advice.Text)
			before, marks := sheet, maps.Clone(sheet.Marks)
			if sheet = advice.Apply(before); seed%2 == 1 {
				sheet = advice.ApplyKeepingPeerMarks(before)
			}
			require.Equal(t, marks, before.Marks, "a sheet never changes")
			require.NotEqual(t, before, sheet)
			taken.Steps, eliminations = append(taken.Steps, advice.Step), eliminations+len(advice.Step.Eliminations)
		}
		assert.Equal(t, path.Rating(), taken.Rating(), "seed %d", seed)
		for cell, value := range sheet.Entries {
			assert.Equal(t, solution[cell], value)
		}
		last, err := adviser.Hint(t.Context(), sheet)
		require.NoError(t, err)
		assert.Equal(t, Advice{Kind: AllRight, Title: "All correct", Text: "The grid is full, and keeps every rule."}, last)
	}
	assert.Positive(t, eliminations)
}

func TestApplyingAStepKeepsThePlayersOtherMarks(t *testing.T) {
	sheet := storage.Sheet{
		Puzzle:      classic(),
		Marks:       map[int][]int{0: {1, 2}, 8: {1, 5}, 40: {1, 6, 7}},
		CornerMarks: map[int][]int{0: {3}, 9: {1}, 41: {1, 6}},
	}
	candidates := make([][]int, 81)
	candidates[40], candidates[41] = []int{1, 6, 7}, []int{2, 4, 6}
	got := Advice{Candidates: candidates, Step: technique.Step{
		Placements:   []technique.Candidate{{Cell: 0, Value: 1}},
		Eliminations: []technique.Candidate{{Cell: 40, Value: 6}, {Cell: 41, Value: 6}, {Cell: 41, Value: 2}},
	}}.Apply(sheet)
	assert.Equal(t, map[int]int{0: 1}, got.Entries)
	assert.Equal(t, map[int][]int{0: {1, 2}, 8: {5}, 40: {1, 7}, 41: {4}}, got.Marks)
	assert.Equal(t, map[int][]int{0: {3}, 41: {1}}, got.CornerMarks)
}

func TestMistakesComeFirstAndThoseLeftAloneStay(t *testing.T) {
	sheet, solution, blanks := generated(t, sudoku.Recipe{Grid: classic(), Seed: 1})
	wrong, marked, right := blanks[0], blanks[1], blanks[2]
	sheet.Entries = map[int]int{wrong: solution[wrong]%9 + 1, right: solution[right]}
	sheet.Marks = map[int][]int{marked: {solution[marked]%9 + 1}}
	var adviser Adviser
	advice, err := adviser.Hint(t.Context(), sheet)
	require.NoError(t, err)
	name := sheet.Puzzle.CellName
	assert.Equal(t, Advice{
		Kind: HasErrors, Title: "2 mistakes", Mistakes: []int{wrong, marked}, Separate: true,
		Text: "The entry in " + name(wrong) + " is wrong. The centre marks in " + name(marked) + " leave out the right value.",
	}, advice)

	rest, holds := advice.After(document.Change{Before: sheet, After: document.ClearPlay([]int{wrong})(sheet)})
	assert.True(t, holds)
	assert.Equal(t, []int{marked}, rest.Mistakes)

	erased := advice.Apply(sheet)
	assert.Equal(t, []int{right}, slices.Collect(maps.Keys(erased.Entries)))
	advice, err = adviser.Check(t.Context(), erased)
	require.NoError(t, err)
	assert.Equal(t, "All correct so far", advice.Title)
}

func TestItSaysWhyThereIsNoHint(t *testing.T) {
	unique, _, _ := generated(t, sudoku.Recipe{Grid: classic(), Seed: 1})
	empty := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	clashing, drawn := empty.Clone(), empty.Clone()
	clashing.Givens[0], clashing.Givens[1] = 1, 1
	drawn.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}, Fill: color.NRGBA{A: 255}}}
	for _, c := range []struct {
		puzzle sudoku.Puzzle
		work   int64
		want   string
	}{
		{clashing, 0, "has no solution"},
		{empty, 0, "several solutions"},
		{drawn, 0, "rule that the drawings stand for"},
		{unique.Puzzle, 1, "limit of work"},
	} {
		advice, err := (&Adviser{MaxWork: c.work}).Hint(t.Context(), storage.Sheet{Puzzle: c.puzzle})
		require.NoError(t, err)
		assert.Equal(t, NoAnswer, advice.Kind, c.want)
		assert.Contains(t, advice.Text, c.want)
	}
}

func TestAVerdictIsKeptUnlessItWasCutShort(t *testing.T) {
	sheet, _, blanks := generated(t, sudoku.Recipe{Grid: classic(), Seed: 1})
	var adviser Adviser
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := adviser.Hint(cancelled, sheet)
	require.ErrorIs(t, err, context.Canceled)
	require.Nil(t, adviser.latest.Load())

	_, err = adviser.Hint(t.Context(), sheet)
	require.NoError(t, err)
	kept := adviser.latest.Load()
	_, err = adviser.Check(t.Context(), document.Enter(blanks[:1], 1)(sheet))
	require.NoError(t, err)
	assert.Same(t, kept, adviser.latest.Load())
	_, err = adviser.Check(t.Context(), document.Give(blanks[:1], 1)(sheet))
	require.NoError(t, err)
	assert.NotSame(t, kept, adviser.latest.Load())
}

func TestAPictureHasTheCandidatesAndTheKeyThatItsStepNeeds(t *testing.T) {
	all := [][]int{{1, 2}, {2, 3}, {1, 3}}
	for name, want := range map[technique.Name][][]int{technique.NakedSingle: nil, technique.Clue: {all[0], nil, all[2]}, technique.XWing: all} {
		step := technique.Step{Technique: name, Cells: []int{0}, Eliminations: []technique.Candidate{{Cell: 2, Value: 1}}}
		assert.Equal(t, want, Advice{Step: step, Candidates: all}.CandidatesToShow(), name)
		assert.Empty(t, Key(step))
	}
	assert.Equal(t, "Solid arrow: if its tail is false, its head is true.", Key(technique.Step{Links: []technique.Link{{Strong: true}}}))
}
