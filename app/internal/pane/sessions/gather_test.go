package sessions

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func TestSessionsAreTickedAndUntickedByKeyboard(t *testing.T) {
	test.NewTempApp(t)
	g := newGathering([]storage.Listing{{Name: "a"}, {Name: "b"}, {Name: "c"}})
	window := test.NewTempWindow(t, g.content())
	window.Resize(fyne.NewSize(500, 400))
	window.Canvas().Focus(g.list)
	for _, key := range []fyne.KeyName{fyne.KeySpace, fyne.KeyDown, fyne.KeyDown, fyne.KeySpace, fyne.KeyUp, fyne.KeySpace, fyne.KeyUp, fyne.KeySpace} {
		g.list.TypedKey(&fyne.KeyEvent{Name: key})
	}
	assert.Equal(t, []string{"c", "b"}, g.chosen)
}

func TestASolutionOnShowDoesNotBecomeAGatheredPuzzlesAnswer(t *testing.T) {
	oneOfMany := []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}
	items, err := gather(t.Context(), []string{"a"}, func(name string) (storage.Session, error) {
		return storage.NewSession(name, storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2}), Solution: oneOfMany}), nil
	})
	require.NoError(t, err)
	require.Len(t, items, 1)
	assert.Nil(t, items[0].Sheet().Solution)
	assert.Nil(t, items[0].Details().Answer)
}
