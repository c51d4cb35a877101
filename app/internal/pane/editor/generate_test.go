package editor

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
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
}

func TestVariantsFormKeepsOneSpareChoice(t *testing.T) {
	newBench(t, classic(4, ""))
	f := newVariantsForm()
	f.display([]sudoku.Variant{sudoku.Arrow, sudoku.Kropki})
	require.Len(t, f.box.Objects, 3)
	f.choices[2].SetSelected("Arrow")
	assert.Equal(t, []sudoku.Variant{sudoku.Arrow, sudoku.Kropki}, f.value())
	f.choices[1].SetSelected("No other")
	f.choices[2].SetSelected("No other")
	assert.Equal(t, []sudoku.Variant{sudoku.Arrow}, f.value())
	assert.Len(t, f.box.Objects, 2)
}

func TestOwnRulesOfAnyKindGetGivens(t *testing.T) {
	own := classic(6, "").Adding(rule.New(rule.Renban, 6, 0, 1, 2))
	b := newBench(t, own)
	sheet := b.doc.Sheet()
	sheet.Author, sheet.Text = "me", "My words."
	form := newOrderForm(sheet)
	_, arrange := form.fields()
	arrange()
	require.True(t, form.own.Visible())
	form.own.Checked, form.seed.Text = true, "1"
	o, err := form.order()
	require.NoError(t, err)
	d, err := o.fill(t.Context(), nil)
	require.NoError(t, err)
	made := d.sheets[0]
	assert.Equal(t, own.Rules, made.Puzzle.Rules)
	assert.Equal(t, []string{"me", "My words."}, []string{made.Author, made.Text})
}

func TestAnOrderOfSeveralIsNamedAndItsPuzzlesAreNot(t *testing.T) {
	newBench(t, classic(4, ""))
	form := newOrderForm(storage.Sheet{Puzzle: classic(4, "")})
	form.seed.Text = "1"
	form.count.SetText("3")
	assert.Equal(t, "In a new collection", form.to.Selected)
	o, err := form.order()
	require.NoError(t, err)
	d, err := o.fill(t.Context(), nil)
	require.NoError(t, err)
	assert.Equal(t, "4×4 easy puzzles, seed 1", d.name)
	require.Len(t, d.sheets, 3)
	assert.Empty(t, d.sheets[0].Title)

	form.level.choice.display(levelOption{detail: byGrades})
	_, err = form.order()
	require.ErrorContains(t, err, "4 grades take at least 4 puzzles")
	form.level.choice.display(levelOption{detail: byRatings})
	form.level.ratings.Text = "2.6-3.4"
	o, err = form.order()
	require.NoError(t, err)
	assert.Equal(t, technique.Range{Least: 2.6, Most: 3.4}, o.Recipe.Ratings)
}
