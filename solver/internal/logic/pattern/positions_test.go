package pattern_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/internal/logic/pattern"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func boxes(rows, columns int) sudoku.Puzzle {
	return sudoku.New(sudoku.Box{Rows: rows, Columns: columns})
}

func withDiagonals(p sudoku.Puzzle) sudoku.Puzzle {
	p.Diagonals = sudoku.Falling | sudoku.Rising
	return p
}

func techniques() (names []technique.Name) {
	for _, form := range pattern.Forms {
		if !slices.Contains(names, form.Technique) {
			names = append(names, form.Technique)
		}
	}
	return names
}

// A position is an attempt, without mistakes, at a puzzle with one solution.
type position struct {
	puzzle  sudoku.Puzzle
	finding sudoku.Finding
	attempt sudoku.Attempt
}

func generate(tb testing.TB, r sudoku.Recipe, seed uint64) position {
	tb.Helper()
	r.Seed = seed
	made, err := sudoku.Generate(tb.Context(), r)
	require.NoError(tb, err)
	f, err := sudoku.Check(tb.Context(), made.Puzzle, solver.Config{})
	require.NoError(tb, err)
	return position{puzzle: made.Puzzle, finding: f}
}

func (p position) steps(t *testing.T, name technique.Name) []technique.Step {
	t.Helper()
	return logictest.Steps(t, p.finding, p.attempt, name)
}

func (p position) candidates(t *testing.T) [][]int {
	t.Helper()
	hint, err := p.finding.Hint(t.Context(), p.attempt, sudoku.HintOptions{Technique: technique.NakedSingle}, solver.Config{})
	require.NoError(t, err)
	return hint.Candidates
}

// thinned returns positions in which each blank keeps its solution and a few other
// candidates, drawn at random. They have far more patterns than those on a path.
func (p position) thinned(t *testing.T, count int) (positions []position) {
	t.Helper()
	random, all := rand.New(rand.NewPCG(1, 2)), p.candidates(t)
	for range count {
		p.attempt = sudoku.Attempt{Marks: make([][]int, len(all))}
		most := 2 + random.IntN(3)
		for cell, values := range all {
			right := p.finding.Solutions[0][cell]
			others := slices.DeleteFunc(slices.Clone(values), func(value int) bool { return value == right })
			random.Shuffle(len(others), func(i, j int) { others[i], others[j] = others[j], others[i] })
			p.attempt.Marks[cell] = append(others[:min(len(others), 1+random.IntN(most))], right)
		}
		positions = append(positions, p)
	}
	return positions
}

// stalls returns the positions on a puzzle's path that need more than singles.
func (p position) stalls(t *testing.T) (positions []position) {
	t.Helper()
	path, err := p.finding.Rate(t.Context(), solver.Config{MaxWork: 300_000})
	require.NoError(t, err)
	for i, step := range path.Steps {
		if step.Rating > 2.5 {
			p.attempt = logictest.After(p.puzzle, path.Steps[:i])
			positions = append(positions, p)
		}
	}
	return positions
}
