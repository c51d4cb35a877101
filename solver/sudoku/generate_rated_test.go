package sudoku

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/technique"
)

func ratedRecipe(side int, least, most technique.Rating, name technique.Name) Recipe {
	return Recipe{Grid: New(Boxes(side)[0]), Ratings: technique.Range{Least: least, Most: most}, Technique: name, Seed: 1}
}

func TestARatedPuzzleIsWhatRateSaysAndKeepsTheRestOfItsRecipe(t *testing.T) {
	recipes := []Recipe{
		ratedRecipe(9, 1, 1, ""), ratedRecipe(9, 0, 0, technique.XWing), ratedRecipe(9, 4, 5.4, technique.NakedPair),
		ratedRecipe(12, 2.6, 3.9, ""), ratedRecipe(9, 5.2, 5.2, ""), ratedRecipe(9, 0, 0, technique.NakedTriple),
	}
	for _, grade := range technique.Grades()[:5] {
		recipes = append(recipes, ratedRecipe(9, grade.Ratings().Least, grade.Ratings().Most, ""))
	}
	for _, change := range []func(*Recipe){
		func(r *Recipe) { r.Symmetry, r.Givens = HalfTurn, 32 },
		func(r *Recipe) { r.Jigsaw = true },
		func(r *Recipe) { r.Killer = true },
		func(r *Recipe) { r.Variants = []Variant{AntiKing} },
		func(r *Recipe) { r.Difficulty = Medium },
	} {
		r := ratedRecipe(9, 2.6, 5.4, "")
		change(&r)
		recipes = append(recipes, r)
	}
	for i, r := range recipes {
		t.Run(fmt.Sprint(i, " ", r.goalName()), func(t *testing.T) {
			c, err := Generate(t.Context(), r)
			require.NoError(t, err)
			finding, err := new(Compiler).Judge(t.Context(), c.Puzzle, solver.Config{})
			require.NoError(t, err)
			path, err := finding.Rate(t.Context(), solver.Config{})
			require.NoError(t, err)
			require.True(t, path.Solved)
			assert.Equal(t, path.Rating(), c.Rating)
			assert.True(t, r.ratings().Has(c.Rating), c.Rating)
			assert.Equal(t, r.Technique != "", slices.ContainsFunc(path.Uses(), func(u technique.Use) bool { return u.Technique == r.Technique }))
			if r.Givens != 0 {
				assert.Len(t, c.Puzzle.givenCells(), r.Givens)
			}
			if r.Difficulty != AnyDifficulty {
				assert.Equal(t, r.Difficulty, c.Difficulty)
			}
			for _, cell := range c.Puzzle.givenCells() {
				assert.Subset(t, c.Puzzle.givenCells(), r.Symmetry.Orbit(c.Puzzle.Side, cell))
			}
		})
	}
}

func TestARatedRecipeRepeats(t *testing.T) {
	r := ratedRecipe(9, 3, 3.4, "")
	first, err := Generate(t.Context(), r)
	require.NoError(t, err)
	again, err := Generate(t.Context(), r)
	require.NoError(t, err)
	assert.Equal(t, first, again)
}

func TestARatedRecipeThatCannotBeMetNamesTheRequest(t *testing.T) {
	easy := ratedRecipe(9, 4, 5.4, "")
	easy.Difficulty = Easy
	for cause, r := range map[string]Recipe{
		"no 4×4 puzzle needs jellyfish":            ratedRecipe(4, 0, 0, technique.Jellyfish),
		"needs clue: the technique does not apply": ratedRecipe(9, 0, 0, technique.Clue),
		"no puzzle rated 1.0–1.5 needs x-wing":     ratedRecipe(9, 1, 1.5, technique.XWing),
		"no easy puzzle is rated 4.0–5.4":          easy,
		"no puzzle is rated 1.3–1.4":               ratedRecipe(9, 1.3, 1.4, ""),
		"found no 4×4 puzzle rated 5.5–7.5 in ":    ratedRecipe(4, 5.5, 7.5, ""),
	} {
		_, err := Generate(t.Context(), r)
		_, isUnmet := errors.AsType[*UnmetError](err)
		assert.True(t, isUnmet, cause)
		require.ErrorContains(t, err, cause)
	}
	_, err := Generate(t.Context(), ratedRecipe(9, 4, 3, ""))
	require.ErrorContains(t, err, "from 4.0 to 3.0")
	_, err = Generate(t.Context(), ratedRecipe(9, 0, 0, "guess"))
	require.ErrorContains(t, err, `"guess"`)
}

func TestARatedSearchStops(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	r := ratedRecipe(9, 0, 0, technique.HiddenQuad)
	r.Progress = func(done float64) {
		if done > 0.4 {
			stop()
		}
	}
	_, err := Generate(ctx, r)
	require.ErrorIs(t, err, context.Canceled)
}

// BenchmarkGenerateRated makes a puzzle of each seed from 1.
func BenchmarkGenerateRated(b *testing.B) {
	var recipes []Recipe
	for _, grade := range technique.Grades() {
		recipes = append(recipes, ratedRecipe(9, grade.Ratings().Least, grade.Ratings().Most, ""))
	}
	for _, name := range []technique.Name{technique.XWing, technique.Swordfish, technique.NakedQuad, technique.Jellyfish} {
		recipes = append(recipes, ratedRecipe(9, 0, 0, name))
	}
	for _, r := range recipes {
		b.Run(r.goalName(), func(b *testing.B) {
			for r.Seed = 1; b.Loop(); r.Seed++ {
				_, err := Generate(b.Context(), r)
				require.NoError(b, err)
			}
		})
	}
}
