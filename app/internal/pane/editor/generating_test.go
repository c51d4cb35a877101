package editor

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

func TestDialogMakesAVariantAndRemembersIt(t *testing.T) {
	b := newBench(t, classic(6, ""))
	b.AskGenerate()
	b.fill("6", "", "3")
	b.choose("Thermometer")
	b.tap("Generate")
	b.settle()
	assert.Contains(t, b.doc.Sheet().Title, "puzzle (thermometer), seed 3")
	assert.Contains(t, b.words(), "Unique solution")

	b.AskGenerate()
	b.tap("Generate")
	b.settle()
	assert.Equal(t, rule.Thermometer, b.doc.Sheet().Puzzle.Rules[0].Kind)

	b.doc.Replace(storage.Sheet{Puzzle: classic(6, "1")})
	b.AskGenerate()
	b.tap("Generate")
	b.settle()
	assert.Empty(t, b.rules(), "it is not mixed with another kind of puzzle")
}

func TestGeneratingRepeatsWithASeedAndCanBeUndone(t *testing.T) {
	b := newBench(t, classic(9, "5"))
	generate := func() sudoku.Puzzle {
		b.AskGenerate()
		b.fill("6", "", "42")
		b.choose("Jigsaw regions")
		b.tap("Generate")
		b.settle()
		return b.doc.Sheet().Puzzle
	}
	first := generate()
	assert.Len(t, first.Regions, 36)
	assert.Contains(t, b.words(), "Unique solution")
	b.doc.Undo()
	assert.Equal(t, classic(9, "5"), b.doc.Sheet().Puzzle)
	assert.Equal(t, first, generate())

	b.AskGenerate()
	b.choose("A benchmark instance")
	b.fill("10", "25")
	b.choose("Boxes of 2 rows by 5 columns")
	b.tap("Generate")
	b.settle()
	assert.Equal(t, 25, countGivens(b.doc.Sheet().Puzzle))
}

func TestAnImpossibleOrderIsRefusedByName(t *testing.T) {
	b := newBench(t, classic(4, "1"))
	b.AskGenerate()
	b.fill("4", "3")
	b.tap("Generate")
	b.settle()
	assert.Contains(t, b.words(), "No 4×4 puzzle with 3 givens has one solution")
	assert.Equal(t, "Generate", modal.Top(b.window).Title(), "the order is there to be changed")
	assert.False(t, b.doc.CanUndo())
}

func TestAPlayerWhoGeneratesStaysInPlay(t *testing.T) {
	b := newGame(t, classic(4, ""))
	b.AskGenerate()
	b.tap("Generate")
	b.settle()
	assert.Positive(t, countGivens(b.doc.Sheet().Puzzle))
	assert.Equal(t, Play, b.View())
}

func TestOpeningAnotherPuzzleEndsAnOrderAndItsDialog(t *testing.T) {
	b := newBench(t, classic(9, ""))
	b.AskGenerateCollection()
	b.tap("Generate")
	b.doc.Load([]storage.Sheet{{Puzzle: classic(4, "1")}}, 0)
	b.settle()
	assert.Nil(t, modal.Top(b.window))
	assert.Equal(t, classic(4, "1"), b.doc.Sheet().Puzzle)
}

func TestAFinishOffersAnotherPuzzleOfTheSameGrade(t *testing.T) {
	b := newBench(t, classic(4, lastCell))
	b.check("Move on after each value")
	b.ShowView(Play)
	assert.False(t, b.options.TypeThrough)
	b.settle()
	b.grid.MoveTo(15)
	b.typeText("1")
	b.play.Hint()
	b.tap("Another like this…")
	b.tap("Generate")
	b.settle()
	assert.Contains(t, b.doc.Sheet().Title, "4×4 gentle puzzle")
}
