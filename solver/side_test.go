package solver_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/sudoku"
)

// A thermoGrid is a puzzle with thermometers: cells whose values must rise.
type thermoGrid struct {
	puzzle       sudoku.Puzzle
	thermometers [][]int
}

func (g thermoGrid) Model() (*csp.Model, error) {
	m, err := g.puzzle.Model()
	if err != nil {
		return nil, err
	}
	for _, cells := range g.thermometers {
		for i := range len(cells) - 1 {
			m.Constraints = append(m.Constraints, csp.Linear{Vars: cells[i : i+2], Weights: []int64{-1, 1}, Relation: csp.AtLeast, Target: 1})
		}
	}
	return m, nil
}

func (g thermoGrid) Solves(values []int) bool {
	for _, cells := range g.thermometers {
		for i := range len(cells) - 1 {
			if values[cells[i]] >= values[cells[i+1]] {
				return false
			}
		}
	}
	return g.puzzle.Solves(values)
}

// newThermoGrid keeps a share of a full grid, and lays over it thermometers that
// the full grid obeys. Each is a run of cells in a row, taken in rising order.
func newThermoGrid(tb testing.TB, box int, given float64, thermometers, length int, seed uint64) thermoGrid {
	tb.Helper()
	recipe := boxed(box, box)
	recipe.Seed = seed
	made, err := sudoku.Instance(tb.Context(), recipe, 1)
	require.NoError(tb, err)
	g, full, r := thermoGrid{puzzle: recipe.Grid.Clone()}, made.Puzzle.Givens, rand.New(rand.NewPCG(seed, 0))
	for _, cell := range r.Perm(len(full))[:int(given*float64(len(full)))] {
		g.puzzle.Givens[cell] = full[cell]
	}
	side := box * box
	for _, row := range r.Perm(side)[:thermometers] {
		cells, first := make([]int, length), row*side+r.IntN(side-length+1)
		for i := range cells {
			cells[i] = first + i
		}
		slices.SortFunc(cells, func(a, b int) int { return full[a] - full[b] })
		g.thermometers = append(g.thermometers, cells)
	}
	return g
}

func TestAutoSolvesLargeGridsWithSideConstraintsWithLittleWork(t *testing.T) {
	for _, given := range modeltest.Few([]float64{0, 0.2, 0.45, 0.6}) {
		for _, shape := range []struct{ thermometers, length int }{{1, 2}, {12, 6}} {
			g := newThermoGrid(t, 7, given, shape.thermometers, shape.length, 1)
			assert.Equal(t, solver.Solved, solve(t, g, solver.Config{MaxWork: 50_000_000}).Status, "%v with %v given", shape, given)
		}
	}
}

func TestAutoSolvesALargeGridWithAFewCages(t *testing.T) {
	p := instance(t, boxed(6, 6), 1)
	for row := range 12 {
		cells := []int{row * 109, row*109 + 1, row*109 + 2}
		p.Cages = append(p.Cages, sudoku.Cage{Cells: cells, Sum: p.Givens[cells[0]] + p.Givens[cells[1]] + p.Givens[cells[2]]})
	}
	clear(p.Givens)
	assert.Equal(t, solver.Solved, solve(t, p, solver.Config{MaxWork: 20_000_000}).Status)
}

func TestBudgetsDoNotChangeAGuidedRunWithSideConstraints(t *testing.T) {
	g := newThermoGrid(t, 4, 0.3, 4, 5, 1)
	for _, words := range modeltest.Few(guidedStrategies) {
		c := solver.Config{Strategy: composed(t, words), Seed: 3, Solutions: 2, MaxWork: 20_000_000}
		whole := solve(t, g, c)
		stepped, err := solver.Trace(t.Context(), g, c, func(solver.Step) error { return nil })
		require.NoError(t, err)
		whole.Seconds, stepped.Seconds = 0, 0
		assert.Len(t, whole.Solutions, 2, words)
		assert.Equal(t, whole, stepped, words)
	}
}

func TestGuidedSearchesListTheSolutionsUnderSideConstraintsAndStop(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(6)) {
		g := newThermoGrid(t, 3, 0.4, 2, 3, seed)
		want := solve(t, g, solver.Config{Strategy: composed(t, "propagate-split"), Solutions: solver.All})
		for _, words := range guidedStrategies {
			got := solve(t, g, solver.Config{Strategy: composed(t, words), Solutions: solver.All, MaxWork: 100_000_000})
			require.NotEqual(t, solver.WorkLimit, got.Ending, "%s, seed %d", words, seed)
			require.NotEmpty(t, got.Solutions, "%s, seed %d", words, seed)
			require.Subset(t, want.Solutions, got.Solutions, "%s, seed %d", words, seed)
			if got.Exhausted {
				require.Len(t, got.Solutions, len(want.Solutions), "%s, seed %d", words, seed)
			}
		}
	}
}

func BenchmarkThermometers(b *testing.B) {
	for _, percent := range []int{0, 20, 45, 50, 57, 70} {
		b.Run(fmt.Sprintf("49-%d", percent), func(b *testing.B) {
			var runs, solved, work int64
			for ; b.Loop(); runs++ {
				b.StopTimer()
				g := newThermoGrid(b, 7, float64(percent)/100, 12, 6, uint64(runs))
				b.StartTimer()
				result, err := solver.Solve(b.Context(), g, solver.Config{Seed: uint64(runs), MaxWork: 300_000_000})
				require.NoError(b, err)
				solved, work = solved+int64(len(result.Solutions)), work+result.Work
			}
			b.ReportMetric(float64(work)/float64(runs), "work/op")
			b.ReportMetric(float64(solved)/float64(runs), "solved/op")
		})
	}
}
