package sudoku

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

func TestBoxesComeSquarestAndWidestFirst(t *testing.T) {
	assert.Equal(t, []Box{{3, 4}, {4, 3}, {2, 6}, {6, 2}}, Boxes(12))
	assert.Equal(t, []Box{{3, 3}}, Boxes(9))
	assert.Empty(t, Boxes(7))
}

func TestClashesMarkBothCells(t *testing.T) {
	p := New(Box{2, 3})
	values := slices.Clone(p.Givens)
	values[0], values[8], values[15] = 4, 4, 4
	clashes := p.Clashes(values)
	assert.Equal(t, []bool{true, true, false}, []bool{clashes[0], clashes[8], clashes[15]})
}

func TestValidateNamesTheFlaw(t *testing.T) {
	for want, spoil := range map[string]func(p *Puzzle){
		"from 4 to 100":         func(p *Puzzle) { p.Side = 101 },
		"do not tile":           func(p *Puzzle) { p.Box.Rows = 3 },
		"there are 15 cells":    func(p *Puzzle) { p.Givens = p.Givens[1:] },
		"r2c1 holds 5":          func(p *Puzzle) { p.Givens[4] = 5 },
		"not both":              func(p *Puzzle) { p.Regions = p.Givens },
		"needs 4 cells":         func(p *Puzzle) { p.Box, p.Regions = Box{}, p.Givens },
		"in more than 64 cages": func(p *Puzzle) { p.Cages = slices.Repeat([]Cage{{3, []int{0, 1}}}, 65) },
		"has room for 4 cells":  func(p *Puzzle) { p.Box, p.Regions = Box{}, append(make([]int, 15), NoRegion) },
		"is in region -2":       func(p *Puzzle) { p.Box, p.Regions = Box{}, append(make([]int, 15), -2) },
		"cage 1 has cell 99":    func(p *Puzzle) { p.Cages = []Cage{{3, []int{0, 99}}} },
		"cage 1 lists r1c1 twi": func(p *Puzzle) { p.Cages = []Cage{{3, []int{0, 0}}} },
	} {
		p := New(Box{2, 2})
		spoil(&p)
		assert.ErrorContains(t, p.Validate(), want)
	}
}

// The model adds implied sums to the cages. They must lose no solution, and the
// model must allow nothing that the plain checker refuses.
func TestTheModelHasExactlyTheSolutionsOfTheRules(t *testing.T) {
	everything := solver.Config{Solutions: solver.All}
	squares, err := solver.Solve(t.Context(), NewLatin(4), everything)
	require.NoError(t, err)
	require.Len(t, squares.Solutions, 576)
	for seed := range uint64(150) {
		r := rand.New(rand.NewPCG(seed, 0))
		p, planted := New(Box{2, 2}), squares.Solutions[r.IntN(576)]
		p.Diagonals = Diagonals(r.IntN(4) * r.IntN(2))
		if r.IntN(3) == 0 {
			p.Box, p.Regions = Box{}, []int{0, 0, 0, 1, 0, 2, 1, 1, 2, 2, 3, 1, 2, 3, 3, 3}
		}
		for first := 0; first < 14; first += 2 + r.IntN(2) {
			sum := (planted[first] + planted[first+1]) * min(r.IntN(6), 1)
			p.Cages = append(p.Cages, Cage{sum, []int{first, first + 1}})
		}
		result, err := solver.Solve(t.Context(), p, everything)
		require.NoError(t, err)
		want := slices.DeleteFunc(slices.Clone(squares.Solutions), func(grid []int) bool { return !p.Solves(grid) })
		require.ElementsMatch(t, want, result.Solutions, "seed %d", seed)
	}
}
