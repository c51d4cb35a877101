// Package logictest sets up positions for the tests of techniques, and holds their
// steps to the puzzle's solution.
package logictest

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// Classic returns the 9×9 of a line of 81 digits and dots.
func Classic(line string) sudoku.Puzzle {
	p := sudoku.New(sudoku.Box{Rows: 3, Columns: 3})
	for cell, symbol := range line {
		p.Givens[cell] = sudoku.DigitsThenLetters.Value(symbol)
	}
	return p
}

// Judge returns the verdict on a puzzle, which must be unique.
func Judge(t *testing.T, p sudoku.Puzzle) sudoku.Finding {
	t.Helper()
	f, err := sudoku.Check(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	require.Equal(t, solver.Unique, f.Verdict)
	return f
}

// Path returns the way through a puzzle, and requires each step to be sound.
func Path(t *testing.T, f sudoku.Finding) technique.Path {
	t.Helper()
	path, err := f.Rate(t.Context(), solver.Config{})
	require.NoError(t, err)
	RequireSound(t, f.Solutions[0], path.Steps)
	return path
}

// Steps returns all of one technique from an attempt, and requires each to be sound.
func Steps(t *testing.T, f sudoku.Finding, a sudoku.Attempt, name technique.Name) []technique.Step {
	t.Helper()
	hint, err := f.Hint(t.Context(), a, sudoku.HintOptions{All: true, Technique: name}, solver.Config{})
	require.NoError(t, err)
	require.Empty(t, hint.Mistakes)
	RequireSound(t, f.Solutions[0], hint.Steps)
	for _, step := range hint.Steps {
		for _, c := range slices.Concat(step.Placements, step.Eliminations, step.Support, step.Extras) {
			require.Contains(t, hint.Candidates[c.Cell], c.Value, "%s names a candidate that is gone", step.Text)
		}
	}
	return hint.Steps
}

// After returns the attempt of a player who has taken some steps. Its marks hold
// every value that no step has eliminated.
func After(p sudoku.Puzzle, steps []technique.Step) sudoku.Attempt {
	a := sudoku.Attempt{Entries: make([]int, len(p.Givens)), Marks: make([][]int, len(p.Givens))}
	for cell := range a.Marks {
		for value := range p.Side {
			a.Marks[cell] = append(a.Marks[cell], value+1)
		}
	}
	for _, step := range steps {
		for _, c := range step.Placements {
			a.Entries[c.Cell] = c.Value
		}
		for _, c := range step.Eliminations {
			a.Marks[c.Cell] = slices.DeleteFunc(a.Marks[c.Cell], func(value int) bool { return value == c.Value })
		}
	}
	return a
}

// RequireSound requires each step to agree with a solution, to do something, and to
// have its words.
func RequireSound(t *testing.T, solution []int, steps []technique.Step) {
	t.Helper()
	for _, step := range steps {
		require.NoError(t, step.Technique.Validate())
		require.Equal(t, step.Rating.Plus(0), step.Rating, step.Text)
		require.True(t, step.Text != "" && step.Where != "" && len(step.Cells) > 0, "%+v lacks its words or place", step)
		require.Positive(t, len(step.Placements)+len(step.Eliminations), step.Text)
		for _, c := range step.Placements {
			require.Equal(t, solution[c.Cell], c.Value, step.Text)
		}
		for _, c := range step.Eliminations {
			require.NotEqual(t, solution[c.Cell], c.Value, step.Text)
		}
	}
}
