package editor

import (
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

const lastCell = "1234/3412/2143/432."

func (b *bench) untilRated() {
	b.t.Helper()
	b.settle()
	b.app.Until(b.t, "the rating is there", func() bool { return !b.judge.rating.Busy() })
}

func TestTheRatingFollowsAVerdictOfOneSolution(t *testing.T) {
	b := newBench(t, classic(4, lastCell))
	b.untilRated()
	assert.Contains(t, b.words(), "Gentle (1.0)\nTechniques: hidden single.")

	for _, view := range []View{Solve, Play} {
		b.ShowView(view)
		assert.Contains(t, b.words(), "Gentle (1.0)")
		assert.NotContains(t, b.words(), "hidden single", view)
	}

	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "..34/3412/..43/4321")})
	b.untilRated()
	assert.NotContains(t, b.words(), "Gentle")
	b.doc.Undo()
	b.doc.Apply(document.Give([]int{15}, 1))
	b.untilRated()
	assert.Contains(t, b.words(), "Unique solution")
	assert.Zero(t, b.verdictMessage().rating, "a full grid has nothing to rate")
}

func TestARatingThatRunsOutOfWorkSaysSoAndCanGoOn(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.judge.rating.limits.MaxWork = 1
	b.doc.Replace(storage.Sheet{Puzzle: classic(4, "1..4/..../..../.32.")})
	b.untilRated()
	require.Contains(t, b.words(), "Too long to rate")
	b.tap("Keep rating")
	b.untilRated()
	assert.Contains(t, b.words(), "Gentle (")
	assert.Nil(t, b.nextOffer().take)
}

func TestTheRatingWaitsForASearch(t *testing.T) {
	b := newBench(t, classic(4, lastCell))
	b.ShowView(Solve)
	b.untilRated()
	b.judge.rating.restart()
	b.judge.followRating()
	b.Show(&solver.Snapshot{Values: make([]int, 16), Roles: make([]solver.Role, 16)})
	assert.False(t, b.judge.rating.Busy())
	b.Show(nil)
	b.untilRated()
	assert.Equal(t, "Gentle (1.0)", b.verdictMessage().rating.label)
}

func TestTheColumnMakesRoomForARatingThatComesLater(t *testing.T) {
	made, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: classic(9, ""), Technique: technique.Chain, Seed: 1})
	require.NoError(t, err)
	b := newBench(t, made.Puzzle)
	b.window.Resize(fyne.NewSize(1000, 1000))
	b.settle()
	require.True(t, b.card.techniques.Visible())
	assert.GreaterOrEqual(t, b.column.verdict.Size().Height, b.column.verdict.Content.MinSize().Height)
}
