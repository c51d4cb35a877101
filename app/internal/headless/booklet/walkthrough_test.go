package booklet

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

func TestAWalkthroughHasEveryStepInOrder(t *testing.T) {
	for seed := range uint64(3) {
		sheet := generated(t, 3, sudoku.Hard, seed)
		w, err := NewWalkthrough(t.Context(), sheet)
		require.NoError(t, err)
		var pages []string
		for _, p := range read(t, w.Pages(render.A4)) {
			pages = append(pages, strings.Join(p.texts[:len(p.texts)-2], " ")) // without the footer
		}
		assert.Contains(t, pages[0], w.result.Label())
		assert.Contains(t, pages[0], w.result.Path.Uses()[0].Technique.Title())
		rest := strings.Join(pages, " ")
		for i, step := range w.result.Path.Steps {
			want := fmt.Sprintf("Step %d: %s (%s) %s", i+1, step.Technique.Title(), step.Rating, strings.Join(append([]string{step.Text}, step.Proof...), " "))
			if isSingle(step) {
				want = fmt.Sprint(sheet.Puzzle.CellName(step.Placements[0].Cell), "=", step.Placements[0].Value)
			}
			var found bool
			_, rest, found = strings.Cut(rest, strings.Join(strings.Fields(want), " "))
			require.True(t, found, "seed %d: %s", seed, want)
		}
		assert.Contains(t, rest, digits(sheet.Solution))
	}
}

func TestAWalkthroughOfSinglesSaysWhyEachHolds(t *testing.T) {
	w, err := NewWalkthrough(t.Context(), generated(t, 2, sudoku.Easy, 1))
	require.NoError(t, err)
	page := read(t, w.Pages(render.A4))[0].String()
	require.NotEmpty(t, w.result.Path.Steps)
	for i, step := range w.result.Path.Steps {
		assert.Contains(t, page, fmt.Sprintf("%d. %s", i+1, step.Text))
	}
	assert.NotContains(t, page, "picture")
}

func TestAPictureHasTheCandidatesThatItsStepFinds(t *testing.T) {
	sheet := generated(t, 3, sudoku.Hard, 1)
	w, err := NewWalkthrough(t.Context(), sheet)
	require.NoError(t, err)
	sees := func(a, b int) bool {
		return a/9 == b/9 || a%9 == b%9 || sheet.Puzzle.Region(a) == sheet.Puzzle.Region(b)
	}
	values, pictures := slices.Clone(sheet.Puzzle.Givens), 0
	var struck []technique.Candidate
	for _, passage := range w.passages {
		for cell := 0; passage.picture != nil && cell < len(values); cell++ {
			shown := passage.picture.Cells[cell]
			require.Equal(t, values[cell], shown.Value)
			for value := 1; value <= 9 && values[cell] == 0; value++ {
				left := !slices.Contains(struck, technique.Candidate{Cell: cell, Value: value})
				for other := range values {
					left = left && (values[other] != value || !sees(cell, other))
				}
				require.Equal(t, left, shown.Candidates.Has(value), "step %d, cell %d, value %d", passage.first, cell, value)
			}
			pictures++
		}
		for _, step := range passage.steps {
			struck = append(struck, step.Eliminations...)
			for _, c := range step.Placements {
				values[c.Cell] = c.Value
			}
		}
	}
	assert.Positive(t, pictures)
}

func TestOnlyAPuzzleWithOneSolutionHasAWalkthrough(t *testing.T) {
	for cause, sheet := range map[string]storage.Sheet{"more than one solution": {Puzzle: sudoku.NewLatin(4)}, "only a Sudoku": {Problem: "queens:8"}} {
		_, err := NewWalkthrough(t.Context(), sheet)
		assert.ErrorContains(t, err, cause)
	}
}
