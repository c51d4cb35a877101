package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

const (
	tinyLine   = "1..4.........32.\n"
	tinyObject = `{"side":4,"box":[2,2],"givens":[1,0,0,4,0,0,0,0,0,0,0,0,0,3,2,0]}` + "\n"
)

func runConvert(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, complaints strings.Builder
	status = Main(append([]string{"convert"}, args...), Streams{strings.NewReader(stdin), &out, &complaints}, nil)
	return status, out.String(), complaints.String()
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

func TestConvertWritesWhatItReadsBack(t *testing.T) {
	for _, extension := range []string{".txt", ".csv", ".json", ".sdk", ".ss", ".xlsx", ".link", ".dat", ".fixpoint"} {
		path := filepath.Join(t.TempDir(), "out"+extension)
		status, stdout, stderr := runConvert(tinyLine, "-", "-o", path)
		require.Equal(t, exitOK, status, stderr)
		assert.Empty(t, stdout+stderr)
		_, stdout, stderr = runConvert("", path, "--json")
		assert.JSONEq(t, tinyObject, stdout+stderr, extension)
	}
}

func TestConvertReportsABadLineAndGoesOn(t *testing.T) {
	collection := tinyLine + tinyLine + tinyLine[1:] + tinyLine
	status, stdout, stderr := runConvert(collection, "-", "-o", "-", "--format", "line")
	assert.Equal(t, exitBadInput, status)
	assert.Equal(t, strings.Repeat(tinyLine, 3), stdout)
	assert.Equal(t, "fixpoint: standard input: line 3: there are 15 cells, where a 4×4 grid has 16\n"+
		"fixpoint: standard input: 1 of 4 puzzles could not be read\n", stderr)

	path := filepath.Join(t.TempDir(), "own.txt")
	require.NoError(t, os.WriteFile(path, []byte(collection), 0o600))
	status, _, _ = runConvert("", path, "-o", path)
	assert.Equal(t, exitBadInput, status)
	assert.Equal(t, collection, contentOf(t, path), "the bad line is not lost")
}

func TestConvertNamesTheFlagThatSettlesAnAmbiguity(t *testing.T) {
	open := strings.Repeat("1"+strings.Repeat(".", 34)+"1\n", 3)
	status, _, stderr := runConvert(open, "-")
	assert.Equal(t, exitOK, status)
	assert.Equal(t, 1, strings.Count(stderr, "give --box 3x2"), "once for the collection")
	_, stdout, stderr := runConvert(open, "-", "--box", "3x2", "--json")
	assert.Contains(t, stdout, `"box":[3,2]`)
	assert.Empty(t, stderr)

	const fromZero = "0..3.........21."
	status, _, stderr = runConvert(fromZero, "-")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stderr, "give --symbols 1234 or --symbols 0123")
	_, stdout, _ = runConvert(fromZero, "-", "--symbols", "0123", "--json")
	assert.Contains(t, stdout, tinyObject[:len(tinyObject)-2])
}

func TestConvertRefusesBadUsageAndLeavesTheFile(t *testing.T) {
	folder := t.TempDir()
	for _, c := range []struct {
		input, name, flags, cause string
	}{
		{"not a puzzle", "out.txt", "", "no puzzle was found"},
		{tinyLine, "out.doc", "", "does not say which format"},
		{tinyLine, "out.txt", "--format doc", `no format "doc"`},
		{tinyLine, "out.txt", "--box 2", "--box"},
		{tinyLine, "out.txt", "--symbols 1123", "--symbols"},
		{tinyLine, "out.txt", "--content solution", "no solution to write"},
		{tinyLine, "out.pdf", "--paper a3", "--paper"},
		{tinyLine, "out.pdf", "--per-page 5", "1, 2, 4 or 6"},
		{tinyLine + "2x2x:p\n", "out.txt", "", "diagonals"},
	} {
		path := filepath.Join(folder, c.name)
		require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
		status, _, stderr := runConvert(c.input, append([]string{"-", "-o", path}, strings.Fields(c.flags)...)...)
		assert.Equal(t, exitBadInput, status, c)
		assert.Contains(t, stderr, c.cause)
		assert.Equal(t, "old", contentOf(t, path))
	}
	files, err := os.ReadDir(folder)
	require.NoError(t, err)
	assert.Len(t, files, 3, "no temporary file is left")
}

func TestASessionFromTheCommandsHoldsPuzzleAndSolution(t *testing.T) {
	path := filepath.Join(t.TempDir(), "kept.fixpoint")
	status, _, stderr := runSolve(t, tinyLine, "-", "--strategy", "cbj", "--seed", "5", "-o", path)
	require.Equal(t, exitOK, status, stderr)
	status, _, stderr = runSolve(t, "", path, "-o", path)
	require.Equal(t, exitOK, status, stderr)

	session, _, err := storage.Read(strings.NewReader(contentOf(t, path)), formats.Options{})
	require.NoError(t, err)
	require.Len(t, session.History, 2, "solving can be undone")
	require.Len(t, session.Runs, 2)
	assert.Equal(t, solver.Solved, session.Status, "the last run is of this puzzle")
	assert.Equal(t, "cbj", session.Runs[1].Strategy.Name())
	assert.Equal(t, uint64(5), session.Runs[1].Result.Seed)

	_, stdout, _ := runConvert("", path, "-o", "-", "--format", "line", "--content", "both")
	assert.Equal(t, "1..4.........32. 1234341221434321\n", stdout)
}

func TestConvertingInPlaceLosesNothing(t *testing.T) {
	const line, solution = "1..4.........32.", "1234341221434321"
	path := filepath.Join(t.TempDir(), "puzzles.csv")
	for content, lost := range map[string]string{
		"name,puzzle\nTimes #1," + line + "\n50 %," + line + "\n": "",
		"puzzle,rating\n" + line + ",7\n":                         `"rating"`,
		"# from the paper\n" + line + "\n":                        "from the paper",
		`{"puzzle":"` + line + `","author":"Ada"}`:                "its author",
		line + "," + solution + "\n":                              "--content both",
	} {
		require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
		status, _, stderr := runConvert("", path, "-o", path)
		after, err := os.ReadFile(path)
		require.NoError(t, err)
		if lost == "" {
			assert.Zero(t, status, stderr)
			assert.Contains(t, string(after), "Times #1")
			continue
		}
		assert.Equal(t, exitBadInput, status)
		assert.Contains(t, stderr, lost)
		assert.Equal(t, content, string(after))
	}
}

func TestOpenCagesNameTheirFlag(t *testing.T) {
	const killer = "....\n....\n....\n....\n5 1,1 1,2\n7 2,2 3,2\n"
	_, _, stderr := runConvert(killer, "-")
	assert.Contains(t, stderr, "give --cages sum:0,0 or --cages sum:1,1")
	_, stdout, _ := runConvert(killer, "-", "--cages", "sum:1,1")
	assert.Contains(t, stdout, `{"sum":5,"cells":[0,1]}`)
}

func TestARepeatedCauseIsGivenOnce(t *testing.T) {
	_, _, stderr := runConvert(strings.Repeat("4.30021E+78\n", 20), "-")
	assert.Equal(t, 1, strings.Count(stderr, "rounded"))
	assert.Contains(t, stderr, "next 19 puzzles")
}
