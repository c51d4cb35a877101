package resources

import (
	"bytes"
	"fmt"
	"image/png"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func TestIdentityAgreesWithFyneApp(t *testing.T) {
	manifest, err := os.ReadFile("../FyneApp.toml")
	require.NoError(t, err)
	for key, value := range map[string]string{"Name": Name, "ID": ID, "Version": Release()} {
		assert.Contains(t, string(manifest), fmt.Sprintf("\n%s = %q", key, value))
	}
}

func TestIconIsASquarePNG(t *testing.T) {
	icon, err := png.DecodeConfig(bytes.NewReader(Icon))
	require.NoError(t, err)
	assert.Equal(t, []int{256, 256}, []int{icon.Width, icon.Height})
}

func TestSamplesAreWellFormedAndThoseToSolveByHandAreUnique(t *testing.T) {
	require.NotEmpty(t, Samples())
	for _, sample := range Samples() {
		p := sample.Puzzle
		require.NotEmpty(t, sample.Title)
		require.NoError(t, p.Validate(), sample.Title)
		require.NotContains(t, p.Clashes(p.Givens), true, sample.Title)
		if p.Side <= 16 {
			finding, err := sudoku.Check(t.Context(), p, solver.Config{})
			require.NoError(t, err)
			assert.Equal(t, solver.Unique, finding.Verdict, sample.Title)
		}
	}
}

func TestFirstSampleShowsTheHybridAtWork(t *testing.T) {
	const seeds = 100
	sample, rich := Samples()[0], 0
	for seed := range uint64(seeds) {
		result, err := solver.Solve(t.Context(), sample.Puzzle, solver.Config{Strategy: sample.Strategy, Seed: seed})
		require.NoError(t, err)
		require.Equal(t, solver.Solved, result.Status)
		require.Positive(t, min(result.Nodes, result.Moves), "seed %d", seed)
		if result.Nodes > 1 && result.Moves > 100 {
			rich++
		}
	}
	assert.GreaterOrEqual(t, rich, seeds*9/10, "splits and walks take several turns")
}
