package sudoku

import (
	"slices"

	"fixpoint/solver/sudoku/internal/oracle"
)

// givenCells lists the cells that hold a given.
func (p Puzzle) givenCells() []int { return oracle.Cells(p.Givens) }

// withGivens returns p's rules with other givens.
func (p Puzzle) withGivens(givens []int) Puzzle {
	p.Givens = givens
	return p
}

// with returns p with some cells given as in a grid. The two share their rules.
func (p Puzzle) with(grid []int, cells ...int) Puzzle {
	p.Givens = slices.Clone(p.Givens)
	for _, cell := range cells {
		p.Givens[cell] = grid[cell]
	}
	return p
}

// blank returns p's rules with no givens.
func (p Puzzle) blank() Puzzle {
	p.Givens = make([]int, p.Side*p.Side)
	return p
}

func (p Puzzle) hasSums() bool {
	return slices.ContainsFunc(p.Cages, func(c Cage) bool { return c.Sum != 0 })
}

// plain reports whether p is a classic grid or a Latin square. Such rules have a
// solution with any one given.
func (p Puzzle) plain() bool { return p.Regions == nil && len(p.AllRules()) == 0 }
