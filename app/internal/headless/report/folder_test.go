package report

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
)

func study(t *testing.T, name, spec, seeds string) Study {
	t.Helper()
	problem, err := problems.Parse(spec)
	require.NoError(t, err)
	tabu, err := solver.Preset("tabu")
	require.NoError(t, err)
	list, err := experiment.ParseSeeds(seeds)
	require.NoError(t, err)
	return Study{Plan: experiment.Plan{
		Instances: []experiment.Instance{{Name: name, Problem: problem}}, Strategies: []solver.Strategy{tabu},
		Seeds: list, Version: resources.Release(),
	}}
}

func conduct(t *testing.T, path string, s Study) (Report, error) {
	t.Helper()
	folder, err := Open(path)
	require.NoError(t, err)
	runErr := folder.Run(t.Context(), s, 2, nil)
	report, err := folder.Close()
	require.NoError(t, err)
	return report, runErr
}

func mustConduct(t *testing.T, path string, s Study) Report {
	t.Helper()
	report, err := conduct(t, path, s)
	require.NoError(t, err)
	return report
}

func text(t *testing.T, folder, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, name))
	require.NoError(t, err)
	return string(data)
}

func put(t *testing.T, folder, name, content string) {
	t.Helper()
	require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
}

func TestResumingAfterAKillMakesOnlyTheMissingRuns(t *testing.T) {
	path := t.TempDir()
	mustConduct(t, path, study(t, "grid", "sudoku:4", "1-3"))
	runs, curves := text(t, path, RunsFile), text(t, path, curvesFile)
	for _, cut := range []int{0, 20, len(runs) - 30, len(runs) - 3, len(runs) - 1, len(runs)} {
		put(t, path, RunsFile, runs[:cut])
		put(t, path, curvesFile, curves+`{"instance":"gr`)
		report := mustConduct(t, path, study(t, "grid", "sudoku:4", "1-5"))
		after := text(t, path, RunsFile)
		assert.True(t, strings.HasPrefix(after, runs[:strings.LastIndex(runs[:cut], "\n")+1]), "whole rows stay")
		assert.Equal(t, 6, strings.Count(after, "\n"), "cut at %d", cut)
		read, err := Read(path)
		require.NoError(t, err)
		assert.Equal(t, "1-5", Seeds(read.Rows))
		assert.Equal(t, report.Rows, read.Rows)
		assert.Equal(t, 5, report.Groups[0].Summaries[0].Convergence(experiment.Moves).Runs)
	}
}

func TestAFolderOfRelease1OpensWholeAndResumes(t *testing.T) {
	path := t.TempDir()
	require.NoError(t, os.CopyFS(path, os.DirFS("testdata/release-1.0")))
	runs, summary := text(t, path, RunsFile), text(t, path, SummaryFile)
	s := study(t, "queens:8", "queens:8", "1-2")
	s.Timeout, s.Version = 5*time.Second, "1.0.0"
	old := mustConduct(t, path, s)
	require.Len(t, old.Rows, 9)
	assert.Equal(t, runs, text(t, path, RunsFile), "with no run to add, the file is not touched")
	for line := range strings.Lines(summary) {
		assert.Contains(t, text(t, path, SummaryFile), strings.TrimSpace(line)+",", "the summary only gains columns")
	}
	for _, row := range old.Rows {
		assert.Equal(t, row.Instance == "sudoku:36", row.Curve == nil, "that run was saved without one")
		assert.Equal(t, row.Instance == "sudoku:36", row.CutOff())
	}

	s.Seeds, s.MaxMoves = []uint64{3}, 1
	resumed := mustConduct(t, path, s)
	read, err := Read(path)
	require.NoError(t, err)
	assert.Equal(t, old.Rows, read.Rows[:9])
	assert.Equal(t, resumed.Rows, read.Rows)
	assert.Equal(t, int64(1), read.Rows[9].MaxMoves)
}

func TestRunsOfRelease1AreNeverPooledWithLaterOnes(t *testing.T) {
	resumed, fresh := t.TempDir(), t.TempDir()
	require.NoError(t, os.CopyFS(resumed, os.DirFS("testdata/release-1.0")))
	s := study(t, "queens:8", "queens:8", "1-5")
	s.Timeout, s.Version = 5*time.Second, resources.Release()
	tabuSeeds := func(r Report) (seeds []string) {
		for g, summary := range r.eachSummary {
			if g.Name == "queens:8" && summary.Strategy == "tabu" {
				seeds = append(seeds, summary.Version+": "+Seeds(summary.Rows))
			}
		}
		return seeds
	}
	r := mustConduct(t, resumed, s)
	assert.Equal(t, []string{"1.0.0: 1-2", resources.Release() + ": 1-5"}, tabuSeeds(r))
	assert.Contains(t, r.Notes, "Runs with different versions of the program (1.0.0, "+resources.Release()+") are kept apart.")
	assert.Equal(t, 1, strings.Count(text(t, resumed, PageFile), "In full:"), "today's defaults are not the old runs'")

	folder, err := Open(resumed)
	require.NoError(t, err)
	require.NoError(t, folder.Add(mustConduct(t, fresh, s).Results))
	r, err = folder.Close()
	require.NoError(t, err)
	assert.Equal(t, []string{"1.0.0: 1-2", resources.Release() + ": 1-5"}, tabuSeeds(r))
	read, err := Read(resumed)
	require.NoError(t, err)
	assert.Equal(t, r.Rows, read.Rows, "each run keeps its own curve")
}

func TestADamagedFolderIsRefusedAndLeftAsItIs(t *testing.T) {
	for name, content := range map[string]string{RunsFile: "my,own\nnotes,here\n", ManifestFile: "{"} {
		path := t.TempDir()
		put(t, path, name, content)
		_, err := Open(path)
		require.ErrorContains(t, err, name)
		assert.Equal(t, content, text(t, path, name))
		assert.NoFileExists(t, filepath.Join(path, PageFile))
	}
}

func TestAFolderHasOneWriter(t *testing.T) {
	path := t.TempDir()
	first, err := Open(path)
	require.NoError(t, err)
	_, err = Open(path)
	require.ErrorContains(t, err, "another experiment is writing")
	_, err = first.Close()
	require.NoError(t, err)
	mustConduct(t, path, study(t, "grid", "sudoku:4", "1"))
}

func TestAnInstanceIsKnownByItsContent(t *testing.T) {
	path := t.TempDir()
	mustConduct(t, path, study(t, "grid.txt", "sudoku:4", "1-2"))
	report := mustConduct(t, path, study(t, "../here/grid.txt", "sudoku:4", "1-3"))
	assert.Len(t, report.Rows, 3)
	report, err := conduct(t, path, study(t, "grid.txt", "sudoku:6", "1-4"))
	require.ErrorContains(t, err, "two different puzzles are both called grid.txt")
	assert.Len(t, report.Rows, 3)
}

func TestMergedPartsKeepTheirCurvesAndProblems(t *testing.T) {
	low, high := t.TempDir(), t.TempDir()
	mustConduct(t, low, study(t, "board", "queens:8", "1-4"))
	mustConduct(t, high, study(t, "board", "queens:8", "3-6"))
	part, err := Read(filepath.Join(high, RunsFile))
	require.NoError(t, err)
	folder, err := Open(low)
	require.NoError(t, err)
	require.NoError(t, folder.Add(part))
	_, err = folder.Close()
	require.NoError(t, err)
	merged, err := Read(low)
	require.NoError(t, err)
	assert.Equal(t, 7, strings.Count(text(t, low, RunsFile), "\n"))
	assert.Equal(t, 6, New(merged).Groups[0].Summaries[0].Convergence(experiment.Moves).Runs)
	problem, err := merged.Manifest.Problem("board")
	require.NoError(t, err)
	assert.Equal(t, problems.Queens{N: 8}, problem)
	_, err = merged.Manifest.Problem("lost.txt")
	assert.ErrorContains(t, err, "does not hold the puzzle lost.txt")
}
