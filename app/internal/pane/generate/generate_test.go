package generate

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

func TestVariantsFormKeepsOneSpareChoice(t *testing.T) {
	uitest.NewApp(t)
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
	own := sudoku.New(sudoku.Boxes(6)[0]).Adding(rule.New(rule.Renban, 6, 0, 1, 2))
	uitest.NewApp(t)
	sheet := storage.Sheet{Puzzle: own, Author: "me", Text: "My words."}
	f := newOrderForm(sheet)
	_, arrange := f.fields()
	arrange()
	require.True(t, f.own.Visible())
	f.own.Checked, f.seed.Text = true, "1"
	o, err := f.order()
	require.NoError(t, err)
	d, err := o.fill(t.Context(), nil)
	require.NoError(t, err)
	made := d.sheets[0]
	assert.Equal(t, own.Rules, made.Puzzle.Rules)
	assert.Equal(t, []string{"me", "My words."}, []string{made.Author, made.Text})
}

func TestAnOrderOfSeveralIsNamedAndItsPuzzlesAreNot(t *testing.T) {
	uitest.NewApp(t)
	f := newOrderForm(storage.Sheet{Puzzle: sudoku.New(sudoku.Boxes(4)[0])})
	f.seed.Text = "1"
	f.count.SetText("3")
	assert.Equal(t, "In a new collection", f.to.Selected)
	o, err := f.order()
	require.NoError(t, err)
	d, err := o.fill(t.Context(), nil)
	require.NoError(t, err)
	assert.Equal(t, "4×4 puzzles, seed 1", d.name)
	require.Len(t, d.sheets, 3)
	assert.Empty(t, d.sheets[0].Title)
	assert.Equal(t, "Generated 3: 4×4 puzzles, seed 1", o.report(d))
	d.sheets = d.sheets[:1]
	assert.Contains(t, o.report(d), "Stopped at 1 of 3")

	f.level.choice.Display(levelOption{detail: byGrades})
	_, err = f.order()
	require.ErrorContains(t, err, "4 grades take at least 4 puzzles")
	f.level.choice.Display(levelOption{detail: byRatings})
	f.level.ratings.Text = "2.6-3.4"
	o, err = f.order()
	require.NoError(t, err)
	assert.Equal(t, technique.Range{Least: 2.6, Most: 3.4}, o.Recipe.Ratings)
}

func TestANameHasTheVariantsAndAnyGrade(t *testing.T) {
	o := order{percent: -1}
	o.Recipe.Grid.Side, o.Recipe.Killer = 9, true
	assert.Equal(t, "9×9 puzzle (killer), seed 0", o.name([]string{""}))
	assert.Equal(t, "9×9 tough puzzles (killer), seed 0", o.name([]string{"tough", "tough"}))
}

func TestAPuzzleIsKnownByTheVariantThatMadeIt(t *testing.T) {
	for _, v := range sudoku.Variants() {
		recipe := sudoku.Recipe{Grid: sudoku.New(sudoku.Boxes(9)[0]), Variants: []sudoku.Variant{v}, Seed: 1}
		made, err := sudoku.Instance(t.Context(), recipe, 1)
		require.NoError(t, err, v)
		assert.Equal(t, recipe.Variants, variantsOf(made.Puzzle))
	}
}
