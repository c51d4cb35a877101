package report

import (
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// The folder is as release 1.1 wrote it, less its page. It must open whole in
// every later one, so its files are never changed or written again.
const release11 = "testdata/release-1.1"

func TestTheRunsOfRelease11OpenWhole(t *testing.T) {
	read, err := Read(release11)
	require.NoError(t, err)
	require.Len(t, read.Rows, 10)
	assert.Empty(t, read.Warnings)
	assert.Contains(t, New(read).Notes, "Runs with different budgets (20 moves; 20 moves, 100000 work) are kept apart.")
	for _, row := range read.Rows {
		require.NotEmpty(t, row.Curve, row.Key)
		assert.Equal(t, row.Goal != "", row.Improvements != nil, row.Key)
		_, err := row.Rebuild()
		require.NoError(t, err, row.Key)
	}

	row := read.Rows[2]
	require.Len(t, row.Improvements, 6)
	assert.Equal(t, experiment.Point{Moves: 18, Seconds: 0.004037, Cost: 21, Evaluations: 47, Work: 982}, row.Improvements[5])
	row.Curve, row.Improvements = nil, nil
	assert.Equal(t, experiment.Row{
		Key: experiment.Key{Instance: "pack.mzn + shed.dzn", Seed: 1, Variant: experiment.Variant{
			Strategy: "Warm", Options: "preset=annealing;cooling=0.99;temperature=2",
			Timeout: time.Minute, Version: "1.1.0", MaxMoves: 20, MaxWork: 100_000,
		}},
		Status: solver.Solved, Moves: 20, Restarts: 6, Seconds: 0.004042, Evaluations: 52, Work: 1093, Ending: solver.MoveLimit,
		Goal: experiment.Maximise, Objective: new(21), Bound: new(32),
	}, row)
	assert.True(t, read.Rows[1].Optimal)
	assert.Equal(t, int64(1), read.Rows[5].BestCost)
}

func TestTheInstancesOfRelease11OpenWithoutTheirFiles(t *testing.T) {
	m, err := ReadManifest(release11)
	require.NoError(t, err)
	problem := func(name string) solver.Problem {
		p, err := m.Problem(name)
		require.NoError(t, err)
		return p
	}
	assert.Equal(t, problems.Queens{N: 6}, problem("queens:6"))
	assert.Equal(t, []rule.Rule{{Kind: rule.Thermometer, Cells: []int{0, 1, 2}}}, problem("thermo.json").(sudoku.Puzzle).Rules)
	for name, optimum := range map[string]int{"pack.mzn + shed.dzn": 21, "wheel.col": 4} {
		result, err := solver.Solve(t.Context(), problem(name), solver.Config{})
		require.NoError(t, err)
		assert.Equal(t, &optimum, result.Objective, name)
	}
}

func TestAFolderOfRelease11Resumes(t *testing.T) {
	path := t.TempDir()
	require.NoError(t, os.CopyFS(path, os.DirFS(release11)))
	old, err := Read(path)
	require.NoError(t, err)
	s := study(t, "", "queens:6", "3")
	s.MaxMoves = 20
	s.Instances, err = ReadInstances(t.Context(), path)
	require.NoError(t, err)

	resumed := mustConduct(t, path, s)
	require.Len(t, resumed.Rows, len(old.Rows)+4)
	assert.Equal(t, old.Rows, resumed.Rows[:len(old.Rows)])
	summary := slices.Collect(strings.Lines(text(t, path, SummaryFile)))
	for line := range strings.Lines(text(t, release11, SummaryFile)) {
		kept := func(now string) bool { return strings.HasPrefix(now, strings.TrimSpace(line)) }
		assert.True(t, slices.ContainsFunc(summary, kept), "the summary may only gain rows and columns: %s", line)
	}
}
