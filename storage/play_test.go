package storage_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// games is a collection of two puzzles, both in play.
func games() storage.Session {
	start := withGiven(blank(2), 0, 1)
	noted := start
	noted.Marks, noted.CornerMarks = map[int][]int{2: {3, 4}}, map[int][]int{1: {2}, 2: {2, 4}}
	coloured := noted
	coloured.Colours, coloured.Entries = map[int]int{0: 9, 5: 1}, map[int]int{15: 1}
	game := func(position int, elapsed time.Duration) *storage.Item {
		return storage.NewItem(storage.Work{
			History: []storage.Sheet{start, noted, coloured}, Position: position, Details: storage.Details{Tool: "play", Elapsed: elapsed},
		})
	}
	return storage.Session{Name: "Games"}.WithItems([]*storage.Item{game(2, 83250*time.Millisecond), game(1, time.Hour)}, 0)
}

func TestASavedGameKeepsItsMarksColoursAndTime(t *testing.T) {
	assert.Equal(t, works(games()), works(reopened(t, games())))
}

func TestAPuzzleFileCarriesTheEntriesAndCentreMarks(t *testing.T) {
	want := games().Sheet()
	want.CornerMarks, want.Colours = nil, nil
	assert.Equal(t, want, storage.NewSheet(games().Sheet().Entry()))
	assert.Equal(t, blank(2), storage.NewSheet(blank(2).Entry()))
}

func TestAnAttemptHasTheEntriesAndCentreMarksOnly(t *testing.T) {
	want := sudoku.Attempt{Entries: make([]int, 16), Marks: make([][]int, 16)}
	want.Entries[15], want.Marks[2] = 1, []int{3, 4}
	assert.Equal(t, want, games().Sheet().Attempt())
	assert.Zero(t, blank(2).Attempt())
}
