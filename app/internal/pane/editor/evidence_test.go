package editor

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

func (b *bench) ruleFlags() map[int]render.RuleFlags {
	grid, _ := b.picture()
	return grid.RuleFlags
}

func (b *bench) cell(cell int) render.Cell {
	grid, _ := b.picture()
	return grid.Cells[cell]
}

func TestTrueCandidatesAreForTheSetterAlone(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.3.."))
	b.settle()
	assert.Equal(t, render.ValuesOf(2), b.cell(1).Candidates)
	assert.Equal(t, render.ValuesOf(2, 4), b.cell(12).Candidates)
	assert.Equal(t, render.ValuesOf(2), b.cell(12).Deciding)
	assert.Contains(t, b.words(), "cells can take more than one value.")

	b.ShowView(Play)
	b.settle()
	assert.Zero(t, b.cell(12).Candidates)
	b.ShowView(Set)
	b.settle()
	b.tap(b.card.next.Text)
	b.settle()
	assert.Contains(t, b.words(), "Unique solution")
	assert.Zero(t, b.cell(1).Candidates, "they would give the solution away")
}

func TestCandidatesThatRanOutOfTimeSaySoAndCanGoOn(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.judge.candidates.budget = time.Nanosecond
	b.doc.Replace(storage.Sheet{Puzzle: classic(9, "5")})
	b.settle()
	require.Contains(t, b.words(), "Still undecided: ")
	assert.Equal(t, undecidedNote, b.cell(80).Note)
	assert.Equal(t, addSuggestion, b.nextOffer().item, "the shortcut still adds a given")
	b.tap("Decide the rest")
	assert.Equal(t, addSuggestion, b.nextOffer().item)
	assert.Equal(t, "Stop", b.card.aside.Text)
	b.settle()
	assert.Contains(t, b.words(), "80 cells can take more than one value. No single given would make the puzzle unique.")
	assert.Empty(t, b.cell(80).Note)
}

func TestABrokenRuleIsMarkedAtOnceInSetAndInPlay(t *testing.T) {
	for _, view := range []View{Set, Play} {
		b := newBench(t, classic(9, "5").Adding(rule.New(rule.AntiKing, 9), rule.New(rule.Thermometer, 9, 0, 1, 2)))
		b.ShowView(view)
		b.click(2)
		b.typeText("6")
		assert.Equal(t, map[int]render.RuleFlags{1: render.RuleBroken}, b.ruleFlags())
		assert.Equal(t, []int{0, 2}, b.flagged(render.Conflict))
		assert.Contains(t, b.words(), "The thermometer from r1c1 to r1c3 cannot be met with the 5 at r1c1 and the 6 at r1c3.")
		b.typeText("7")
		assert.Empty(t, b.ruleFlags())
		b.click(12)
		b.typeText("7")
		assert.Contains(t, b.words(), "r1c3 and r2c4 both hold 7, which breaks the anti-king rule.")
	}
}

func TestRulesAtFaultAndRedundantOnesAreMarked(t *testing.T) {
	b := newBench(t, classic(4, "").Adding(rule.New(rule.Odd, 4, 15), rule.New(rule.Thermometer, 4, 0, 1, 2, 3), rule.New(rule.Even, 4, 0)))
	b.settle()
	assert.Contains(t, b.words(), "No grid agrees with the thermometer from r1c1 to r1c4 and the even square at r1c1")
	assert.Equal(t, map[int]render.RuleFlags{1: render.RuleCulprit, 2: render.RuleCulprit}, b.ruleFlags())
	assert.True(t, b.card.redundant.Disabled())

	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "").Adding(rule.New(rule.Thermometer, 4, 0, 1, 2, 3), rule.New(rule.Odd, 4, 0))})
	assert.Empty(t, b.ruleFlags(), "the last verdict numbered other rules")
	b.tap("Redundant?")
	b.settle()
	assert.Contains(t, b.words(), "The odd circle at r1c1 is redundant.")
	assert.Equal(t, map[int]render.RuleFlags{1: render.RuleRedundant}, b.ruleFlags())
	b.ShowView(Play)
	assert.NotContains(t, b.words(), "redundant")
}

func TestCombinationsFollowTheCursorTheValuesAndTheMarks(t *testing.T) {
	b := newBench(t, classic(9, "").Adding(rule.Rule{Kind: rule.Cage, Cells: []int{0, 1, 2}, Number: 9}, rule.New(rule.Whispers, 9, 3, 4, 5, 6, 15)))
	b.ShowView(Play)
	b.settle()
	assert.Contains(t, b.words(), "The cage at r1c1 has 3 combinations:\n126  135  234")
	b.doc.Apply(document.Enter([]int{8}, 6))
	b.settle()
	assert.Contains(t, b.words(), "2 combinations:\n135  234")
	b.doc.Apply(document.ToggleMark([]int{1}, 4))
	b.settle()
	assert.Contains(t, b.words(), "1 combination:\n234")

	b.doc.Replace(storage.Sheet{Puzzle: b.doc.Sheet().Puzzle})
	b.click(6)
	b.settle()
	assert.Contains(t, b.words(), "(cut short)")
	b.press(fyne.KeyRight)
	assert.NotContains(t, b.words(), "combination")
}

func TestTheVerdictOnAPuzzleWithDrawingsSaysThatItLeavesThemOut(t *testing.T) {
	for _, rows := range []string{"1", "11", "1..4/..../..../.32."} {
		p := classic(4, rows)
		p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}}}
		b := newBench(t, p)
		b.settle()
		assert.Contains(t, b.card.reason.Text, sudoku.DrawingsIgnored, rows)
	}
}

func TestAnArrowsCombinationsAreSums(t *testing.T) {
	pill := rule.Rule{Kind: rule.Arrow, Cells: []int{9, 10, 11, 12}, Number: 2}
	b := newBench(t, classic(9, "3/15").Adding(rule.New(rule.Arrow, 9, 0, 3, 4), pill))
	b.ShowView(Play)
	b.settle()
	assert.Regexp(t, `1 combination, order aside:\n3=(1\+2|2\+1)`, b.words())
	b.click(9)
	b.settle()
	assert.Regexp(t, `15=(7\+8|8\+7)`, b.words())
}

func TestTheVerdictOwnsUpToCluesDrawingsAndText(t *testing.T) {
	b := newBench(t, classic(4, "1..4/..../..../.32.").Adding(rule.New(rule.Odd, 4, 0)))
	b.settle()
	assert.Contains(t, b.words(), "Proved, with 1 clue and 4 givens.")

	drawn := classic(4, "")
	drawn.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}}}
	b.ShowView(Play)
	for _, sheet := range []storage.Sheet{{Puzzle: drawn}, {Puzzle: classic(4, "1"), Text: "No two neighbours add up to 5."}} {
		b.doc.Replace(sheet)
		b.settle()
		assert.Contains(t, b.words(), "The rules that Fixpoint knows do not settle it.")
	}
}

func TestASmallGridsVerdictDoesNotDependOnTheClock(t *testing.T) {
	small := checkConfig(9, checkBudget)
	assert.Zero(t, small.Timeout)
	assert.Positive(t, small.MaxWork)
	assert.Equal(t, checkBudget, checkConfig(100, checkBudget).Timeout)
}

func TestAnotherPuzzleDoesNotOpenWithTheLastOnesCandidates(t *testing.T) {
	b := newBench(t, classic(4, "1"))
	b.settle()
	require.NotZero(t, b.cell(1).Candidates)
	b.doc.Load([]storage.Sheet{{Puzzle: classic(4, "2")}}, 0)
	assert.Zero(t, b.cell(1).Candidates)
	assert.NotContains(t, b.words(), "Several solutions")
}
