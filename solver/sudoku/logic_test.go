package sudoku_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func generated(t *testing.T, r sudoku.Recipe) sudoku.Puzzle {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err)
	return made.Puzzle
}

func TestSinglesFillAnEasyPuzzleOneCellAtATime(t *testing.T) {
	p := generated(t, sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Difficulty: sudoku.Easy, Seed: 1})
	f := logictest.Judge(t, p)
	path := logictest.Path(t, f)
	require.True(t, path.Solved)
	assert.False(t, path.Stuck)
	assert.LessOrEqual(t, path.Rating(), technique.Rating(2.3))

	after := logictest.After(p, path.Steps)
	for cell, given := range p.Givens {
		assert.Equal(t, f.Solutions[0][cell], given+after.Entries[cell])
	}
	hint, err := f.Hint(t.Context(), sudoku.Attempt{}, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, path.Steps[:1], hint.Steps)
	assert.NotEmpty(t, logictest.Steps(t, f, sudoku.Attempt{}, technique.HiddenSingle))
}
