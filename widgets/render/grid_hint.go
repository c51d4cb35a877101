package render

import (
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A Hint is a step of a solve, drawn on the position that it starts from. The
// step's lists must not change while a Screen shows it.
type Hint struct {
	Step technique.Step
	// WhereOnly outlines the step's Cells, and shows no more of it.
	WhereOnly bool
}

// StepGrid returns the picture of a step. Values holds those that are placed
// before it, and candidates those of each blank. Either may be nil.
func StepGrid(p sudoku.Puzzle, values []int, candidates [][]int, step technique.Step, symbols sudoku.Symbols) Grid {
	g := NewGrid(p, values, symbols)
	for cell := range min(len(candidates), len(g.Cells)) {
		g.Cells[cell].Candidates = ValuesOf(candidates[cell]...)
	}
	g.Hint = &Hint{Step: step}
	return g
}
