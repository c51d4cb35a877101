package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// irregular returns a small jigsaw with cells in no region and cages that
// overlap. Unless it is spoilt, it has a solution.
func irregular(t *testing.T, seed uint64, spoilt bool) sudoku.Puzzle {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 2))
	side := 4 + random.IntN(2)
	c, err := sudoku.Instance(t.Context(), sudoku.Recipe{Grid: sudoku.NewLatin(side), Jigsaw: true, Seed: seed}, 0.2)
	require.NoError(t, err)
	p, dissolved := c.Puzzle, random.IntN(2*side)
	for cell, region := range p.Regions {
		if region == dissolved || seed%2 == 0 && random.IntN(8) == 0 {
			p.Regions[cell] = sudoku.NoRegion
		}
	}
	for range random.IntN(12) {
		var cage sudoku.Cage
		first := random.IntN(side * side)
		for _, step := range []int{0, 1, side, 2, side + 1}[:2+random.IntN(4)] {
			cell := (first + step) % (side * side)
			if !slices.ContainsFunc(cage.Cells, func(other int) bool { return c.Solution[other] == c.Solution[cell] }) {
				cage.Cells, cage.Sum = append(cage.Cells, cell), cage.Sum+c.Solution[cell]
			}
		}
		if spoilt {
			cage.Sum += random.IntN(2) * random.IntN(2)
		}
		cage.Sum *= min(random.IntN(5), 1)
		p.Cages = append(p.Cages, cage)
	}
	return p
}

func TestOverlappingCagesAndCellsInNoRegionAgreeWithPlainBacktracking(t *testing.T) {
	for seed := range uint64(300) {
		p := irregular(t, seed, seed%3 == 0)
		want := enumerate(p, 1e6)
		result, err := solver.Solve(t.Context(), p, solver.Config{Solutions: solver.All, Seed: seed})
		require.NoError(t, err, "seed %d", seed)
		require.ElementsMatch(t, want, result.Solutions, "seed %d", seed)
		f := judge(t, p, solver.Config{Seed: seed})
		require.Equal(t, []solver.Verdict{solver.None, solver.Unique, solver.Several}[min(len(want), 2)], f.Verdict, "seed %d", seed)
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(f.Cage))), len(f.Cage), "seed %d: a cell is blamed twice", seed)
	}
}

func TestNoStrategyIsMisledByIrregularRules(t *testing.T) {
	for seed := range uint64(20) {
		p := irregular(t, seed, false)
		want := enumerate(p, 1e6)
		for _, strategy := range solver.Presets() {
			result, err := solver.Solve(t.Context(), p, solver.Config{Strategy: strategy, Seed: seed, MaxWork: 100_000})
			require.NoError(t, err)
			require.NotEqual(t, solver.Unsatisfiable, result.Status, "seed %d, %v", seed, strategy)
			require.Subset(t, want, result.Solutions, "seed %d, %v", seed, strategy)
		}
	}
}

func TestAJigsawWithNoRegionsIsALatinSquare(t *testing.T) {
	p := sudoku.NewLatin(4)
	p.Regions = slices.Repeat([]int{sudoku.NoRegion}, 16)
	result, err := solver.Solve(t.Context(), p, solver.Config{Solutions: solver.All})
	require.NoError(t, err)
	assert.Len(t, result.Solutions, 576)
}

func TestCagesThatOverlapAreNamedApart(t *testing.T) {
	p := square(2)
	p.Cages = []sudoku.Cage{{Cells: []int{0, 1}}, {Cells: []int{0, 4, 5}}, {Cells: []int{0, 4}}}
	assert.Equal(t, []string{"the cage at r1c2", "the cage at r2c2", "the cage of r1c1+r2c1"}, p.RuleNames())
}
