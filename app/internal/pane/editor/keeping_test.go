package editor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// autosave saves a bench after every change that its document announces, and
// returns a way to start again from what was saved.
func (b *bench) autosave() (restart func() *bench) {
	folder := b.t.TempDir()
	store, session := storage.NewStore(folder), storage.NewSession("Test", b.doc.Sheet())
	_, err := store.Create(session)
	require.NoError(b.t, err)
	b.doc.Listen(func(document.Change) {
		session.History, session.Position = b.doc.History(), b.doc.Position()
		require.NoError(b.t, store.Save(session))
	})
	return func() *bench {
		saved, err := storage.NewStore(folder).Load(session.Name)
		require.NoError(b.t, err)
		again := newBench(b.t, classic(9, ""))
		again.doc.Load(saved.History, saved.Position)
		return again
	}
}

func TestUndoAfterReopeningBringsBackBothMarks(t *testing.T) {
	b := newBench(t, classic(4, ""))
	restart := b.autosave()
	b.withCtrl("1", "2")
	b.typeText("3")
	again := restart()
	assert.Empty(t, again.doc.Sheet().Marks)
	again.doc.Undo()
	assert.Equal(t, map[int][]int{0: {1, 2}}, again.doc.Sheet().Marks)
	assert.Zero(t, again.givens()[0])
}

func TestEveryKindOfEditReachesTheAutosave(t *testing.T) {
	b := newBench(t, classic(4, ""))
	restart := b.autosave()
	b.useRule(rule.Cage)
	for i, edit := range []struct{ tool, typed string }{{"Centre", "1"}, {"Values", "2"}, {"Givens", "3"}, {"Regions", "4"}, {"Rules", "3"}} {
		b.pick(edit.tool)
		b.grid.MoveTo(i)
		b.typeText(edit.typed)
		again := restart()
		require.Equal(t, i+1, again.doc.Position(), edit.tool)
		require.Equal(t, b.doc.Sheet(), again.doc.Sheet(), edit.tool)
	}
}
