package solver_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

func instance(t *testing.T, r sudoku.Recipe, share float64) sudoku.Puzzle {
	t.Helper()
	made, err := sudoku.Instance(t.Context(), r, share)
	require.NoError(t, err)
	return made.Puzzle
}

func boxed(rows, columns int) sudoku.Recipe {
	return sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: rows, Columns: columns}), Seed: 1}
}

var guidedStrategies = []string{"auto", "guided-walk", "guided-walk guides=beliefs", "guided-walk reduce="}

// The limits are on work, so they hold on any machine.
func TestAutoSolvesLargeGridsOfEveryKindWithLittleWork(t *testing.T) {
	x, jigsaw := boxed(5, 5), boxed(5, 5)
	x.Grid.Diagonals, jigsaw.Jigsaw = sudoku.Falling|sudoku.Rising, true
	recipes := []sudoku.Recipe{boxed(6, 6), boxed(4, 7), x, jigsaw, {Grid: sudoku.NewLatin(31)}}
	if testing.Short() {
		recipes = recipes[2:3]
	}
	for i, r := range recipes {
		for _, share := range []float64{0, 0.2, 0.42, 0.7} {
			result := solve(t, instance(t, r, share), solver.Config{MaxWork: 20_000_000})
			assert.Equal(t, solver.Solved, result.Status, "recipe %d with %v given", i, share)
		}
	}
}

func TestBudgetsDoNotChangeAGuidedRun(t *testing.T) {
	p := instance(t, boxed(4, 4), 0.35)
	for _, words := range guidedStrategies {
		c := solver.Config{Strategy: composed(t, words), Seed: 3, Solutions: 2}
		whole := solve(t, p, c)
		stepped, err := solver.Trace(t.Context(), p, c, func(solver.Step) error { return nil })
		require.NoError(t, err)
		whole.Seconds, stepped.Seconds = 0, 0
		assert.Len(t, whole.Solutions, 2, words)
		assert.Equal(t, whole, stepped, words)
	}
}

func TestSetUpOfTheLargestGridYieldsToTheBudget(t *testing.T) {
	const limit = 900_000
	for _, words := range guidedStrategies {
		result := solve(t, boxed(10, 10).Grid, solver.Config{Strategy: composed(t, words), MaxWork: limit})
		assert.InDelta(t, limit, result.Work, 50_000, words)
	}
}

func TestAutoListsWhatSplittingAloneLists(t *testing.T) {
	for seed := range uint64(4) {
		r := boxed(4, 4)
		r.Seed = seed
		p := instance(t, r, 0.47)
		want := solve(t, p, solver.Config{Strategy: composed(t, "propagate-split"), Solutions: solver.All})
		for threads := 1; threads <= 2; threads++ {
			got := solve(t, p, solver.Config{Solutions: solver.All, Threads: threads})
			slices.SortFunc(got.Solutions, slices.Compare)
			slices.SortFunc(want.Solutions, slices.Compare)
			assert.True(t, got.Exhausted)
			assert.True(t, slices.EqualFunc(want.Solutions, got.Solutions, slices.Equal), "seed %d", seed)
		}
	}
}

func TestAutoProvesThatALargeGridHasNoSolution(t *testing.T) {
	// Three cells of the first row are left with the same two values.
	p := boxed(5, 5).Grid
	for column := 3; column < 24; column++ {
		p.Givens[column] = column + 2
	}
	p.Givens[25], p.Givens[51] = 3, 4
	assert.Equal(t, solver.Unsatisfiable, solve(t, p, solver.Config{MaxWork: 200_000_000}).Status)
}

func TestGuidedSearchesOffAGrid(t *testing.T) {
	for _, words := range guidedStrategies {
		for _, n := range []int{8, 40} {
			result := solve(t, problems.Queens{N: n}, solver.Config{Strategy: composed(t, words), MaxWork: 5_000_000})
			assert.Equal(t, solver.Solved, result.Status, fmt.Sprint(words, n))
		}
	}
	assert.Equal(t, solver.Solved, solve(t, problems.Magic{N: 4}, solver.Config{Strategy: composed(t, "guided-walk"), MaxWork: 5_000_000}).Status)
}
