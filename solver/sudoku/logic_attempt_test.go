package sudoku_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func judged(t *testing.T, line string) sudoku.Finding {
	t.Helper()
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	for cell, symbol := range line {
		p.Givens[cell] = sudoku.DigitsThenLetters.Value(symbol)
	}
	f, err := sudoku.Check(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	return f
}

func entered(values map[int]int) sudoku.Attempt {
	a := sudoku.Attempt{Entries: make([]int, 16)}
	for cell, value := range values {
		a.Entries[cell] = value
	}
	return a
}

func TestMistakesComeBeforeSteps(t *testing.T) {
	f := logictest.Judge(t, generated(t, sudoku.Recipe{Grid: logictest.Classic(""), Seed: 2}))
	start, err := f.Hint(t.Context(), sudoku.Attempt{}, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	var open []int
	for cell, candidates := range start.Candidates {
		if len(candidates) > 1 {
			open = append(open, cell)
		}
	}
	others := func(cell int) []int {
		return slices.DeleteFunc(start.Candidates[cell], func(value int) bool { return value == f.Solutions[0][cell] })
	}
	a := sudoku.Attempt{Entries: make([]int, 81), Marks: make([][]int, 81)}
	a.Entries[open[0]], a.Marks[open[1]] = others(open[0])[0], others(open[1])
	a.Entries[open[2]], a.Marks[open[2]] = f.Solutions[0][open[2]], others(open[2]) // marks under an entry do not count

	hint, err := f.Hint(t.Context(), a, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, open[:2], hint.Mistakes)
	assert.Empty(t, hint.Steps)
}

func TestAmongSeveralSolutionsOnlyWhatFitsNoneIsAMistake(t *testing.T) {
	two, many := judged(t, "..343412..434321"), judged(t, "")
	for name, c := range map[string]struct {
		f       sudoku.Finding
		entries map[int]int
		want    []int
	}{
		"one solution":       {two, map[int]int{0: 1, 1: 2}, nil},
		"the other":          {two, map[int]int{0: 2, 8: 1}, nil},
		"neither":            {two, map[int]int{0: 2, 9: 3}, []int{9}},
		"half of each":       {two, map[int]int{0: 1, 1: 2, 9: 2}, []int{1, 9}},
		"one not yet found":  {many, map[int]int{0: 4, 1: 2, 2: 1, 7: 4}, nil},
		"wrong only jointly": {many, map[int]int{0: 1, 1: 2, 6: 3, 8: 2}, []int{0, 1, 6}},
	} {
		mistakes, checked, err := c.f.Mistakes(t.Context(), entered(c.entries), solver.Config{})
		require.NoError(t, err, name)
		assert.Equal(t, c.want, mistakes, name)
		assert.True(t, checked, name)
	}
}

func TestOnlyAUniquePuzzleIsRatedAndNoneWithoutASolutionHasAHint(t *testing.T) {
	for _, line := range []string{"", "12....3"} {
		_, err := judged(t, line).Rate(t.Context(), solver.Config{})
		require.ErrorIs(t, err, sudoku.ErrNotUnique)
	}
	hint, err := judged(t, "12....3").Hint(t.Context(), sudoku.Attempt{}, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, sudoku.Hint{Complete: true}, hint)
}

func TestAnAttemptThatDoesNotFitIsRefused(t *testing.T) {
	marks := make([][]int, 16)
	marks[5] = []int{0}
	for want, a := range map[string]sudoku.Attempt{
		"3 entries for 16 cells": {Entries: []int{1, 2, 3}},
		"entry at r1c2 is 5":     entered(map[int]int{1: 5}),
		"a mark at r2c2 is 0":    {Marks: marks},
	} {
		_, err := judged(t, "").Hint(t.Context(), a, sudoku.HintOptions{}, solver.Config{})
		assert.ErrorContains(t, err, want)
	}
}

// The work allowed is a twentieth of what the forcing chains would spend in vain.
func TestAGridWithEveryCandidateInASolutionSoonHasNoHint(t *testing.T) {
	f, err := sudoku.Check(t.Context(), logictest.Classic("1...2...3"), solver.Config{})
	require.NoError(t, err)
	a := sudoku.Attempt{Marks: make([][]int, 81)}
	a.Marks[40] = []int{4, 5}
	for _, all := range []bool{false, true} {
		hint, err := f.Hint(t.Context(), a, sudoku.HintOptions{All: all}, solver.Config{MaxWork: 4_000_000})
		require.NoError(t, err)
		assert.True(t, hint.Complete)
		assert.Empty(t, hint.Steps)
	}
}

func TestAmongSeveralSolutionsAHardStepIsStillFound(t *testing.T) {
	// The marks make an XY-chain of four cells.
	f, err := sudoku.Check(t.Context(), logictest.Classic(""), solver.Config{})
	require.NoError(t, err)
	a := sudoku.Attempt{Marks: make([][]int, 81)}
	a.Marks[0], a.Marks[4], a.Marks[40], a.Marks[44] = []int{1, 2}, []int{2, 3}, []int{3, 4}, []int{1, 4}
	hint, err := f.Hint(t.Context(), a, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	require.Len(t, hint.Steps, 1)
	assert.Greater(t, hint.Steps[0].Rating, technique.Rating(5))
}
