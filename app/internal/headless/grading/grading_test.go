package grading_test

import (
	"context"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

const unique = "1..4.........32."

func puzzle(line string) sudoku.Puzzle {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	for cell, symbol := range line {
		p.Givens[cell] = strings.IndexRune(".1234", symbol)
	}
	return p
}

func TestARatingComesWithItsSolutionAndStepsInThePuzzlesSymbols(t *testing.T) {
	r := grading.Rate(t.Context(), puzzle("123434122143432."), "WXYZ")
	assert.Equal(t, "Gentle (1.0)", r.Label())
	assert.Equal(t, puzzle("1234341221434321").Givens, r.Solution)
	require.Len(t, r.Path.Steps, 1)
	assert.Contains(t, r.Path.Steps[0].Text, "W")
}

func TestEachPuzzleWithNoRatingSaysWhy(t *testing.T) {
	for line, want := range map[string]grading.Ending{
		"1...............": grading.Several, "1..1............": grading.NoSolution, "1234341221434321": grading.Full,
	} {
		r := grading.Rate(t.Context(), puzzle(line), sudoku.Numbers)
		assert.Equal(t, grading.Summary{Ending: want}, r.Summary)
		assert.NotEmpty(t, r.Label())
	}
	r := grading.Rate(t.Context(), sudoku.Puzzle{Side: 4}, sudoku.Numbers)
	assert.Equal(t, grading.Invalid, r.Ending)
	assert.ErrorContains(t, r.Err, "16")
}

func TestARatingThatIsCutShortIsNone(t *testing.T) {
	f, err := new(sudoku.Compiler).Judge(t.Context(), puzzle(unique), solver.Config{})
	require.NoError(t, err)
	r := grading.RateFinding(t.Context(), f, solver.Config{MaxWork: 1})
	assert.Equal(t, grading.Summary{Ending: grading.Unfinished}, r.Summary)
	assert.NotNil(t, r.Solution)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	r = grading.Rate(ctx, sudoku.New(sudoku.Box{Rows: 5, Columns: 5}), sudoku.Numbers)
	assert.Equal(t, grading.Undecided, r.Ending)
	assert.Nil(t, r.Solution)
}

func TestTechniquesAreNamedInRunningTextHardestFirst(t *testing.T) {
	var r grading.Result
	r.Path.Steps = []technique.Step{
		{Technique: technique.HiddenSingle, Rating: 1.2}, {Technique: technique.XYWing, Rating: 4.2},
		{Technique: technique.XWing, Rating: 3.2}, {Technique: technique.HiddenSingle, Rating: 1.5},
	}
	assert.Equal(t, "XY-Wing, X-Wing, hidden single", r.Techniques())
	r.Ending = grading.Stuck
	assert.Contains(t, r.Reason(), "after 4 steps of up to 4.2")
}
