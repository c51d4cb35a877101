package naming

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func TestANameSaysWhatAndWhenUntilThereIsATitle(t *testing.T) {
	now := time.Date(2026, time.March, 4, 9, 5, 0, 0, time.UTC)
	sheet := storage.Sheet{Puzzle: sudoku.NewLatin(5)}
	assert.Equal(t, "Latin 5×5, 4 Mar 09:05", Of(sheet, now))
	for _, name := range []string{Of(sheet, now), OfPasted(sheet, now) + " (2)", "Untitled 9×9 (4) (2)"} {
		assert.True(t, Automatic(name), name)
	}
	sheet.Title = "Sudoku 9×9, for Monday"
	assert.Equal(t, sheet.Title, Of(sheet, now))
	assert.False(t, Automatic(sheet.Title))
}

func TestCopiesOfCopiesAreCounted(t *testing.T) {
	names := []string{"Monday"}
	for range 3 {
		names = append(names, OfCopy(names[len(names)-1], func(name string) bool { return slices.Contains(names, name) }))
	}
	assert.Equal(t, []string{"Monday", "Copy of Monday", "Copy 2 of Monday", "Copy 3 of Monday"}, names)
}
