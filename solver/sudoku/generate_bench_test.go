package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func crossed(p sudoku.Puzzle) sudoku.Puzzle {
	p.Diagonals = sudoku.BothDiagonals
	return p
}

var benchedRecipes = []struct {
	name string
	sudoku.Recipe
}{
	{"9", sudoku.Recipe{Grid: square(3)}},
	{"9-medium", sudoku.Recipe{Grid: square(3), Difficulty: sudoku.Medium}},
	{"9-x", sudoku.Recipe{Grid: crossed(square(3))}},
	{"9-jigsaw", sudoku.Recipe{Grid: square(3), Jigsaw: true}},
	{"9-killer", sudoku.Recipe{Grid: square(3), Killer: true}},
	{"16", sudoku.Recipe{Grid: square(4)}},
	{"16-x", sudoku.Recipe{Grid: crossed(square(4))}},
	{"16-jigsaw", sudoku.Recipe{Grid: square(4), Jigsaw: true}},
	{"16-killer", sudoku.Recipe{Grid: square(4), Killer: true}},
	{"25", sudoku.Recipe{Grid: square(5)}},
	{"100", sudoku.Recipe{Grid: square(10)}},
}

// BenchmarkGenerateVariant makes 9×9 puzzles, from seed 1 up.
func BenchmarkGenerateVariant(b *testing.B) {
	for _, v := range sudoku.Variants() {
		b.Run(string(v), func(b *testing.B) {
			r, givens := sudoku.Recipe{Grid: square(3), Variants: []sudoku.Variant{v}}, 0
			for b.Loop() {
				r.Seed++
				c, err := sudoku.Generate(b.Context(), r)
				require.NoError(b, err)
				givens += len(givensOf(c.Puzzle))
			}
			b.ReportMetric(float64(givens)/float64(r.Seed), "givens/op")
		})
	}
}

func BenchmarkGenerate(b *testing.B) {
	for _, r := range benchedRecipes {
		b.Run(r.name, func(b *testing.B) {
			for b.Loop() {
				r.Seed++
				_, err := sudoku.Generate(b.Context(), r.Recipe)
				require.NoError(b, err)
			}
		})
	}
}

// BenchmarkCheck judges the 9×9 puzzles that the generator makes.
func BenchmarkCheck(b *testing.B) {
	for _, r := range benchedRecipes[:5] {
		b.Run(r.name, func(b *testing.B) {
			puzzles := make([]sudoku.Puzzle, 20)
			for i := range puzzles {
				r.Seed++
				c, err := sudoku.Generate(b.Context(), r.Recipe)
				require.NoError(b, err)
				puzzles[i] = c.Puzzle
			}
			for i := 0; b.Loop(); i++ {
				_, err := sudoku.Check(b.Context(), puzzles[i%len(puzzles)], solver.Config{})
				require.NoError(b, err)
			}
		})
	}
}

// BenchmarkCheckSparse judges 9×9 grids of scattered givens that do not clash.
// About a quarter have no solution, and some of those hang a plain backtracker.
func BenchmarkCheckSparse(b *testing.B) {
	random := rand.New(rand.NewPCG(1, 1))
	var slowest time.Duration
	for b.Loop() {
		b.StopTimer()
		p := square(3)
		for givens := 12 + random.IntN(14); len(givensOf(p)) < givens; {
			cell := random.IntN(81)
			if p.Givens[cell] = 1 + random.IntN(9); slices.Contains(p.Clashes(p.Givens), true) {
				p.Givens[cell] = 0
			}
		}
		b.StartTimer()
		began := time.Now()
		_, err := sudoku.Check(b.Context(), p, solver.Config{})
		require.NoError(b, err)
		slowest = max(slowest, time.Since(began))
	}
	b.ReportMetric(float64(slowest.Microseconds())/1000, "slowest-ms")
}
