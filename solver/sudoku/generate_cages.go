package sudoku

import (
	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/layout"
	"fixpoint/solver/sudoku/internal/oracle"
)

// mostRedraws is how often cages are changed to do without givens.
const mostRedraws = 40

// cage covers a grid with cages, and redraws them where they leave the solution
// in doubt: a killer puzzle is best with no givens at all.
func (g *generator) cage(p Puzzle, grid []int) []Cage {
	caging := layout.NewCaging(p.Side, grid, g.random)
	for range mostRedraws {
		p.Cages = cagesOf(caging)
		j := g.oracle(p).Judge(p.Givens, 10*oracle.BriefWork)
		if j.Verdict != solver.Several {
			break
		}
		doubtful := differences(j.Solutions[0], j.Solutions[1])
		caging.Redraw(doubtful[g.random.IntN(len(doubtful))])
	}
	return cagesOf(caging)
}

func cagesOf(caging *layout.Caging) []Cage {
	var cages []Cage
	for _, cage := range caging.Cages() {
		cages = append(cages, Cage(cage))
	}
	return cages
}
