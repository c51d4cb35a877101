package cli

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// A writerFunc lets a test act when a command writes.
type writerFunc func(data []byte) (int, error)

func (f writerFunc) Write(data []byte) (int, error) { return f(data) }

func TestAClosedPipeEndsAnEndlessListing(t *testing.T) {
	closed := writerFunc(func([]byte) (int, error) { return 0, errors.New("the pipe is closed") })
	for _, flags := range [][]string{{"--json"}, {"--threads", "2"}, {"-o", "-", "--format", "csv"}} {
		var stderr bytes.Buffer
		status := Main(append([]string{"solve", "--problem", "sudoku:9", "--solutions", "all"}, flags...), Streams{nil, closed, &stderr}, nil)
		assert.Equal(t, exitBadInput, status, flags)
		assert.Equal(t, "fixpoint: the pipe is closed\n", stderr.String(), flags)
	}
}

func TestAListingThatIsCutShortIsWholeJSON(t *testing.T) {
	_, stdout, _ := runSolve(t, "", "--problem", "sudoku:9", "--solutions", "all", "--json", "--max-work", "3000000")
	answers := answersIn(t, stdout)
	require.Len(t, answers, 1)
	assert.Equal(t, solver.Solved, answers[0].Status)
	assert.Equal(t, solver.WorkLimit, answers[0].Ending)
	assert.Greater(t, len(answers[0].Solutions), 2000)
}

func TestACollectionStaysInOrderWhenSolutionsAreTooManyToHold(t *testing.T) {
	const many = maxWaitingValues/81 + 100
	clashing := "11" + strings.Repeat(".", 79) + "\n"
	input := clashing + strings.Repeat(".", 81) + "\n" + clashing
	for _, threads := range []string{"1", "2"} {
		_, stdout, stderr := runSolve(t, input, "--solutions", fmt.Sprint(many), "--json", "--threads", threads)
		var counts []int
		for _, a := range answersIn(t, stdout) {
			distinct := map[string]bool{}
			for _, solution := range a.Solutions {
				distinct[fmt.Sprint(solution)] = true
			}
			require.Len(t, a.Solutions, len(distinct))
			counts = append(counts, len(distinct))
		}
		assert.Equal(t, []int{0, many, 0}, counts, stderr)
	}
}

func TestEverySolutionReachesAFileOrASession(t *testing.T) {
	lines, session := filepath.Join(t.TempDir(), "all.json"), filepath.Join(t.TempDir(), "all.fixpoint")
	for _, path := range []string{lines, session} {
		status, _, stderr := runSolve(t, "", "--problem", "sudoku:4", "--solutions", "all", "-o", path)
		require.Equal(t, exitOK, status, stderr)
	}
	_, stdout, _ := runSolve(t, "", lines, "--json")
	assert.Len(t, answersIn(t, stdout), 288)
	in, err := new(inputFlags).open(newSolveCommand(), session)
	require.NoError(t, err)
	defer in.close()
	assert.Len(t, in.session.Runs[0].Result.Solutions, 288)
}

func TestMinusOneIsAValueWhereValuesMayBeNegative(t *testing.T) {
	a := answer{task: task{item: item{Sheet: storage.Sheet{Problem: "queens:3"}, problem: problems.Queens{N: 3}}}}
	a.Best = []int{-1, 2, -1}
	for want, open := range map[string][]int{". 2 .": nil, "-1 2 .": {2}, "-1 2 -1": {}} {
		a.BestOpen = open
		assert.Equal(t, want, bestInWords(a))
	}
}

// Linux allows what Windows refuses, but shows that it has happened.
func TestTheInputIsClosedBeforeItIsReplaced(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("it needs /proc")
	}
	const killer = `{"side":4,"box":[2,2],"givens":[1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"cages":[{"sum":3,"cells":[0,1]}]}`
	for _, args := range [][]string{{"convert", "--json"}, {"solve", "--format", "sdk"}} {
		path, replaced := filepath.Join(t.TempDir(), "killer.json"), false
		require.NoError(t, os.WriteFile(path, []byte(killer), 0o600))
		watcher := writerFunc(func(data []byte) (int, error) {
			now, _ := os.ReadFile(path)
			replaced = replaced || string(now) != killer
			descriptors, _ := filepath.Glob("/proc/self/fd/*")
			for _, descriptor := range descriptors {
				target, _ := os.Readlink(descriptor)
				assert.NotEqual(t, path+" (deleted)", target, args)
			}
			return len(data), nil
		})
		assert.Equal(t, exitOK, Main(append(args, path, "-o", path), Streams{nil, watcher, watcher}, nil), args)
		assert.True(t, replaced, "%v printed nothing after the file was replaced", args)
	}
}

func TestATraceNeverReplacesTheInput(t *testing.T) {
	path := filepath.Join(t.TempDir(), "puzzle.txt")
	require.NoError(t, os.WriteFile(path, []byte(uniqueLine), 0o600))
	status, _, stderr := runSolve(t, "", path, "--trace", path)
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "--trace would overwrite")
}

func TestAPuzzleIsNotPipedOnAsItsSolution(t *testing.T) {
	const impossible = "12....3.........\n"
	writeFiles(t, map[string]string{"one.txt": impossible, "two.txt": impossible + impossible})
	status, stdout, stderr := runLine("solve one.txt -o - --format line")
	assert.Equal(t, exitNotSolved, status)
	assert.Empty(t, stdout)
	assert.Contains(t, stderr, "No solution")

	// A collection keeps a line for each puzzle, so that its lines still match.
	status, stdout, stderr = runLine("solve two.txt -o - --format line")
	assert.Equal(t, exitNotSolved, status)
	assert.Equal(t, impossible+impossible, stdout)
	assert.NotContains(t, stderr, "not written")
}
