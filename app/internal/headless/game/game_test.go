package game

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// A table is a game on a document, with a clock that moves only when told to.
type table struct {
	*Game
	doc  *document.Document
	time time.Time
	kept []Record
}

// twoLeft lacks a 1 and a 2 in its first cells.
func twoLeft() storage.Sheet {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	p.Givens = []int{0, 0, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}
	return storage.Sheet{Puzzle: p}
}

func newTable() *table {
	b := &table{doc: document.New(twoLeft())}
	b.Game = New(func() time.Time { return b.time }, func(r Record) { b.kept = append(b.kept, r) })
	b.doc.Listen(func(c document.Change) { b.Follow(c, true) })
	return b
}

func (b *table) wait(seconds int) {
	for range seconds {
		b.time = b.time.Add(time.Second)
		b.Tick()
	}
}

func (b *table) enter(cell, value int) { b.doc.Apply(document.Enter([]int{cell}, value)) }

func TestTheTimerRunsFromTheFirstMoveToTheFinishButForPauses(t *testing.T) {
	b := newTable()
	b.wait(100)
	b.doc.Apply(document.ToggleColour([]int{5}, 1))
	b.wait(7)
	b.Pause()
	b.wait(100)
	b.Play(b.doc.Sheet())
	b.enter(0, 1)
	b.enter(1, 1)
	assert.Equal(t, Wrong, StateOf(b.doc.Sheet()))
	b.wait(5)
	b.enter(1, 2)
	assert.Equal(t, Solved, StateOf(b.doc.Sheet()))
	b.doc.Apply(document.ToggleColour([]int{5}, 2))
	b.wait(100)
	assert.Equal(t, []Record{{Elapsed: 7 * time.Second}, {Elapsed: 12 * time.Second}}, b.kept)
	assert.Equal(t, 12*time.Second, b.Record().Elapsed)
}

func TestThinkingIsSavedOnceAMinute(t *testing.T) {
	b := newTable()
	b.enter(0, 1)
	b.wait(150)
	assert.Equal(t, []Record{{Elapsed: time.Minute}, {Elapsed: 2 * time.Minute}}, b.kept)
}

func TestAnotherPuzzleStartsAfreshAndUndoBringsTheTimeBack(t *testing.T) {
	b := newTable()
	b.enter(0, 1)
	b.wait(9)
	b.ShowSolution()
	b.doc.Replace(storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})})
	assert.Zero(t, b.Record())
	b.doc.Undo()
	assert.Equal(t, Record{9 * time.Second, true}, b.Record())
}

func TestTheSameFirstMoveAgainIsANewGame(t *testing.T) {
	b := newTable()
	b.enter(0, 1)
	b.wait(9)
	ended := b.doc.Sheet()
	b.doc.Apply(document.StartOver)
	b.Restart(ended)
	b.enter(0, 1)
	b.wait(2)
	assert.Equal(t, Record{Elapsed: 2 * time.Second}, b.Record())
}

func TestTheProgramsSolutionIsNoFinish(t *testing.T) {
	sheet := twoLeft()
	sheet.Solution = append([]int{1, 2}, sheet.Puzzle.Givens[2:]...)
	sheet.Entries = map[int]int{0: 1}
	assert.Equal(t, Unfinished, StateOf(sheet))
}

func TestClock(t *testing.T) {
	for elapsed, want := range map[time.Duration]string{0: "0:00", 247900 * time.Millisecond: "4:07", 3847 * time.Second: "1:04:07"} {
		assert.Equal(t, want, Clock(elapsed))
	}
}
