package hinting

import (
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// BenchmarkHardestHint times the hardest step of a 9×9, with the verdict known.
func BenchmarkHardestHint(b *testing.B) {
	for _, grade := range technique.Grades() {
		b.Run(string(grade), func(b *testing.B) {
			made, err := sudoku.Generate(b.Context(), sudoku.Recipe{Grid: classic(), Ratings: grade.Ratings(), Seed: 1})
			require.NoError(b, err)
			var adviser Adviser
			for sheet := (storage.Sheet{Puzzle: made.Puzzle}); ; {
				advice, err := adviser.Hint(b.Context(), sheet)
				require.NoError(b, err)
				require.Equal(b, HasStep, advice.Kind)
				if advice.Step.Rating >= made.Rating {
					for b.Loop() {
						_, _ = adviser.Hint(b.Context(), sheet) // it has just succeeded
					}
					return
				}
				sheet = advice.Apply(sheet)
			}
		})
	}
}
