package cli

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var smallExperiment = []string{"--problem", "sudoku:6", "--strategy", "tabu,propagate-split"}

func compareInto(t *testing.T, folder string, args ...string) (status int, out, complaints string) {
	t.Helper()
	t.Setenv("FIXPOINT_HOME", t.TempDir())
	var stdout, stderr bytes.Buffer
	status = Main(slices.Concat([]string{"compare", "-o", folder}, args), Streams{strings.NewReader(""), &stdout, &stderr}, nil)
	return status, stdout.String(), stderr.String()
}

// comparedRuns returns the rows of an experiment in order, up to their times.
func comparedRuns(t *testing.T, folder string) (runs []string) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(folder, "runs.csv"))
	require.NoError(t, err)
	for _, line := range strings.Split(strings.TrimSpace(string(data)), "\n")[1:] {
		runs = append(runs, strings.Join(strings.Split(line, ",")[:7], ","))
	}
	slices.Sort(runs)
	return runs
}

func TestCompareGivesTheSameRunsWholeMergedAndResumed(t *testing.T) {
	whole, low, high, merged := t.TempDir(), t.TempDir(), t.TempDir(), t.TempDir()
	for folder, seeds := range map[string]string{whole: "1-6", low: "1-4", high: "3-6"} {
		status, out, _ := compareInto(t, folder, append(smallExperiment, "--seeds", seeds)...)
		require.Equal(t, exitOK, status)
		assert.Contains(t, out, "Median")
	}
	status, _, _ := compareInto(t, merged, "--merge", filepath.Join(low, "runs.csv"), high)
	require.Equal(t, exitOK, status)
	assert.Len(t, comparedRuns(t, whole), 12)
	assert.Equal(t, comparedRuns(t, whole), comparedRuns(t, merged))

	_, out, complaints := compareInto(t, low, append(smallExperiment, "--seeds", "1-6", "--json")...)
	assert.Contains(t, complaints, "8 of the 12 runs had been made already")
	assert.Equal(t, 2, strings.Count(out, `"runs":6`))
	assert.Equal(t, comparedRuns(t, whole), comparedRuns(t, low))
}

func TestCompareSaysWhenItKeepsRunsApart(t *testing.T) {
	folder := t.TempDir()
	compareInto(t, folder, append(smallExperiment, "--seeds", "1")...)
	_, out, complaints := compareInto(t, folder, append(smallExperiment, "--seeds", "1", "--timeout", "1m", "--set", "tabu-length=3")...)
	assert.Contains(t, complaints, "different time limits")
	assert.Contains(t, out, "tabu tabu-length=3 (limit 1m0s)")
	assert.Contains(t, out, "propagate-split (limit 1m0s)")
}

func TestCompareNamesEachPuzzleOfAFileAndExitsWithOneIfAnyIsUnsolved(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("two.txt", []byte("1..4.........32.\n11..............\n"), 0o600))
	status, _, _ := compareInto(t, "out", "./two.txt", "--seeds", "7")
	assert.Equal(t, exitNotSolved, status)
	runs := comparedRuns(t, "out")
	assert.Regexp(t, "^two.txt#1,auto,7,solved", runs[0])
	assert.Regexp(t, "^two.txt#2,auto,7,unsatisfiable", runs[1])
}

func TestCompareRanksAGridUnderABudgetAndExportsTheChosenSeries(t *testing.T) {
	t.Chdir(t.TempDir())
	_, out, _ := compareInto(t, "out", "--problem", "sudoku:16", "--strategy", "annealing", "--seeds", "1-2", "--max-moves", "20",
		"--sweep", "temperature=0.3,0.6", "--sweep", "cooling=0.9,0.99", "--series", "cooling=0.9", "--figure", "f.pdf", "--latex", "t.tex")
	assert.Len(t, comparedRuns(t, "out"), 8)
	assert.Regexp(t, ",unknown,20,", comparedRuns(t, "out")[0])
	assert.Contains(t, out, "ranked by best cost")
	assert.NotContains(t, out, "cooling=0.99")
	for name, want := range map[string]string{"f.pdf": "%PDF", "t.tex": "annealing cooling=0.9 temperature=0.6 & 0/2", "out/report.html": "2 of 4"} {
		data, err := os.ReadFile(name)
		require.NoError(t, err)
		assert.Contains(t, string(data), want)
	}
	status, _, complaints := compareInto(t, "out", "--merge", "out", "--series", "tabu")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, complaints, `no series "tabu"`)
}

func TestAnInterruptedCompareStillReports(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	folder, root := t.TempDir(), NewCommand(nil)
	var output bytes.Buffer
	root.SetOut(&output)
	root.SetErr(&output)
	root.SetArgs([]string{"compare", "--problem", "sudoku:9", "-o", folder})
	require.ErrorIs(t, root.ExecuteContext(ctx), errNotSolved)
	assert.Contains(t, output.String(), "stopped after 0 of 30 runs")
	assert.FileExists(t, filepath.Join(folder, "report.html"))
}

func TestCompareRefusesABadRequestBeforeAnyWork(t *testing.T) {
	t.Chdir(t.TempDir())
	require.NoError(t, os.WriteFile("other.csv", []byte("no,such\ncolumns,here\n"), 0o600))
	for request, want := range map[string]string{
		"": "needs a FILE",
		"--problem sudoku:4 --strategy tabu,nope":  `no strategy "nope"`,
		"--problem sudoku:4 --strategy tabu,tabu":  "listed twice",
		"--problem sudoku:4 --seeds 9-1":           "is empty",
		"--problem sudoku:4 --seeds=":              "is empty",
		"--problem sudoku:4 --timeout -1s":         "negative",
		"--problem sudoku:4 --threads -1":          "--threads",
		"--problem sudoku:4 --set cooling=0.5":     "no effect",
		"--problem sudoku:4 --sweep cooling":       "no values",
		"--problem queens:5000 --strategy bt":      "queens:5000",
		"--problem sudoku:4 --max-moves -1":        "negative",
		"--problem sudoku:4 --by luck":             "no measure",
		"--problem sudoku:4 --figure a.doc":        "must end in",
		"--problem nope:4":                         "nope",
		"missing.txt":                              "missing.txt",
		"other.csv":                                "other.csv",
		"--merge":                                  "needs the runs.csv files",
		"--merge other.csv":                        "other.csv: line 1",
		"--merge other.csv --seeds 1":              "takes no --seeds",
		"--paper nope":                             "choose from",
		"--paper backjumping":                      "needs the file",
		"--paper local-search other.csv":           "no use for the file",
		"--paper local-search --strategy auto,cbj": "takes no --strategy",
	} {
		status, _, complaints := compareInto(t, "out", strings.Fields(request)...)
		assert.Equal(t, exitBadInput, status, request)
		assert.Contains(t, complaints, want, request)
		require.NoDirExists(t, "out", request)
	}
}

func TestCompareTakesModelsAndGraphsAndResumesFromItsFolder(t *testing.T) {
	files, folder := t.TempDir(), t.TempDir()
	graph, flat := filepath.Join(files, "path.col"), filepath.Join(files, "most.fzn")
	require.NoError(t, os.WriteFile(graph, []byte("p edge 3 2\ne 1 2\ne 2 3\n"), 0o600))
	require.NoError(t, os.WriteFile(flat, []byte("var -9..-2: x :: output_var;\nsolve maximize x;\n"), 0o600))
	status, out, complaints := compareInto(t, folder, graph, flat, "--seeds", "1", "--by", "objective")
	require.Equal(t, exitOK, status, complaints)
	assert.Contains(t, out, "ranked by objective rank")

	require.NoError(t, os.RemoveAll(files))
	status, _, complaints = compareInto(t, folder, folder, "--seeds", "1-2")
	require.Equal(t, exitOK, status, complaints)
	assert.Contains(t, complaints, "2 of the 4 runs had been made already")
	runs, err := os.ReadFile(filepath.Join(folder, "runs.csv"))
	require.NoError(t, err)
	for _, ending := range []string{",proved,minimise,2,2,true\n", ",proved,maximise,-2,-2,true\n"} {
		assert.Equal(t, 2, strings.Count(string(runs), ending))
	}
}
