package cli

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

func sessionAt(t *testing.T, path string) storage.Session {
	t.Helper()
	session, _, err := storage.Read(strings.NewReader(contentOf(t, path)), formats.Options{})
	require.NoError(t, err)
	return *session
}

func TestACollectionGoesIntoASessionAndComesOutWhole(t *testing.T) {
	const lines = "1..4.........32.\n12....3.........\n1..4.........32.\n"
	path := filepath.Join(t.TempDir(), "week.fixpoint")
	status, _, stderr := runConvert(lines, "-", "-o", path)
	require.Equal(t, exitOK, status, stderr)
	_, stdout, _ := runConvert("", path, "-o", "-", "--format", "line")
	assert.Equal(t, lines, stdout)

	session := sessionAt(t, path)
	halfDrawn := sudoku.NewLatin(4)
	halfDrawn.Regions = make([]int, 16)
	items := append([]*storage.Item{storage.NewItem(storage.Work{History: []storage.Sheet{{Puzzle: halfDrawn}}})}, session.Items()...)
	require.NoError(t, storage.WriteFile(path, session.WithItems(items, 2).Write))
	_, _, stderr = runSolve(t, "", path, "-o", path)
	assert.Contains(t, stderr, "puzzle 1: ")

	solved := sessionAt(t, path)
	require.Len(t, solved.Before, 2, "the open puzzle stays open")
	assert.Equal(t, halfDrawn, solved.Before[0].Sheet().Puzzle)
	assert.NotNil(t, solved.Before[1].Sheet().Solution)
	assert.Equal(t, solver.Unsatisfiable, solved.Status)
	assert.NotNil(t, solved.After[0].Sheet().Solution)
	assert.Empty(t, solved.After[0].Details().Status, "a collection keeps no run for it to vouch for")
}

func TestAnOutcomeNamesItsPuzzleInASessionOrAWorkbook(t *testing.T) {
	for name, place := range map[string]string{"week.fixpoint": `puzzle 2: `, "week.xlsx": `sheet.*: `} {
		path := filepath.Join(t.TempDir(), name)
		runConvert(uniqueLine+clashingLine, "-", "-o", path)
		_, stdout, _ := runSolve(t, "", path)
		assert.Regexp(t, place+"No solution", stdout)
		_, stdout, _ = atDesk(t, "", "check", path)
		assert.Regexp(t, place+"none", stdout)
	}
}
