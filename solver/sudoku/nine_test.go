package sudoku_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// nearlyUnique returns a classic 9×9 with a given or two less than it needs, or with
// one changed.
func nearlyUnique(t *testing.T, seed uint64) sudoku.Puzzle {
	t.Helper()
	p, r := generated(t, sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Seed: seed}), rand.New(rand.NewPCG(seed, 0))
	for changes := r.IntN(3); changes > 0; {
		if cell := r.IntN(81); p.Givens[cell] > 0 {
			p.Givens[cell] = r.IntN(2) * r.IntN(10)
			changes--
		}
	}
	return p
}

func TestTheNineByNineSearchAgreesWithTheLoop(t *testing.T) {
	verdicts, ownSearches := map[solver.Verdict]int{}, 0
	for seed := range uint64(150) {
		p, c := nearlyUnique(t, seed), solver.Config{Seed: seed, Solutions: solver.All}
		want, err := solver.Solve(t.Context(), p, c)
		require.NoError(t, err)
		got, err := new(sudoku.Compiler).Solve(t.Context(), p, c)
		require.NoError(t, err)
		require.Equal(t, want.Status, got.Status, "seed %d", seed)
		require.True(t, got.Exhausted, "seed %d", seed)
		if got.Work != want.Work {
			ownSearches++
		}
		slices.SortFunc(want.Solutions, slices.Compare)
		slices.SortFunc(got.Solutions, slices.Compare)
		require.Equal(t, want.Solutions, got.Solutions, "seed %d", seed)

		judged, err := solver.Check(t.Context(), p, c)
		require.NoError(t, err)
		finding, err := new(sudoku.Compiler).Judge(t.Context(), p, c)
		require.NoError(t, err)
		require.Equal(t, judged.Verdict, finding.Verdict, "seed %d", seed)
		verdicts[finding.Verdict]++

		tally, err := sudoku.Count(t.Context(), p, 50, c)
		require.NoError(t, err)
		require.Equal(t, sudoku.Tally{Count: min(len(want.Solutions), 50), Exact: len(want.Solutions) <= 50}, tally, "seed %d", seed)
	}
	assert.Greater(t, min(verdicts[solver.None], verdicts[solver.Unique], verdicts[solver.Several]), 10)
	assert.Greater(t, ownSearches, 140, "the two searches count their work differently")
}

func TestAChosenStrategyOrLimitKeepsANineByNineOnTheLoop(t *testing.T) {
	p := nearlyUnique(t, 1)
	learning, err := solver.Preset("learning")
	require.NoError(t, err)
	for _, c := range []solver.Config{{Strategy: learning}, {MaxWork: 1 << 30}, {MaxNodes: 1000}, {Record: true}} {
		want, err := solver.Solve(t.Context(), p, c)
		require.NoError(t, err)
		got, err := new(sudoku.Compiler).Solve(t.Context(), p, c)
		require.NoError(t, err)
		assert.Equal(t, want.Work, got.Work, "%+v", c)
	}
}

func TestTheSeedPicksAmongANineByNinesSolutions(t *testing.T) {
	first := func(seed uint64) []int {
		result, err := new(sudoku.Compiler).Solve(t.Context(), logictest.Classic(""), solver.Config{Seed: seed})
		require.NoError(t, err)
		assert.Equal(t, solver.Found, result.Ending)
		return result.Solutions[0]
	}
	once := first(1)
	assert.Equal(t, once, first(1))
	assert.NotEqual(t, once, first(2))
}

func TestListingANineByNineCanBeStopped(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	count := 0
	result, err := new(sudoku.Compiler).Solve(ctx, logictest.Classic(""), solver.Config{Solutions: solver.All, Each: func([]int) {
		if count++; count == 100 {
			stop()
		}
	}})
	require.NoError(t, err)
	assert.Equal(t, solver.Stopped, result.Ending)
	assert.False(t, result.Exhausted)
	assert.Equal(t, 100, count)
}

func TestANineByNineHeedsItsConfigAsOnTheLoop(t *testing.T) {
	empty := logictest.Classic("")
	for name, solve := range map[string]func(solver.Config) (solver.Result, error){
		"loop": func(c solver.Config) (solver.Result, error) { return solver.Solve(t.Context(), empty, c) },
		"own":  func(c solver.Config) (solver.Result, error) { return new(sudoku.Compiler).Solve(t.Context(), empty, c) },
	} {
		result, err := solve(solver.Config{Solutions: 100, MaxRemembered: 5})
		require.NoError(t, err, name)
		assert.Equal(t, solver.SolutionLimit, result.Ending, name)
		assert.Len(t, result.Solutions, 5, name)

		result, err = solve(solver.Config{Each: func(solution []int) { clear(solution) }})
		require.NoError(t, err, name)
		assert.True(t, empty.Solves(result.Solutions[0]), name)

		_, err = solve(solver.Config{Each: func([]int) { panic("in Each") }})
		assert.ErrorContains(t, err, "in Each", name)
	}
}

// Four values must share three cells of the last box. Singles cannot see that, and
// the rest of the grid is almost empty.
func TestANineByNineThatResistsGoesToTheLoop(t *testing.T) {
	p := logictest.Classic("")
	for i, value := range []int{1, 2, 3, 4} {
		p.Givens[6*9+i], p.Givens[i*9+6] = value, value
	}
	p.Givens[8*9+8] = 9
	want, err := solver.Solve(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	got, err := new(sudoku.Compiler).Solve(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, solver.Unsatisfiable, got.Status)
	assert.Equal(t, want.Work, got.Work)
}
