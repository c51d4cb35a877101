package formats_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func readGame(members string) (formats.Entry, error) {
	text := `{"side":4,"box":[2,2],"givens":[1,0,0,4,0,0,0,0,0,0,0,0,0,3,2,0],` + members + "}"
	for e, err := range formats.Read(strings.NewReader(text), formats.Options{}) {
		return e, err
	}
	return formats.Entry{}, nil
}

func TestEntriesAndMarksAreReadAndWritten(t *testing.T) {
	want := sudoku.Attempt{Entries: make([]int, 16), Marks: make([][]int, 16)}
	want.Entries[1], want.Marks[2] = 2, []int{2, 3}
	for name, members := range map[string]string{
		"flat":            `"entries":[0,2,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"marks":[[],[],[2,3],[],[],[],[],[],[],[],[],[],[],[],[],[]]`,
		"over the givens": `"entries":[1,2,0,4,0,0,0,0,0,0,0,0,0,3,2,0],"marks":[[1],[],[3,2,3],[4],[],[],[],[],[],[],[],[],[],[],[],[]]`,
		"nulls and text":  `"entries":[null,"2",0,0,0,0,0,0,0,0,0,0,0,0,0,0],"marks":[null,[],["2",3.0],[],[],[],[],[],[],[],[],[],[],[],[],[]]`,
		"rows":            `"entries":[[0,2,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]],"marks":[[[],[],[2,3],[]],[[],[],[],[]],[[],[],[],[]],[[],[],[],[]]]`,
	} {
		e, err := readGame(members)
		require.NoError(t, err, name)
		assert.Equal(t, want, e.Attempt, name)
		assert.Empty(t, e.Warnings, name)

		data, err := e.MarshalJSON()
		require.NoError(t, err)
		assert.NotContains(t, string(data), "null")
		var again formats.Entry
		require.NoError(t, again.UnmarshalJSON(data))
		assert.Equal(t, want, again.Attempt, name)
	}
}

func TestABlankAttemptIsNone(t *testing.T) {
	for _, members := range []string{`"entries":[],"marks":[]`, `"entries":null,"marks":null`, `"entries":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]`} {
		e, err := readGame(members)
		require.NoError(t, err)
		assert.Zero(t, e.Attempt)
		assert.Empty(t, e.Warnings)
	}
}

func TestABadAttemptIsRefusedAndAnotherProgramsIsWarnedOf(t *testing.T) {
	for members, cause := range map[string]string{
		`"entries":[1,2]`:  "2 entries for 16 cells",
		`"marks":[[1],[]]`: "2 lists of marks for 16 cells",
		`"entries":[0,5,0,0,0,0,0,0,0,0,0,0,0,0,0,0]`:                "the entry at r1c2 is 5",
		`"entries":[2,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0]`:                "where 1 is given",
		`"marks":[[],[0],[],[],[],[],[],[],[],[],[],[],[],[],[],[]]`: "a mark at r1c2 is 0",
	} {
		_, err := readGame(members)
		require.ErrorContains(t, err, cause)
	}
	e, err := readGame(`"entries":[{"name":"first"}],"marks":12`)
	require.NoError(t, err)
	assert.Len(t, e.Warnings, 2)
}

func TestEntriesBesideAnotherProgramsGridAreNoPuzzle(t *testing.T) {
	grid, entries := "123456"+strings.Repeat(".", 30), "......456123"+strings.Repeat(".", 24)
	var read []formats.Entry
	for e, err := range formats.Read(strings.NewReader(`{"grid":"`+grid+`","entries":"`+entries+`"}`), formats.Options{}) {
		require.NoError(t, err)
		read = append(read, e)
	}
	require.Len(t, read, 1)
	assert.Equal(t, 1, read[0].Puzzle.Givens[0])
	assert.Contains(t, strings.Join(read[0].Warnings, ""), `"entries" is ignored`)
}
