package cli

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/storage"
)

const (
	uniqueLine   = "1..4.........32.\n"
	solvedLine   = "1234341221434321\n"
	clashingLine = "1..1............\n"
)

func runSolve(t *testing.T, stdin string, args ...string) (status int, stdout, stderr string) {
	t.Helper()
	var out, complaints bytes.Buffer
	status = Main(append([]string{"solve"}, args...), Streams{strings.NewReader(stdin), &out, &complaints}, nil)
	return status, out.String(), complaints.String()
}

type answerObject struct {
	Status    solver.Status `json:"status"`
	Solutions [][]int       `json:"solutions"`
	outcomeObject
}

func answersIn(t *testing.T, stdout string) (answers []answerObject) {
	t.Helper()
	for line := range strings.Lines(stdout) {
		var a answerObject
		require.NoError(t, json.Unmarshal([]byte(line), &a))
		answers = append(answers, a)
	}
	return answers
}

func TestSolveSaysTheOutcomeAndExitsByIt(t *testing.T) {
	status, stdout, stderr := runSolve(t, uniqueLine, "--solutions", "all", "--seed", "5")
	assert.Equal(t, exitOK, status)
	assert.Contains(t, stdout, "1 2 | 3 4")
	assert.Contains(t, stdout, "there is no other solution.\nauto, seed 5:")
	assert.Empty(t, stderr)

	status, stdout, _ = runSolve(t, clashingLine, "--strategy", "tabu")
	assert.Equal(t, exitNotSolved, status)
	assert.Contains(t, stdout, "No solution")

	status, stdout, _ = runSolve(t, "", "--problem", "sudoku:16", "--max-work", "500", "--json")
	a := answersIn(t, stdout)[0]
	assert.Equal(t, exitNotSolved, status)
	assert.Equal(t, solver.Unknown, a.Status)
	assert.Zero(t, slices.Min(a.Best), "a blank is 0")
	assert.Contains(t, stdout, `"solutions":[]`)
}

func TestSolveKeepsACollectionInOrderPastABadLine(t *testing.T) {
	input := strings.Repeat(uniqueLine+uniqueLine+clashingLine, 400) + "1..4.\n" + uniqueLine
	status, stdout, stderr := runSolve(t, input, "--json", "--threads", "3")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "line 1201")
	answers := answersIn(t, stdout)
	require.Len(t, answers, 1201)
	for i, a := range answers {
		require.Equal(t, i%3 != 2, a.Status == solver.Solved, "puzzle %d", i)
	}
	_, stdout, stderr = runSolve(t, uniqueLine+clashingLine)
	assert.True(t, strings.HasPrefix(stdout, solvedLine+"# line 2: No solution"), stdout)
	assert.Contains(t, stderr, "solved 1 of 2")
}

func TestSolveListsALangfordSequence(t *testing.T) {
	_, stdout, _ := runSolve(t, "", "--problem", "langford:2x4", "--solutions", "all", "--json")
	assert.ElementsMatch(t, [][]int{{4, 1, 3, 1, 2, 4, 3, 2}, {2, 3, 4, 2, 1, 3, 1, 4}}, answersIn(t, stdout)[0].Solutions)
}

func TestSolveRepeatsTheRunOfASession(t *testing.T) {
	path := filepath.Join(t.TempDir(), "kept.fixpoint")
	_, first, _ := runSolve(t, "", "--problem", "queens:30", "--strategy", "tabu", "--set", "tabu-length=3", "--json", "-o", path)
	_, second, _ := runSolve(t, "", path, "--json")
	want, got := answersIn(t, first)[0], answersIn(t, second)[0]
	want.Seconds, got.Seconds = 0, 0
	assert.Equal(t, want, got)
}

func TestSolveFindsASavedStrategy(t *testing.T) {
	home := t.TempDir()
	t.Setenv("FIXPOINT_HOME", home)
	tabu, err := solver.Preset("tabu")
	require.NoError(t, err)
	require.NoError(t, storage.NewStore(home).SaveStrategy(tabu.Named("mine")))
	_, stdout, _ := runSolve(t, "", "--problem", "queens:8", "--strategy", "mine")
	assert.Contains(t, stdout, "mine, seed")

	var listed bytes.Buffer
	require.Equal(t, exitOK, Main([]string{"strategies", "--json"}, Streams{Out: &listed}, nil))
	assert.Equal(t, len(solver.Presets())+1, strings.Count(listed.String(), `"complete":`))
}

func TestSolveWritesATrace(t *testing.T) {
	path := filepath.Join(t.TempDir(), "steps.jsonl")
	status, _, _ := runSolve(t, uniqueLine, "--trace", path)
	require.Equal(t, exitOK, status)
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	first, _, _ := strings.Cut(string(data), "\n")
	var step solver.Step
	require.NoError(t, json.Unmarshal([]byte(first), &step))
	assert.Equal(t, "r1c2 and r1c3 lose values among 1 and 4: already taken in row 1.", step.Text)
}

func TestSolveNeverLosesItsOwnInput(t *testing.T) {
	path := filepath.Join(t.TempDir(), "puzzles.txt")
	require.NoError(t, os.WriteFile(path, []byte(uniqueLine+clashingLine), 0o600))
	status, _, stderr := runSolve(t, "", path, "-o", path)
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "left as it was")
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	assert.Equal(t, uniqueLine+clashingLine, string(data))
}

// cancelling is an output that interrupts the command at its first write.
type cancelling struct {
	bytes.Buffer
	cancel context.CancelFunc
}

func (w *cancelling) Write(data []byte) (int, error) {
	w.cancel()
	return w.Buffer.Write(data)
}

func TestAnInterruptedSolvePrintsWhatItFound(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	stdout, endless := &cancelling{cancel: cancel}, strings.Repeat(".", 81)+"\n"
	root := NewCommand(nil)
	root.SetArgs([]string{"solve", "--solutions", "all", "--json", "--threads", "1"})
	root.SetIn(strings.NewReader(strings.Repeat("1", 81) + "\n" + endless + endless))
	root.SetOut(stdout)
	root.SetErr(&bytes.Buffer{})
	require.ErrorIs(t, root.ExecuteContext(ctx), errNotSolved)
	answers := answersIn(t, stdout.String())
	assert.Equal(t, solver.Unsatisfiable, answers[0].Status)
	for _, a := range answers[1:] {
		assert.Equal(t, solver.Stopped, a.Ending)
	}
}

func TestSolveRefusesBadUsageWithTheCause(t *testing.T) {
	t.Setenv("FIXPOINT_HOME", t.TempDir())
	for args, want := range map[string]string{
		"--strategy nope":                     `no strategy "nope"`,
		"--set nope=1":                        `no option "nope"`,
		"--set noise":                         "KEY=VALUE",
		"--strategy tabu --set moves=none":    "no move to take",
		"--timeout soon":                      "--timeout",
		"--timeout -1s":                       "negative",
		"--solutions 0":                       "--solutions",
		"--threads -2":                        "--threads",
		"--problem queens:0":                  "from 1 to",
		"--problem queens:5000 --strategy bt": "does not apply",
		"--problem queens:8 file.txt":         "not both",
		"absent.txt":                          "cannot read absent.txt",
	} {
		status, stdout, stderr := runSolve(t, uniqueLine, strings.Fields(args)...)
		assert.Equal(t, exitBadInput, status, args)
		assert.Contains(t, stderr, want)
		assert.Empty(t, stdout)
	}
}

func TestAMistypedCommandIsNotOpenedAsAFile(t *testing.T) {
	var stderr bytes.Buffer
	opened := "nothing"
	open := func(file string) error { opened = file; return nil }
	assert.Equal(t, exitBadInput, Main([]string{"slove"}, Streams{Err: &stderr}, open))
	assert.Contains(t, stderr.String(), "did you mean `fixpoint solve`")
	assert.Equal(t, exitOK, Main([]string{"grid.txt"}, Streams{}, open))
	assert.Equal(t, "grid.txt", opened)
}

func TestAnUnsolvedVariantShowsItsBestGridAndWhyItStopped(t *testing.T) {
	for _, rules := range []string{`"cages":[{"sum":6,"cells":[0,1,2]}]`, `"diagonals":true`, `"regions":["aaab","abbb","cccd","cddd"]`} {
		status, stdout, stderr := runSolve(t, `{"grid":"................",`+rules+"}", "--max-work", "1")
		assert.Equal(t, exitNotSolved, status, rules)
		assert.Contains(t, stdout, "the best grid found")
		assert.Contains(t, stdout, "the work limit was reached")
		assert.Empty(t, stderr)
	}
}

func TestAnUnsolvedVariantIsNotWrittenAsText(t *testing.T) {
	const killer = `{"grid":"................","cages":[{"sum":6,"cells":[0,1,2]}]}` + "\n"
	path := filepath.Join(t.TempDir(), "solved.txt")
	status, _, stderr := runSolve(t, killer, "--max-work", "1", "-o", path)
	assert.Equal(t, exitNotSolved, status)
	assert.Contains(t, stderr, "not written, as there is no solution")

	status, _, stderr = runSolve(t, killer+killer, "--max-work", "1", "-o", path)
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "line 1 has no solution to write, and the format")
	assert.NoFileExists(t, path)
}
