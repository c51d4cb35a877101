package solver_test

import (
	"context"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

func grid(box int, line string) sudoku.Puzzle {
	p := sudoku.New(sudoku.Box{Rows: box, Columns: box})
	for cell, symbol := range line {
		p.Givens[cell] = sudoku.DigitsThenLetters.Value(symbol)
	}
	return p
}

func solve(t *testing.T, p solver.Problem, c solver.Config) solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, c)
	require.NoError(t, err)
	return result
}

func TestEveryPresetFillsASmallGrid(t *testing.T) {
	for _, s := range solver.Presets() {
		p := grid(2, "..3")
		if s.Name() == "logic" { // it never guesses, so it needs a grid with one solution
			p = grid(2, "1..43.1.2..3..21")
		}
		solved := func(seed uint64) bool {
			return solve(t, p, solver.Config{Strategy: s, Seed: seed}).Status == solver.Solved
		}
		assert.True(t, slices.ContainsFunc([]uint64{1, 2, 3, 4, 5, 6, 7, 8}, solved), s.Name())
	}
}

func TestPlainContradictionsAreProvedUnderEveryPreset(t *testing.T) {
	noPlaceForOne := grid(3, "")
	for cell, value := range map[int]int{6: 1, 34: 1, 54: 1, 66: 1, 80: 2} {
		noPlaceForOne.Givens[cell] = value
	}
	for _, p := range []sudoku.Puzzle{grid(2, "11"), grid(2, "12....3"), noPlaceForOne} {
		for _, s := range solver.Presets() {
			result := solve(t, p, solver.Config{Strategy: s, MaxWork: 10_000})
			assert.Equal(t, solver.Unsatisfiable, result.Status, s.Name())
		}
	}
}

func TestSeedsRepeatAndDiffer(t *testing.T) {
	for _, name := range []string{"auto", "guided-walk", "tabu", "hybrid"} {
		run := func(seed uint64, record bool) solver.Result {
			result := solve(t, grid(4, ""), solver.Config{Strategy: composed(t, name), Seed: seed, Record: record})
			result.Seconds, result.History = 0, nil
			return result
		}
		assert.Equal(t, run(7, false), run(7, true), name)
		assert.NotEqual(t, run(7, false).Solutions, run(8, false).Solutions, name)
	}
}

func TestLimitsGiveUnknownWithTheBestSoFar(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	stopped, err := solver.Solve(cancelled, grid(6, ""), solver.Config{})
	require.NoError(t, err)
	tabu := composed(t, "tabu")
	for ending, result := range map[solver.Ending]solver.Result{
		solver.Stopped:   stopped,
		solver.WorkLimit: solve(t, grid(6, ""), solver.Config{Strategy: tabu, MaxWork: 200_000}),
		solver.TimeLimit: solve(t, grid(6, ""), solver.Config{Strategy: tabu, Timeout: time.Nanosecond}),
		solver.AtRest:    solve(t, grid(4, ""), solver.Config{Strategy: composed(t, "descent")}),
	} {
		assert.Equal(t, ending, result.Ending)
		assert.Equal(t, solver.Unknown, result.Status)
		assert.Positive(t, result.BestCost)
		assert.NotEmpty(t, result.Best)
	}
}

func TestTheMoveLimitIsExact(t *testing.T) {
	for _, name := range []string{"tabu", "annealing", "min-conflicts", "hybrid", "guided-walk"} {
		result := solve(t, problems.Queens{N: 40}, solver.Config{Strategy: composed(t, name), Solutions: solver.All, MaxMoves: 77})
		assert.Equal(t, solver.MoveLimit, result.Ending, name)
		assert.EqualValues(t, 77, result.Moves, name)
		assert.Greater(t, result.Evaluations, result.Moves, name)
	}
}

func TestTheNodeLimitIsExact(t *testing.T) {
	for _, name := range []string{"propagate-split-2004", "bt"} {
		result := solve(t, problems.Queens{N: 24}, solver.Config{Strategy: composed(t, name), MaxNodes: 777})
		assert.Equal(t, solver.NodeLimit, result.Ending)
		assert.EqualValues(t, 777, result.Nodes)
	}
}

func TestThreadsFindEachSolutionOnce(t *testing.T) {
	result := solve(t, problems.Queens{N: 9}, solver.Config{Threads: 3, Solutions: solver.All})
	assert.Len(t, result.Solutions, 352)
	assert.True(t, result.Exhausted)

	paths := solve(t, grid(4, ""), solver.Config{Strategy: composed(t, "tabu paths=4"), Threads: 2})
	assert.Equal(t, solver.Solved, paths.Status)
	stuck := solve(t, grid(4, ""), solver.Config{Strategy: composed(t, "descent paths=3"), Threads: 8})
	assert.Equal(t, solver.AtRest, stuck.Ending)
}

func TestEachStreamsSolutions(t *testing.T) {
	count := 0
	result := solve(t, grid(2, ""), solver.Config{Solutions: solver.All, Each: func([]int) { count++ }})
	assert.Equal(t, 288, count)
	assert.Len(t, result.Solutions, 1)
}

func TestAWalkStopsLookingOnceItOnlyFindsTheSameSolutions(t *testing.T) {
	result := solve(t, problems.Queens{N: 5}, solver.Config{Strategy: composed(t, "tabu"), Solutions: solver.All})
	assert.Len(t, result.Solutions, 10)
	assert.False(t, result.Exhausted)
}

func TestHistoryIsBoundedAndKeepsItsSpikes(t *testing.T) {
	c := solver.Config{Strategy: composed(t, "annealing temperature=3"), Seed: 1, Record: true, MaxWork: 300_000}
	var highest, lowest int64 = 0, 1000
	_, err := solver.Trace(t.Context(), grid(3, ""), c, func(step solver.Step) error {
		highest, lowest = max(highest, step.Cost), min(lowest, step.Cost)
		return nil
	})
	require.NoError(t, err)
	result := solve(t, grid(3, ""), c)
	require.InDelta(t, 385, len(result.History), 130)
	var high, low int64 = 0, 1000
	for _, sample := range result.History[1:] {
		high, low = max(high, sample.High), min(low, sample.Low)
	}
	assert.Equal(t, []int64{highest, lowest, lowest}, []int64{high, low, result.BestCost})
	assert.Equal(t, result.Work, result.History[len(result.History)-1].Work)
}

func TestTheBestCostOnlyFallsAndIsZeroOnlyAtASolution(t *testing.T) {
	for _, name := range []string{"propagate-split", "tabu", "cbj"} {
		result := solve(t, problems.Langford{Copies: 2, N: 5}, solver.Config{Strategy: composed(t, name), Record: true, MaxWork: 50_000})
		var bests []int64
		for _, sample := range result.History {
			bests = append(bests, sample.Best)
		}
		assert.IsNonIncreasing(t, bests, name)
		assert.NotContains(t, bests, int64(0), name)
	}
}

func TestTraceNumbersEveryStepAndPassesErrorsOn(t *testing.T) {
	var steps int64
	full := errors.New("disk full")
	_, err := solver.Trace(t.Context(), grid(3, ""), solver.Config{Strategy: composed(t, "hybrid")}, func(step solver.Step) error {
		steps++
		require.Equal(t, steps, step.Number)
		return map[bool]error{true: full}[steps == 20]
	})
	assert.ErrorIs(t, err, full)
}

// fussy has the model of a puzzle, but accepts nothing.
type fussy struct{ sudoku.Puzzle }

func (fussy) Solves([]int) bool { return false }

func TestNothingIsSolvedWithoutTheProblemsOwnCheck(t *testing.T) {
	_, err := solver.Solve(t.Context(), fussy{grid(2, "")}, solver.Config{})
	assert.ErrorContains(t, err, "the problem's own check")
}

func TestCandidates(t *testing.T) {
	domains, err := solver.Candidates(grid(2, "12"), composed(t, "ac3-bt"))
	require.NoError(t, err)
	assert.Equal(t, [][]int{{1}, {2}, {3, 4}, {3, 4}, {3, 4}, {3, 4}, {1, 2, 3, 4}}, domains[:7])
	domains, err = solver.Candidates(grid(2, "11"), solver.Strategy{})
	require.NoError(t, err)
	assert.Nil(t, domains)
}

func TestCandidatesStopWithTheirContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	removals := 0
	slow := function{solver.Reduce, func(lane *solver.Lane) {
		cancel()
		lane.Remove(removals, 1)
		removals++
	}}
	_, err := solver.CandidatesContext(ctx, grid(8, ""), composed(t, "bt").Adding(slow))
	require.ErrorIs(t, err, context.Canceled)
	assert.Less(t, removals, 64*64/2)
}
